package io.github.pubsubrules.metadata;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import org.immutables.value.Value;

/** A subtype of a built-in type as a header describes it, such as {@code UtcTime}. */
@Value.Immutable
@ValueStyle
public abstract class SimpleTypeDescription {
  SimpleTypeDescription() {}

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableSimpleTypeDescription.builder();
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

  /** Returns its direct supertype. */
  @Value.Default
  public NodeId baseDataType() {
    return NodeId.NULL;
  }

  /** Returns the {@link BuiltInType#id()} that values travel as. */
  @Value.Default
  public int builtInType() {
    return 0;
  }

  /** Returns a copy with another {@link #dataTypeId()}. */
  public abstract SimpleTypeDescription withDataTypeId(NodeId dataTypeId);

  /** Returns a copy with another {@link #name()}. */
  public abstract SimpleTypeDescription withName(QualifiedName name);

  /** Returns a copy with another {@link #baseDataType()}. */
  public abstract SimpleTypeDescription withBaseDataType(NodeId baseDataType);

  /** Returns a copy with another {@link #builtInType()}. */
  public abstract SimpleTypeDescription withBuiltInType(int builtInType);

  @Value.Check
  final void checkStructure() {
    Unsigned.checkByte("builtInType", builtInType());
  }

  /** Builds a {@link SimpleTypeDescription}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link SimpleTypeDescription#dataTypeId()}. */
    @CanIgnoreReturnValue
    public abstract Builder dataTypeId(NodeId dataTypeId);

    /** Sets {@link SimpleTypeDescription#name()}. */
    @CanIgnoreReturnValue
    public abstract Builder name(QualifiedName name);

    /** Sets {@link SimpleTypeDescription#baseDataType()}. */
    @CanIgnoreReturnValue
    public abstract Builder baseDataType(NodeId baseDataType);

    /** Sets {@link SimpleTypeDescription#builtInType()}. */
    @CanIgnoreReturnValue
    public abstract Builder builtInType(int builtInType);

    /** Returns the value. */
    public abstract SimpleTypeDescription build();
  }
}
