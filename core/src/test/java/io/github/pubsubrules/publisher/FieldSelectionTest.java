package io.github.pubsubrules.publisher;

import static io.github.pubsubrules.testing.Events.ALARM;
import static io.github.pubsubrules.testing.Events.ALL;
import static io.github.pubsubrules.testing.Events.HOST;
import static io.github.pubsubrules.testing.Events.MESSAGE;
import static io.github.pubsubrules.testing.Events.RECEIVE_TIME;
import static io.github.pubsubrules.testing.Events.SEVERITY;
import static io.github.pubsubrules.testing.Events.TIME;
import static io.github.pubsubrules.testing.Events.alarms;
import static io.github.pubsubrules.testing.Events.reselect;
import static io.github.pubsubrules.testing.Events.select;
import static io.github.pubsubrules.testing.Events.withEvents;
import static io.github.pubsubrules.testing.Expect.assertAllGood;
import static io.github.pubsubrules.testing.Expect.assertRefused;
import static io.github.pubsubrules.testing.Plant.DENIED;
import static io.github.pubsubrules.testing.Plant.TANK;
import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.guid;
import static io.github.pubsubrules.testing.Plant.pair;
import static io.github.pubsubrules.testing.Plant.text;
import static io.github.pubsubrules.testing.Plant.version;
import static io.github.pubsubrules.ua.StatusCode.BAD_EVENT_FILTER_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_STATE;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOT_WRITABLE;
import static io.github.pubsubrules.ua.StatusCode.BAD_TOO_MANY_MONITORED_ITEMS;
import static io.github.pubsubrules.ua.StatusCode.BAD_USER_ACCESS_DENIED;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Joiner;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.UniqueElements;
import org.junit.jupiter.api.Test;

class FieldSelectionTest {
  private static final PublishedDataSetDataType ALARMS = alarms(SEVERITY, TIME);
  private static final PublishedDataSetDataType FIXED =
      ALARMS.withDataSetMetaData(ALARMS.dataSetMetaData().withDataSetClassId(guid(7)));
  private static final ConfigurationVersionDataType SEEN = version(10, 10);
  private static final ConfigurationVersionDataType MINOR = version(10, 1000);
  private static final ConfigurationVersionDataType MAJOR = version(1000, 1000);

  private static PublishedDataSetDataType after(
      String aliases, SimpleAttributeOperand... operands) {
    return assertAllGood(reselect(ALARMS, HOST, aliases, operands));
  }

  private static Outcome<PublishedDataSetDataType> promote(
      PublishedDataSetDataType dataSet, Boolean... promoted) {
    return EventRules.modifyFieldSelection(
        dataSet, SEEN, List.of("F0", "F1"), List.of(promoted), List.of(SEVERITY, TIME), HOST);
  }

  private static List<UUID> ids(PublishedDataSetDataType dataSet) {
    return Lists.transform(dataSet.dataSetMetaData().fields(), FieldMetaData::dataSetFieldId);
  }

  /** Returns for each field the position of the old one with its id, or -1. */
  private static List<Integer> origins(PublishedDataSetDataType dataSet) {
    return Lists.transform(ids(dataSet), ids(ALARMS)::indexOf);
  }

  private static PublishedDataSetDataType withFields(UnaryOperator<FieldMetaData> change) {
    return ALARMS.withDataSetMetaData(
        ALARMS
            .dataSetMetaData()
            .withFields(Lists.transform(ALARMS.dataSetMetaData().fields(), change::apply)));
  }

  @Test
  void evt14_appendingIsMinorAndAllElseMajor() {
    PublishedDataSetDataType longer = after("F0 F1 Text", SEVERITY, TIME, MESSAGE);

    assertThat(longer.configurationVersion()).isEqualTo(MINOR);
    assertThat(longer.publishedEvents())
        .contains(PublishedEventsDataType.of(TANK, List.of(SEVERITY, TIME, MESSAGE), ALL));
    assertThat(after("F0", SEVERITY).configurationVersion()).isEqualTo(MAJOR);
    assertThat(after("F1 F0", TIME, SEVERITY).configurationVersion()).isEqualTo(MAJOR);
    assertThat(after("F0 When", SEVERITY, TIME).configurationVersion()).isEqualTo(MAJOR);
  }

