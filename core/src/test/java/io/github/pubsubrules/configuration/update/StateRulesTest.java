package io.github.pubsubrules.configuration.update;

import static io.github.pubsubrules.configuration.ElementKind.CONNECTION;
import static io.github.pubsubrules.configuration.ElementKind.READER;
import static io.github.pubsubrules.configuration.ElementKind.READER_GROUP;
import static io.github.pubsubrules.configuration.ElementKind.SUBSCRIBED_DATA_SET;
import static io.github.pubsubrules.configuration.ElementKind.WRITER;
import static io.github.pubsubrules.configuration.ElementKind.WRITER_GROUP;
import static io.github.pubsubrules.configuration.ElementOperation.ADD;
import static io.github.pubsubrules.configuration.ElementOperation.MODIFY;
import static io.github.pubsubrules.configuration.ElementOperation.REMOVE;
import static io.github.pubsubrules.configuration.ObjectPath.ROOT;
import static io.github.pubsubrules.configuration.update.HostEvent.DELTA_FRAME;
import static io.github.pubsubrules.configuration.update.HostEvent.FAULT;
import static io.github.pubsubrules.configuration.update.HostEvent.KEEP_ALIVE;
import static io.github.pubsubrules.configuration.update.HostEvent.KEY_FRAME;
import static io.github.pubsubrules.configuration.update.HostEvent.READY;
import static io.github.pubsubrules.configuration.update.HostEvent.RECEIVE_TIMEOUT;
import static io.github.pubsubrules.configuration.update.HostEvent.RECOVERED;
import static io.github.pubsubrules.configuration.update.HostEvent.REPEATED_MESSAGE;
import static io.github.pubsubrules.subscriber.PubSubState.DISABLED;
import static io.github.pubsubrules.subscriber.PubSubState.ERROR;
import static io.github.pubsubrules.subscriber.PubSubState.OPERATIONAL;
import static io.github.pubsubrules.subscriber.PubSubState.PAUSED;
import static io.github.pubsubrules.subscriber.PubSubState.PRE_OPERATIONAL;
import static io.github.pubsubrules.testing.Calls.at;
import static io.github.pubsubrules.testing.Expect.assertAllGood;
import static io.github.pubsubrules.testing.Expect.assertRefused;
import static io.github.pubsubrules.testing.Plant.CONTEXT;
import static io.github.pubsubrules.testing.Plant.FLOW;
import static io.github.pubsubrules.testing.Plant.LEVEL;
import static io.github.pubsubrules.testing.Plant.NODES;
import static io.github.pubsubrules.testing.Plant.host;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.pair;
import static io.github.pubsubrules.testing.Plant.target;
import static io.github.pubsubrules.testing.Plant.version;
import static io.github.pubsubrules.testing.Trees.assertBecomes;
import static io.github.pubsubrules.testing.Trees.connection;
import static io.github.pubsubrules.testing.Trees.live;
import static io.github.pubsubrules.testing.Trees.reader;
import static io.github.pubsubrules.testing.Trees.readerGroup;
import static io.github.pubsubrules.testing.Trees.ref;
import static io.github.pubsubrules.testing.Trees.subscribed;
import static io.github.pubsubrules.testing.Trees.targets;
import static io.github.pubsubrules.testing.Trees.tree;
import static io.github.pubsubrules.testing.Trees.update;
import static io.github.pubsubrules.testing.Trees.writer;
import static io.github.pubsubrules.testing.Trees.writerGroup;
import static io.github.pubsubrules.ua.BuiltInType.DOUBLE;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_STATE;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_UNKNOWN;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.OverrideValueHandling;
import io.github.pubsubrules.subscriber.PubSubState;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StateRulesTest {
  private static final ObjectPath C = at(CONNECTION, "C");
  private static final ObjectPath G = at(WRITER_GROUP, "C", "G");
  private static final ObjectPath W = at(WRITER, "C", "G", "W");
  private static final ObjectPath OFF = at(WRITER, "C", "G", "Off");
  private static final ObjectPath RG = at(READER_GROUP, "C", "RG");
  private static final ObjectPath R = at(READER, "C", "RG", "R");
  private static final DataSetReaderDataType LISTENER =
      reader("R")
          .withEnabled(true)
          .withMessageReceiveTimeout(500)
          .withDataSetMetaData(metaData("Tank", "A"));
  private static final ConfigurationState STARTING = ConfigurationState.of(plant(LISTENER));
  private static final ConfigurationState WAITING = ready(STARTING, ROOT, C, G, W, RG);
  private static final ConfigurationState RUNNING = report(WAITING, R, KEY_FRAME).state();

  private static PubSubConfiguration2DataType plant(DataSetReaderDataType reader) {
    return tree(
            connection(
                    "C",
                    1,
                    writerGroup("G", 1, writer("W", 1).withEnabled(true), writer("Off", 2))
                        .withEnabled(true),
                    readerGroup("RG", reader).withEnabled(true))
                .withEnabled(true),
            subscribed("Sub", "A").withSubscribedDataSet(targets(LEVEL)))
        .withEnabled(true);
  }

  private static UpdateOutcome report(
      ConfigurationState state, ObjectPath object, HostEvent event) {
    return StateRules.report(state, object, event, CONTEXT);
  }

  private static ConfigurationState ready(ConfigurationState state, ObjectPath... objects) {
    for (ObjectPath object : objects) {
      state = assertAllGood(report(state, object, READY));
    }
    return state;
  }

  private static ConfigurationState disabled(ConfigurationState state, ObjectPath object) {
    return assertAllGood(StateRules.disable(state, object, CONTEXT));
  }

  private static StateTransition move(ObjectPath object, PubSubState from, PubSubState to) {
    return StateTransition.of(object, from, to);
  }

  private static void assertMoves(UpdateOutcome outcome, StateTransition... expected) {
    assertThat(outcome.transitions()).containsExactly(expected);
    for (StateTransition each : expected) {
      assertThat(assertAllGood(outcome).stateOf(each.object())).contains(each.to());
    }
  }

  private static void assertIgnored(
      ConfigurationState state, ObjectPath object, HostEvent... events) {
    for (HostEvent event : events) {
      assertThat(assertAllGood(report(state, object, event))).as("%s", event).isSameAs(state);
    }
  }

  @Test
  void state1_enableNeedsDisabledAndDisableAnythingElse() {
    assertRefused(
        StateRules.enable(RUNNING, W, CONTEXT),
        RUNNING,
        BAD_INVALID_STATE,
        RuleId.STATE_1,
        "C/G/W is enabled");
    assertRefused(
        StateRules.disable(RUNNING, OFF, CONTEXT),
        RUNNING,
        BAD_INVALID_STATE,
        RuleId.STATE_1,
        "is disabled");
  }

  @Test
  void onlyWhatExistsAndHasAStateIsEnabledOrReportedOn() {
    assertRefused(
        StateRules.enable(RUNNING, at(CONNECTION, "X"), CONTEXT),
        RUNNING,
        BAD_NODE_ID_UNKNOWN,
        RuleId.NODE_1);
    assertRefused(
        report(RUNNING, at(SUBSCRIBED_DATA_SET, "Sub"), READY),
        RUNNING,
        BAD_NODE_ID_INVALID,
        RuleId.NODE_1);
    assertThat(RUNNING.stateOf(at(SUBSCRIBED_DATA_SET, "Sub"))).isEmpty();
  }

  @Test
  void state2_disableWorksInEveryOtherState() {
    assertMoves(StateRules.disable(RUNNING, W, CONTEXT), move(W, OPERATIONAL, DISABLED));
    assertMoves(StateRules.disable(STARTING, W, CONTEXT), move(W, PRE_OPERATIONAL, DISABLED));
    assertMoves(StateRules.disable(disabled(RUNNING, G), W, CONTEXT), move(W, PAUSED, DISABLED));
    assertMoves(
        StateRules.disable(report(RUNNING, W, FAULT).state(), W, CONTEXT),
        move(W, ERROR, DISABLED));
  }

  @Test
  void state3_enableFollowsTheParent() {
    assertMoves(StateRules.enable(RUNNING, OFF, CONTEXT), move(OFF, DISABLED, PRE_OPERATIONAL));
    assertMoves(StateRules.enable(disabled(RUNNING, G), OFF, CONTEXT), move(OFF, DISABLED, PAUSED));
    assertMoves(StateRules.enable(disabled(RUNNING, C), OFF, CONTEXT), move(OFF, DISABLED, PAUSED));
    assertMoves(StateRules.enable(live(), ROOT, CONTEXT), move(ROOT, DISABLED, PRE_OPERATIONAL));
  }

  @Test
  void state4_allBelowThatIsNotDisabledPauses() {
    assertMoves(
        StateRules.disable(RUNNING, ROOT, CONTEXT),
        move(W, OPERATIONAL, PAUSED),
        move(R, OPERATIONAL, PAUSED),
        move(G, OPERATIONAL, PAUSED),
        move(RG, OPERATIONAL, PAUSED),
        move(C, OPERATIONAL, PAUSED),
        move(ROOT, OPERATIONAL, DISABLED));
  }

  @Test
  void state5_pausedChildrenStartAfreshWhenTheParentRunsAgain() {
    ConfigurationState again =
        ready(StateRules.enable(disabled(RUNNING, G), G, CONTEXT).state(), G);
    assertThat(Stream.of(G, W, OFF).map(object -> again.stateOf(object).orElseThrow()))
        .containsExactly(OPERATIONAL, PRE_OPERATIONAL, DISABLED);
  }

  @Test
  void state6_aChildWaitsForItsParentAndPausesWithItsError() {
    assertIgnored(STARTING, C, READY);
    assertIgnored(ready(STARTING, ROOT, C), R, KEY_FRAME);
    assertMoves(
        report(RUNNING, G, FAULT), move(W, OPERATIONAL, PAUSED), move(G, OPERATIONAL, ERROR));
  }

  @Test
  void state7_aReaderIsReadyWithItsFirstKeyFrame() {
    assertMoves(report(STARTING, ROOT, READY), move(ROOT, PRE_OPERATIONAL, OPERATIONAL));
    assertIgnored(WAITING, R, READY, DELTA_FRAME, KEEP_ALIVE, REPEATED_MESSAGE, RECEIVE_TIMEOUT);
    assertMoves(report(WAITING, R, KEY_FRAME), move(R, PRE_OPERATIONAL, OPERATIONAL));
  }

  @Test
  void state8_recoveryFromAFaultLeadsToPreOperational() {
    assertMoves(report(STARTING, W, FAULT), move(W, PRE_OPERATIONAL, ERROR));
    ConfigurationState faulty = report(RUNNING, RG, FAULT).state();
    assertIgnored(faulty, RG, READY, FAULT);
    assertMoves(
        report(faulty, RG, RECOVERED),
        move(RG, ERROR, PRE_OPERATIONAL),
        move(R, PAUSED, PRE_OPERATIONAL));
    assertIgnored(report(RUNNING, R, FAULT).state(), R, KEY_FRAME, DELTA_FRAME);
  }

  @Test
  void state9_anyNewMessageEndsATimeOut() {
    UpdateOutcome silent = report(RUNNING, R, RECEIVE_TIMEOUT);
    assertMoves(silent, move(R, OPERATIONAL, ERROR));
    assertIgnored(silent.state(), R, REPEATED_MESSAGE, RECOVERED, READY);
    for (HostEvent message : List.of(KEY_FRAME, DELTA_FRAME, KEEP_ALIVE)) {
      assertMoves(report(silent.state(), R, message), move(R, ERROR, OPERATIONAL));
    }
  }

  @Test
  void state10_anotherMajorIsAnErrorUnlessTheMetaDataHasCome() {
    VersionTime met = VersionTime.of(30);
    assertMoves(
        StateRules.reportMetaDataTimeout(RUNNING, R, met, CONTEXT), move(R, OPERATIONAL, ERROR));

    DataSetReaderDataType informed =
        LISTENER.withDataSetMetaData(
            metaData("Tank", "A").withConfigurationVersion(version(30, 40)));
    ConfigurationState state = assertAllGood(update(RUNNING, plant(informed), ref(MODIFY, READER)));
    assertThat(StateRules.reportMetaDataTimeout(state, R, met, CONTEXT).state()).isSameAs(state);
  }

  @Test
  void state11_aGroupWithoutItsDestinationHasAFault() {
    PubSubConnectionDataType unicast =
        plant(LISTENER)
            .connections()
            .get(0)
            .withAddress(NetworkAddresses.of("opc.udp://localhost:4840"));
    ConfigurationState state =
        ready(assertAllGood(update(STARTING, tree(unicast), ref(MODIFY, CONNECTION))), ROOT, C);

    assertThat(StateRules.configurationFault(state, G, NODES)).isPresent();
    assertThat(StateRules.configurationFault(STARTING, G, NODES)).isEmpty();
    assertThat(ready(state, G).stateOf(G)).contains(ERROR);
    assertIgnored(ready(state, G), G, RECOVERED);
  }

  @Test
  void state11_aTargetThatTakesNoStatusNeedsAnOverride() {
    CallContext valueOnly =
        host(
            NODES.toBuilder()
                .variable(LEVEL, VariableAttributes.of(DOUBLE.dataType()).withRefusesStatus(true)));
    Function<DataSetReaderDataType, PubSubState> started =
        reader ->
            StateRules.report(
                    ready(ConfigurationState.of(plant(reader)), ROOT, C, RG),
                    R,
                    KEY_FRAME,
                    valueOnly)
                .state()
                .stateOf(R)
                .orElseThrow();
    FieldTargetDataType overridden =
        target(1, LEVEL).withOverrideValueHandling(OverrideValueHandling.LAST_USABLE_VALUE);

    assertThat(started.apply(LISTENER.withSubscribedDataSet(targets(FLOW, LEVEL))))
        .isEqualTo(ERROR);
    assertThat(started.apply(reader("R", "Sub").withEnabled(true))).isEqualTo(ERROR);
    assertThat(started.apply(LISTENER.withSubscribedDataSet(targets(FLOW)))).isEqualTo(OPERATIONAL);
    assertThat(
            started.apply(
                LISTENER.withSubscribedDataSet(TargetVariablesDataType.of(List.of(overridden)))))
        .isEqualTo(OPERATIONAL);
  }

  @Test
  void state12_aTimeOutOfZeroNeverRunsOutAndErrorDelayIsTheHostsToKeep() {
    DataSetReaderDataType patient =
        LISTENER
            .withMessageReceiveTimeout(0)
            .withDataSetReaderProperties(
                List.of(
                    pair("Other", Variant.of(DOUBLE, 1.0)),
                    pair("ErrorDelay", Variant.of(DOUBLE, 250.0))));
    ConfigurationState state = assertAllGood(update(RUNNING, plant(patient), ref(MODIFY, READER)));

    assertIgnored(state, R, RECEIVE_TIMEOUT);
    assertThat(StateRules.reportMetaDataTimeout(state, R, VersionTime.of(30), CONTEXT).state())
        .isSameAs(state);
    assertThat(
            Stream.of(R, W, ROOT, ObjectPath.UNKNOWN)
                .map(object -> StateRules.errorDelay(state, object)))
        .containsExactly(250.0, 0.0, 0.0, 0.0);
  }

  @Test
  void state13_theEnabledMemberAndTheMethodsAreOneThing() {
    PubSubConfiguration2DataType file = plant(LISTENER.withEnabled(false));
    assertBecomes(StateRules.disable(RUNNING, R, CONTEXT), file);
    assertMoves(update(RUNNING, file, ref(MODIFY, READER)), move(R, OPERATIONAL, DISABLED));
    assertMoves(update(RUNNING, plant(LISTENER.withKeyFrameCount(5)), ref(MODIFY, READER)));
    assertThat(
            update(RUNNING, plant(LISTENER), ref(REMOVE, READER), ref(ADD, READER)).transitions())
        .containsExactly(move(R, OPERATIONAL, DISABLED), move(R, DISABLED, PRE_OPERATIONAL));
  }

  @Test
  void state14_whatStartsIsListedParentsFirstAndAnEventOutOfPlaceChangesNothing() {
    assertMoves(
        StateRules.enable(disabled(RUNNING, C), C, CONTEXT),
        move(C, DISABLED, PRE_OPERATIONAL),
        move(G, PAUSED, PRE_OPERATIONAL),
        move(RG, PAUSED, PRE_OPERATIONAL),
        move(W, PAUSED, PRE_OPERATIONAL),
        move(R, PAUSED, PRE_OPERATIONAL));
    assertIgnored(RUNNING, OFF, HostEvent.values());
    assertIgnored(disabled(RUNNING, G), W, HostEvent.values());
    assertIgnored(ready(STARTING, ROOT), C, KEY_FRAME, RECOVERED);
    assertIgnored(RUNNING, W, RECEIVE_TIMEOUT);
  }

  @Test
  void anEventChangesTheStateButNotTheConfiguration() {
    assertThat(report(STARTING, ROOT, READY).changesApplied()).isFalse();
    assertThat(RUNNING.configuration()).isSameAs(STARTING.configuration());
    assertThat(RUNNING).isNotEqualTo(WAITING).isEqualTo(report(WAITING, R, KEY_FRAME).state());
  }

  @Test
  void aChainOfRulesReportsItsTransitions() {
    assertMoves(
        ConfigurationRules.inOneStep(
            RUNNING, start -> StateRules.enable(disabled(start, W), OFF, CONTEXT)),
        move(W, OPERATIONAL, DISABLED),
        move(OFF, DISABLED, PRE_OPERATIONAL));
  }

  @Test
  void state12_theRootHasAnErrorDelayTooAndANegativeOneIsNone() {
    DoubleFunction<Double> delay =
        given ->
            StateRules.errorDelay(
                ConfigurationState.of(
                    plant(LISTENER)
                        .withConfigurationProperties(
                            List.of(pair("ErrorDelay", Variant.of(DOUBLE, given))))),
                ROOT);

    assertThat(delay.apply(40)).isEqualTo(40);
    assertThat(delay.apply(-40)).isZero();
  }

  @Test
  void state11_aChangeThatBringsAFaultStopsWhatIsOperational() {
    PubSubConnectionDataType unicast =
        plant(LISTENER)
            .connections()
            .get(0)
            .withAddress(NetworkAddresses.of("opc.udp://localhost:4840"));

    assertMoves(
        update(RUNNING, tree(unicast), ref(MODIFY, CONNECTION)),
        move(W, OPERATIONAL, PAUSED),
        move(G, OPERATIONAL, ERROR));
    assertMoves(update(ready(STARTING, ROOT, C), tree(unicast), ref(MODIFY, CONNECTION)));
    assertThat(update(RUNNING, tree(unicast.withEnabled(false)), ref(MODIFY, CONNECTION)).state())
        .isEqualTo(
            update(ready(STARTING, ROOT), tree(unicast.withEnabled(false)), ref(MODIFY, CONNECTION))
                .state());
  }

  @Test
  void state11_soDoesANewTargetThatTakesNoStatus() {
    CallContext valueOnly =
        host(
            NODES.toBuilder()
                .variable(LEVEL, VariableAttributes.of(DOUBLE.dataType()).withRefusesStatus(true)));
    BiFunction<ConfigurationState, NodeId, UpdateOutcome> target =
        (state, node) ->
            ConfigurationRules.closeAndUpdate(
                state,
                plant(LISTENER.withSubscribedDataSet(targets(node))),
                true,
                List.of(ref(MODIFY, READER)),
                valueOnly);

    assertMoves(target.apply(RUNNING, FLOW));
    assertMoves(target.apply(RUNNING, LEVEL), move(R, OPERATIONAL, ERROR));
    ConfigurationState silentAndFaulty =
        target.apply(report(RUNNING, R, RECEIVE_TIMEOUT).state(), LEVEL).state();
    assertIgnored(silentAndFaulty, R, KEY_FRAME);
    assertThat(
            StateRules.configurationFault(silentAndFaulty, R, valueOnly.addressSpace())
                .orElseThrow())
        .contains(LEVEL.toString(), "OverrideValueHandling");
  }

  @Test
  void whatHasNoStateHasNoFaultAndIsNotEnabled() {
    assertThat(StateRules.configurationFault(RUNNING, ObjectPath.UNKNOWN, NODES)).isEmpty();
    assertRefused(
        StateRules.enable(RUNNING, ObjectPath.OTHER, CONTEXT),
        RUNNING,
        BAD_NODE_ID_INVALID,
        RuleId.NODE_1);
    assertRefused(
        StateRules.disable(RUNNING, ObjectPath.UNKNOWN, CONTEXT),
        RUNNING,
        BAD_NODE_ID_UNKNOWN,
        RuleId.NODE_1);
  }

  @Test
  void state8_aFaultDuringATimeOutOutlastsTheNextMessage() {
    UpdateOutcome faulty = report(report(RUNNING, R, RECEIVE_TIMEOUT).state(), R, FAULT);

    assertMoves(faulty);
    assertIgnored(faulty.state(), R, KEY_FRAME, KEEP_ALIVE);
    assertMoves(report(faulty.state(), R, RECOVERED), move(R, ERROR, PRE_OPERATIONAL));
  }

  @Test
  void state10_onlyARunningReaderWaitsForMetaData() {
    VersionTime met = VersionTime.of(30);
    ConfigurationState paused = disabled(RUNNING, RG);

    assertMoves(
        StateRules.reportMetaDataTimeout(WAITING, R, met, CONTEXT),
        move(R, PRE_OPERATIONAL, ERROR));
    assertThat(StateRules.reportMetaDataTimeout(paused, R, met, CONTEXT).state()).isSameAs(paused);
    assertThat(StateRules.reportMetaDataTimeout(RUNNING, W, met, CONTEXT).state())
        .isSameAs(RUNNING);
  }

  @Test
  void state12_onlyAPositiveTimeOutRunsOut() {
    DoubleFunction<ConfigurationState> within =
        timeout ->
            assertAllGood(
                update(
                    RUNNING,
                    plant(LISTENER.withMessageReceiveTimeout(timeout)),
                    ref(MODIFY, READER)));

    assertIgnored(within.apply(-1), R, RECEIVE_TIMEOUT);
    assertMoves(report(within.apply(0.5), R, RECEIVE_TIMEOUT), move(R, OPERATIONAL, ERROR));
  }

  @Test
  void state14_childrenPauseBeforeTheRootTurnsError() {
    assertThat(report(RUNNING, ROOT, FAULT).transitions())
        .endsWith(move(C, OPERATIONAL, PAUSED), move(ROOT, OPERATIONAL, ERROR));
  }
}
