package io.github.pubsubrules.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.check.ConfigurationCheck;
import io.github.pubsubrules.configuration.check.Finding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonSchemaTest {
  private static final Path FILE =
      Path.of("src/main/resources/io/github/pubsubrules/files/pubsub-configuration.schema.json");
  private static final String REGENERATE =
      "mvn -Dquick -pl tck/files -am test -Dtest=JsonSchemaTest -Dsurefire.failIfNoSpecifiedTests=false -Dpubsubrules.regenerate";

  private static final String GENERATED = JsonSchemaGenerator.generate();
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
          .getSchema(GENERATED, InputFormat.JSON);

  private static List<String> faults(String json) {
    return SCHEMA.validate(json, InputFormat.JSON).stream().map(Object::toString).toList();
  }

  @Test
  void theShippedSchemaIsCurrent() throws IOException {
    if (System.getProperty("pubsubrules.regenerate") != null) {
      Files.writeString(FILE, GENERATED);
    }

    assertThat(Files.readString(FILE))
        .as("run %s", REGENERATE)
        .isEqualToNormalizingNewlines(GENERATED);
  }

  @Test
  void whatWeWriteIsValid() {
    for (int seed = 0; seed < 30; seed++) {
      byte[] json = PubSubFiles.encode(new AnyValues(seed, false).file(), FileFormat.JSON);

      assertThat(faults(new String(json, UTF_8))).as("seed %s", seed).isEmpty();
    }
  }

  @Test
  void theManualsFileIsValidAndSound() throws IOException {
    String manual = Files.readString(Path.of("../docs/files-in-git.md"));
    int start = manual.indexOf("```json") + "```json".length();
    String json = manual.substring(start, manual.indexOf("```", start));
    PubSubConfiguration2DataType configuration = PubSubFiles.decode(json.getBytes(UTF_8)).body();

    assertThat(faults(json)).isEmpty();
    assertThat(configuration.connections()).hasSize(1);
    assertThat(ConfigurationCheck.findings(configuration)).noneMatch(Finding::isUnsound);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'Connection': []}",
        "{'Namespaces': []}",
        "{'Connections': [{'Enabled': 1}]}",
        "{'Name': 'A', 'WriterGroups': [{'WriterGroupId': 65536}]}",
        "{'Name': 'A', 'WriterGroups': [{'SecurityMode': 'Sign_1'}]}",
        "{'Name': 'A', 'Address': {'Url': 'opc.udp://a'}}",
        "{'Name': 'A', 'Address': {'UaTypeId': 'i=15510', 'Uri': 'opc.udp://a'}}",
        "{'Name': 'A', 'PublisherId': {'UaType': 3, 'Value': [256]}}",
        "{'DataSetClasses': [{'Fields': [{'DataType': 'Double'}]}]}"
      })
  void theSchemaAndTheReaderRefuseTheSameSlips(String json) {
    assertThat(faults(json.replace('\'', '"'))).isNotEmpty();
    assertThat(Texts.refusal(json)).startsWith(json.contains("'Connection'") ? "it is" : "line 1");
  }
}
