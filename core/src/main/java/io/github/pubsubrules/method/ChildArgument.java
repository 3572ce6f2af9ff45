package io.github.pubsubrules.method;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.MethodChecks;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.ua.StatusCode;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Checks the argument of a Remove method, which must name a child of the called Object (CALL-9 to
 * CALL-11).
 */
final class ChildArgument {
  private ChildArgument() {}

  /** Refuses a node of another kind with the code that the method lists for that. */
  static Result check(
      ConfigurationState state,
      MethodCall call,
      Predicate<ObjectPath> hasKind,
      StatusCode forWrongKind,
      CallContext context) {
    ObjectPath child = call.argument(0, ObjectPath.class);
    if (!context.mayConfigure()) {
      return MethodChecks.access(context);
    }
    if (!state.contains(child) && !child.equals(ObjectPath.OTHER)) {
      return Result.refusal(
          StatusCode.BAD_NODE_ID_UNKNOWN, RuleId.CALL_9, call.method() + " cannot find " + child);
    }
    if (!hasKind.test(child)) {
      return Result.refusal(
          forWrongKind, RuleId.CALL_10, call.method() + " cannot remove " + child);
    }
    // Clients of 0.1.0 remove every published data set at the top, which alone had the method.
    boolean isAtTheTop =
        call.object().equals(ObjectPath.PUBLISHED_DATA_SETS) && child.element().isPresent();
    return isAtTheTop || state.parentOf(child).equals(Optional.of(call.object()))
        ? Result.GOOD
        : Result.refusal(
            StatusCode.BAD_NODE_ID_UNKNOWN,
            RuleId.CALL_11,
            child + " is no direct child of " + call.object());
  }
}
