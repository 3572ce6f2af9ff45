package io.github.pubsubrules.method;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.call.internal.MethodChecks;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.ua.StatusCode;
import java.util.Optional;
import java.util.Set;

/** Checks the argument of a Remove method, which must name a child of the called Object. */
final class ChildArgument {
  private ChildArgument() {}

  /** Returns the element, or refuses a node of another kind with the code that the method lists. */
  static Checked<ElementPath> element(
      MethodCall call, Set<ElementKind> kinds, StatusCode forWrongKind, CallContext context) {
    ObjectPath given = call.argument(0, ObjectPath.class);
    Optional<ElementPath> element = given.element().filter(path -> kinds.contains(path.kind()));
    Result access = MethodChecks.access(context);
    if (access.isBad()) {
      return Checked.refused(access);
    }
    return element.isPresent()
        ? Checked.of(element.get())
        : Checked.refused(
            given.equals(ObjectPath.UNKNOWN) ? StatusCode.BAD_NODE_ID_UNKNOWN : forWrongKind,
            RuleId.NODE_1,
            call.method() + " cannot remove " + given);
  }
}
