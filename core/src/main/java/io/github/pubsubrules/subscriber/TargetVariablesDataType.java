package io.github.pubsubrules.subscriber;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.ValueStyle;
import java.util.List;
import org.immutables.value.Value;

/** A list of targets, such as one that writes the field {@code Level} to a display. */
@Value.Immutable
@ValueStyle
public abstract non-sealed class TargetVariablesDataType implements SubscribedDataSetDataType {
  TargetVariablesDataType() {}

  /** Returns a list with these targets. */
  public static TargetVariablesDataType of(List<FieldTargetDataType> targetVariables) {
    return builder().targetVariables(targetVariables).build();
  }

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableTargetVariablesDataType.builder();
  }

  /** Returns the targets. */
  public abstract ImmutableList<FieldTargetDataType> targetVariables();

  /** Returns a copy with another {@link #targetVariables()}. */
  public abstract TargetVariablesDataType withTargetVariables(
      Iterable<? extends FieldTargetDataType> targetVariables);

  /** Builds a {@link TargetVariablesDataType}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link TargetVariablesDataType#targetVariables()}. */
    @CanIgnoreReturnValue
    public abstract Builder targetVariables(
        Iterable<? extends FieldTargetDataType> targetVariables);

    /** Appends to {@link TargetVariablesDataType#targetVariables()}. */
    @CanIgnoreReturnValue
    public abstract Builder addTargetVariables(FieldTargetDataType... elements);

    /** Returns the value. */
    public abstract TargetVariablesDataType build();
  }
}
