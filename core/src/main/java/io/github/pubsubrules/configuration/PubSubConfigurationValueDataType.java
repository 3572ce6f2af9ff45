package io.github.pubsubrules.configuration;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.ua.Variant;
import org.immutables.value.Value;

/**
 * The name and id that CloseAndUpdate assigned to an element or found for it, such as {@code
 * Writer1} and 32768.
 */
@Value.Immutable
@ValueStyle
public abstract class PubSubConfigurationValueDataType {
  PubSubConfigurationValueDataType() {}

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutablePubSubConfigurationValueDataType.builder();
  }

  /** Returns the reference that added or matched the element. */
  @Value.Default
  public PubSubConfigurationRefDataType configurationElement() {
    return PubSubConfigurationRefDataType.builder().build();
  }

  /** Returns the name. */
  @Value.Default
  public String name() {
    return "";
  }

  /** Returns the PublisherId, WriterGroupId or DataSetWriterId; null for other kinds. */
  @Value.Default
  public Variant identifier() {
    return Variant.NULL;
  }

  /** Returns a copy with another {@link #configurationElement()}. */
  public abstract PubSubConfigurationValueDataType withConfigurationElement(
      PubSubConfigurationRefDataType configurationElement);

  /** Returns a copy with another {@link #name()}. */
  public abstract PubSubConfigurationValueDataType withName(String name);

  /** Returns a copy with another {@link #identifier()}. */
  public abstract PubSubConfigurationValueDataType withIdentifier(Variant identifier);

  /** Builds a {@link PubSubConfigurationValueDataType}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link PubSubConfigurationValueDataType#configurationElement()}. */
    @CanIgnoreReturnValue
    public abstract Builder configurationElement(
        PubSubConfigurationRefDataType configurationElement);

    /** Sets {@link PubSubConfigurationValueDataType#name()}. */
    @CanIgnoreReturnValue
    public abstract Builder name(String name);

    /** Sets {@link PubSubConfigurationValueDataType#identifier()}. */
    @CanIgnoreReturnValue
    public abstract Builder identifier(Variant identifier);

    /** Returns the value. */
    public abstract PubSubConfigurationValueDataType build();
  }
}
