package io.github.pubsubrules.testing;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.method.MethodOutcome;
import io.github.pubsubrules.method.PubSubMethod;
import java.util.List;

/** Short ways to name Objects and to call the methods of the table on them. */
public final class Calls {
  private Calls() {}

  public static ObjectPath at(ElementKind kind, String... names) {
    return ObjectPath.of(ElementPath.of(kind, names));
  }

  public static MethodOutcome call(
      ConfigurationState state, PubSubMethod method, ObjectPath object, Object... arguments) {
    return call(Plant.CONTEXT, state, method, object, arguments);
  }

  public static MethodOutcome call(
      CallContext context,
      ConfigurationState state,
      PubSubMethod method,
      ObjectPath object,
      Object... arguments) {
    return MethodCall.of(method, object, List.of(arguments)).applyTo(state, context);
  }

  public static UpdateOutcome changes(MethodOutcome outcome) {
    Expect.assertGood(outcome.status());
    return outcome.update().orElseThrow();
  }
}
