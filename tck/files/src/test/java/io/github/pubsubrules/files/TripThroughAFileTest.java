package io.github.pubsubrules.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.files.internal.ExtensionObjects;
import io.github.pubsubrules.publisher.OtherDataSetSource;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import io.github.pubsubrules.ua.internal.Member;
import io.github.pubsubrules.ua.internal.StandardStructure;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A structure behaves after a trip through a file as it did before (UPD-8). */
class TripThroughAFileTest {
  private static final CallContext CONTEXT =
      CallContext.of(InMemoryAddressSpace.builder().build(), VersionTime.of(1));
  private static final PubSubConfiguration2DataType WANTED = Samples.file(Samples.group()).body();

  private static PubSubConfiguration2DataType trip(PubSubConfiguration2DataType configuration)
      throws IOException {
    return PubSubFiles.decode(PubSubFiles.encode(UABinaryFileDataType.of(configuration))).body();
  }

  private static UABinaryFileDataType fileWith(ExtensionObject structure) {
    return Samples.fileWith(Variant.of(BuiltInType.EXTENSION_OBJECT, structure));
  }

  private static ConfigurationState appliedThroughAFile() throws IOException {
    Plan plan = Plan.between(PubSubConfiguration2DataType.empty(), WANTED);
    assertThat(plan.references()).hasSize(2);
    return ConfigurationRules.closeAndUpdate(
            ConfigurationState.empty(), trip(plan.file()), true, plan.references(), CONTEXT)
        .state();
  }

  @Test
  void upd8_aPlanBecomesEmpty() throws IOException {
    Plan second = Plan.between(appliedThroughAFile().configuration(), WANTED);

    assertThat(second.status()).isEqualTo(Result.GOOD);
    assertThat(second.steps()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void upd8_matchFindsTheGroupAndAddsNoTwin(boolean withAdd) throws IOException {
    ConfigurationState state = appliedThroughAFile();
    long mask =
        ElementKind.WRITER_GROUP.mask()
            | ElementOperation.MATCH.mask()
            | (withAdd ? ElementOperation.ADD.mask() : 0);

    UpdateOutcome outcome =
        ConfigurationRules.closeAndUpdate(
            state,
            Samples.file(Samples.group().withName("").withWriterGroupId(0)).body(),
            true,
            List.of(PubSubConfigurationRefDataType.builder().configurationMask(mask).build()),
            CONTEXT);

    assertThat(outcome.results()).containsExactly(Result.GOOD);
    assertThat(outcome.state().configuration().connections()).isEqualTo(WANTED.connections());
  }

  @Test
  void upd8_everyStructureThatIsReadDecodedComesBackEqual() throws IOException {
    List<StandardStructure> flat =
        StandardTypes.structures().stream()
            .filter(structure -> !structure.type().isAbstract() && !structure.hasOptionalMembers())
            .filter(structure -> structure.members().values().stream().noneMatch(Member::isInline))
            .toList();

    assertThat(flat).hasSizeGreaterThan(100);
    for (StandardStructure structure : flat) {
      UABinaryFileDataType file = fileWith(ExtensionObject.of(structure.id(), Map.of()));
      assertThat(PubSubFiles.decode(PubSubFiles.encode(file))).as(structure.name()).isEqualTo(file);
    }
  }

  @Test
  void upd8_everyStructureEqualsItsBytes() {
    for (StandardStructure structure : StandardTypes.structures()) {
      ExtensionObject decoded = ExtensionObject.of(structure.id(), Map.of());
      ExtensionObject encoded = ExtensionObjects.encode(decoded);

      assertThat(encoded).isEqualTo(decoded).hasSameHashCodeAs(decoded);
      assertThat(encoded.decoded().members()).isEqualTo(decoded.members());
    }
  }

  @Test
  void upd8_aPlanWithADecodedEventSourceBecomesEmpty() throws IOException {
    PubSubConfiguration2DataType wanted =
        PubSubConfiguration2DataType.builder()
            .addPublishedDataSets(
                PublishedDataSetDataType.builder()
                    .name("Alarms")
                    .dataSetSource(
                        OtherDataSetSource.of(
                            Samples.standard(
                                15582,
                                "EventNotifier",
                                Variant.of(BuiltInType.NODE_ID, NodeId.of(0, 2253)))))
                    .build())
            .build();

    assertThat(trip(wanted)).isEqualTo(wanted);
    assertThat(Plan.between(trip(wanted), wanted).steps()).isEmpty();
  }

  @Test
  void upd8_equalStructuresHaveTheSameBytes() {
    for (StandardStructure structure : StandardTypes.structures()) {
      ExtensionObject bare = ExtensionObject.of(structure.id(), Map.of());
      ExtensionObject spelledOut = ExtensionObject.of(structure.id(), bare.members());

      assertThat(spelledOut).isEqualTo(bare);
      assertThat(PubSubFiles.encode(fileWith(spelledOut)))
          .isEqualTo(PubSubFiles.encode(fileWith(bare)));
    }
  }

  @Test
  void upd8_whatNoFileCanHoldEqualsNothingThatOneCan() {
    ExtensionObject range = ExtensionObject.of(NodeId.of(0, 884), Map.of());
    for (ExtensionObject faulty :
        List.of(
            Samples.standard(884, "Lo", Variant.NULL),
            Samples.standard(884, "Low", Variant.of(BuiltInType.STRING, "")),
            Samples.standard(884, "Low", Variant.ofArray(BuiltInType.DOUBLE, List.of())))) {
      assertThat(faulty).isNotEqualTo(range);
      assertThatThrownBy(() -> PubSubFiles.encode(fileWith(faulty)))
          .hasMessageStartingWith("Range");
    }
  }

  @Test
  void optionalMembersAreWrittenAfterTheirMask() throws IOException {
    ExtensionObject record =
        Samples.standard(19361, "SourceName", Variant.of(BuiltInType.STRING, "A"));
    // The third optional member; then Time, Severity, SourceName and Message.
    ByteString body = ByteString.parse("04000000" + "00".repeat(8) + "0000" + "0100000041" + "00");

    assertThat(PubSubFiles.decode(PubSubFiles.encode(fileWith(record))))
        .isEqualTo(fileWith(ExtensionObject.ofBinary(NodeId.of(0, 19379), body)));
  }
}
