package io.github.pubsubrules.configuration.update;

import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.call.internal.MethodChecks;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.tree.internal.Condition;
import io.github.pubsubrules.configuration.tree.internal.LiveElement;
import io.github.pubsubrules.subscriber.PubSubState;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.VersionTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Enable, Disable and the PubSubState machine (STATE-1 to STATE-14).
 *
 * <p>The root, connections, groups, writers and readers have a state, which {@link
 * ConfigurationState#stateOf} tells. Every outcome lists its {@link UpdateOutcome#transitions()}. A
 * path that names nothing is Bad_NodeIdUnknown, and one without a state Bad_NodeIdInvalid.
 */
public final class StateRules {
  private static final QualifiedName ERROR_DELAY = QualifiedName.of(0, "ErrorDelay");

  private StateRules() {}

  /** Enable: sets the Enabled member of something that is Disabled. */
  public static UpdateOutcome enable(
      ConfigurationState state, ObjectPath object, CallContext context) {
    return setEnabled(state, object, true, context);
  }

  /** Disable: clears the Enabled member, in any state but Disabled. */
  public static UpdateOutcome disable(
      ConfigurationState state, ObjectPath object, CallContext context) {
    return setEnabled(state, object, false, context);
  }

  private static UpdateOutcome setEnabled(
      ConfigurationState state, ObjectPath object, boolean enabled, CallContext context) {
    Checked<Stateful> found = Stateful.find(state, object);
    Result status = MethodChecks.firstRefusal(MethodChecks.access(context), found.result());
    if (status.isBad()) {
      return UpdateOutcome.refusal(state, status);
    }
    PubSubState current = found.value().state();
    if (enabled == (current != PubSubState.DISABLED)) {
      return UpdateOutcome.refusal(
          state,
          Result.refusal(
              StatusCode.BAD_INVALID_STATE,
              RuleId.STATE_1,
              object + " is " + (enabled ? "enabled" : "disabled") + " already"));
    }
    Change change = new Change(state);
    LiveElement element = found.value().element();
    if (element == null) {
      change.setTopLevel(change.tree.topLevel().withEnabled(enabled));
    } else {
      change.replace(element, Elements.withEnabled(change.tree.value(element), enabled));
    }
    return change.commit(List.of(), context);
  }

  /**
   * Takes in an event of the host's transport. One that does not suit the state changes nothing,
   * and nothing is ready before its parent is Operational. It needs no rights, and moves no
   * version.
   */
  public static UpdateOutcome report(
      ConfigurationState state, ObjectPath object, HostEvent event, CallContext context) {
    return react(state, object, context, found -> found.after(event, context.addressSpace()));
  }

  /**
   * Reports that a reader met a message of this major version a MessageReceiveTimeout ago. The
   * reader turns Error unless its metadata has that major by now (STATE-10).
   */
  public static UpdateOutcome reportMetaDataTimeout(
      ConfigurationState state, ObjectPath reader, VersionTime majorVersion, CallContext context) {
    return react(state, reader, context, found -> found.afterWaitingFor(majorVersion));
  }

  private static UpdateOutcome react(
      ConfigurationState state,
      ObjectPath object,
      CallContext context,
      Function<Stateful, Condition> reaction) {
    Checked<Stateful> found = Stateful.find(state, object);
    if (found.isBad()) {
      return UpdateOutcome.refusal(state, found.result());
    }
    Change change = new Change(state);
    if (found.value().isRunning()) {
      change.setCondition(found.value().element(), reaction.apply(found.value()));
    }
    return change.commit(List.of(), context);
  }

  /**
   * Returns what in its own configuration keeps a writer group or reader from working (STATE-11).
   * It turns Error where it would turn Operational, or when a change brings the cause later, and
   * does not recover while the cause is there.
   */
  public static Optional<String> configurationFault(
      ConfigurationState state, ObjectPath object, AddressSpace addressSpace) {
    Checked<Stateful> found = Stateful.find(state, object);
    return found.isBad() ? Optional.empty() : found.value().configurationFault(addressSpace);
  }

  /**
   * Returns how many milliseconds a fault should last before the host reports it: the property
   * ErrorDelay, or 0 (STATE-12).
   */
  public static double errorDelay(ConfigurationState state, ObjectPath object) {
    Checked<Stateful> found = Stateful.find(state, object);
    if (found.isBad()) {
      return 0;
    }
    return Elements.properties(found.value().value()).stream()
        .filter(property -> property.key().equals(ERROR_DELAY))
        .findFirst()
        .flatMap(property -> property.value().scalar(Double.class))
        .filter(delay -> delay > 0)
        .orElse(0.0);
  }
}
