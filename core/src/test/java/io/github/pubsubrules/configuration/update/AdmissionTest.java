package io.github.pubsubrules.configuration.update;

import static io.github.pubsubrules.call.RuleId.TREE_2;
import static io.github.pubsubrules.call.RuleId.TREE_3;
import static io.github.pubsubrules.call.RuleId.TREE_4;
import static io.github.pubsubrules.call.RuleId.UPD_14;
import static io.github.pubsubrules.call.RuleId.UPD_16;
import static io.github.pubsubrules.call.RuleId.UPD_17;
import static io.github.pubsubrules.call.RuleId.UPD_5;
import static io.github.pubsubrules.call.RuleId.VER_3;
import static io.github.pubsubrules.configuration.ElementKind.CONNECTION;
import static io.github.pubsubrules.configuration.ElementKind.PUBLISHED_DATA_SET;
import static io.github.pubsubrules.configuration.ElementKind.PUSH_TARGET;
import static io.github.pubsubrules.configuration.ElementKind.READER;
import static io.github.pubsubrules.configuration.ElementKind.READER_GROUP;
import static io.github.pubsubrules.configuration.ElementKind.SECURITY_GROUP;
import static io.github.pubsubrules.configuration.ElementKind.SUBSCRIBED_DATA_SET;
import static io.github.pubsubrules.configuration.ElementKind.WRITER;
import static io.github.pubsubrules.configuration.ElementKind.WRITER_GROUP;
import static io.github.pubsubrules.configuration.ElementOperation.ADD;
import static io.github.pubsubrules.configuration.ElementOperation.MODIFY;
import static io.github.pubsubrules.configuration.ElementOperation.REMOVE;
import static io.github.pubsubrules.testing.Expect.assertAllGood;
import static io.github.pubsubrules.testing.Expect.assertBad;
import static io.github.pubsubrules.testing.Expect.assertCodes;
import static io.github.pubsubrules.testing.Expect.assertGood;
import static io.github.pubsubrules.testing.Expect.only;
import static io.github.pubsubrules.testing.Plant.CONTEXT;
import static io.github.pubsubrules.testing.Plant.FLOW;
import static io.github.pubsubrules.testing.Plant.GOOD;
import static io.github.pubsubrules.testing.Plant.LEVEL;
import static io.github.pubsubrules.testing.Plant.MISSING;
import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.guid;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.version;
import static io.github.pubsubrules.testing.Trees.assertBecomes;
import static io.github.pubsubrules.testing.Trees.connection;
import static io.github.pubsubrules.testing.Trees.eachKind;
import static io.github.pubsubrules.testing.Trees.everyKind;
import static io.github.pubsubrules.testing.Trees.live;
import static io.github.pubsubrules.testing.Trees.printed;
import static io.github.pubsubrules.testing.Trees.pushTarget;
import static io.github.pubsubrules.testing.Trees.reader;
import static io.github.pubsubrules.testing.Trees.readerGroup;
import static io.github.pubsubrules.testing.Trees.reading;
import static io.github.pubsubrules.testing.Trees.ref;
import static io.github.pubsubrules.testing.Trees.securityGroup;
import static io.github.pubsubrules.testing.Trees.subscribed;
import static io.github.pubsubrules.testing.Trees.targets;
import static io.github.pubsubrules.testing.Trees.tree;
import static io.github.pubsubrules.testing.Trees.update;
import static io.github.pubsubrules.testing.Trees.writer;
import static io.github.pubsubrules.testing.Trees.writerGroup;
import static io.github.pubsubrules.testing.Trees.writing;
import static io.github.pubsubrules.ua.BuiltInType.UINT32;
import static io.github.pubsubrules.ua.StatusCode.BAD_BROWSE_NAME_DUPLICATED;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_STATE;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOT_FOUND;
import static io.github.pubsubrules.ua.StatusCode.BAD_RESOURCE_UNAVAILABLE;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AdmissionTest {
  private static final DataSetReaderDataType ATTACHED =
      reader("R", "Sub").withDataSetMetaData(metaData("Sub", "A"));

  private static Result limited(
      ConfigurationState state,
      Object element,
      PubSubConfigurationRefDataType reference,
      Limits limits) {
    return only(update(state, tree(element), CONTEXT.withLimits(limits), reference));
  }

  private static UpdateOutcome modify(DataSetMetaDataType before, DataSetMetaDataType after) {
    return update(live(dataSet(before)), tree(dataSet(after)), ref(MODIFY, PUBLISHED_DATA_SET));
  }

  @ParameterizedTest
  @EnumSource
  void upd14_eachKindHasItsLimit(ElementKind kind) {
    Limits none = Limits.none();
    java.util.function.LongFunction<Limits> limit =
        switch (kind) {
          case WRITER -> none::withMaxDataSetWriters;
          case READER -> none::withMaxDataSetReaders;
          case WRITER_GROUP -> none::withMaxWriterGroups;
          case READER_GROUP -> none::withMaxReaderGroups;
          case CONNECTION -> none::withMaxPubSubConnections;
          case PUBLISHED_DATA_SET -> none::withMaxPublishedDataSets;
          case SUBSCRIBED_DATA_SET -> none::withMaxStandaloneSubscribedDataSets;
          case SECURITY_GROUP -> none::withMaxSecurityGroups;
          case PUSH_TARGET -> none::withMaxPushTargets;
        };
    ConfigurationState state = ConfigurationState.of(everyKind());
    PubSubConfiguration2DataType more =
        tree(
            connection("D", 2, writerGroup("G", 1, writer("W", 1)), readerGroup("RG", reader("R"))),
            dataSet("More"),
            subscribed("More"),
            securityGroup("More"),
            pushTarget("More"));
    assertAllGood(update(state, more, CONTEXT.withLimits(limit.apply(2)), eachKind(ADD)));
    CallContext full = CONTEXT.withLimits(limit.apply(1));
    assertBad(
        update(state, more, full, eachKind(ADD))
            .results()
            .get(List.of(eachKind(ADD)).indexOf(ref(ADD, kind))),
        BAD_RESOURCE_UNAVAILABLE,
        UPD_14,
        "2 " + kind,
        "of 1");
    assertAllGood(
        update(state, everyKind(), full, ref(ADD, kind), ref(REMOVE, kind), ref(MODIFY, kind)));
  }

  @Test
  void upd14_writersInAGroupHaveALimit() {
    ConfigurationState state =
        live(
            connection(
                "C", 1, writerGroup("G", 1, writer("V", 1)), writerGroup("H", 2, writer("X", 3))));
    assertGood(
        limited(
            state,
            writing(writer("W", 2)),
            ref(ADD, WRITER),
            Limits.none().withMaxDataSetWritersPerGroup(2)));
    assertBad(
        limited(
            state,
            writing(writer("W", 2)),
            ref(ADD, WRITER),
            Limits.none().withMaxDataSetWritersPerGroup(1)),
        BAD_RESOURCE_UNAVAILABLE,
        UPD_14,
        "in a group");
    assertGood(
        limited(
            state,
            connection("C", 1, writerGroup("I", 3)),
            ref(ADD, WRITER_GROUP),
            Limits.none().withMaxDataSetWritersPerGroup(1)));
  }

  @Test
  void upd14_fieldsAndTargetsHaveLimitsThatOnlyGrowthMeets() {
    Limits one = Limits.none().withMaxFieldsPerDataSet(1);
    assertGood(limited(live(), dataSet("Tank", "A"), ref(ADD, PUBLISHED_DATA_SET), one));
    assertBad(
        limited(
            live(dataSet("Tank", "A")),
            dataSet("Tank", "A", "B"),
            ref(MODIFY, PUBLISHED_DATA_SET),
            one),
        BAD_RESOURCE_UNAVAILABLE,
        UPD_14,
        "2 fields");
    assertGood(
        limited(
            live(dataSet("Tank", "A", "B")),
            dataSet("Tank", "A", "C"),
            ref(MODIFY, PUBLISHED_DATA_SET),
            one));
    Limits oneTarget = Limits.none().withMaxTargetVariables(1);
    assertBad(
        limited(
            live(),
            subscribed("Sub").withSubscribedDataSet(targets(LEVEL, FLOW)),
            ref(ADD, SUBSCRIBED_DATA_SET),
            oneTarget),
        BAD_RESOURCE_UNAVAILABLE,
        UPD_14,
        "2 targets");
    assertBad(
        limited(
            live(reading()),
            reading(reader("R").withSubscribedDataSet(targets(LEVEL, FLOW))),
            ref(ADD, READER),
            oneTarget),
        BAD_RESOURCE_UNAVAILABLE,
        UPD_14,
        "2 targets");
  }

  @Test
  void upd16_removalsCascade() {
    ConfigurationState state =
        live(
            dataSet("Tank"),
            subscribed("Sub", "A"),
            securityGroup("Keys"),
            pushTarget("urn:a", "Keys", "Other"),
            pushTarget("urn:b", "Other"),
            connection(
                "C",
                1,
                writerGroup("G", 1, writer("W", 1, "Tank"), writer("Beat", 2)),
                readerGroup("RG", ATTACHED)));
    UpdateOutcome outcome =
        update(
            state,
            everyKind(),
            ref(REMOVE, PUBLISHED_DATA_SET),
            ref(REMOVE, SUBSCRIBED_DATA_SET),
            ref(REMOVE, SECURITY_GROUP));
    assertBecomes(
        outcome,
        tree(
            pushTarget("urn:a", "Other"),
            pushTarget("urn:b", "Other"),
            connection("C", 1, writerGroup("G", 1, writer("Beat", 2)), readerGroup("RG"))));
    assertThat(printed(outcome.removed()))
        .containsExactlyInAnyOrder(
            "PubDataset Tank",
            "Writer C/G/W",
            "SubDataset Sub",
            "Reader C/RG/R",
            "SecurityGroup Keys");
    assertThat(printed(outcome.modified())).containsExactly("PushTarget urn:a");
  }

  @Test
  void upd16_aNamesakeOrAnotherKindTakesNothingAlong() {
    PubSubConnectionDataType user = writing(writer("W", 1, "Tank"), writer("Beat", 2));
    assertBecomes(
        update(
            live(
                dataSet("Tank"),
                dataSet("Tank"),
                dataSet(""),
                subscribed("Tank"),
                pushTarget("urn:a", "Tank"),
                user),
            tree(dataSet("Tank"), dataSet(""), subscribed("Tank")),
            ref(REMOVE, PUBLISHED_DATA_SET, 0),
            ref(REMOVE, PUBLISHED_DATA_SET, 1),
            ref(REMOVE, SUBSCRIBED_DATA_SET)),
        tree(dataSet("Tank"), pushTarget("urn:a", "Tank"), user));
  }

  @Test
  void upd16_aMissingDataSetIsNotFound() {
    assertBad(
        only(update(live(writing()), tree(writing(writer("W", 1, "Tnak"))), ref(ADD, WRITER))),
        BAD_NOT_FOUND,
        UPD_16,
        "Tnak");
    assertBad(
        only(update(live(reading()), tree(reading(reader("R", "Sbu"))), ref(ADD, READER))),
        BAD_NOT_FOUND,
        UPD_16,
        "Sbu");
  }

  @Test
  void upd17_addKeepsTheVersionAndEqualMetaDataTheLiveOne() {
    PublishedDataSetDataType unversioned =
        dataSet(metaData("Tank").withConfigurationVersion(version(0, 0)));
    assertBecomes(
        update(live(), tree(unversioned), ref(ADD, PUBLISHED_DATA_SET)), tree(unversioned));
    assertThat(
            modify(metaData("Tank"), metaData("Tank").withConfigurationVersion(version(5, 5)))
                .changesApplied())
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "A B,10,21,10,21",
    "A B,10,20,10,1000",
    "A B,9,21,10,1000",
    "A B,30,30,30,30",
    "B,21,21,21,21",
    "B,21,25,21,25",
    "B,10,21,1000,1000",
    "B,15,15,1000,1000",
    "B,30,25,1000,1000",
    "B,0,0,1000,1000"
  })
  void upd17_modifyKeepsAVersionThatHasAdvancedAsTheChangeNeeds(
      String fields, long major, long minor, long newMajor, long newMinor) {
    DataSetMetaDataType after = metaData("Tank", fields.split(" ", -1));
    assertBecomes(
        modify(metaData("Tank", "A"), after.withConfigurationVersion(version(major, minor))),
        tree(dataSet(after.withConfigurationVersion(version(newMajor, newMinor)))));
  }

  @Test
  void upd17_aClassANullIdOrTheLastVersionRefusesAModify() {
    DataSetMetaDataType classed = metaData("Tank", "A").withDataSetClassId(guid(7));
    assertGood(only(modify(classed, classed)));
    assertBad(
        only(modify(classed, classed.withDescription(LocalizedText.of("words")))),
        BAD_INVALID_ARGUMENT,
        UPD_17,
        "Tank");
    assertBad(
        only(
            modify(
                metaData("Tank").withConfigurationVersion(version(1, 0xFFFF_FFFFL)),
                metaData("Tank", "A"))),
        BAD_INVALID_STATE,
        VER_3);
    for (ElementKind kind : List.of(CONNECTION, WRITER_GROUP, WRITER)) {
      assertBad(
          only(
              update(
                  live(writing(writer("W", 1))),
                  tree(connection("C", 0, writerGroup("G", 0, writer("W", 0)))),
                  ref(MODIFY, kind))),
          BAD_INVALID_ARGUMENT,
          UPD_17,
          kind + " C");
    }
  }

  @Test
  void upd18_whatIsUnsoundIsRefusedAndAdviceIsNot() {
    assertBad(
        only(update(live(), tree(dataSet("Tank", "A", "A")), ref(ADD, PUBLISHED_DATA_SET))),
        BAD_INVALID_ARGUMENT,
        TREE_3,
        "\"A\"");
    assertGood(
        only(
            update(
                live(connection("C", 1)),
                tree(connection("C", 1, writerGroup("G", 1).withKeepAliveTime(0))),
                ref(ADD, WRITER_GROUP))));
    assertGood(
        only(
            update(
                live(),
                tree(subscribed("Sub").withSubscribedDataSet(targets(MISSING))),
                ref(ADD, SUBSCRIBED_DATA_SET))));
  }

  @Test
  void tree1_writerAndReaderGroupsShareTheirNames() {
    assertBad(
        only(
            update(
                live(writing()),
                tree(connection("C", 1, readerGroup("G"))),
                ref(ADD, READER_GROUP))),
        BAD_BROWSE_NAME_DUPLICATED,
        UPD_5,
        "\"G\"");
  }

  @Test
  void tree2_idsAreUniqueForOnePublisherIdAcrossConnections() {
    ConfigurationState state =
        live(
            writing(writer("W", 7)),
            connection("Same", 1, writerGroup("G", 2)),
            connection("Wider", 0).withPublisherId(Variant.of(UINT32, 1)));
    assertBad(
        only(
            update(
                state, tree(connection("Same", 0, writerGroup("H", 1))), ref(ADD, WRITER_GROUP))),
        BAD_INVALID_ARGUMENT,
        TREE_2,
        "WriterGroup with the id 1");
    assertBad(
        only(
            update(
                state,
                tree(connection("Same", 0, writerGroup("G", 1))),
                ref(MODIFY, WRITER_GROUP))),
        BAD_INVALID_ARGUMENT,
        TREE_2);
    assertCodes(
        update(
            state,
            tree(connection("Same", 0, writerGroup("G", 0, writer("W", 7), writer("W", 1)))),
            ref(ADD, WRITER, 0, 0, 0),
            ref(ADD, WRITER, 0, 0, 1)),
        BAD_INVALID_ARGUMENT,
        GOOD);
    assertAllGood(
        update(
            state,
            tree(connection("Wider", 0, writerGroup("G", 1, writer("W", 7)))),
            ref(ADD, WRITER_GROUP),
            ref(ADD, WRITER)));
  }

  @Test
  void tree2_aConnectionTakesItsIdsToItsNewPublisherId() {
    ConfigurationState state =
        live(
            writing(writer("W", 0)),
            connection("D", 2, writerGroup("G", 1)),
            connection("E", 3, writerGroup("G", 5, writer("W", 0))));
    assertBad(
        only(update(state, tree(connection("C", 2)), ref(MODIFY, CONNECTION))),
        BAD_INVALID_ARGUMENT,
        TREE_2,
        "UInt16 2");
    assertCodes(
        update(
            state,
            tree(connection("C", 3), connection("D", 3), connection("D", 1)),
            ref(MODIFY, CONNECTION, 0),
            ref(MODIFY, CONNECTION, 1),
            ref(MODIFY, CONNECTION, 2)),
        GOOD,
        BAD_INVALID_ARGUMENT,
        GOOD);
  }

  @Test
  void tree4_aSubscribedDataSetHasOneReaderWhichSharesItsMetaData() {
    ConfigurationState free = live(subscribed("Sub", "A"), reading());
    ConfigurationState taken = live(subscribed("Sub", "A"), reading(ATTACHED));
    for (DataSetReaderDataType sent : List.of(reader("R", "Sub"), ATTACHED)) {
      assertBecomes(update(free, tree(reading(sent)), ref(ADD, READER)), taken.configuration());
      assertThat(assertAllGood(update(taken, tree(reading(sent)), ref(MODIFY, READER))))
          .isSameAs(taken);
    }
    assertBad(
        only(
            update(
                free,
                tree(reading(ATTACHED.withDataSetMetaData(metaData("Sub")))),
                ref(ADD, READER))),
        BAD_INVALID_ARGUMENT,
        TREE_4,
        "metadata",
        "Sub");
    assertBad(
        only(update(taken, tree(reading(reader("S", "Sub"))), ref(ADD, READER))),
        BAD_INVALID_ARGUMENT,
        TREE_4,
        "already has a reader");
    assertAllGood(
        update(
            taken,
            tree(reading(reader("R"), reader("S", "Sub"))),
            ref(MODIFY, READER, 0, 0, 0),
            ref(ADD, READER, 0, 0, 1)));
  }

  @Test
  void tree4_theReaderFollowsItsDataSetsMetaData() {
    UpdateOutcome outcome =
        update(
            live(subscribed("Sub", "A"), reading(ATTACHED)),
            tree(subscribed("Sub", "B")),
            ref(MODIFY, SUBSCRIBED_DATA_SET));
    assertBecomes(
        outcome,
        tree(subscribed("Sub", "B"), reading(ATTACHED.withDataSetMetaData(metaData("Sub", "B")))));
    assertThat(printed(outcome.modified())).containsExactly("SubDataset Sub", "Reader C/RG/R");
  }
}
