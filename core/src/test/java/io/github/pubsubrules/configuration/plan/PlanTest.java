package io.github.pubsubrules.configuration.plan;

import static io.github.pubsubrules.call.RuleId.REF_1;
import static io.github.pubsubrules.testing.Expect.assertAllGood;
import static io.github.pubsubrules.testing.Expect.assertBad;
import static io.github.pubsubrules.testing.Expect.assertGood;
import static io.github.pubsubrules.testing.Plant.CONTEXT;
import static io.github.pubsubrules.testing.Plant.NOW;
import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.guid;
import static io.github.pubsubrules.testing.Plant.int32;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.pair;
import static io.github.pubsubrules.testing.Plant.version;
import static io.github.pubsubrules.testing.Trees.EMPTY;
import static io.github.pubsubrules.testing.Trees.connection;
import static io.github.pubsubrules.testing.Trees.everyKind;
import static io.github.pubsubrules.testing.Trees.printed;
import static io.github.pubsubrules.testing.Trees.pushTarget;
import static io.github.pubsubrules.testing.Trees.reader;
import static io.github.pubsubrules.testing.Trees.readerGroup;
import static io.github.pubsubrules.testing.Trees.reading;
import static io.github.pubsubrules.testing.Trees.securityGroup;
import static io.github.pubsubrules.testing.Trees.subscribed;
import static io.github.pubsubrules.testing.Trees.tree;
import static io.github.pubsubrules.testing.Trees.writer;
import static io.github.pubsubrules.testing.Trees.writerGroup;
import static io.github.pubsubrules.testing.Trees.writing;
import static io.github.pubsubrules.ua.BuiltInType.UINT16;
import static io.github.pubsubrules.ua.BuiltInType.UINT32;
import static io.github.pubsubrules.ua.StatusCode.BAD_OUT_OF_RANGE;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.SecurityGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.ua.EndpointDescription;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanTest {
  private static final List<EndpointDescription> SERVICES =
      List.of(EndpointDescription.builder().build());

  /**
   * Returns what counts of a configuration: each element's own members, in any order and without a
   * published version.
   */
  private static List<Object> content(PubSubConfiguration2DataType configuration) {
    List<Object> content = new ArrayList<>();
    configuration
        .publishedDataSets()
        .forEach(
            dataSet ->
                content.add(
                    dataSet.withDataSetMetaData(
                        dataSet.dataSetMetaData().withConfigurationVersion(version(0, 0)))));
    Iterables.addAll(
        content,
        Iterables.concat(
            configuration.subscribedDataSets(),
            configuration.securityGroups(),
            configuration.pubSubKeyPushTargets()));
    for (PubSubConnectionDataType connection : configuration.connections()) {
      content.add(connection.withWriterGroups(List.of()).withReaderGroups(List.of()));
      connection
          .writerGroups()
          .forEach(
              group ->
                  content.add(
                      List.of(
                          connection.name(),
                          group.withDataSetWriters(List.of()),
                          HashMultiset.create(group.dataSetWriters()))));
      connection
          .readerGroups()
          .forEach(
              group ->
                  content.add(
                      List.of(
                          connection.name(),
                          group.withDataSetReaders(List.of()),
                          HashMultiset.create(group.dataSetReaders()))));
    }
    return content;
  }

  private static PubSubConfiguration2DataType applied(
      PubSubConfiguration2DataType current, Plan plan) {
    return assertAllGood(
            ConfigurationRules.closeAndUpdate(
                ConfigurationState.of(current), plan.file(), true, plan.references(), CONTEXT))
        .configuration();
  }

  /** Asserts the plan's steps, and that they lead to the desired configuration. */
  @CanIgnoreReturnValue
  private static Plan assertPlan(
      PubSubConfiguration2DataType current, PubSubConfiguration2DataType desired, String... steps) {
    Plan plan = Plan.between(current, desired);
    assertGood(plan.status());
    assertThat(printed(plan.steps())).containsExactlyInAnyOrder(steps);
    assertThat(plan.isEmpty()).isFalse();
    assertThat(content(applied(current, plan)))
        .containsExactlyInAnyOrderElementsOf(content(desired));
    return plan;
  }

  private static void assertNothingToDo(
      PubSubConfiguration2DataType current,
      PubSubConfiguration2DataType desired,
      TopLevelMember... unchangeable) {
    Plan plan = Plan.between(current, desired);
    assertGood(plan.status());
    assertThat(plan.isEmpty()).as("%s", plan.steps()).isTrue();
    assertThat(plan.unchangeable()).containsExactly(unchangeable);
  }

  private static DataSetReaderDataType attached(String name, String dataSet, String field) {
    return reader(name, dataSet).withDataSetMetaData(metaData(dataSet, field));
  }

  @Test
  void equalConfigurationsNeedNothing() {
    PubSubConnectionDataType broken =
        connection(
            "B",
            0,
            writerGroup("G", 0, writer("W", 7, "Gone"), writer("W", 7)),
            readerGroup("G", reader("R", "Gone")));
    for (PubSubConfiguration2DataType same :
        List.of(
            EMPTY,
            everyKind(),
            tree(broken),
            tree(broken, broken),
            tree(subscribed("S", "A"), reading(attached("R", "S", "A"))),
            tree(subscribed("S", "A"), reading(reader("R", "S"))))) {
      assertNothingToDo(same, same);
    }
  }

  @Test
  void orderVersionsAndNullIdsDoNotCount() {
    assertNothingToDo(
        tree(dataSet("A"), writing(writer("V", 1), writer("W", 2))),
        tree(
                dataSet(metaData("A").withConfigurationVersion(version(0, 0))),
                connection("C", 0, writerGroup("G", 0, writer("W", 0), writer("V", 1))))
            .withConfigurationVersion(NOW));
  }

  @Test
  void everyKindIsAddedAndRemoved() {
    assertPlan(
        EMPTY,
        everyKind(),
        "Add SecurityGroup Keys",
        "Add PushTarget urn:plc",
        "Add PubDataset Tank",
        "Add SubDataset Sub",
        "Add Connection C",
        "Add WriterGroup C/G",
        "Add Writer C/G/W",
        "Add ReaderGroup C/RG",
        "Add Reader C/RG/R");
    assertPlan(
        everyKind(),
        EMPTY,
        "Remove SecurityGroup Keys",
        "Remove PushTarget urn:plc",
        "Remove PubDataset Tank",
        "Remove SubDataset Sub",
        "Remove Connection C");
    assertPlan(
        tree(writing()),
        tree(connection("C", 1, readerGroup("G"))),
        "Remove WriterGroup C/G",
        "Add ReaderGroup C/G");
  }

  @Test
  void onlyWhatDiffersIsInTheFile() {
    DataSetWriterDataType changed = writer("W", 2).withEnabled(true);
    Plan plan =
        assertPlan(
            tree(connection("B", 2), writing(writer("V", 1), writer("W", 2))),
            tree(connection("B", 2), writing(writer("V", 1), changed)),
            "Modify Writer C/G/W");
    assertThat(plan.file())
        .isEqualTo(
            tree(
                PubSubConnectionDataType.builder()
                    .name("C")
                    .addWriterGroups(
                        WriterGroupDataType.builder().name("G").addDataSetWriters(changed).build())
                    .build()));
  }

  @Test
  void swappedIdsGoByWayOfSpareOnes() {
    assertPlan(
        tree(writing(writer("V", 1), writer("W", 2))),
        tree(writing(writer("V", 2), writer("W", 1))),
        "Modify Writer C/G/V",
        "Modify Writer C/G/W",
        "Modify Writer C/G/V",
        "Modify Writer C/G/W");
    assertPlan(
        tree(connection("C", 1, writerGroup("G", 1, writer("W", 1)), writerGroup("H", 2))),
        tree(connection("C", 1, writerGroup("G", 2, writer("W", 1)), writerGroup("H", 1))),
        "Modify WriterGroup C/G",
        "Modify WriterGroup C/H",
        "Modify WriterGroup C/G",
        "Modify WriterGroup C/H");
    PubSubConnectionDataType one = writing().withPublisherId(Variant.of(UINT32, 1));
    PubSubConnectionDataType two = writing().withPublisherId(Variant.of(UINT32, 2));
    assertPlan(
        tree(one, two.withName("D")),
        tree(two, one.withName("D")),
        "Modify Connection C",
        "Modify Connection D",
        "Modify Connection C",
        "Modify Connection D");
  }

  @Test
  void anIdThatALaterElementFreesCostsNoRemoval() {
    assertPlan(
        tree(writing(writer("V", 1), writer("W", 2))),
        tree(writing(writer("V", 2), writer("W", 3))),
        "Modify Writer C/G/V",
        "Modify Writer C/G/W",
        "Modify Writer C/G/V");
  }

  @ParameterizedTest
  @CsvSource({"32766,Modify", "32767,Remove"})
  void withoutASpareIdAnElementIsRemovedAndAdded(int idsInUse, String firstStep) {
    PubSubConnectionDataType crowd =
        connection(
            "Crowd",
            2,
            writerGroup(
                "G",
                1,
                IntStream.rangeClosed(3, idsInUse)
                    .mapToObj(id -> writer("W" + id, id))
                    .toArray(DataSetWriterDataType[]::new)));
    Plan plan =
        Plan.between(
            tree(crowd, writing(writer("V", 1), writer("W", 2))),
            tree(crowd, writing(writer("V", 2), writer("W", 0x8000))));
    assertThat(plan.steps()).hasSize(3).first().hasToString(firstStep + " Writer C/G/V");
  }

  @Test
  void onlyWhatHoldsAnIdInTheWayOfANewPublisherIdIsRebuilt() {
    PubSubConnectionDataType other =
        connection("D", 2, writerGroup("G", 2, writer("W", 1)), readerGroup("RG", reader("R")));
    PubSubConnectionDataType joining = other.withPublisherId(Variant.of(UINT16, 1));
    assertPlan(
        tree(writing(writer("W", 1)), other),
        tree(
            writing(writer("W", 1)),
            joining.withWriterGroups(List.of(writerGroup("G", 2, writer("W", 2))))),
        "Modify Connection D",
        "Remove Writer D/G/W",
        "Add Writer D/G/W");
    assertPlan(
        tree(writing(writer("W", 1)), other),
        tree(writing(writer("W", 2)), joining),
        "Modify Connection D",
        "Remove Writer C/G/W",
        "Add Writer C/G/W");
    assertPlan(
        tree(writing(writer("W", 5)), connection("D", 2, writerGroup("G", 1))),
        tree(
            connection("C", 2, writerGroup("G", 5, writer("W", 5))),
            connection("D", 2, writerGroup("G", 1))),
        "Modify Connection C",
        "Remove WriterGroup C/G",
        "Add WriterGroup C/G",
        "Add Writer C/G/W");
  }

  @Test
  void anIdThatWasUsedTwiceIsInTheWayOnlyOfConnectionsThatMove() {
    PubSubConfiguration2DataType desired = tree(writing(), connection("D", 1, writerGroup("G", 2)));
    for (int oldPublisherId : new int[] {0, 9}) {
      assertPlan(
          tree(
              connection("C", oldPublisherId, writerGroup("G", 1)),
              connection("D", oldPublisherId, writerGroup("G", 1))),
          desired,
          "Modify Connection C",
          "Modify Connection D",
          "Remove WriterGroup D/G",
          "Add WriterGroup D/G");
    }
    assertPlan(tree(writing(), writing().withName("D")), desired, "Modify WriterGroup D/G");
  }

  @Test
  void aNullIdOrAnotherPublisherIdIsInNobodysWay() {
    PubSubConnectionDataType other = connection("D", 2, writerGroup("G", 1));
    assertPlan(
        tree(writing(), other),
        tree(connection("C", 1, writerGroup("G", 5)), other),
        "Modify WriterGroup C/G");
    assertThat(
            printed(
                Plan.between(
                        tree(writing(), other),
                        tree(
                            connection("C", 0, writerGroup("G", 0)),
                            connection("D", 1, writerGroup("G", 5))))
                    .steps()))
        .containsExactly("Remove WriterGroup D/G", "Modify Connection D", "Add WriterGroup D/G");
  }

  @Test
  void idsThatCollideOnlyUnderTheNewPublisherIdGoByWayOfSpareOnesToo() {
    assertPlan(
        tree(
            connection("C", 1, writerGroup("G", 1), writerGroup("H", 2)),
            connection("D", 2, writerGroup("G", 1)),
            connection("E", 2, writerGroup("G", 3))),
        tree(
            connection("C", 2, writerGroup("G", 1), writerGroup("H", 3)),
            connection("D", 9, writerGroup("G", 1)),
            connection("E", 2, writerGroup("G", 4))),
        "Modify Connection C",
        "Modify Connection D",
        "Modify Connection C",
        "Modify WriterGroup C/H",
        "Modify WriterGroup E/G",
        "Modify WriterGroup C/H");
  }

  @Test
  void upd17_anElementThatNeverHadAnIdIsModifiedWithoutOne() {
    assertPlan(
        tree(writing(writer("W", 0))),
        tree(writing(writer("W", 0).withEnabled(true))),
        "Modify Writer C/G/W");
  }

  @Test
  void aWriterThatLacksItsDataSetCanStillSwapItsId() {
    assertPlan(
        tree(writing(writer("V", 1, "Gone"), writer("W", 2))),
        tree(writing(writer("V", 2), writer("W", 1))),
        "Modify Writer C/G/V",
        "Modify Writer C/G/W",
        "Modify Writer C/G/V",
        "Modify Writer C/G/W");
  }

  @Test
  void anElementThatNoDetourHelpsIsLeftAsItIs() {
    PubSubConfiguration2DataType current =
        tree(
            dataSet("Tank", "A"),
            writing(writer("V", 1), writer("W", 2), writer("X", 3), writer("Y", 4)));
    Plan plan =
        Plan.between(
            current,
            tree(
                dataSet("Tank", "A", "A"),
                writing(writer("V", 2), writer("W", 1), writer("X", 3), writer("Y", 3))));
    assertThat(
            ConfigurationRules.closeAndUpdate(
                    ConfigurationState.of(current), plan.file(), false, plan.references(), CONTEXT)
                .state()
                .configuration())
        .isEqualTo(
            tree(
                    dataSet("Tank", "A"),
                    writing(writer("V", 2), writer("W", 1), writer("X", 3), writer("Y", 4)))
                .withConfigurationVersion(NOW));
  }

  @Test
  void anUnsoundWishIsAStepWithItsRefusal() {
    assertThat(
            printed(
                Plan.between(
                        tree(writing(writer("V", 1), writer("W", 2))),
                        tree(writing(writer("V", 1), writer("W", 1))))
                    .steps()))
        .singleElement()
        .asString()
        .startsWith("Modify Writer C/G/W: Bad_InvalidArgument [TREE-2]");
  }

  @Test
  void aClassBasedDataSetIsReplacedWithItsWritersAndANewMajor() {
    PubSubConnectionDataType users = writing(writer("W", 1, "Tank"), writer("Beat", 2));
    PubSubConfiguration2DataType current =
        tree(dataSet(metaData("Tank", "A").withDataSetClassId(guid(7))), users);
    Plan plan =
        assertPlan(
            current,
            tree(dataSet(metaData("Tank", "B").withDataSetClassId(guid(8))), users),
            "Remove PubDataset Tank",
            "Add PubDataset Tank",
            "Remove Writer C/G/W",
            "Add Writer C/G/W");
    assertThat(applied(current, plan).publishedDataSets().get(0).configurationVersion())
        .isEqualTo(version(21, 21));
    assertThat(plan.newMajorVersions()).containsOnlyKeys("Tank");
  }

  @Test
  void whatACascadeTakesIsPutBack() {
    assertPlan(
        tree(dataSet("Old"), writing(writer("W", 1, "Old"))),
        tree(dataSet("New"), writing(writer("W", 1, "New"))),
        "Remove PubDataset Old",
        "Add PubDataset New",
        "Remove Writer C/G/W",
        "Add Writer C/G/W");
    assertPlan(
        tree(subscribed("S", "A"), reading(attached("R", "S", "A"))),
        tree(reading(reader("R"))),
        "Remove SubDataset S",
        "Remove Reader C/RG/R",
        "Add Reader C/RG/R");
    assertPlan(
        tree(securityGroup("K"), pushTarget("urn:a", "K")),
        tree(pushTarget("urn:a", "K")),
        "Remove SecurityGroup K",
        "Modify PushTarget urn:a");
  }

  @Test
  void whatACascadeDoesNeedsNoStep() {
    assertPlan(
        tree(securityGroup("K"), pushTarget("urn:a", "K", "L")),
        tree(pushTarget("urn:a", "L")),
        "Remove SecurityGroup K");
    assertPlan(
        tree(subscribed("S", "A"), reading(attached("R", "S", "A"))),
        tree(subscribed("S", "B"), reading(attached("R", "S", "B"))),
        "Modify SubDataset S");
    assertPlan(
        tree(dataSet(""), writing(writer("Beat", 1))),
        tree(writing(writer("Beat", 1))),
        "Remove PubDataset (no name)");
  }

  @Test
  void readersMayChangeAndSwapTheirDataSets() {
    PubSubConfiguration2DataType current =
        tree(
            subscribed("S", "A"),
            subscribed("T", "B"),
            reading(attached("Q", "S", "A"), attached("R", "T", "B")));
    assertPlan(
        current,
        current.withConnections(
            List.of(reading(attached("Q", "S", "A").withEnabled(true), attached("R", "T", "B")))),
        "Modify Reader C/RG/Q");
    assertPlan(
        current,
        current.withConnections(List.of(reading(attached("Q", "T", "B"), attached("R", "S", "A")))),
        "Remove Reader C/RG/Q",
        "Remove Reader C/RG/R",
        "Add Reader C/RG/Q",
        "Add Reader C/RG/R");
  }

  @Test
  void aReaderThatLacksItsDataSetsMetaDataGetsIt() {
    PubSubConfiguration2DataType desired =
        tree(subscribed("S", "A"), reading(attached("R", "S", "A")));
    assertPlan(
        tree(reading(reader("R", "S"))), desired, "Add SubDataset S", "Modify Reader C/RG/R");
    assertPlan(
        tree(subscribed("S", "A"), reading(reader("R", "S"))), desired, "Modify Reader C/RG/R");
  }

  @Test
  void ver3_aDataSetAtTheLastVersionIsNotReplacedByOneWithAnOlder() {
    assertThat(
            printed(
                Plan.between(
                        tree(
                            dataSet(
                                metaData("Tank")
                                    .withConfigurationVersion(version(1, 0xFFFF_FFFFL)))),
                        tree(dataSet("Tank", "A")))
                    .steps()))
        .singleElement()
        .asString()
        .startsWith("Modify PubDataset Tank: Bad_InvalidState [VER-3]");
  }

  @Test
  void namesakesAllGoAndTheWantedOneComesBack() {
    assertPlan(
        tree(writing(writer("W", 1), writer("W", 2))),
        tree(writing(writer("W", 2))),
        "Remove Writer C/G/W",
        "Remove Writer C/G/W",
        "Add Writer C/G/W");
  }

  @Test
  void namesakesThatACascadeWouldHitAreNotPassedOverInSilence() {
    PubSubConnectionDataType users =
        connection("C", 1, writerGroup("G", 1, writer("W", 1, "Tank")), writerGroup("G", 2));
    assertThat(
            printed(
                Plan.between(
                        tree(dataSet("Tank"), dataSet("Tank"), users), tree(dataSet("Tank"), users))
                    .steps()))
        .contains("Add Writer C/G/W");
  }

  @Test
  void thePlanTellsWhoseSubscribersNeedNewMetaData() {
    Plan plan =
        assertPlan(
            tree(
                dataSet("Cut", "A"),
                dataSet("Grown"),
                dataSet("Bumped"),
                writing(writer("U", 1, "Cut"), writer("V", 2, "Grown"), writer("W", 3, "Cut"))),
            tree(
                dataSet("Cut"),
                dataSet("Grown", "A"),
                dataSet(metaData("Bumped", "A").withConfigurationVersion(version(30, 30))),
                writing(
                    writer("U", 1, "Cut"),
                    writer("V", 2, "Grown"),
                    writer("W", 3, "Grown"),
                    writer("X", 4, "Grown"))),
            "Modify PubDataset Cut",
            "Modify PubDataset Grown",
            "Modify PubDataset Bumped",
            "Modify Writer C/G/W",
            "Add Writer C/G/X");
    assertThat(plan.newMajorVersions()).containsOnlyKeys("Cut", "Bumped");
    assertThat(plan.newMajorVersions().get("Cut")).contains("\"A\" was removed");
    assertThat(plan.newMajorVersions().get("Bumped")).contains("(30, 30)");
    assertThat(printed(plan.writersWithNewMetaData()))
        .containsExactly("Writer C/G/U", "Writer C/G/W");
  }

  @Test
  void upd12_topLevelMembersRideOnAModifyThatChangesNothing() {
    PubSubConfiguration2DataType current =
        tree(connection("NoId", 0), dataSet("Tank"))
            .withConfigurationProperties(
                List.of(pair("gone", int32(1)), pair("set", int32(1)), pair("kept", int32(1))));
    PubSubConfiguration2DataType desired =
        current
            .withDefaultSecurityKeyServices(SERVICES)
            .withConfigurationProperties(List.of(pair("set", int32(2)), pair("kept", int32(1))));
    Plan plan = assertPlan(current, desired, "Modify Connection NoId");
    assertThat(applied(current, plan)).isEqualTo(desired.withConfigurationVersion(NOW));
    assertThat(plan.file().configurationProperties())
        .containsExactlyInAnyOrder(pair("set", int32(2)), pair("gone", Variant.NULL));
    assertThat(plan.unchangeable()).isEmpty();
  }

  @Test
  void upd12_thePlanTellsWhatItCannotChange() {
    assertNothingToDo(everyKind(), everyKind().withEnabled(true), TopLevelMember.ENABLED);
    assertNothingToDo(
        everyKind(),
        everyKind().withDataSetClasses(List.of(metaData("Class"))),
        TopLevelMember.DATA_SET_CLASSES);
    assertNothingToDo(
        everyKind().withDefaultSecurityKeyServices(SERVICES),
        everyKind(),
        TopLevelMember.DEFAULT_SECURITY_KEY_SERVICES);
    assertNothingToDo(
        everyKind(),
        everyKind().withConfigurationProperties(List.of(pair("a", Variant.NULL))),
        TopLevelMember.CONFIGURATION_PROPERTIES);
    assertNothingToDo(
        EMPTY,
        EMPTY.withConfigurationProperties(List.of(pair("a", int32(1)))),
        TopLevelMember.CONFIGURATION_PROPERTIES);
    assertThat(TopLevelMember.DATA_SET_CLASSES).hasToString("DataSetClasses");
  }

  @Test
  void whatAUInt16CannotAddressIsRefused() {
    List<SecurityGroupDataType> groups =
        IntStream.range(0, 65538).mapToObj(i -> securityGroup("K" + i)).toList();
    assertThat(
            Iterables.getLast(
                    Plan.between(EMPTY, EMPTY.withSecurityGroups(groups.subList(0, 65536)))
                        .references())
                .elementIndex())
        .isEqualTo(65535);
    Plan plan = Plan.between(EMPTY, EMPTY.withSecurityGroups(groups));
    assertBad(plan.status(), BAD_OUT_OF_RANGE, REF_1, "K65536");
    assertThat(plan.steps()).isEmpty();
  }
}
