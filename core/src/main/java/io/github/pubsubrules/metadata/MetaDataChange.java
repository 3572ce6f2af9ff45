package io.github.pubsubrules.metadata;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.internal.ValueStyle;
import org.immutables.value.Value;

/**
 * The level of a change of metadata and why, such as {@code MAJOR [VER-5]: the field "Level" was
 * removed}.
 */
@Value.Immutable(builder = false, copy = false)
@ValueStyle
public abstract class MetaDataChange {
  MetaDataChange() {}

  static MetaDataChange of(ChangeLevel level, RuleId rule, String reason) {
    return ImmutableMetaDataChange.of(level, rule, reason);
  }

  /** Returns the level. */
  @Value.Parameter
  public abstract ChangeLevel level();

  /** Returns the rule that decides the level. */
  @Value.Parameter
  public abstract RuleId rule();

  /** Returns a sentence on the first difference of that level. */
  @Value.Parameter
  public abstract String reason();

  @Override
  public final String toString() {
    return level() + " [" + rule() + "]: " + reason();
  }
}
