package io.github.pubsubrules.ua;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.ValueStyle;
import org.immutables.value.Value;

/** A named value, such as {@code EURange} and its limits. */
@Value.Immutable
@ValueStyle
public abstract class KeyValuePair {
  KeyValuePair() {}

  /** Returns a pair. */
  public static KeyValuePair of(QualifiedName key, Variant value) {
    return builder().key(key).value(value).build();
  }

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableKeyValuePair.builder();
  }

  /** Returns the name. */
  @Value.Default
  public QualifiedName key() {
    return QualifiedName.NULL;
  }

  /** Returns the value. */
  @Value.Default
  public Variant value() {
    return Variant.NULL;
  }

  /** Returns a copy with another {@link #key()}. */
  public abstract KeyValuePair withKey(QualifiedName key);

  /** Returns a copy with another {@link #value()}. */
  public abstract KeyValuePair withValue(Variant value);

  /** Builds a {@link KeyValuePair}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link KeyValuePair#key()}. */
    @CanIgnoreReturnValue
    public abstract Builder key(QualifiedName key);

    /** Sets {@link KeyValuePair#value()}. */
    @CanIgnoreReturnValue
    public abstract Builder value(Variant value);

    /** Returns the value. */
    public abstract KeyValuePair build();
  }
}
