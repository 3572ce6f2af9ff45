package io.github.pubsubrules.subscriber;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.ua.ExtensionObject;
import org.immutables.value.Value;

/**
 * Any other subscribed data set than targets or a reference, such as a vendor's. {@link
 * SubscribedDataSetMirrorDataType} reads a mirror.
 */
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
    return ImmutableOtherSubscribedDataSet.builder();
  }

  /** Returns the structure as it arrived. */
  @Value.Default
  public ExtensionObject structure() {
    return ExtensionObject.NULL;
  }

  /** Returns a copy with another {@link #structure()}. */
  public abstract OtherSubscribedDataSet withStructure(ExtensionObject structure);

  /** Builds a {@link OtherSubscribedDataSet}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link OtherSubscribedDataSet#structure()}. */
    @CanIgnoreReturnValue
    public abstract Builder structure(ExtensionObject structure);

    /** Returns the value. */
    public abstract OtherSubscribedDataSet build();
  }
}
