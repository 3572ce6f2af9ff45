package io.github.pubsubrules.call.internal;

import com.google.common.collect.ImmutableSet;
import io.github.pubsubrules.call.DataTypeAttributes;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;

/**
 * A DataType whose way to the root of the host's type tree is known.
 *
 * @param lineage the type itself and then its supertypes
 * @param encoding what a value of the type travels as; Variant where that depends on the value
 */
public record KnownType(
    NodeId id, DataTypeAttributes attributes, ImmutableSet<NodeId> lineage, BuiltInType encoding) {
  public static final NodeId BASE_DATA_TYPE = BuiltInType.VARIANT.dataType();
  public static final NodeId NUMBER = NodeId.of(0, 26);
  public static final NodeId INTEGER = NodeId.of(0, 27);
  public static final NodeId UINTEGER = NodeId.of(0, 28);
  public static final NodeId ENUMERATION = NodeId.of(0, 29);
  public static final NodeId DECIMAL = NodeId.of(0, 50);

  public boolean isA(NodeId supertype) {
    return lineage.contains(supertype);
  }

  /** META-3. */
  public BuiltInType builtInType() {
    return attributes.isAbstract() ? BuiltInType.VARIANT : encoding;
  }

  /** Returns whether a range may have a further dimension for a substring (RNG-2). */
  public boolean maySubstring() {
    return encoding == BuiltInType.STRING
        || encoding == BuiltInType.BYTE_STRING
        || id.equals(BASE_DATA_TYPE);
  }
}
