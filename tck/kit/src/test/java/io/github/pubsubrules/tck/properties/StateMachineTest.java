package io.github.pubsubrules.tck.properties;

import static io.github.pubsubrules.tck.assertions.PubSubAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.HostEvent;
import io.github.pubsubrules.configuration.update.StateRules;
import io.github.pubsubrules.configuration.update.StateTransition;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.method.MethodOutcome;
import io.github.pubsubrules.method.ObjectType;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.PubSubState;
import io.github.pubsubrules.tck.arbitraries.CallArbitraries;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.VersionTime;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.state.Action;
import net.jqwik.api.state.ActionChain;
import net.jqwik.api.state.Transformer;

/** STATE holds under any sequence of calls and events. */
@Seeded
class StateMachineTest {
  private static final CallContext CONTEXT =
      CallContext.of(InMemoryAddressSpace.builder().build(), VersionTime.of(800_000_000));

  /** Table 2 of 6.2.1. */
  private static final ImmutableSet<String> TABLE =
      ImmutableSet.of(
          "DISABLED to PAUSED",
          "DISABLED to PRE_OPERATIONAL",
          "PAUSED to DISABLED",
          "PAUSED to PRE_OPERATIONAL",
          "PRE_OPERATIONAL to OPERATIONAL",
          "PRE_OPERATIONAL to DISABLED",
          "PRE_OPERATIONAL to PAUSED",
          "PRE_OPERATIONAL to ERROR",
          "OPERATIONAL to DISABLED",
          "OPERATIONAL to PAUSED",
          "OPERATIONAL to ERROR",
          "ERROR to DISABLED",
          "ERROR to PAUSED",
          "ERROR to OPERATIONAL",
          "ERROR to PRE_OPERATIONAL");

  /** The core's state beside the model's. */
  private static final class Host {
    ConfigurationState state;
    final StateModel model;

    /** Restarts with a configuration, and starts it from the top down as far as it is enabled. */
    Host(PubSubConfiguration2DataType configuration) {
      state = ConfigurationState.of(configuration);
      model = new StateModel(enabledIn(configuration));
      for (ObjectPath object : enabledIn(configuration).keySet()) {
        report(
            object,
            ObjectType.DATA_SET_READER.suits(object) ? HostEvent.KEY_FRAME : HostEvent.READY);
      }
    }

    void call(MethodCall call) {
      MethodOutcome outcome = call.applyTo(state, CONTEXT);
      Map<ObjectPath, Boolean> enabled = enabledIn(state.configuration());
      if (call.method().objectType() == ObjectType.STATUS) {
        boolean wanted = call.method() == PubSubMethod.ENABLE;
        if (enabled.put(call.object(), wanted) == wanted) {
          assertThat(outcome).isRefused(StatusCode.BAD_INVALID_STATE);
        }
        assertThat(enabledIn(outcome.state().configuration())).as("STATE-13").isEqualTo(enabled);
      }
      if (outcome.status().isBad()) {
        assertThat(outcome).leftUnchanged(state);
        return;
      }
      Map<ObjectPath, PubSubState> before = Map.copyOf(model.states);
      model.follow(enabledIn(outcome.state().configuration()));
      take(before, outcome.update().orElseThrow());
    }

    void report(ObjectPath object, HostEvent event) {
      Map<ObjectPath, PubSubState> before = Map.copyOf(model.states);
      model.report(
          object,
          event,
          object
              .element()
              .flatMap(path -> state.find(path, DataSetReaderDataType.class))
              .filter(reader -> reader.messageReceiveTimeout() > 0)
              .isPresent(),
          StateRules.configurationFault(state, object, CONTEXT.addressSpace()).isPresent());
      UpdateOutcome outcome = StateRules.report(state, object, event, CONTEXT);

      assertThat(outcome).isAllGood().hasChangesApplied(false);
      assertThat(outcome.state().configuration()).isEqualTo(state.configuration());
      take(before, outcome);
    }

    private void take(Map<ObjectPath, PubSubState> before, UpdateOutcome outcome) {
      state = outcome.state();
      model.states.forEach((object, expected) -> assertThat(outcome).hasState(object, expected));
      assertThat(outcome.transitions())
          .containsExactlyInAnyOrderElementsOf(differences(before, model.states));
      assertOrder(outcome.transitions());
      for (StateTransition transition : outcome.transitions()) {
        String move = transition.from() + " to " + transition.to();
        assertThat(move).isIn(TABLE);
        Reached.collect("from " + move);
      }
    }

