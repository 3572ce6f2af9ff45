package io.github.pubsubrules.configuration.update;

import static io.github.pubsubrules.configuration.ElementKind.PUBLISHED_DATA_SET;
import static io.github.pubsubrules.configuration.ElementKind.WRITER;
import static io.github.pubsubrules.configuration.ElementKind.WRITER_GROUP;
import static io.github.pubsubrules.configuration.ElementOperation.ADD;
import static io.github.pubsubrules.configuration.ElementOperation.MODIFY;
import static io.github.pubsubrules.configuration.ElementOperation.REMOVE;
import static io.github.pubsubrules.testing.Expect.assertAllGood;
import static io.github.pubsubrules.testing.Expect.assertBad;
import static io.github.pubsubrules.testing.Plant.CONTEXT;
import static io.github.pubsubrules.testing.Plant.FLOW;
import static io.github.pubsubrules.testing.Plant.NOW;
import static io.github.pubsubrules.testing.Plant.TANK;
import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.publish;
import static io.github.pubsubrules.testing.Plant.source;
import static io.github.pubsubrules.testing.Plant.standard;
import static io.github.pubsubrules.testing.Trees.connection;
import static io.github.pubsubrules.testing.Trees.printed;
import static io.github.pubsubrules.testing.Trees.ref;
import static io.github.pubsubrules.testing.Trees.tree;
import static io.github.pubsubrules.testing.Trees.update;
import static io.github.pubsubrules.testing.Trees.writer;
import static io.github.pubsubrules.testing.Trees.writerGroup;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_STATE;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GroupVersionTest {
  private static final long OLD = 50;
  private static final long MOVED = NOW.value();
  private static final DataSetWriterDataType TANK = writer("W", 1, "Tank");
  private static final ElementPath GROUP = ElementPath.of(WRITER_GROUP, "C", "G");

  private static WriterGroupDataType group(
      long version, long mask, DataSetWriterDataType... writers) {
    return writerGroup("G", 1, writers)
        .withMessageSettings(
            ExtensionObject.of(
                standard(15645),
                Map.of(
                    "GroupVersion", Variant.of(BuiltInType.UINT32, version),
                    "NetworkMessageContentMask", Variant.of(BuiltInType.UINT32, mask))));
  }

  private static DataSetWriterDataType tankWith(String member, BuiltInType type) {
    return TANK.withMessageSettings(
        ExtensionObject.of(standard(15652), Map.of(member, Variant.of(type, 4))));
  }

  private static PubSubConfiguration2DataType plant(WriterGroupDataType group) {
    return tree(connection("C", 1, group), dataSet("Tank", "A"), dataSet("Pump", "A"));
  }

  private static UpdateOutcome change(
      WriterGroupDataType live,
      WriterGroupDataType file,
      PubSubConfigurationRefDataType... references) {
    return update(ConfigurationState.of(plant(live)), plant(file), references);
  }

  private static long versionAfter(UpdateOutcome outcome) {
    return assertAllGood(outcome)
        .find(GROUP, WriterGroupDataType.class)
        .orElseThrow()
        .messageSettings()
        .member("GroupVersion")
        .scalar(Long.class)
        .orElseThrow();
  }

  private static UpdateOutcome addVariable(long version, String dataSet) {
    return ConfigurationRules.updateDataSet(
        ConfigurationState.of(plant(group(version, 1, TANK))),
        dataSet,
        old -> publish(old, CONTEXT, source(FLOW)),
        CONTEXT);
  }

  @Test
  void ver9_itMovesWithTheNetworkMaskAndNoOtherMemberOfTheGroup() {
    WriterGroupDataType live = group(OLD, 1);
    assertThat(versionAfter(change(live, group(OLD, 3), ref(MODIFY, WRITER_GROUP))))
        .isEqualTo(MOVED);
    assertThat(versionAfter(change(live, live.withPriority(3), ref(MODIFY, WRITER_GROUP))))
        .isEqualTo(OLD);
  }

  @Test
  void ver9_itMovesWithWhatPlacesAWritersMessage() {
    Function<DataSetWriterDataType, Long> after =
        writer ->
            versionAfter(change(group(OLD, 1, TANK), group(OLD, 1, writer), ref(MODIFY, WRITER)));
    assertThat(
            Stream.of(
                    TANK.withDataSetWriterId(2),
                    TANK.withDataSetFieldContentMask(1),
                    TANK.withDataSetName("Pump"),
                    tankWith("DataSetOffset", BuiltInType.UINT16),
                    tankWith("DataSetMessageContentMask", BuiltInType.UINT32))
                .map(after))
        .containsOnly(MOVED);
    assertThat(Stream.of(TANK.withEnabled(true), TANK.withKeyFrameCount(9)).map(after))
        .containsOnly(OLD);
  }

  @Test
  void ver10_aNewMinorMovesTheGroupsThatSendTheDataSet() {
    UpdateOutcome outcome = addVariable(OLD, "Tank");
    assertThat(versionAfter(outcome)).isEqualTo(MOVED);
    assertThat(printed(outcome.modified())).containsExactly("PubDataset Tank", "WriterGroup C/G");
    assertThat(versionAfter(addVariable(OLD, "Pump"))).isEqualTo(OLD);
    assertThat(versionAfter(addVariable(5000, "Tank"))).isEqualTo(5001);
    assertThat(versionAfter(addVariable(0, "Tank"))).isZero();
  }

  @Test
  void ver10_aDataSetThatKeepsItsMinorMovesNothing() {
    ConfigurationState state = ConfigurationState.of(plant(group(OLD, 1, TANK)));
    PublishedDataSetDataType moved = dataSet("Tank", "A").withDataSetFolder(List.of("Hall"));
    assertThat(versionAfter(update(state, tree(moved), ref(MODIFY, PUBLISHED_DATA_SET))))
        .isEqualTo(OLD);
  }

  @Test
  void ver10_removingAWriterMovesItAndAddingOneOnlyInAnEnabledGroup() {
    WriterGroupDataType empty = group(OLD, 1);
    WriterGroupDataType full = group(OLD, 1, TANK);
    assertThat(versionAfter(change(full, full, ref(REMOVE, WRITER)))).isEqualTo(MOVED);
    assertThat(versionAfter(change(full, full, ref(REMOVE, PUBLISHED_DATA_SET)))).isEqualTo(MOVED);
    assertThat(versionAfter(change(empty.withEnabled(true), full, ref(ADD, WRITER))))
        .isEqualTo(MOVED);
    assertThat(
            versionAfter(
                change(empty, full.withEnabled(true), ref(ADD, WRITER), ref(MODIFY, WRITER_GROUP))))
        .isEqualTo(OLD);
  }

  @Test
  void ver10_aVersionThatTheCallerSetsIsKept() {
    WriterGroupDataType live = group(OLD, 1, TANK).withEnabled(true);
    assertThat(versionAfter(change(live, group(7, 3), ref(MODIFY, WRITER_GROUP)))).isEqualTo(7);
    assertThat(
            versionAfter(
                change(
                    live,
                    live,
                    ref(REMOVE, WRITER_GROUP),
                    ref(ADD, WRITER_GROUP),
                    ref(ADD, WRITER))))
        .isEqualTo(OLD);
  }

  @Test
  void ver10_theLastVersionRefusesTheChange() {
    UpdateOutcome outcome = addVariable(0xFFFF_FFFFL, "Tank");
    assertBad(outcome.status(), BAD_INVALID_STATE, RuleId.VER_3, "GroupVersion", "C/G");
    assertThat(outcome.state().configuration()).isEqualTo(plant(group(0xFFFF_FFFFL, 1, TANK)));
  }

  @Test
  void ver10_aPlanTakesAVersionBelowTheCurrentOneAsNoWish() {
    PubSubConfiguration2DataType current = plant(group(OLD, 1));
    assertThat(Plan.between(current, plant(group(OLD - 1, 1))).isConverged()).isTrue();
    assertThat(Plan.between(current, plant(group(OLD + 1, 1))).steps()).hasSize(1);

    PubSubConfiguration2DataType desired = plant(group(0, 3));
    Plan plan = Plan.between(current, desired);
    UpdateOutcome outcome =
        ConfigurationRules.closeAndUpdate(
            ConfigurationState.of(current), plan.file(), true, plan.references(), CONTEXT);
    assertThat(versionAfter(outcome)).isEqualTo(MOVED);
    assertThat(Plan.between(outcome.state().configuration(), desired).isConverged()).isTrue();
  }
}
