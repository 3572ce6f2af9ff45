package io.github.pubsubrules.configuration.update;

import static io.github.pubsubrules.call.RuleId.CALL_1;
import static io.github.pubsubrules.call.RuleId.ID_1;
import static io.github.pubsubrules.call.RuleId.ID_2;
import static io.github.pubsubrules.call.RuleId.ID_4;
import static io.github.pubsubrules.call.TransportProfiles.MQTT_JSON;
import static io.github.pubsubrules.call.TransportProfiles.UDP_UADP;
import static io.github.pubsubrules.configuration.ElementKind.CONNECTION;
import static io.github.pubsubrules.configuration.ElementKind.WRITER;
import static io.github.pubsubrules.configuration.ElementOperation.ADD;
import static io.github.pubsubrules.configuration.ElementOperation.MODIFY;
import static io.github.pubsubrules.configuration.ElementOperation.REMOVE;
import static io.github.pubsubrules.testing.Expect.assertAllGood;
import static io.github.pubsubrules.testing.Expect.assertBad;
import static io.github.pubsubrules.testing.Expect.assertCodes;
import static io.github.pubsubrules.testing.Expect.assertGood;
import static io.github.pubsubrules.testing.Expect.assertRefused;
import static io.github.pubsubrules.testing.Expect.only;
import static io.github.pubsubrules.testing.Plant.CONTEXT;
import static io.github.pubsubrules.testing.Plant.DENIED;
import static io.github.pubsubrules.testing.Plant.text;
import static io.github.pubsubrules.testing.Trees.EMPTY;
import static io.github.pubsubrules.testing.Trees.connection;
import static io.github.pubsubrules.testing.Trees.live;
import static io.github.pubsubrules.testing.Trees.ref;
import static io.github.pubsubrules.testing.Trees.tree;
import static io.github.pubsubrules.testing.Trees.update;
import static io.github.pubsubrules.testing.Trees.writer;
import static io.github.pubsubrules.testing.Trees.writerGroup;
import static io.github.pubsubrules.testing.Trees.writing;
import static io.github.pubsubrules.ua.BuiltInType.UINT64;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_RESOURCE_UNAVAILABLE;
import static io.github.pubsubrules.ua.StatusCode.BAD_USER_ACCESS_DENIED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import com.google.common.collect.Lists;
import com.google.common.primitives.UnsignedLong;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReserveIdsTest {
  private static final CallContext FIRST = CONTEXT.withSession("first");
  private static final CallContext SECOND = CONTEXT.withSession("second");
  private static final ConfigurationState RESERVED = reserve(live(writing()), 1, 2, FIRST).state();

  private static ReserveIdsOutcome reserve(
      ConfigurationState state, int groups, int writers, CallContext context) {
    return ConfigurationRules.reserveIds(state, UDP_UADP, groups, writers, context);
  }

  private static List<Integer> writerIds(UpdateOutcome outcome) {
    return Lists.transform(
        assertAllGood(outcome)
            .configuration()
            .connections()
            .get(0)
            .writerGroups()
            .get(0)
            .dataSetWriters(),
        DataSetWriterDataType::dataSetWriterId);
  }

  @Test
  void id1_idsAreNeitherInUseNorReserved() {
    ConfigurationState state =
        live(connection("C", 1, writerGroup("G", 0x8001, writer("W", 0x8000))));
    ReserveIdsOutcome first = reserve(state, 2, 1, FIRST);
    assertCodes(first);
    assertThat(first.writerGroupIds()).containsExactly(0x8000, 0x8002);
    assertThat(first.dataSetWriterIds()).containsExactly(0x8001);
    assertThat(first.state().configuration()).isSameAs(state.configuration());
    assertThat(
            ConfigurationRules.reserveIds(first.state(), MQTT_JSON, 0, 1, SECOND)
                .state()
                .reservedDataSetWriterIds())
        .containsExactly(entry(0x8001, "first"), entry(0x8002, "second"));
    assertThat(assertAllGood(reserve(state, 0, 0, FIRST))).isSameAs(state);
  }

  @Test
  void id1_withTooFewNothingIsReserved() {
    ReserveIdsOutcome all = reserve(RESERVED, 0, 0x8000 - 2, FIRST);
    assertThat(all.dataSetWriterIds()).endsWith(0xFFFF);
    assertRefused(
        reserve(RESERVED, 1, 0x8000 - 1, FIRST),
        RESERVED,
        BAD_RESOURCE_UNAVAILABLE,
        ID_1,
        "32767",
        "32766");
    assertRefused(reserve(RESERVED, -1, 0, FIRST), RESERVED, BAD_INVALID_ARGUMENT, ID_1, "-1");
    assertBad(
        only(update(all.state(), tree(writing(writer("W", 0))), ref(ADD, WRITER))),
        BAD_RESOURCE_UNAVAILABLE,
        ID_1,
        "\"W\"");
  }

  @Test
  void call1_reservingNeedsTheRight() {
    assertRefused(reserve(RESERVED, 1, 1, DENIED), RESERVED, BAD_USER_ACCESS_DENIED, CALL_1);
  }

  @Test
  void id2_aReservationBelongsToItsSessionUntilItIsUsed() {
    PubSubConfiguration2DataType file = tree(writing(writer("W", 0x8000)));
    assertBad(
        only(update(RESERVED, file, SECOND, ref(ADD, WRITER))),
        BAD_INVALID_ARGUMENT,
        ID_2,
        "32768");
    ConfigurationState used = assertAllGood(update(RESERVED, file, FIRST, ref(ADD, WRITER)));
    assertThat(used.reservedDataSetWriterIds()).containsOnlyKeys(0x8001);
    assertThat(used.reservedWriterGroupIds()).containsOnlyKeys(0x8000);
    assertThat(
            reserve(assertAllGood(update(used, file, ref(REMOVE, WRITER))), 0, 1, SECOND)
                .dataSetWriterIds())
        .containsExactly(0x8000);
  }

  @Test
  void id2_closingASessionEndsItsReservationsAlone() {
    assertThat(ConfigurationRules.closeSession(reserve(RESERVED, 1, 1, SECOND).state(), "second"))
        .isEqualTo(RESERVED);
    assertThat(ConfigurationRules.closeSession(RESERVED, "second")).isSameAs(RESERVED);
  }

  @Test
  void id3_theDefaultPublisherIdIsANumberOrItsText() {
    CallContext host = CONTEXT.withDefaultPublisherId(UnsignedLong.MAX_VALUE);
    assertThat(reserve(RESERVED, 0, 0, host).defaultPublisherId())
        .isEqualTo(Variant.of(UINT64, UnsignedLong.MAX_VALUE));
    assertThat(ConfigurationRules.reserveIds(RESERVED, MQTT_JSON, 0, 0, host).defaultPublisherId())
        .isEqualTo(text("18446744073709551615"));
  }

  @Test
  void id4_aProfileMustBeListed() {
    assertRefused(
        ConfigurationRules.reserveIds(RESERVED, "urn:own", 1, 1, FIRST),
        RESERVED,
        BAD_INVALID_ARGUMENT,
        ID_4,
        "urn:own");
    assertGood(
        ConfigurationRules.reserveIds(
                RESERVED, "urn:own", 1, 1, FIRST.withTransportProfileUris(List.of("urn:own")))
            .status());
    assertBad(
        only(
            update(
                live(),
                tree(connection("C", 0).withTransportProfileUri("urn:own")),
                ref(ADD, CONNECTION))),
        BAD_INVALID_ARGUMENT,
        ID_4,
        "urn:own");
  }

  @Test
  void id4_assignmentSkipsReservedAndSpelledOutIds() {
    assertThat(
            writerIds(
                update(
                    RESERVED,
                    tree(writing(writer("V", 0), writer("W", 0x8002))),
                    FIRST,
                    ref(ADD, WRITER, 0, 0, 0),
                    ref(ADD, WRITER, 0, 0, 1))))
        .containsExactly(0x8003, 0x8002);
  }

  @Test
  void id4_anIdThatTheCallFreesIsTheLowestAgain() {
    ConfigurationState state = live(writing(writer("A", 0x8000), writer("B", 0x7FFF)));
    PubSubConfiguration2DataType file =
        tree(writing(writer("V", 0), writer("A", 1), writer("B", 2), writer("W", 0)));
    assertThat(
            writerIds(
                update(
                    state,
                    file,
                    ref(ADD, WRITER, 0, 0, 0),
                    ref(MODIFY, WRITER, 0, 0, 1),
                    ref(MODIFY, WRITER, 0, 0, 2),
                    ref(ADD, WRITER, 0, 0, 3))))
        .containsExactly(1, 2, 0x8001, 0x8000);
  }

  @Test
  void theStateShowsItsReservations() {
    assertThat(RESERVED.toString()).contains("{32768=first, 32769=first}");
    assertThat(ConfigurationState.empty().configuration()).isEqualTo(EMPTY);
  }
}
