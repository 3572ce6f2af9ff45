package io.github.pubsubrules.ua;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.internal.ValueStyle;
import org.immutables.value.Value;

/** One member of a structure, such as {@code Low} of {@code Range}. */
@Value.Immutable
@ValueStyle
public abstract class StructureField {
  StructureField() {}

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableStructureField.builder();
  }

  /** Returns the name. */
  @Value.Default
  public String name() {
    return "";
  }

  /** Returns the description for people. */
  @Value.Default
  public LocalizedText description() {
    return LocalizedText.EMPTY;
  }

  /** Returns the DataType. */
  @Value.Default
  public NodeId dataType() {
    return NodeId.NULL;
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

  /** Returns the greatest length of a text in bytes, or 0. */
  @Value.Default
  public long maxStringLength() {
    return 0;
  }

  /**
   * Returns whether the member may be absent or, in a structure with subtyped values, of a subtype.
   */
  @Value.Default
  public boolean isOptional() {
    return false;
  }

  /** Returns a copy with another {@link #name()}. */
  public abstract StructureField withName(String name);

  /** Returns a copy with another {@link #description()}. */
  public abstract StructureField withDescription(LocalizedText description);

  /** Returns a copy with another {@link #dataType()}. */
  public abstract StructureField withDataType(NodeId dataType);

  /** Returns a copy with another {@link #valueRank()}. */
  public abstract StructureField withValueRank(int valueRank);

  /** Returns a copy with another {@link #arrayDimensions()}. */
  public abstract StructureField withArrayDimensions(Iterable<Long> arrayDimensions);

  /** Returns a copy with another {@link #maxStringLength()}. */
  public abstract StructureField withMaxStringLength(long maxStringLength);

  /** Returns a copy with another {@link #isOptional()}. */
  public abstract StructureField withIsOptional(boolean isOptional);

  @Value.Check
  final void checkStructure() {
    arrayDimensions().forEach(element -> Unsigned.checkUInt32("arrayDimensions", element));
    Unsigned.checkUInt32("maxStringLength", maxStringLength());
  }

  /** Builds a {@link StructureField}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link StructureField#name()}. */
    @CanIgnoreReturnValue
    public abstract Builder name(String name);

    /** Sets {@link StructureField#description()}. */
    @CanIgnoreReturnValue
    public abstract Builder description(LocalizedText description);

    /** Sets {@link StructureField#dataType()}. */
    @CanIgnoreReturnValue
    public abstract Builder dataType(NodeId dataType);

    /** Sets {@link StructureField#valueRank()}. */
    @CanIgnoreReturnValue
    public abstract Builder valueRank(int valueRank);

    /** Sets {@link StructureField#arrayDimensions()}. */
    @CanIgnoreReturnValue
    public abstract Builder arrayDimensions(Iterable<Long> arrayDimensions);

    /** Appends to {@link StructureField#arrayDimensions()}. */
    @CanIgnoreReturnValue
    public abstract Builder addArrayDimensions(long... elements);

    /** Sets {@link StructureField#maxStringLength()}. */
    @CanIgnoreReturnValue
    public abstract Builder maxStringLength(long maxStringLength);

    /** Sets {@link StructureField#isOptional()}. */
    @CanIgnoreReturnValue
    public abstract Builder isOptional(boolean isOptional);

    /** Returns the value. */
    public abstract StructureField build();
  }
}
