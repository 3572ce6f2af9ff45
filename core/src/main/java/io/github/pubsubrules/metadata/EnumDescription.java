package io.github.pubsubrules.metadata;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.EnumDefinition;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import org.immutables.value.Value;

/** An enumeration or option set as a header describes it, such as {@code ServerState}. */
@Value.Immutable
@ValueStyle
public abstract class EnumDescription {
  EnumDescription() {}

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableEnumDescription.builder();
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

  /** Returns its values or bits. */
  @Value.Default
  public EnumDefinition enumDefinition() {
    return EnumDefinition.builder().build();
  }

  /** Returns the {@link BuiltInType#id()} that values travel as. */
  @Value.Default
  public int builtInType() {
    return 0;
  }

  /** Returns a copy with another {@link #dataTypeId()}. */
  public abstract EnumDescription withDataTypeId(NodeId dataTypeId);

  /** Returns a copy with another {@link #name()}. */
  public abstract EnumDescription withName(QualifiedName name);

  /** Returns a copy with another {@link #enumDefinition()}. */
  public abstract EnumDescription withEnumDefinition(EnumDefinition enumDefinition);

  /** Returns a copy with another {@link #builtInType()}. */
  public abstract EnumDescription withBuiltInType(int builtInType);

  @Value.Check
  final void checkStructure() {
    Unsigned.checkByte("builtInType", builtInType());
  }

  /** Builds a {@link EnumDescription}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link EnumDescription#dataTypeId()}. */
    @CanIgnoreReturnValue
    public abstract Builder dataTypeId(NodeId dataTypeId);

    /** Sets {@link EnumDescription#name()}. */
    @CanIgnoreReturnValue
    public abstract Builder name(QualifiedName name);

    /** Sets {@link EnumDescription#enumDefinition()}. */
    @CanIgnoreReturnValue
    public abstract Builder enumDefinition(EnumDefinition enumDefinition);

    /** Sets {@link EnumDescription#builtInType()}. */
    @CanIgnoreReturnValue
    public abstract Builder builtInType(int builtInType);

    /** Returns the value. */
    public abstract EnumDescription build();
  }
}
