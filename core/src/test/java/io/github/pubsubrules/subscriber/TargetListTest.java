package io.github.pubsubrules.subscriber;

import static io.github.pubsubrules.call.RuleId.CALL_1;
import static io.github.pubsubrules.call.RuleId.CALL_2;
import static io.github.pubsubrules.call.RuleId.CALL_3;
import static io.github.pubsubrules.call.RuleId.NODE_1;
import static io.github.pubsubrules.call.RuleId.RNG_1;
import static io.github.pubsubrules.call.RuleId.RNG_2;
import static io.github.pubsubrules.call.RuleId.TGT_1;
import static io.github.pubsubrules.call.RuleId.TGT_10;
import static io.github.pubsubrules.call.RuleId.TGT_12;
import static io.github.pubsubrules.call.RuleId.TGT_3;
import static io.github.pubsubrules.call.RuleId.TGT_4;
import static io.github.pubsubrules.call.RuleId.TGT_5;
import static io.github.pubsubrules.call.RuleId.TGT_6;
import static io.github.pubsubrules.call.RuleId.TGT_8;
import static io.github.pubsubrules.call.RuleId.TGT_9;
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
import static io.github.pubsubrules.testing.Plant.LABEL;
import static io.github.pubsubrules.testing.Plant.LEVEL;
import static io.github.pubsubrules.testing.Plant.MISSING;
import static io.github.pubsubrules.testing.Plant.PROBE;
import static io.github.pubsubrules.testing.Plant.TANK;
import static io.github.pubsubrules.testing.Plant.field;
import static io.github.pubsubrules.testing.Plant.guid;
import static io.github.pubsubrules.testing.Plant.hostOf;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.standard;
import static io.github.pubsubrules.testing.Plant.target;
import static io.github.pubsubrules.testing.Plant.text;
import static io.github.pubsubrules.testing.Plant.version;
import static io.github.pubsubrules.ua.StatusCode.BAD_ATTRIBUTE_ID_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_INDEX_RANGE_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_STATE;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_UNKNOWN;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOTHING_TO_DO;
import static io.github.pubsubrules.ua.StatusCode.BAD_NO_MATCH;
import static io.github.pubsubrules.ua.StatusCode.BAD_TOO_MANY_MONITORED_ITEMS;
import static io.github.pubsubrules.ua.StatusCode.BAD_USER_ACCESS_DENIED;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.StatusCode;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class TargetListTest {
  private static final ConfigurationVersionDataType SEEN = version(10, 20);
  private static final DataSetReaderDataType BARE =
      DataSetReaderDataType.builder()
          .name("Display")
          .dataSetMetaData(metaData("Tank", "A", "B"))
          .build();
  private static final DataSetReaderDataType LISTED = listing(target(1, LEVEL));

  private static DataSetReaderDataType listing(FieldTargetDataType... targets) {
    return BARE.withSubscribedDataSet(TargetVariablesDataType.of(List.of(targets)));
  }

  private static Outcome<DataSetReaderDataType> create(
      DataSetReaderDataType reader, FieldTargetDataType... targets) {
    return SubscriberRules.createTargetVariables(reader, SEEN, List.of(targets), CONTEXT);
  }

  private static Outcome<DataSetReaderDataType> add(
      DataSetReaderDataType reader, FieldTargetDataType... targets) {
    return SubscriberRules.addTargetVariables(reader, SEEN, List.of(targets), CONTEXT);
  }

  private static Outcome<DataSetReaderDataType> remove(
      DataSetReaderDataType reader, Long... indices) {
    return SubscriberRules.removeTargetVariables(reader, SEEN, List.of(indices), CONTEXT);
  }

  private static void assertAllRefuse(
      DataSetReaderDataType reader,
      ConfigurationVersionDataType seen,
      int entries,
      CallContext context,
      StatusCode code,
      RuleId rule) {
    List<FieldTargetDataType> targets = Collections.nCopies(entries, target(1, FLOW));
    assertRefused(
        SubscriberRules.createTargetVariables(reader, seen, targets, context), reader, code, rule);
    assertRefused(
        SubscriberRules.addTargetVariables(reader, seen, targets, context), reader, code, rule);
    assertRefused(
        SubscriberRules.removeTargetVariables(
            reader, seen, Collections.nCopies(entries, 0L), context),
        reader,
        code,
        rule);
  }

  @Test
  void call7_theThreeMethodsCheckAccessWorkAndVersionInOrder() {
    assertAllRefuse(LISTED, version(0, 0), 0, DENIED, BAD_USER_ACCESS_DENIED, CALL_1);
    assertAllRefuse(LISTED, version(0, 0), 0, CONTEXT, BAD_NOTHING_TO_DO, CALL_2);
    assertAllRefuse(LISTED, version(0, 0), 1, CONTEXT, BAD_INVALID_STATE, CALL_3);
  }

  @Test
  void tgt1_aReaderWithoutFieldsIsNotConfigured() {
    assertAllRefuse(
        LISTED.withDataSetMetaData(metaData("Tank")), SEEN, 1, CONTEXT, BAD_INVALID_STATE, TGT_1);
  }

  @Test
  void tgt2_createMakesTheListAndAddAppendsToIt() {
    assertThat(create(BARE, target(1, MISSING), target(1, LEVEL)).state()).isEqualTo(LISTED);
    assertThat(add(LISTED, target(2, FLOW), target(1, MISSING)).state())
        .isEqualTo(listing(target(1, LEVEL), target(2, FLOW)));
  }

  @Test
  void tgt3_eachMethodNeedsItsKindOfReader() {
    DataSetReaderDataType mirror =
        BARE.withSubscribedDataSet(
            OtherSubscribedDataSet.of(ExtensionObject.withoutBody(standard(15713))));
    for (DataSetReaderDataType reader : List.of(LISTED, mirror)) {
      assertRefused(create(reader, target(1, FLOW)), reader, BAD_INVALID_STATE, TGT_3, "Display");
    }
    for (DataSetReaderDataType reader : List.of(BARE, mirror)) {
      assertRefused(add(reader, target(1, FLOW)), reader, BAD_INVALID_STATE, TGT_3, "Display");
      assertRefused(remove(reader, 0L), reader, BAD_INVALID_STATE, TGT_3, "Display");
    }
  }

  @Test
  void tgt3_failedEntriesLeaveTheReaderAsItIs() {
    assertThat(create(BARE, target(1, MISSING)).state()).isSameAs(BARE);
    assertThat(add(LISTED, target(1, MISSING)).state()).isSameAs(LISTED);
    assertThat(remove(LISTED, 1L).state()).isSameAs(LISTED);
  }

  @Test
  void tgt4_anEntryNeedsAFieldANodeAndAnAttribute() {
    assertBad(only(add(LISTED, target(3, FLOW))), BAD_NO_MATCH, TGT_4, guid(3).toString());
    assertBad(only(add(LISTED, target(1, MISSING))), BAD_NODE_ID_UNKNOWN, NODE_1, "Levle");
    assertBad(only(add(LISTED, target(1, TANK))), BAD_NODE_ID_INVALID, NODE_1, "Tank");
    assertBad(
        only(add(LISTED, target(1, FLOW).withAttributeId(12))),
        BAD_ATTRIBUTE_ID_INVALID,
        TGT_4,
        "12");
    assertBad(
        only(add(LISTED, target(1, FLOW).withReceiverIndexRange("3:1"))),
        BAD_INDEX_RANGE_INVALID,
        RNG_1,
        "3:1");
    assertBad(
        only(add(LISTED, target(1, FLOW).withWriteIndexRange("1,"))),
        BAD_INDEX_RANGE_INVALID,
        RNG_1,
        "1,");
  }

  @Test
  void tgt4_theNullIdNeverMatches() {
    assertBad(
        only(
            create(
                BARE.withDataSetMetaData(metaData("Tank").withFields(List.of(field("A", 0)))),
                target(0, FLOW))),
        BAD_NO_MATCH,
        TGT_4);
  }

  @Test
  void tgt8_aNodeIsATargetOnceAndAFieldFeedsSeveral() {
    assertBad(only(add(LISTED, target(2, LEVEL))), BAD_INVALID_STATE, TGT_8, "Level");
    assertCodes(add(LISTED, target(1, FLOW), target(2, FLOW)), GOOD, BAD_INVALID_STATE);
    assertCodes(
        SubscriberRules.createTargetVariables(
            BARE,
            SEEN,
            List.of(
                target(1, PROBE).withWriteIndexRange("0"),
                target(2, PROBE).withWriteIndexRange("1")),
            hostOf(11, 1)),
        GOOD,
        BAD_INVALID_STATE);
  }

  @Test
  void tgt9_entriesPastTheMaximumAreRefused() {
    Outcome<DataSetReaderDataType> outcome =
        SubscriberRules.addTargetVariables(
            LISTED,
            SEEN,
            List.of(target(1, MISSING), target(1, FLOW), target(1, PROBE)),
            hostOf(11, -1).withLimits(Limits.none().withMaxTargetVariables(2)));
    assertCodes(outcome, BAD_NODE_ID_UNKNOWN, GOOD, BAD_TOO_MANY_MONITORED_ITEMS);
    assertBad(outcome.results().get(2), BAD_TOO_MANY_MONITORED_ITEMS, TGT_9, "Probe", "2 targets");
  }

  @Test
  void tgt11_entryChecksRunInOrder() {
    FieldTargetDataType override =
        target(1, LEVEL)
            .withOverrideValueHandling(OverrideValueHandling.OVERRIDE_VALUE)
            .withOverrideValue(text("x"));
    FieldTargetDataType sizes = override.withTargetNodeId(PROBE).withWriteIndexRange("0:1");
    FieldTargetDataType syntax = sizes.withReceiverIndexRange("1").withWriteIndexRange("x");
    FieldTargetDataType node = syntax.withAttributeId(99).withTargetNodeId(MISSING);
    Outcome<DataSetReaderDataType> outcome =
        SubscriberRules.addTargetVariables(
            LISTED,
            SEEN,
            List.of(
                node.withDataSetFieldId(guid(9)),
                node,
                syntax.withAttributeId(99),
                syntax,
                sizes.withReceiverIndexRange("1"),
                sizes,
                override.withTargetNodeId(COUNT),
                override,
                target(1, LEVEL),
                target(1, FLOW)),
            hostOf(6, 1).withLimits(Limits.none().withMaxTargetVariables(1)));
    assertThat(outcome.results())
        .extracting(result -> result.rule().orElseThrow())
        .containsExactly(TGT_4, NODE_1, TGT_4, RNG_1, RNG_2, TGT_5, TGT_6, TGT_10, TGT_8, TGT_9);
  }

  @Test
  void tgt12_removalTakesIndicesIntoTheListAsItWas() {
    Outcome<DataSetReaderDataType> outcome =
        remove(
            listing(target(1, LEVEL), target(1, FLOW), target(1, COUNT), target(1, LABEL)),
            0L,
            2L,
            2L,
            4L);
    assertCodes(outcome, GOOD, GOOD, BAD_INVALID_ARGUMENT, BAD_INVALID_ARGUMENT);
    assertBad(outcome.results().get(3), BAD_INVALID_ARGUMENT, TGT_12, "index 4");
    assertThat(outcome.state()).isEqualTo(listing(target(1, FLOW), target(1, LABEL)));
  }

  @Test
  void tgt13_noMethodChangesTheVersion() {
    DataSetReaderDataType after =
        assertAllGood(
            remove(
                assertAllGood(add(assertAllGood(create(BARE, target(1, LEVEL))), target(2, FLOW))),
                0L,
                1L));
    assertThat(after).isEqualTo(listing());
  }
}
