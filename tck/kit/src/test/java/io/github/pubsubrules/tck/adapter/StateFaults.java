package io.github.pubsubrules.tck.adapter;

import static io.github.pubsubrules.tck.adapter.Deviation.before;
import static io.github.pubsubrules.tck.adapter.Deviation.calling;
import static io.github.pubsubrules.tck.adapter.Deviation.methodCode;
import static io.github.pubsubrules.tck.adapter.Deviation.nodes;
import static io.github.pubsubrules.tck.adapter.Deviation.showing;
import static io.github.pubsubrules.tck.adapter.Fault.fault;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.update.HostEvent;
import io.github.pubsubrules.configuration.update.StateTransition;
import io.github.pubsubrules.method.ObjectType;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.subscriber.PubSubState;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.VersionTime;

/** Wrong implementations of Enable, Disable and the state machine. */
final class StateFaults {
  static final ImmutableList<Fault> ALL =
      ImmutableList.of(
          fault(
              RuleId.STATE_1,
              "answers Good to a second Enable",
              methodCode("call", StatusCode.BAD_INVALID_STATE, StatusCode.GOOD)),
          fault(
              RuleId.STATE_2,
              "cannot disable the root",
              calling(
                  PubSubMethod.DISABLE,
                  request ->
                      request.call().object().equals(ObjectPath.ROOT)
                          ? Reply.of(StatusCode.GOOD)
                          : request.proceed())),
          fault(
              RuleId.STATE_3,
              "starts an element whatever its parent's state",
              showing(PubSubState.PAUSED, (core, object) -> PubSubState.PRE_OPERATIONAL)),
          fault(
              RuleId.STATE_4,
              "disables the children of what it disables",
              showing(
                  PubSubState.PAUSED,
                  (core, object) ->
                      hasRun(core, object) ? PubSubState.DISABLED : PubSubState.PAUSED)),
          fault(
              RuleId.STATE_4,
              "pauses a Disabled child with its parent",
              showing(
                  PubSubState.DISABLED,
                  (core, object) ->
                      object
                          .parent()
                          .map(core::stateOf)
                          .filter(PubSubState.PAUSED::equals)
                          .orElse(PubSubState.DISABLED))),
          fault(
              RuleId.STATE_5,
              "never ends a pause",
              showing(
                  PubSubState.PRE_OPERATIONAL,
                  (core, object) ->
                      hasRun(core, object) ? PubSubState.PAUSED : PubSubState.PRE_OPERATIONAL)),
          fault(
              RuleId.STATE_5,
              "resumes a reader without waiting for a key frame",
              showing(
                  PubSubState.PRE_OPERATIONAL,
                  (core, object) ->
                      hasRun(core, object)
                          ? PubSubState.OPERATIONAL
                          : PubSubState.PRE_OPERATIONAL)),
          fault(
              RuleId.STATE_7,
              "starts a reader with a delta frame",
              mistaking(HostEvent.DELTA_FRAME, HostEvent.KEY_FRAME)),
          fault(
              RuleId.STATE_7,
              "starts a reader with a keep-alive message",
              mistaking(HostEvent.KEEP_ALIVE, HostEvent.KEY_FRAME)),
          fault(
              RuleId.STATE_8,
              "stays in Error for ever",
              mistaking(HostEvent.RECOVERED, HostEvent.FAULT)),
          fault(
              RuleId.STATE_9,
              "counts a repeated message as new",
              mistaking(HostEvent.REPEATED_MESSAGE, HostEvent.DELTA_FRAME)),
          fault(
              RuleId.STATE_9,
              "does not count a keep-alive message",
              mistaking(HostEvent.KEEP_ALIVE, HostEvent.REPEATED_MESSAGE)),
          fault(
              RuleId.STATE_10,
              "waits for metadata for ever",
              before(
                  "reportMetaDataTimeout",
                  request -> request.with(1, request.liveVersion().majorVersion()))),
          fault(
              RuleId.STATE_10,
              "turns Error although the metadata has arrived",
              before("reportMetaDataTimeout", request -> request.with(1, VersionTime.MAX))),
          fault(
              RuleId.STATE_11,
              "overlooks a target that takes no status",
              nodes("report", node -> node.withRefusesStatus(false))),
          fault(
              RuleId.STATE_11,
              "runs a writer group without a destination",
              showing(
                  PubSubState.ERROR,
                  (core, object) ->
                      ObjectType.WRITER_GROUP.suits(object)
                          ? PubSubState.OPERATIONAL
                          : PubSubState.ERROR)));

  private StateFaults() {}

  private static Deviation mistaking(HostEvent event, HostEvent other) {
    return before(
        "report",
        request -> {
          if (request.argument(1, HostEvent.class) == event) {
            request.with(1, other);
          }
        });
  }

  /** Returns whether something was paused while it was Operational. */
  private static boolean hasRun(CoreDevice core, ObjectPath object) {
    return core.transitions.contains(
        StateTransition.of(object, PubSubState.OPERATIONAL, PubSubState.PAUSED));
  }
}
