package io.github.pubsubrules.ua;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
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
    return ImmutableEnumDefinition.builder();
  }

  /** Returns the values or bits. */
  public abstract ImmutableList<EnumField> fields();

  /** Returns a copy with another {@link #fields()}. */
  public abstract EnumDefinition withFields(Iterable<? extends EnumField> fields);

  /** Builds a {@link EnumDefinition}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link EnumDefinition#fields()}. */
    @CanIgnoreReturnValue
    public abstract Builder fields(Iterable<? extends EnumField> fields);

    /** Appends to {@link EnumDefinition#fields()}. */
    @CanIgnoreReturnValue
    public abstract Builder addFields(EnumField... elements);

    /** Returns the value. */
    public abstract EnumDefinition build();
  }
}
