package io.github.pubsubrules.ua;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.ValueStyle;
import org.immutables.value.Value;

/** One value of an enumeration or one bit of an option set, such as {@code Running} = 0. */
@Value.Immutable
@ValueStyle
public abstract class EnumField {
  EnumField() {}

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableEnumField.builder();
  }

  /** Returns the value, or the number of the bit. */
  @Value.Default
  public long value() {
    return 0;
  }

  /** Returns the name for people. */
  @Value.Default
  public LocalizedText displayName() {
    return LocalizedText.EMPTY;
  }

  /** Returns the description for people. */
  @Value.Default
  public LocalizedText description() {
    return LocalizedText.EMPTY;
  }

  /** Returns the name. */
  @Value.Default
  public String name() {
    return "";
  }

  /** Returns a copy with another {@link #value()}. */
  public abstract EnumField withValue(long value);

  /** Returns a copy with another {@link #displayName()}. */
  public abstract EnumField withDisplayName(LocalizedText displayName);

  /** Returns a copy with another {@link #description()}. */
  public abstract EnumField withDescription(LocalizedText description);

  /** Returns a copy with another {@link #name()}. */
  public abstract EnumField withName(String name);

  /** Builds a {@link EnumField}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link EnumField#value()}. */
    @CanIgnoreReturnValue
    public abstract Builder value(long value);

    /** Sets {@link EnumField#displayName()}. */
    @CanIgnoreReturnValue
    public abstract Builder displayName(LocalizedText displayName);

    /** Sets {@link EnumField#description()}. */
    @CanIgnoreReturnValue
    public abstract Builder description(LocalizedText description);

    /** Sets {@link EnumField#name()}. */
    @CanIgnoreReturnValue
    public abstract Builder name(String name);

    /** Returns the value. */
    public abstract EnumField build();
  }
}
