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

  static Finding of(ElementPath path, RuleId rule, String reason) {
    return ImmutableFinding.of(path, rule, reason);
  }

  /** Returns the element at fault. Of two that collide, it is the later one. */
  @Value.Parameter
  public abstract ElementPath path();

  /** Returns one of TREE-1 to TREE-5. */
  @Value.Parameter
  public abstract RuleId rule();

  /** Returns a sentence that names the offending value. */
  @Value.Parameter
  public abstract String reason();

  /**
   * Returns whether the configuration is unsound for this. A breach of TREE-5 is only worth a look.
   */
  public final boolean isUnsound() {
    return rule() != RuleId.TREE_5;
  }

  @Override
  public final String toString() {
    return path() + " [" + rule() + "]: " + reason();
  }
}
