package io.github.pubsubrules.subscriber;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.ValueStyle;
import org.immutables.value.Value;

/** A reader's reference to a standalone subscribed data set, such as {@code Setpoints}. */
@Value.Immutable
@ValueStyle
public abstract non-sealed class StandaloneSubscribedDataSetRefDataType
    implements SubscribedDataSetDataType {
  StandaloneSubscribedDataSetRefDataType() {}

  /** Returns a reference by name. */
  public static StandaloneSubscribedDataSetRefDataType of(String dataSetName) {
    return builder().dataSetName(dataSetName).build();
  }

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableStandaloneSubscribedDataSetRefDataType.builder();
  }

  /** Returns the name of that data set. */
  @Value.Default
  public String dataSetName() {
    return "";
  }

  /** Returns a copy with another {@link #dataSetName()}. */
  public abstract StandaloneSubscribedDataSetRefDataType withDataSetName(String dataSetName);

  /** Builds a {@link StandaloneSubscribedDataSetRefDataType}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link StandaloneSubscribedDataSetRefDataType#dataSetName()}. */
    @CanIgnoreReturnValue
    public abstract Builder dataSetName(String dataSetName);

    /** Returns the value. */
    public abstract StandaloneSubscribedDataSetRefDataType build();
  }
}