    @Override
    public String toString() {
      return model.states.toString();
    }
  }

  @Provide
  Arbitrary<ActionChain<Host>> histories() {
    Action.Dependent<Host> calls = host -> calls(CallArbitraries.calls(host.state));
    Action.Dependent<Host> switches =
        host ->
            calls(
                CallArbitraries.calls(host.state)
                    .filter(call -> call.method().objectType() == ObjectType.STATUS));
    Action.Dependent<Host> events =
        host ->
            CallArbitraries.hostEvents(host.state)
                .map(
                    event ->
                        Transformer.mutate(
                            event.toString(), now -> now.report(event.get1(), event.get2())));
    return CallArbitraries.states()
        .flatMap(
            start ->
                ActionChain.startWith(() -> new Host(start.configuration()))
                    .withAction(1, calls)
                    .withAction(1, switches)
                    .withAction(3, events)
                    .withMaxTransformations(25));
  }

  private static Arbitrary<Transformer<Host>> calls(Arbitrary<MethodCall> calls) {
    return calls.map(
        call -> Transformer.mutate(call + " " + call.arguments(), host -> host.call(call)));
  }

  @Property(tries = 100)
  void theStatesFollowTheRules(@ForAll("histories") ActionChain<Host> history) {
    history
        .withInvariant(
            "STATE-4 and STATE-6",
            host ->
                host.model
                    .states
                    .keySet()
                    .forEach(object -> assertSuitsItsParent(host.state, object)))
        .run();
    Reached.require("from", TABLE.toArray());
  }

  private static void assertSuitsItsParent(ConfigurationState state, ObjectPath object) {
    Set<PubSubState> allowed =
        switch (object.parent().flatMap(state::stateOf).orElse(PubSubState.OPERATIONAL)) {
          case DISABLED, PAUSED, ERROR -> EnumSet.of(PubSubState.DISABLED, PubSubState.PAUSED);
          case PRE_OPERATIONAL ->
              EnumSet.complementOf(EnumSet.of(PubSubState.PAUSED, PubSubState.OPERATIONAL));
          case OPERATIONAL -> EnumSet.complementOf(EnumSet.of(PubSubState.PAUSED));
        };
    assertThat(state.stateOf(object).orElseThrow()).as("%s", object).isIn(allowed);
  }

  /** STATE-14: a child stops before its parent moves, and makes any other move after it. */
  private static void assertOrder(List<StateTransition> transitions) {
    List<ObjectPath> moved = Lists.transform(transitions, StateTransition::object);
    for (StateTransition child : transitions) {
      int parent = child.object().parent().map(moved::indexOf).orElse(-1);
      boolean stops = child.to() == PubSubState.DISABLED || child.to() == PubSubState.PAUSED;
      if (parent >= 0) {
        assertThat(moved.indexOf(child.object()) < parent)
            .as("%s in %s", child, transitions)
            .isEqualTo(stops);
      }
    }
  }

  /** What does not exist counts as Disabled (ONE-14). */
  private static List<StateTransition> differences(
      Map<ObjectPath, PubSubState> before, Map<ObjectPath, PubSubState> after) {
    return Sets.union(before.keySet(), after.keySet()).stream()
        .map(
            object ->
                StateTransition.of(
                    object,
                    before.getOrDefault(object, PubSubState.DISABLED),
                    after.getOrDefault(object, PubSubState.DISABLED)))
        .filter(transition -> transition.from() != transition.to())
        .toList();
  }

  /** Returns the member Enabled of the root and of each element with a state, parents first. */
  private static Map<ObjectPath, Boolean> enabledIn(PubSubConfiguration2DataType configuration) {
    Map<ObjectPath, Boolean> enabled =
        new LinkedHashMap<>(Map.of(ObjectPath.ROOT, configuration.enabled()));
    configuration
        .connections()
        .forEach(
            connection ->
                collect(
                    ElementPath.of(ElementKind.CONNECTION, connection.name()),
                    connection,
                    enabled));
    return enabled;
  }

  private static void collect(ElementPath path, Object element, Map<ObjectPath, Boolean> enabled) {
    enabled.put(ObjectPath.of(path), Elements.isEnabled(element));
    for (ElementKind kind : Elements.childKinds(path.kind())) {
      Elements.children(element, kind)
          .forEach(child -> collect(path.child(kind, Elements.name(child)), child, enabled));
    }
  }
}
