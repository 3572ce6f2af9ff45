package io.github.pubsubrules.ua;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.UnsignedLong;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/**
 * The built-in types of OPC UA, such as {@code Int32}, each with the Java class that a {@link
 * Variant} holds it in.
 */
public enum BuiltInType {
  /** No value. */
  NULL(0, "Null", Void.class),
  /** Held in {@link Boolean}. */
  BOOLEAN(1, "Boolean", Boolean.class),
  /** Held in {@link Long}. */
  SBYTE(2, "SByte", Long.class),
  /** Held in {@link Long}. */
  BYTE(3, "Byte", Long.class),
  /** Held in {@link Long}. */
  INT16(4, "Int16", Long.class),
  /** Held in {@link Long}. */
  UINT16(5, "UInt16", Long.class),
  /** Held in {@link Long}. */
  INT32(6, "Int32", Long.class),
  /** Held in {@link Long}. */
  UINT32(7, "UInt32", Long.class),
  /** Held in {@link Long}. */
  INT64(8, "Int64", Long.class),
  /** Held in {@link UnsignedLong}. */
  UINT64(9, "UInt64", UnsignedLong.class),
  /** Held in {@link Float}. */
  FLOAT(10, "Float", Float.class),
  /** Held in {@link Double}. */
  DOUBLE(11, "Double", Double.class),
  /** Held in {@link String}. */
  STRING(12, "String", String.class),
  /** Held in {@link Instant}, cut to 100 ns. */
  DATE_TIME(13, "DateTime", Instant.class),
  /** Held in {@link UUID}. */
  GUID(14, "Guid", UUID.class),
  /** Held in {@link ByteString}. */
  BYTE_STRING(15, "ByteString", ByteString.class),
  /** Held in {@link String}. */
  XML_ELEMENT(16, "XmlElement", String.class),
  /** Held in {@link NodeId}. */
  NODE_ID(17, "NodeId", NodeId.class),
  /** Held in {@link ExpandedNodeId}. */
  EXPANDED_NODE_ID(18, "ExpandedNodeId", ExpandedNodeId.class),
  /** Held in {@link StatusCode}. */
  STATUS_CODE(19, "StatusCode", StatusCode.class),
  /** Held in {@link QualifiedName}. */
  QUALIFIED_NAME(20, "QualifiedName", QualifiedName.class),
  /** Held in {@link LocalizedText}. */
  LOCALIZED_TEXT(21, "LocalizedText", LocalizedText.class),
  /** Held in {@link ExtensionObject}. */
  EXTENSION_OBJECT(22, "ExtensionObject", ExtensionObject.class),
  /** Held in {@link DataValue}. */
  DATA_VALUE(23, "DataValue", DataValue.class),
  /** Held in {@link Variant}. */
  VARIANT(24, "Variant", Variant.class),
  /** Held in {@link DiagnosticInfo}. */
  DIAGNOSTIC_INFO(25, "DiagnosticInfo", DiagnosticInfo.class);

  private static final ImmutableList<BuiltInType> BY_ID = ImmutableList.copyOf(values());

  private final int id;
  private final String specName;
  private final Class<?> javaClass;

  BuiltInType(int id, String specName, Class<?> javaClass) {
    this.id = id;
    this.specName = specName;
    this.javaClass = javaClass;
  }

  /** Returns the type with this number, if it is in 0..25. */
  public static Optional<BuiltInType> fromId(int id) {
    return id >= 0 && id < BY_ID.size() ? Optional.of(BY_ID.get(id)) : Optional.empty();
  }

  /** Returns the number that the wire and a field's metadata use. */
  public int id() {
    return id;
  }

  /** Returns the NodeId of the DataType with the same number. */
  public NodeId dataType() {
    return NodeId.of(0, id);
  }

  Class<?> javaClass() {
    return javaClass;
  }

  /** Returns the specification's name, such as {@code UInt32}. */
  @Override
  public String toString() {
    return specName;
  }
}
