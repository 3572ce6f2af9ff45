package io.github.pubsubrules.configuration.check;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.internal.ValueStyle;
import java.util.Optional;
import org.immutables.value.Value;

/**
 * A setting that cannot work or deserves a look, with what to change. It holds no secret of the
 * configuration.
 */
@Value.Immutable(builder = false, copy = false)
@ValueStyle
public abstract class SettingsFinding {
  SettingsFinding() {}

  /**
   * Returns the element at fault; nothing for a member of the configuration itself, such as its
   * default key services.
   */
  @Value.Parameter
  public abstract Optional<ElementPath> path();

  /** Returns the rule, such as SET-20. */
  @Value.Parameter
  public abstract RuleId rule();

  /**
   * Returns whether this is the library's advice. If not, the specification rules the setting out.
   */
  @Value.Parameter
  public abstract boolean isAdvice();

  /** Returns a sentence that names the offending values. */
  @Value.Parameter
  public abstract String reason();

  /** Returns a sentence that says what to change. */
  @Value.Parameter
  public abstract String remedy();

  @Override
  public final String toString() {
    return path().map(Object::toString).orElse("Configuration")
        + " ["
        + rule()
        + "]: "
        + reason()
        + "; "
        + remedy();
  }
}
