package io.github.pubsubrules.ua;

import io.github.pubsubrules.internal.ValueStyle;
import org.immutables.value.Value;

/** One value of an enumeration or one bit of an option set, such as {@code Running} = 0. */
@Value.Immutable
@ValueStyle
public abstract class EnumField {
  EnumField() {}

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return new Builder();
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

  /** Builds a {@link EnumField}, with one setter for each member. */
  public static final class Builder extends ImmutableEnumField.Builder {
    Builder() {}
  }
}
