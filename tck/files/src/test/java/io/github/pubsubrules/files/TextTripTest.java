package io.github.pubsubrules.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.internal.ExtensionObjects;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.StandardStructure;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever the wire can carry survives each text format. */
class TextTripTest {
  private static UABinaryFileDataType fileWith(ExtensionObject structure) {
    return Samples.fileWith(Variant.of(BuiltInType.EXTENSION_OBJECT, structure));
  }

  @ParameterizedTest
  @EnumSource(names = {"XML", "JSON"})
  void anyFileComesBackEqualAndIsWrittenAlikeAgain(FileFormat format) throws IOException {
    for (int seed = 0; seed < 100; seed++) {
      UABinaryFileDataType file = new AnyValues(seed, true).file();
      byte[] text = PubSubFiles.encode(file, format);
      UABinaryFileDataType read = PubSubFiles.decode(text);
      UABinaryFileDataType throughBinary = PubSubFiles.decode(PubSubFiles.encode(read));

      assertThat(new String(PubSubFiles.encode(throughBinary, format), UTF_8).lines())
          .as("seed %s", seed)
          .containsExactlyElementsOf(new String(text, UTF_8).lines().toList());
      assertThat(read).as("seed %s", seed).isEqualTo(file).isEqualTo(throughBinary);
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyStandardStructureComesBackEqual(FileFormat format) throws IOException {
    AnyValues values = new AnyValues(1, true);
    for (StandardStructure structure : StandardTypes.structures()) {
      UABinaryFileDataType file = fileWith(values.structure(structure, 3));

      assertThat(PubSubFiles.decode(PubSubFiles.encode(file, format))).isEqualTo(file);
    }
  }

  @Test
  void upd8_theCoreFindsTheMembersThatTheCodecWrote() {
    AnyValues values = new AnyValues(2, true);
    for (int round = 0; round < 5; round++) {
      for (StandardStructure structure : StandardTypes.structures()) {
        ExtensionObject decoded = values.structure(structure, 4);

        assertThat(ExtensionObjects.encode(decoded).decoded().members())
            .isEqualTo(decoded.members());
      }
    }
  }

  @Test
  void membersMayComeInAnyOrder() throws IOException {
    ObjectMapper sorter =
        JsonMapper.builder().enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS).build();
    for (int seed = 0; seed < 30; seed++) {
      UABinaryFileDataType file = new AnyValues(seed, true).file();
      byte[] json = PubSubFiles.encode(file, FileFormat.JSON);
      byte[] sorted = sorter.writeValueAsBytes(sorter.readValue(json, Object.class));

      assertThat(new String(sorted, UTF_8)).startsWith("{\"Body\":");
      assertThat(PubSubFiles.decode(sorted)).as("seed %s", seed).isEqualTo(file);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"XML", "JSON"})
  void anEventSourceFromBinaryShowsItsMembersAndKeepsItsBytes(FileFormat format)
      throws IOException {
    // The notifier i=2253, and null for the selected fields and the filter's elements.
    ByteString body = ByteString.parse("0100cd08" + "ffffffff" + "ffffffff");
    byte[] binary =
        PubSubFiles.encode(fileWith(ExtensionObject.ofBinary(NodeId.of(0, 15681), body)));
    UABinaryFileDataType file = PubSubFiles.decode(binary);

    assertThat(new String(PubSubFiles.encode(file, format), UTF_8))
        .contains("EventNotifier", "i=2253");
    assertThat(PubSubFiles.encode(file)).isEqualTo(binary);
  }

  @ParameterizedTest
  @EnumSource
  void whatBinaryRefusesTextRefusesToo(FileFormat format) {
    Variant deep = Variant.NULL;
    for (int i = 0; i < 64; i++) {
      deep = Variant.ofArray(BuiltInType.VARIANT, List.of(deep));
    }
    Map<UABinaryFileDataType, String> causes =
        Map.of(
            Samples.fileWith(deep),
            "nested deeper",
            Samples.fileWith(Variant.of(BuiltInType.STRING, "\uD800")),
            "surrogate",
            Samples.fileWith(
                Variant.ofArray(BuiltInType.BOOLEAN, Collections.nCopies(1_000_000, true))),
            "1000000 values",
            fileWith(Samples.standard(884, "Lo", Variant.NULL)),
            "Range has no member Lo",
            fileWith(ExtensionObject.of(NodeId.of(1, 1), Map.of())),
            "no standard structure");

    causes.forEach(
        (file, cause) ->
            assertThatThrownBy(() -> PubSubFiles.encode(file, format))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(cause));
  }

  @ParameterizedTest
  @EnumSource
  void theDeepestValueComesBack(FileFormat format) throws IOException {
    Variant deep = Variant.NULL;
    for (int i = 0; i < 63; i++) {
      deep = Variant.ofArray(BuiltInType.VARIANT, List.of(deep));
    }
    UABinaryFileDataType file = Samples.fileWith(deep);

    assertThat(PubSubFiles.decode(PubSubFiles.encode(file, format))).isEqualTo(file);
  }
}
