package io.github.pubsubrules.subscriber;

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
    return new Builder();
  }

  /** Returns the name of that data set. */
  @Value.Default
  public String dataSetName() {
    return "";
  }

  /** Returns a copy with another {@link #dataSetName()}. */
  public abstract StandaloneSubscribedDataSetRefDataType withDataSetName(String dataSetName);

  /** Builds a {@link StandaloneSubscribedDataSetRefDataType}, with one setter for each member. */
  public static final class Builder
      extends ImmutableStandaloneSubscribedDataSetRefDataType.Builder {
    Builder() {}
  }
}
