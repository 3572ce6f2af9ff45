package io.github.pubsubrules.ua;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.internal.ValueStyle;
import org.immutables.value.Value;

/**
 * The values of an enumeration or the bits of an option set, such as those of {@code ServerState}.
 */
@Value.Immutable
@ValueStyle
public abstract class EnumDefinition {
  EnumDefinition() {}

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the values or bits. */
  public abstract ImmutableList<EnumField> fields();

  /** Returns a copy with another {@link #fields()}. */
  public abstract EnumDefinition withFields(Iterable<? extends EnumField> fields);

  /** Builds a {@link EnumDefinition}, with one setter for each member. */
  public static final class Builder extends ImmutableEnumDefinition.Builder {
    Builder() {}
  }
}
