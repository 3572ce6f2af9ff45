package io.github.pubsubrules.metadata.internal;

import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.internal.KnownType;
import io.github.pubsubrules.call.internal.Ranks;
import io.github.pubsubrules.call.internal.Shape;
import io.github.pubsubrules.call.internal.TypeTree;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the host's types that a received field has. The metadata counts namespaces in its own list
 * (META-9).
 */
public final class FieldTypes {
  private final DataSetMetaDataType metaData;
  private final List<String> hostUris;
  private final TypeTree tree;
  private final Map<NodeId, NodeId> describedParents = new HashMap<>();
  private final Map<NodeId, Optional<KnownType>> nearest = new HashMap<>();

  public FieldTypes(DataSetMetaDataType metaData, AddressSpace addressSpace, TypeTree tree) {
    this.metaData = metaData;
    this.hostUris = addressSpace.namespaceUris();
    this.tree = tree;
    metaData
        .simpleDataTypes()
        .forEach(type -> describedParents.putIfAbsent(type.dataTypeId(), type.baseDataType()));
    metaData
        .structureDataTypes()
        .forEach(
            type ->
                describedParents.putIfAbsent(
                    type.dataTypeId(), type.structureDefinition().baseDataType()));
    metaData
        .enumDataTypes()
        .forEach(
            type ->
                describedParents.putIfAbsent(
                    type.dataTypeId(),
                    type.builtInType() == BuiltInType.INT32.id()
                        ? KnownType.ENUMERATION
                        : NodeId.of(0, type.builtInType())));
  }

  /**
   * Returns the field's type or, if only the publisher has that, its nearest supertype that the
   * host knows.
   */
  public Optional<KnownType> of(FieldMetaData field) {
    return nearestKnown(field.dataType())
        .or(
            () ->
                BuiltInType.fromId(field.builtInType())
                    .map(BuiltInType::dataType)
                    .flatMap(tree::find));
  }

  private Optional<KnownType> nearestKnown(NodeId dataType) {
    Set<NodeId> seen = new HashSet<>();
    Optional<KnownType> known = Optional.empty();
    for (NodeId type = dataType;
        type != null && seen.add(type);
        type = describedParents.get(type)) {
      Optional<KnownType> earlier = nearest.get(type);
      known = earlier != null ? earlier : inHost(type).flatMap(tree::find);
      if (earlier != null || known.isPresent()) {
        break;
      }
    }
    // Noted for the whole way, so that a long chain of subtypes is walked once.
    for (NodeId type : seen) {
      nearest.put(type, known);
    }
    return known;
  }

  public Optional<NodeId> inHost(NodeId id) {
    int index = id.namespaceIndex();
    if (index == 0 || index > metaData.namespaces().size()) {
      return Optional.of(id);
    }
    int hostIndex = hostUris.indexOf(metaData.namespaces().get(index - 1));
    return hostIndex == -1 ? Optional.empty() : Optional.of(id.withNamespaceIndex(hostIndex));
  }

  /** Returns whether the field can hold the value. Null fits any. */
  public boolean holds(FieldMetaData field, Variant value) {
    return value.isNull()
        || (isByteArray(field) && value.scalar(ByteString.class).isPresent())
        || (of(field).map(type -> tree.accepts(type, value)).orElse(true)
            && Ranks.allows(field.valueRank(), Ranks.of(value))
            && shapeOf(field).holds(value));
  }

  // Files leave the DataType null, and some the built-in type too.
  public NodeId declaredType(FieldMetaData field) {
    return field.dataType().isNull()
        ? of(field).map(KnownType::id).orElse(KnownType.BASE_DATA_TYPE)
        : inHost(field.dataType()).orElse(NodeId.NULL);
  }

  public boolean isByteArray(FieldMetaData field) {
    return declaredType(field).equals(BuiltInType.BYTE.dataType())
        && Ranks.allows(field.valueRank(), 1);
  }

  public static Shape shapeOf(FieldMetaData field) {
    return new Shape(field.valueRank(), field.arrayDimensions(), false);
  }

  /** Returns whether a field leaves its type open, as one that is written by hand may. */
  public static boolean hasOnlyAName(FieldMetaData field) {
    return field.dataType().isNull() && field.builtInType() == 0;
  }
}
