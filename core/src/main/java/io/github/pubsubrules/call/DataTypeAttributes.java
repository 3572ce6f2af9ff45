package io.github.pubsubrules.call;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.ua.EnumDefinition;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StructureDefinition;
import java.util.Optional;
import org.immutables.value.Value;

/**
 * What the rules need to know of a DataType, such as that {@code Duration} is a subtype of Double.
 */
@Value.Immutable
@ValueStyle
public abstract class DataTypeAttributes {
  DataTypeAttributes() {}

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableDataTypeAttributes.builder();
  }

  /** Returns the name. */
  @Value.Default
  public QualifiedName browseName() {
    return QualifiedName.NULL;
  }

  /** Returns the direct supertype, or the null NodeId for BaseDataType. */
  @Value.Default
  public NodeId parent() {
    return NodeId.NULL;
  }

  /** Returns whether values can only have a subtype of this type. */
  @Value.Default
  public boolean isAbstract() {
    return false;
  }

  /** Returns the layout. A structure or union that is not abstract needs one to be published. */
  public abstract Optional<StructureDefinition> structureDefinition();

  /** Returns the values of an enumeration, or the bits of an option set. */
  public abstract Optional<EnumDefinition> enumDefinition();

  /** Returns a copy with another {@link #browseName()}. */
  public abstract DataTypeAttributes withBrowseName(QualifiedName browseName);

  /** Returns a copy with another {@link #parent()}. */
  public abstract DataTypeAttributes withParent(NodeId parent);

  /** Returns a copy with another {@link #isAbstract()}. */
  public abstract DataTypeAttributes withIsAbstract(boolean isAbstract);

  /** Returns a copy with another {@link #structureDefinition()}. */
  public abstract DataTypeAttributes withStructureDefinition(
      Optional<? extends StructureDefinition> structureDefinition);

  /** Returns a copy with another {@link #structureDefinition()}. */
  public abstract DataTypeAttributes withStructureDefinition(
      StructureDefinition structureDefinition);

  /** Returns a copy with another {@link #enumDefinition()}. */
  public abstract DataTypeAttributes withEnumDefinition(
      Optional<? extends EnumDefinition> enumDefinition);

  /** Returns a copy with another {@link #enumDefinition()}. */
  public abstract DataTypeAttributes withEnumDefinition(EnumDefinition enumDefinition);

  /** Builds a {@link DataTypeAttributes}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link DataTypeAttributes#browseName()}. */
    @CanIgnoreReturnValue
    public abstract Builder browseName(QualifiedName browseName);

    /** Sets {@link DataTypeAttributes#parent()}. */
    @CanIgnoreReturnValue
    public abstract Builder parent(NodeId parent);

    /** Sets {@link DataTypeAttributes#isAbstract()}. */
    @CanIgnoreReturnValue
    public abstract Builder isAbstract(boolean isAbstract);

    /** Sets {@link DataTypeAttributes#structureDefinition()}. */
    @CanIgnoreReturnValue
    public abstract Builder structureDefinition(
        Optional<? extends StructureDefinition> structureDefinition);

    /** Sets {@link DataTypeAttributes#structureDefinition()}. */
    @CanIgnoreReturnValue
    public abstract Builder structureDefinition(StructureDefinition structureDefinition);

    /** Sets {@link DataTypeAttributes#enumDefinition()}. */
    @CanIgnoreReturnValue
    public abstract Builder enumDefinition(Optional<? extends EnumDefinition> enumDefinition);

    /** Sets {@link DataTypeAttributes#enumDefinition()}. */
    @CanIgnoreReturnValue
    public abstract Builder enumDefinition(EnumDefinition enumDefinition);

    /** Returns the value. */
    public abstract DataTypeAttributes build();
  }
}
