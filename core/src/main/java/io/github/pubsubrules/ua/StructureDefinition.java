package io.github.pubsubrules.ua;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.ValueStyle;
import org.immutables.value.Value;

/** The layout of a structure or union, such as the two Doubles of {@code Range}. */
@Value.Immutable
@ValueStyle
public abstract class StructureDefinition {
  StructureDefinition() {}

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableStructureDefinition.builder();
  }

  /** Returns the NodeId of the binary encoding. */
  @Value.Default
  public NodeId defaultEncodingId() {
    return NodeId.NULL;
  }

  /** Returns the direct supertype. */
  @Value.Default
  public NodeId baseDataType() {
    return NodeId.NULL;
  }

  /**
   * Returns 0 for a structure, 1 with optional fields, 2 for a union, 3 and 4 for a structure and a
   * union with subtyped values.
   */
  @Value.Default
  public int structureType() {
    return 0;
  }

  /** Returns the members, the inherited ones first. */
  public abstract ImmutableList<StructureField> fields();

  /** Returns a copy with another {@link #defaultEncodingId()}. */
  public abstract StructureDefinition withDefaultEncodingId(NodeId defaultEncodingId);

  /** Returns a copy with another {@link #baseDataType()}. */
  public abstract StructureDefinition withBaseDataType(NodeId baseDataType);

  /** Returns a copy with another {@link #structureType()}. */
  public abstract StructureDefinition withStructureType(int structureType);

  /** Returns a copy with another {@link #fields()}. */
  public abstract StructureDefinition withFields(Iterable<? extends StructureField> fields);

  /** Builds a {@link StructureDefinition}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link StructureDefinition#defaultEncodingId()}. */
    @CanIgnoreReturnValue
    public abstract Builder defaultEncodingId(NodeId defaultEncodingId);

    /** Sets {@link StructureDefinition#baseDataType()}. */
    @CanIgnoreReturnValue
    public abstract Builder baseDataType(NodeId baseDataType);

    /** Sets {@link StructureDefinition#structureType()}. */
    @CanIgnoreReturnValue
    public abstract Builder structureType(int structureType);

    /** Sets {@link StructureDefinition#fields()}. */
    @CanIgnoreReturnValue
    public abstract Builder fields(Iterable<? extends StructureField> fields);

    /** Appends to {@link StructureDefinition#fields()}. */
    @CanIgnoreReturnValue
    public abstract Builder addFields(StructureField... elements);

    /** Returns the value. */
    public abstract StructureDefinition build();
  }
}
