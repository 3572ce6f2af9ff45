package io.github.pubsubrules.publisher;

import static io.github.pubsubrules.testing.Events.ALARM;
import static io.github.pubsubrules.testing.Events.ALL;
import static io.github.pubsubrules.testing.Events.HOST;
import static io.github.pubsubrules.testing.Events.SEVERITY;
import static io.github.pubsubrules.testing.Events.TIME;
import static io.github.pubsubrules.testing.Events.alarms;
import static io.github.pubsubrules.testing.Events.createAlarms;
import static io.github.pubsubrules.testing.Events.select;
import static io.github.pubsubrules.testing.Events.severityAbove;
import static io.github.pubsubrules.testing.Expect.assertAllGood;
import static io.github.pubsubrules.testing.Expect.assertBad;
import static io.github.pubsubrules.testing.Expect.assertGood;
import static io.github.pubsubrules.testing.Expect.assertRefused;
import static io.github.pubsubrules.testing.Plant.DENIED;
import static io.github.pubsubrules.testing.Plant.LEVEL;
import static io.github.pubsubrules.testing.Plant.TANK;
import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.guid;
import static io.github.pubsubrules.testing.Plant.int32;
import static io.github.pubsubrules.testing.Plant.standard;
import static io.github.pubsubrules.testing.Plant.text;
import static io.github.pubsubrules.ua.StatusCode.BAD_EVENT_FILTER_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_STATE;
import static io.github.pubsubrules.ua.StatusCode.BAD_USER_ACCESS_DENIED;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.testing.EqualsTester;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.testing.Rig;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.ExtensionObject;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventFilterTest {
  private static final PublishedDataSetDataType ALARMS = alarms(SEVERITY);
  private static final ExtensionObject ONE = FilterOperands.literal(int32(1));

  private static Result check(ContentFilterElement... elements) {
    return EventRules.writeFilter(ALARMS, ContentFilter.of(elements), HOST).status();
  }

  private static ContentFilterElement withOperands(int operator, int count) {
    return ContentFilterElement.builder()
        .filterOperator(operator)
        .filterOperands(Collections.nCopies(count, ONE))
        .build();
  }

  private static ContentFilterElement not(ExtensionObject operand) {
    return ContentFilterElement.of(FilterOperator.NOT, operand);
  }

  // The numbers of Part 4, 7.7.3.
  @ParameterizedTest
  @CsvSource({
    "0,2", "1,1", "2,2", "3,2", "4,2", "5,2", "6,2", "7,1", "8,3", "10,2", "11,2", "12,2", "14,1",
    "16,2", "17,2"
  })
  void evt3_eachOperatorHasItsNumberOfOperands(int operator, int count) {
    assertGood(check(withOperands(operator, count)));
    assertBad(
        check(withOperands(operator, count - 1)),
        BAD_EVENT_FILTER_INVALID,
        RuleId.EVT_3,
        "needs " + count);
    assertBad(
        check(withOperands(operator, count + 1)),
        BAD_EVENT_FILTER_INVALID,
        RuleId.EVT_4,
        "not " + (count + 1));
  }

  @Test
  void evt3_aListHasAnyLengthAndOtherOperatorsAreUnknown() {
    assertBad(check(withOperands(9, 1)), BAD_EVENT_FILTER_INVALID, RuleId.EVT_3);
    assertGood(check(withOperands(9, 2), withOperands(9, 7)));
    assertBad(check(withOperands(-1, 2)), BAD_EVENT_FILTER_INVALID, RuleId.EVT_3, "-1 is unknown");
    assertBad(
        check(not(ONE), withOperands(18, 2)),
        BAD_EVENT_FILTER_INVALID,
        RuleId.EVT_3,
        "element 1",
        "18 is unknown");
    assertBad(
        createAlarms(HOST, ContentFilter.of(withOperands(18, 2)), SEVERITY).status(),
        BAD_EVENT_FILTER_INVALID,
        RuleId.EVT_3);
  }

  @Test
  void evt4_whatIsMeantForQueriesIsRefused() {
    assertBad(
        check(withOperands(13, 1)), BAD_EVENT_FILTER_INVALID, RuleId.EVT_4, "13 does not apply");
    assertBad(
        check(withOperands(15, 6)), BAD_EVENT_FILTER_INVALID, RuleId.EVT_4, "15 does not apply");
    assertBad(
        check(not(Rig.structure(598, Map.of()))), BAD_EVENT_FILTER_INVALID, RuleId.EVT_4, "i=598");
    assertBad(
        check(not(ExtensionObject.ofBinary(standard(597), ByteString.of((byte) 99)))),
        BAD_EVENT_FILTER_INVALID,
        RuleId.EVT_4);
  }

  @Test
  void evt4_anIndexNamesALaterElementAndAFieldIsCheckedLikeASelectedOne() {
    assertGood(check(not(FilterOperands.element(1)), not(FilterOperands.field(SEVERITY))));
    assertBad(
        check(not(FilterOperands.element(0)), not(ONE)),
        BAD_EVENT_FILTER_INVALID,
        RuleId.EVT_4,
        "index 0");
    assertBad(
        check(not(FilterOperands.element(2)), not(ONE)),
        BAD_EVENT_FILTER_INVALID,
        RuleId.EVT_4,
        "index 2");
    assertBad(
        check(
            ContentFilterElement.of(
                FilterOperator.EQUALS, FilterOperands.field(select(ALARM, "Severty")), ONE)),
        BAD_EVENT_FILTER_INVALID,
        RuleId.EVT_4,
        "Severty");
  }

  @Test
  void evt18_aNewFilterChangesNothingElse() {
    PublishedDataSetDataType filtered =
        assertAllGood(EventRules.writeFilter(ALARMS, severityAbove(500), HOST));

    assertThat(filtered)
        .isEqualTo(
            ALARMS.withDataSetSource(
                PublishedEventsDataType.of(TANK, List.of(SEVERITY), severityAbove(500))
                    .toDataSetSource()));
    assertThat(assertAllGood(EventRules.writeFilter(filtered, severityAbove(500), HOST)))
        .isSameAs(filtered);
  }

  @Test
  void evt19_aClassDoesNotFixTheFilter() {
    PublishedDataSetDataType fixed =
        ALARMS.withDataSetMetaData(ALARMS.dataSetMetaData().withDataSetClassId(guid(7)));
    PublishedDataSetDataType items = dataSet("Tank", "A");

    assertThat(
            assertAllGood(EventRules.writeFilter(fixed, severityAbove(1), HOST))
                .publishedEvents()
                .orElseThrow()
                .filter())
        .isEqualTo(severityAbove(1));
    assertRefused(
        EventRules.writeFilter(fixed, ALL, DENIED), fixed, BAD_USER_ACCESS_DENIED, RuleId.CALL_1);
    assertRefused(
        EventRules.writeFilter(items, ALL, HOST), items, BAD_INVALID_STATE, RuleId.EVT_1, "Tank");
  }

  @Test
  void anOperandIsReadAsItsOwnKindAlone() {
    assertThat(FilterOperands.asElement(FilterOperands.element(0xFFFF_FFFFL)))
        .contains(0xFFFF_FFFFL);
    assertThat(FilterOperands.asLiteral(ONE)).contains(int32(1));
    assertThat(FilterOperands.asField(FilterOperands.field(TIME))).contains(TIME);
    assertThat(FilterOperands.asElement(ONE)).isEmpty();
    assertThat(
            FilterOperands.asElement(
                ExtensionObject.ofBinary(standard(594), ByteString.of(new byte[] {3, 0, 0, 0}))))
        .contains(3L);
    assertThat(FilterOperands.asElement(Rig.structure(592, Map.of("Index", text("3")))))
        .contains(0L);
  }

  @Test
  void aViewIsAValueThatKeepsWhatItDoesNotKnow() {
    PublishedEventsDataType events = PublishedEventsDataType.of(TANK, List.of(SEVERITY), ALL);
    OtherDataSetSource odd =
        OtherDataSetSource.of(Rig.structure(15582, Map.of("Vendor", int32(1), "Filter", int32(2))));
    PublishedEventsDataType view = PublishedEventsDataType.from(odd).orElseThrow();

    new EqualsTester()
        .addEqualityGroup(
            events, PublishedEventsDataType.from(events.toDataSetSource()).orElseThrow())
        .addEqualityGroup(events.withEventNotifier(LEVEL))
        .testEquals();
    assertThat(events.hashCode()).isNotEqualTo(view.hashCode());
    assertThat(events.toString()).contains("Tank", "Severity");
    assertThat(view.filter()).isEqualTo(ALL);
    assertThat(view.withEventNotifier(TANK).toDataSetSource().structure().member("Vendor"))
        .isEqualTo(int32(1));
    assertThat(PublishedEventsDataType.from(OtherDataSetSource.of(Rig.vendors()))).isEmpty();
  }
}
