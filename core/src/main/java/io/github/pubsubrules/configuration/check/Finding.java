package io.github.pubsubrules.configuration.check;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.internal.ValueStyle;
import org.immutables.value.Value;

/**
 * One breach in a configuration, such as {@code Writer Plant/Fast/Tank [TREE-4]: there is no data
 * set "Tnak"}.
 */
@Value.Immutable(builder = false, copy = false)
@ValueStyle
public abstract class Finding {
  Finding() {}

  static Finding of(ElementPath path, RuleId rule, String reason, String remedy) {
    return ImmutableFinding.of(path, rule, reason, remedy, false);
  }

  static Finding advice(ElementPath path, RuleId rule, String reason, String remedy) {
    return ImmutableFinding.of(path, rule, reason, remedy, true);
  }

  /** Returns the element at fault. Of two that collide, it is the later one. */
  @Value.Parameter
  public abstract ElementPath path();

  /** Returns the rule, such as TREE-4. */
  @Value.Parameter
  public abstract RuleId rule();

  /** Returns a sentence that names the offending value. */
  @Value.Parameter
  public abstract String reason();

  /** Returns a sentence that says what to change. */
  @Value.Parameter
  public abstract String remedy();

  /** Returns whether this is the library's advice, and the specification allows it as it is. */
  @Value.Parameter
  public abstract boolean isAdvice();

  /**
   * Returns whether the configuration is unsound for this: whether it breaks one of TREE-1 to
   * TREE-4. Any other finding is only worth a look.
   */
  public final boolean isUnsound() {
    return switch (rule()) {
      case TREE_1, TREE_2, TREE_3, TREE_4 -> true;
      default -> false;
    };
  }

  @Override
  public final String toString() {
    return path() + " [" + rule() + "]: " + reason();
  }
}
