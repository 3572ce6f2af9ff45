package io.github.pubsubrules.metadata;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StructureDefinition;
import org.immutables.value.Value;

/** A structure or union as a header describes it, such as {@code Range}. */
@Value.Immutable
@ValueStyle
public abstract class StructureDescription {
  StructureDescription() {}

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableStructureDescription.builder();
  }

  /** Returns the NodeId of the DataType. */
  @Value.Default
  public NodeId dataTypeId() {
    return NodeId.NULL;
  }

  /** Returns its name. */
  @Value.Default
  public QualifiedName name() {
    return QualifiedName.NULL;
  }

  /** Returns its layout. */
  @Value.Default
  public StructureDefinition structureDefinition() {
    return StructureDefinition.builder().build();
  }

  /** Returns a copy with another {@link #dataTypeId()}. */
  public abstract StructureDescription withDataTypeId(NodeId dataTypeId);

  /** Returns a copy with another {@link #name()}. */
  public abstract StructureDescription withName(QualifiedName name);

  /** Returns a copy with another {@link #structureDefinition()}. */
  public abstract StructureDescription withStructureDefinition(
      StructureDefinition structureDefinition);

  /** Builds a {@link StructureDescription}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link StructureDescription#dataTypeId()}. */
    @CanIgnoreReturnValue
    public abstract Builder dataTypeId(NodeId dataTypeId);

    /** Sets {@link StructureDescription#name()}. */
    @CanIgnoreReturnValue
    public abstract Builder name(QualifiedName name);

    /** Sets {@link StructureDescription#structureDefinition()}. */
    @CanIgnoreReturnValue
    public abstract Builder structureDefinition(StructureDefinition structureDefinition);

    /** Returns the value. */
    public abstract StructureDescription build();
  }
}
