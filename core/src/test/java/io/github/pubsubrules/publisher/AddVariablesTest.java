package io.github.pubsubrules.publisher;

import static io.github.pubsubrules.call.RuleId.CALL_1;
import static io.github.pubsubrules.call.RuleId.CALL_2;
import static io.github.pubsubrules.call.RuleId.CALL_3;
import static io.github.pubsubrules.call.RuleId.META_1;
import static io.github.pubsubrules.call.RuleId.PUB_3;
import static io.github.pubsubrules.call.RuleId.PUB_4;
import static io.github.pubsubrules.call.RuleId.PUB_5;
import static io.github.pubsubrules.call.RuleId.PUB_6;
import static io.github.pubsubrules.call.RuleId.VER_3;
import static io.github.pubsubrules.testing.Expect.assertAllGood;
import static io.github.pubsubrules.testing.Expect.assertBad;
import static io.github.pubsubrules.testing.Expect.assertCodes;
import static io.github.pubsubrules.testing.Expect.assertRefused;
import static io.github.pubsubrules.testing.Expect.only;
import static io.github.pubsubrules.testing.Plant.CONTEXT;
import static io.github.pubsubrules.testing.Plant.COUNT;
import static io.github.pubsubrules.testing.Plant.DENIED;
import static io.github.pubsubrules.testing.Plant.FLOW;
import static io.github.pubsubrules.testing.Plant.GOOD;
import static io.github.pubsubrules.testing.Plant.LEVEL;
import static io.github.pubsubrules.testing.Plant.MISSING;
import static io.github.pubsubrules.testing.Plant.TANK;
import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.field;
import static io.github.pubsubrules.testing.Plant.fieldNames;
import static io.github.pubsubrules.testing.Plant.guid;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.publish;
import static io.github.pubsubrules.testing.Plant.source;
import static io.github.pubsubrules.testing.Plant.standard;
import static io.github.pubsubrules.testing.Plant.text;
import static io.github.pubsubrules.testing.Plant.version;
import static io.github.pubsubrules.ua.StatusCode.BAD_ATTRIBUTE_ID_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_BROWSE_NAME_DUPLICATED;
import static io.github.pubsubrules.ua.StatusCode.BAD_DEADBAND_FILTER_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_INDEX_RANGE_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_INDEX_RANGE_NO_DATA;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_STATE;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_UNKNOWN;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOTHING_TO_DO;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOT_WRITABLE;
import static io.github.pubsubrules.ua.StatusCode.BAD_TOO_MANY_MONITORED_ITEMS;
import static io.github.pubsubrules.ua.StatusCode.BAD_TOO_MANY_VARIABLES;
import static io.github.pubsubrules.ua.StatusCode.BAD_TYPE_MISMATCH;
import static io.github.pubsubrules.ua.StatusCode.BAD_USER_ACCESS_DENIED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.common.collect.Lists;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.VersionTime;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddVariablesTest {
  private static final PublishedDataSetDataType ONE = dataSet("Tank", "A");
  private static final PublishedDataSetDataType CLASSED =
      dataSet(metaData("Tank", "A").withDataSetClassId(guid(7)));
  private static final ConfigurationVersionDataType SEEN = version(10, 20);

  private static Outcome<PublishedDataSetDataType> addAs(
      PublishedDataSetDataType dataSet, CallContext context, String... aliases) {
    return PublisherRules.addVariables(
        dataSet,
        dataSet.configurationVersion(),
        List.of(aliases),
        Collections.nCopies(aliases.length, false),
        Collections.nCopies(aliases.length, source(FLOW)),
        context);
  }

  private static Outcome<PublishedDataSetDataType> addAt(
      PublishedDataSetDataType dataSet,
      ConfigurationVersionDataType seen,
      List<String> aliases,
      List<Boolean> promoted) {
    return PublisherRules.addVariables(
        dataSet, seen, aliases, promoted, List.of(source(FLOW)), CONTEXT);
  }

  private static List<UUID> ids(PublishedDataSetDataType dataSet) {
    return Lists.transform(dataSet.dataSetMetaData().fields(), FieldMetaData::dataSetFieldId);
  }

  @Test
  void call1_aCallerWithoutTheRightIsDenied() {
    assertRefused(publish(ONE, DENIED, source(FLOW)), ONE, BAD_USER_ACCESS_DENIED, CALL_1);
  }

  @Test
  void call2_anEmptyListIsNothingToDo() {
    assertRefused(publish(ONE, CONTEXT), ONE, BAD_NOTHING_TO_DO, CALL_2, "variables");
  }

  @ParameterizedTest
  @CsvSource({"10,21", "10,19", "11,20", "0,0"})
  void call3_bothPartsOfTheVersionCount(long major, long minor) {
    assertRefused(
        addAt(ONE, version(major, minor), List.of("B"), List.of(false)),
        ONE,
        BAD_INVALID_STATE,
        CALL_3,
        version(major, minor).toString(),
        "(10, 20)");
  }

  @Test
  void call4_aLateRefusalStillChangesNothingAndHasNoResults() {
    PublishedDataSetDataType last =
        dataSet(metaData("Tank").withConfigurationVersion(version(1, 0xFFFF_FFFFL)));
    assertRefused(
        publish(last, CONTEXT, source(FLOW), source(MISSING)),
        last,
        BAD_INVALID_STATE,
        VER_3,
        "4294967295");
    assertCodes(publish(last, CONTEXT, source(MISSING)), BAD_NODE_ID_UNKNOWN);
  }

  @Test
  void call5_entriesSucceedOrFailOneByOne() {
    assertCodes(
        publish(ONE, CONTEXT, source(MISSING), source(FLOW), source(TANK), source(COUNT)),
        BAD_NODE_ID_UNKNOWN,
        GOOD,
        BAD_NODE_ID_INVALID,
        GOOD);
  }

  @Test
  void call6_ifEveryEntryFailsNothingChanges() {
    Outcome<PublishedDataSetDataType> outcome = publish(ONE, CONTEXT, source(MISSING));
    assertCodes(outcome, BAD_NODE_ID_UNKNOWN);
    assertThat(outcome.state()).isSameAs(ONE);
  }

  @Test
  void call7_methodChecksRunInOrder() {
    assertRefused(publish(ONE, DENIED), ONE, BAD_USER_ACCESS_DENIED, CALL_1);
    assertRefused(
        PublisherRules.addVariables(
            CLASSED, version(1, 1), List.of("B"), List.of(), List.of(), CONTEXT),
        CLASSED,
        BAD_NOTHING_TO_DO,
        CALL_2);
    assertRefused(
        addAt(CLASSED, version(1, 1), List.of(), List.of()), CLASSED, BAD_INVALID_STATE, CALL_3);
    assertRefused(addAt(CLASSED, SEEN, List.of(), List.of()), CLASSED, BAD_NOT_WRITABLE, PUB_4);
  }

  @Test
  void pub1_successesAreAppendedInOrderAndMoveTheMinor() {
    PublishedDataSetDataType after =
        publish(ONE, CONTEXT, source(COUNT), source(MISSING), source(FLOW)).state();
    assertThat(fieldNames(after)).containsExactly("A", "New0", "New2");
    assertThat(after.publishedData().orElseThrow())
        .containsExactly(source(LEVEL), source(COUNT), source(FLOW));
    assertThat(after.configurationVersion()).isEqualTo(version(10, 1000));
  }

  @Test
  void ver8_theDataSetAndItsMetaDataShareTheVersion() {
    PublishedDataSetDataType after =
        assertAllGood(publish(ONE, CONTEXT.withNow(VersionTime.NONE), source(FLOW)));
    assertThat(after.configurationVersion())
        .isEqualTo(after.dataSetMetaData().configurationVersion())
        .isEqualTo(version(10, 21));
  }

  @Test
  void meta1_aDataSetWhoseListsDoNotLineUpIsRefused() {
    PublishedDataSetDataType askew = ONE.withDataSetMetaData(metaData("Tank", "A", "B"));
    assertRefused(
        publish(askew, CONTEXT, source(FLOW)),
        askew,
        BAD_INVALID_STATE,
        META_1,
        "1 entries for 2 fields");
    PublishedDataSetDataType events =
        ONE.withDataSetSource(OtherDataSetSource.of(ExtensionObject.withoutBody(standard(15681))));
    assertRefused(
        publish(events, CONTEXT, source(FLOW)), events, BAD_INVALID_STATE, META_1, "Tank");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8, 9})
  void meta4_anOldNameIsFoundInCallsOfAnySize(int entries) {
    String[] aliases =
        IntStream.range(0, entries).mapToObj(i -> i == 0 ? "B" : "N" + i).toArray(String[]::new);
    Outcome<PublishedDataSetDataType> outcome = addAs(dataSet("Tank", "A", "B"), CONTEXT, aliases);
    assertBad(outcome.results().get(0), BAD_BROWSE_NAME_DUPLICATED, PUB_6, "\"B\"");
    assertThat(fieldNames(outcome.state())).hasSize(1 + entries).doesNotHaveDuplicates();
  }

  @Test
  void meta5_idsAreUniqueAndRepeatable() {
    PublishedDataSetDataType after =
        assertAllGood(addAs(ONE, CONTEXT, "B", "C", "\ud800", "\ud801"));
    assertThat(ids(after)).doesNotHaveDuplicates().doesNotContain(Guids.NULL).startsWith(guid(1));
    assertThat(addAs(ONE, CONTEXT, "B", "C", "\ud800", "\ud801").state()).isEqualTo(after);
    assertThat(ids(addAs(ONE, CONTEXT.withNow(VersionTime.of(1001)), "B").state()).get(1))
        .isNotEqualTo(ids(after).get(1));
  }

  @Test
  void meta5_anIdThatALoadedFieldHoldsIsNotGivenAgain() {
    UUID derived = ids(addAs(ONE, CONTEXT, "B").state()).get(1);
    PublishedDataSetDataType loaded =
        dataSet(metaData("Tank").withFields(List.of(field("A", 1).withDataSetFieldId(derived))));
    assertThat(ids(assertAllGood(addAs(loaded, CONTEXT, "B")))).hasSize(2).doesNotHaveDuplicates();
  }

  @Test
  void pub3_entriesPastTheMaximumAreRefusedAndFailuresTakeNoRoom() {
    Outcome<PublishedDataSetDataType> outcome =
        publish(
            ONE,
            CONTEXT.withLimits(Limits.none().withMaxFieldsPerDataSet(3)),
            source(FLOW),
            source(MISSING),
            source(FLOW),
            source(FLOW));
    assertCodes(outcome, GOOD, BAD_NODE_ID_UNKNOWN, GOOD, BAD_TOO_MANY_MONITORED_ITEMS);
    assertBad(outcome.results().get(3), BAD_TOO_MANY_VARIABLES, PUB_3, "New3", "3 fields");
  }

  @Test
  void pub4_aClassRefusesAnAppend() {
    assertRefused(
        publish(CLASSED, CONTEXT, source(FLOW)),
        CLASSED,
        BAD_NOT_WRITABLE,
        PUB_4,
        guid(7).toString());
  }

  @Test
  void pub5_theArraysMustHaveOneLength() {
    assertRefused(
        addAt(ONE, SEEN, List.of("B", "C"), List.of(false)),
        ONE,
        BAD_INVALID_ARGUMENT,
        PUB_5,
        "2 aliases");
    assertRefused(
        addAt(ONE, SEEN, List.of("B"), List.of()), ONE, BAD_INVALID_ARGUMENT, PUB_5, "0 flags");
  }

  @Test
  void pub6_anAliasIsNeitherEmptyNorInUse() {
    assertBad(only(addAs(ONE, CONTEXT, "")), BAD_INVALID_ARGUMENT, PUB_6, "Flow");
    assertCodes(
        addAs(ONE, CONTEXT, "A", "a", "B", "B"),
        BAD_BROWSE_NAME_DUPLICATED,
        GOOD,
        GOOD,
        BAD_BROWSE_NAME_DUPLICATED);
    assertCodes(
        PublisherRules.addVariables(
            ONE,
            SEEN,
            List.of("B", "B"),
            List.of(false, false),
            List.of(source(MISSING), source(FLOW)),
            CONTEXT),
        BAD_NODE_ID_UNKNOWN,
        GOOD);
  }

  @Test
  void pub8_entryChecksRunInOrder() {
    PublishedVariableDataType substitute = source(FLOW).withSubstituteValue(text("x"));
    PublishedVariableDataType deadband = substitute.withDeadbandType(3);
    PublishedVariableDataType attribute = deadband.withIndexRange("x").withAttributeId(99);
    PublishedVariableDataType node = attribute.withPublishedVariable(MISSING);
    assertCodes(
        PublisherRules.addVariables(
            ONE,
            SEEN,
            List.of("A", "B", "B", "B", "B", "B", "B", "B"),
            Collections.nCopies(8, false),
            List.of(
                node,
                node,
                attribute,
                deadband.withIndexRange("x"),
                deadband.withIndexRange("1"),
                deadband,
                substitute,
                source(FLOW)),
            CONTEXT.withLimits(Limits.none().withMaxFieldsPerDataSet(1))),
        BAD_BROWSE_NAME_DUPLICATED,
        BAD_NODE_ID_UNKNOWN,
        BAD_ATTRIBUTE_ID_INVALID,
        BAD_INDEX_RANGE_INVALID,
        BAD_INDEX_RANGE_NO_DATA,
        BAD_DEADBAND_FILTER_INVALID,
        BAD_TYPE_MISMATCH,
        BAD_TOO_MANY_VARIABLES);
  }

  @Test
  void meta2_theAliasNamesTheFieldAndTheArgumentPromotesIt() {
    assertThat(
            assertAllGood(
                    PublisherRules.addVariables(
                        dataSet("Tank"),
                        SEEN,
                        List.of("B", "C"),
                        List.of(true, false),
                        List.of(source(FLOW), source(FLOW)),
                        CONTEXT))
                .dataSetMetaData()
                .fields())
        .extracting(FieldMetaData::name, FieldMetaData::fieldFlags)
        .containsExactly(tuple("B", 1), tuple("C", 0));
  }
}
