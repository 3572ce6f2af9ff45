package io.github.pubsubrules.metadata;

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
    return new Builder();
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

  /** Builds a {@link SimpleTypeDescription}, with one setter for each member. */
  public static final class Builder extends ImmutableSimpleTypeDescription.Builder {
    Builder() {}
  }
}
