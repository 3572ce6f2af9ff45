package io.github.pubsubrules.subscriber;

import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.ua.ExtensionObject;
import org.immutables.value.Value;

/** A subscribed data set that the rules pass through, such as a mirror. */
@Value.Immutable
@ValueStyle
public abstract non-sealed class OtherSubscribedDataSet implements SubscribedDataSetDataType {
  OtherSubscribedDataSet() {}

  /** Returns a subscribed data set that wraps a structure. */
  public static OtherSubscribedDataSet of(ExtensionObject structure) {
    return builder().structure(structure).build();
  }

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the structure as it arrived. */
  @Value.Default
  public ExtensionObject structure() {
    return ExtensionObject.NULL;
  }

  /** Returns a copy with another {@link #structure()}. */
  public abstract OtherSubscribedDataSet withStructure(ExtensionObject structure);

  /** Builds a {@link OtherSubscribedDataSet}, with one setter for each member. */
  public static final class Builder extends ImmutableOtherSubscribedDataSet.Builder {
    Builder() {}
  }
}
