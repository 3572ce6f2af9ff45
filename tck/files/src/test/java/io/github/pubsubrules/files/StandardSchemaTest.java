package io.github.pubsubrules.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.StandardStructure;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.xml.sax.SAXException;

/** Validates our XML against Opc.Ua.Types.xsd, which the OPC Foundation publishes. */
@EnabledIfSystemProperty(named = "pubsubrules.xsd", matches = ".+")
class StandardSchemaTest {
  /** Where the schema disagrees with the standard's NodeSet. Neither is a type of PubSub. */
  private static final Pattern SCHEMAS_FAULTS =
      Pattern.compile("EventQueueOverFlowCount|'TrustedApplication_9'");

  private final Validator validator;

  StandardSchemaTest() throws SAXException {
    Path xsd = Path.of(System.getProperty("pubsubrules.xsd"));
    SchemaFactory factory = SchemaFactory.newDefaultInstance();
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
    validator = factory.newSchema(xsd.toFile()).newValidator();
  }

  private String faultIn(String xml) throws IOException {
    try {
      validator.validate(new StreamSource(new StringReader(xml)));
      return "";
    } catch (SAXException e) {
      String fault = String.valueOf(e.getMessage());
      return SCHEMAS_FAULTS.matcher(fault).find() ? "" : fault;
    }
  }

  private static String xml(UABinaryFileDataType file) {
    return new String(PubSubFiles.encode(file, FileFormat.XML), UTF_8);
  }

  @Test
  void anyFileIsValid() throws IOException {
    Set<String> faults = new HashSet<>();
    for (int seed = 0; seed < 100; seed++) {
      faults.add(faultIn(xml(new AnyValues(seed, false).file())));
    }
    assertThat(faults).containsOnly("");
  }

  @Test
  void everyStandardStructureIsValid() throws IOException {
    AnyValues values = new AnyValues(1, false);
    Set<String> faults = new HashSet<>();
    for (StandardStructure structure : StandardTypes.structures()) {
      for (int i = 0; i < 5; i++) {
        Variant value = Variant.of(BuiltInType.EXTENSION_OBJECT, values.structure(structure, 2));
        faults.add(faultIn(xml(Samples.fileWith(value))));
      }
    }
    assertThat(faults).containsOnly("");
  }

  @Test
  void theSchemaLooksInsideBodies() throws IOException {
    assertThat(faultIn(xml(Samples.file(Samples.group())).replace("Url>", "Uri>"))).contains("Uri");
  }
}
