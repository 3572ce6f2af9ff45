package io.github.pubsubrules.call;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.ua.AttributeId;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import org.immutables.value.Value;

/** What the rules need to know of a Variable, such as that it is a scalar Double. */
@Value.Immutable
@ValueStyle
public abstract class VariableAttributes {
  VariableAttributes() {}

  /** Returns a scalar of a DataType. */
  public static VariableAttributes of(NodeId dataType) {
    return builder().dataType(dataType).build();
  }

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableVariableAttributes.builder();
  }

  /** Returns the DataType; BaseDataType by default. */
  @Value.Default
  public NodeId dataType() {
    return BuiltInType.VARIANT.dataType();
  }

  /**
   * Returns the number of dimensions, or -1 scalar (the default), 0 any array, -2 anything, -3
   * scalar or one dimension.
   */
  @Value.Default
  public int valueRank() {
    return -1;
  }

  /** Returns the greatest length of each dimension, 0 where it is unknown. */
  public abstract ImmutableList<Long> arrayDimensions();

  /** Returns the description for people. */
  @Value.Default
  public LocalizedText description() {
    return LocalizedText.EMPTY;
  }

  /** Returns the optional attributes that the Variable lacks. */
  public abstract ImmutableList<AttributeId> absentAttributes();

  /**
   * Returns whether only a value can be written, and no status along with it. A reader cannot tell
   * such a target of a failure (STATE-11).
   */
  @Value.Default
  public boolean refusesStatus() {
    return false;
  }

  /** Returns a copy with another {@link #refusesStatus()}. */
  public abstract VariableAttributes withRefusesStatus(boolean refusesStatus);

  /** Returns a copy with another {@link #dataType()}. */
  public abstract VariableAttributes withDataType(NodeId dataType);

  /** Returns a copy with another {@link #valueRank()}. */
  public abstract VariableAttributes withValueRank(int valueRank);

  /** Returns a copy with another {@link #arrayDimensions()}. */
  public abstract VariableAttributes withArrayDimensions(Iterable<Long> arrayDimensions);

  /** Returns a copy with another {@link #description()}. */
  public abstract VariableAttributes withDescription(LocalizedText description);

  /** Returns a copy with another {@link #absentAttributes()}. */
  public abstract VariableAttributes withAbsentAttributes(
      Iterable<? extends AttributeId> absentAttributes);

  @Value.Check
  final void checkStructure() {
    arrayDimensions().forEach(element -> Unsigned.checkUInt32("arrayDimensions", element));
  }

  /** Builds a {@link VariableAttributes}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link VariableAttributes#dataType()}. */
    @CanIgnoreReturnValue
    public abstract Builder dataType(NodeId dataType);

    /** Sets {@link VariableAttributes#valueRank()}. */
    @CanIgnoreReturnValue
    public abstract Builder valueRank(int valueRank);

    /** Sets {@link VariableAttributes#arrayDimensions()}. */
    @CanIgnoreReturnValue
    public abstract Builder arrayDimensions(Iterable<Long> arrayDimensions);

    /** Appends to {@link VariableAttributes#arrayDimensions()}. */
    @CanIgnoreReturnValue
    public abstract Builder addArrayDimensions(long... elements);

    /** Sets {@link VariableAttributes#description()}. */
    @CanIgnoreReturnValue
    public abstract Builder description(LocalizedText description);

    /** Sets {@link VariableAttributes#absentAttributes()}. */
    @CanIgnoreReturnValue
    public abstract Builder absentAttributes(Iterable<? extends AttributeId> absentAttributes);

    /** Appends to {@link VariableAttributes#absentAttributes()}. */
    @CanIgnoreReturnValue
    public abstract Builder addAbsentAttributes(AttributeId... elements);

    /** Sets {@link VariableAttributes#refusesStatus()}. */
    @CanIgnoreReturnValue
    public abstract Builder refusesStatus(boolean refusesStatus);

    /** Returns the value. */
    public abstract VariableAttributes build();
  }
}