  @Test
  void theCallNeedsTheRightTheVersionAndSoundArguments() {
    PublishedDataSetDataType items = dataSet("Tank", "A");

    assertRefused(
        reselect(ALARMS, DENIED, "A", TIME), ALARMS, BAD_USER_ACCESS_DENIED, RuleId.CALL_1);
    assertRefused(reselect(items, HOST, "A", TIME), items, BAD_INVALID_STATE, RuleId.EVT_1, "Tank");
    assertRefused(
        EventRules.modifyFieldSelection(
            ALARMS, MINOR, List.of("A"), List.of(false), List.of(TIME), HOST),
        ALARMS,
        BAD_INVALID_STATE,
        RuleId.CALL_3);
    assertRefused(promote(ALARMS, true), ALARMS, BAD_INVALID_ARGUMENT, RuleId.EVT_10);
    assertRefused(
        reselect(ALARMS, HOST, "A", select(ALARM, "Severty")),
        ALARMS,
        BAD_EVENT_FILTER_INVALID,
        RuleId.EVT_5,
        "Severty");
  }

  @Test
  void evt10_aDataSetPastTheLimitMayChangeButNotGrow() {
    CallContext one = HOST.withLimits(HOST.limits().withMaxFieldsPerDataSet(1));

    assertAllGood(reselect(ALARMS, one, "A B", MESSAGE, TIME));
    assertRefused(
        reselect(ALARMS, one, "A B C", MESSAGE, TIME, SEVERITY),
        ALARMS,
        BAD_TOO_MANY_MONITORED_ITEMS,
        RuleId.EVT_10);
  }

  @Test
  void evt6_thePromotedFlagIsOneBitOfTheFlags() {
    PublishedDataSetDataType flagged = withFields(field -> field.withFieldFlags(5));

    assertThat(assertAllGood(promote(flagged, false, true)).dataSetMetaData().fields())
        .extracting(FieldMetaData::fieldFlags)
        .containsExactly(4, 5);
    assertThat(assertAllGood(promote(ALARMS, true, false)).dataSetMetaData().fields())
        .extracting(FieldMetaData::fieldFlags)
        .containsExactly(1, 0);
    assertThat(assertAllGood(reselect(flagged, HOST, "New", MESSAGE)).dataSetMetaData().fields())
        .extracting(FieldMetaData::fieldFlags)
        .containsExactly(0);
  }

  @Test
  void evt15_anotherOperandIsMajorAndTheSameSelectionNothing() {
    PublishedDataSetDataType received = after("F0 F1", SEVERITY, RECEIVE_TIME);

    assertThat(received.dataSetMetaData())
        .isEqualTo(ALARMS.dataSetMetaData().withConfigurationVersion(MAJOR));
    assertThat(after("F0 F1", SEVERITY, TIME)).isSameAs(ALARMS);
  }

  @Test
  void evt16_fieldsArePairedByAliasAndThenByOperand() {
    assertThat(origins(after("F1 F0", SEVERITY, TIME))).containsExactly(1, 0);
    assertThat(origins(after("When Urgency", TIME, SEVERITY))).containsExactly(1, 0);
    assertThat(origins(after("Urgency F0", SEVERITY, MESSAGE))).containsExactly(-1, 0);
    assertThat(origins(after("A B F0", TIME, TIME, SEVERITY))).containsExactly(1, -1, 0);
    assertThat(after("F0", MESSAGE).dataSetMetaData().fields().get(0).builtInType()).isEqualTo(21);
  }

  @Test
  void aFieldWhoseOperandStaysKeepsWhatItWasGiven() {
    PublishedDataSetDataType described =
        withFields(field -> field.withProperties(List.of(pair("Unit", text("s")))));

    assertThat(
            assertAllGood(reselect(described, HOST, "When F0", TIME, MESSAGE))
                .dataSetMetaData()
                .fields())
        .extracting(field -> field.properties().size())
        .containsExactly(1, 0);
  }

