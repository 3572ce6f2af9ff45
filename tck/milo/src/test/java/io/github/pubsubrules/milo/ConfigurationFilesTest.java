package io.github.pubsubrules.milo;

import static io.github.pubsubrules.milo.Examples.fileWith;
import static io.github.pubsubrules.milo.Examples.standard;
import static io.github.pubsubrules.ua.BuiltInType.EXTENSION_OBJECT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import com.google.common.io.Resources;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.DataTypeAttributes;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.publisher.OtherDataSetSource;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.OtherSubscribedDataSet;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StructureField;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ConfigurationFilesTest {
  private static UABinaryFileDataType roundTrip(UABinaryFileDataType file) throws IOException {
    return ConfigurationFiles.decodeStrict(ConfigurationFiles.encode(file));
  }

  private static ExtensionObject roundTrip(ExtensionObject value) throws IOException {
    return roundTrip(fileWith(Variant.of(EXTENSION_OBJECT, value)))
        .body()
        .configurationProperties()
        .get(0)
        .value()
        .scalar(ExtensionObject.class)
        .orElseThrow();
  }

  @Test
  void everyKindOfElementSurvivesWithAndWithoutTheWrapper() throws IOException {
    byte[] bytes = ConfigurationFiles.encode(Examples.file());

    assertThat(HexFormat.of().formatHex(bytes)).startsWith("01003e3c01");
    assertThat(ConfigurationFiles.decodeStrict(bytes)).isEqualTo(Examples.file());
    assertThat(ConfigurationFiles.decodeStrict(Arrays.copyOfRange(bytes, 9, bytes.length)))
        .isEqualTo(Examples.file());
  }

  @Test
  void aFileStoredByTheFirstReleaseOpensWhole() throws IOException {
    byte[] stored = Resources.toByteArray(Resources.getResource("every-element-0.1.0.uabinary"));

    assertThat(ConfigurationFiles.decodeStrict(stored)).isEqualTo(Examples.file());
  }

  @ParameterizedTest
  @MethodSource("io.github.pubsubrules.milo.Examples#variants")
  void everyVariantSurvives(Variant value) throws IOException {
    assertThat(roundTrip(fileWith(value))).isEqualTo(fileWith(value));
  }

  @Test
  void theOlderBodyIsForTheFileCommandsAlone() throws IOException {
    byte[] enabledAndEmpty =
        HexFormat.of()
            .parseHex("ff".repeat(24) + "160100a25201" + "09000000" + "ff".repeat(8) + "01");

    assertThat(ConfigurationFiles.decode(enabledAndEmpty).body())
        .isEqualTo(PubSubConfiguration2DataType.empty().withEnabled(true));
    assertThatThrownBy(() -> ConfigurationFiles.decodeStrict(enabledAndEmpty))
        .hasMessage(
            "its body is the wrong type: PubSubConfigurationDataType, not PubSubConfiguration2DataType");
  }

  @Test
  void everyStandardAddressAndSettingIsDecoded() throws IOException {
    AddressSpace types = InMemoryAddressSpace.builder().build();
    Pattern settings =
        Pattern.compile(".*(NetworkAddress.*|Transport2?|Message|Qos.*|CustomSource)DataType");
    int count = 0;
    for (int id = 1; id < 40_000; id++) {
      DataTypeAttributes type = types.dataType(NodeId.of(0, id)).orElse(null);
      if (type != null
          && !type.isAbstract()
          && settings.matcher(type.browseName().name()).matches()) {
        ExtensionObject decoded = roundTrip(standard(id));

        assertThat(decoded.typeId()).isEqualTo(NodeId.of(0, id));
        assertThat(decoded.members().keySet())
            .containsExactlyElementsOf(
                Lists.transform(
                    type.structureDefinition().orElseThrow().fields(), StructureField::name));
        count++;
      }
    }
    assertThat(count).isEqualTo(19);
  }

  @ParameterizedTest
  @CsvSource({
    "886, 000000000000f03f", // half a Range
    "886, 000000000000f03f000000000000f03f00", // a Range and one byte more
    "21152, ffffffff01000000e4", // an address that is not UTF-8
    "15713, ffffffffffffffff", // a mirror, which has structures inside
    "15712, 01000000", // targets that end early
    "15679, 01000000" // published items that end early
  })
  void whatDoesNotDecodeExactlyKeepsItsBytes(int encodingId, String body) throws IOException {
    ExtensionObject value =
        ExtensionObject.ofBinary(NodeId.of(0, encodingId), ByteString.parse(body));
    UABinaryFileDataType file =
        UABinaryFileDataType.of(
            PubSubConfiguration2DataType.builder()
                .addConnections(Examples.connection("c").withAddress(value))
                .addPublishedDataSets(
                    PublishedDataSetDataType.builder()
                        .dataSetSource(OtherDataSetSource.of(value))
                        .build())
                .addSubscribedDataSets(
                    StandaloneSubscribedDataSetDataType.builder()
                        .subscribedDataSet(OtherSubscribedDataSet.of(value))
                        .build())
                .build());

    assertThat(roundTrip(file)).isEqualTo(file);
  }

  @Test
  void aTypeIdWithoutABodySurvives() throws IOException {
    ExtensionObject value = ExtensionObject.withoutBody(NodeId.of(0, 886));

    assertThat(roundTrip(value)).isEqualTo(value);
  }

  @Test
  void whatCannotBeWrittenWholeIsRefused() {
    assertThatThrownBy(() -> roundTrip(standard(884, "Lo", Variant.NULL)))
        .hasMessage("Range has no member Lo");
    assertThatThrownBy(() -> roundTrip(standard(884, "Low", Variant.of(BuiltInType.STRING, "1"))))
        .hasMessageStartingWith("Range.Low does not fit");
    assertThatThrownBy(
            () ->
                roundTrip(
                    standard(15532, "MessageRepeatCount", Variant.of(BuiltInType.INT32, 256))))
        .hasMessageContaining("Byte cannot hold 256");
    assertThatThrownBy(() -> roundTrip(ExtensionObject.of(NodeId.of(2, 1), Map.of())))
        .hasMessageContaining("ns=2;i=1 is no standard structure");
    assertThatThrownBy(() -> roundTrip(fileWith(Variant.of(BuiltInType.STRING, "\uD800"))))
        .hasMessageContaining("surrogate");
  }

  @ParameterizedTest
  @CsvSource({"open62541-publisher.bin, 4, 62541", "open62541-subscriber.bin, 3, 50384"})
  @EnabledIfSystemProperty(named = "pubsubrules.shared", matches = ".+")
  void anotherStacksFileIsReadAndAcceptedWhole(String name, int elements, long lastId)
      throws IOException {
    UABinaryFileDataType file =
        ConfigurationFiles.read(Path.of(System.getProperty("pubsubrules.shared"), "samples", name));
    Plan plan = Plan.between(PubSubConfiguration2DataType.empty(), file.body());

    UpdateOutcome outcome =
        ConfigurationRules.closeAndUpdate(
            ConfigurationState.empty(),
            plan.file(),
            true,
            plan.references(),
            CallContext.of(InMemoryAddressSpace.builder().build(), VersionTime.of(1)));

    assertThat(outcome.results()).hasSize(elements).containsOnly(Result.GOOD);
    assertThat(outcome.state().configuration().connections()).isEqualTo(file.body().connections());
    assertThat(outcome.state().configuration().publishedDataSets())
        .isEqualTo(file.body().publishedDataSets());
    assertThat(roundTrip(file)).isEqualTo(file);
    PubSubConnectionDataType connection = file.body().connections().get(0);
    assertThat(NetworkAddresses.url(connection.address()).orElseThrow()).startsWith("opc.udp://");
    assertThat(
            connection.writerGroups().isEmpty()
                ? connection
                    .readerGroups()
                    .get(0)
                    .dataSetReaders()
                    .get(0)
                    .targetVariables()
                    .orElseThrow()
                    .get(3)
                    .targetNodeId()
                    .identifier()
                : Long.valueOf(
                    connection.writerGroups().get(0).dataSetWriters().get(0).dataSetWriterId()))
        .isEqualTo(lastId);
  }
}