  @Test
  void aLoadedDataSetWithTooFewOrTooManyOperandsCanBeMended() {
    PublishedDataSetDataType few =
        withEvents(ALARMS, events -> events.withSelectedFields(List.of(SEVERITY)));
    PublishedDataSetDataType many =
        withEvents(ALARMS, events -> events.withSelectedFields(List.of(SEVERITY, TIME, MESSAGE)));

    assertThat(assertAllGood(reselect(few, HOST, "F0 F1", SEVERITY, TIME)).dataSetMetaData())
        .isEqualTo(ALARMS.dataSetMetaData().withConfigurationVersion(MAJOR));
    assertThat(origins(assertAllGood(reselect(many, HOST, "F0 F1 Text", SEVERITY, TIME, MESSAGE))))
        .containsExactly(0, 1, -1);
    assertThat(assertAllGood(reselect(many, HOST, "F0 F1", SEVERITY, TIME)).configurationVersion())
        .isEqualTo(MINOR);
  }

  @Test
  void evt17_aClassFixesTheMetaDataButTakesAnOperandThatFits() {
    assertRefused(
        reselect(FIXED, HOST, "F0", SEVERITY),
        FIXED,
        BAD_NOT_WRITABLE,
        RuleId.EVT_17,
        "other names");
    assertRefused(
        reselect(FIXED, HOST, "F0 F1 F2", SEVERITY, TIME, MESSAGE),
        FIXED,
        BAD_NOT_WRITABLE,
        RuleId.EVT_17,
        "other names");
    assertRefused(promote(FIXED, true, false), FIXED, BAD_NOT_WRITABLE, RuleId.EVT_17, "flags");
    assertRefused(
        reselect(FIXED, HOST, "F0 F1", SEVERITY, MESSAGE),
        FIXED,
        BAD_NOT_WRITABLE,
        RuleId.EVT_17,
        "Message");
    assertRefused(
        reselect(FIXED, HOST, "A", select(ALARM, "Severty")),
        FIXED,
        BAD_EVENT_FILTER_INVALID,
        RuleId.EVT_5);
    assertThat(assertAllGood(promote(FIXED, false, false))).isSameAs(FIXED);
    assertThat(
            assertAllGood(reselect(FIXED, HOST, "F0 F1", SEVERITY, RECEIVE_TIME)).dataSetMetaData())
        .isEqualTo(FIXED.dataSetMetaData().withConfigurationVersion(MAJOR));
  }

  @Property(tries = 100, seed = "16")
  void theMajorStaysExactlyIfTheOldSelectionStartsTheNew(
      @ForAll @Size(min = 1, max = 3) @UniqueElements List<@IntRange(max = 3) Integer> first,
      @ForAll @Size(min = 1, max = 4) @UniqueElements List<@IntRange(max = 3) Integer> second) {
    PublishedDataSetDataType before = choose(ALARMS, first);
    PublishedDataSetDataType after = choose(before, second);

    assertThat(
            after
                .configurationVersion()
                .majorVersion()
                .equals(before.configurationVersion().majorVersion()))
        .isEqualTo(Collections.indexOfSubList(second, first) == 0);
    assertThat(after.configurationVersion().equals(before.configurationVersion()))
        .isEqualTo(second.equals(first));
    assertThat(Lists.transform(ids(after), ids(before)::indexOf))
        .isEqualTo(Lists.transform(second, first::indexOf));
  }

  private static PublishedDataSetDataType choose(
      PublishedDataSetDataType dataSet, List<Integer> choice) {
    List<SimpleAttributeOperand> all = List.of(SEVERITY, TIME, RECEIVE_TIME, MESSAGE);
    return assertAllGood(
        reselect(
            dataSet,
            HOST,
            Joiner.on(' ').join(choice),
            choice.stream().map(all::get).toArray(SimpleAttributeOperand[]::new)));
  }
}
