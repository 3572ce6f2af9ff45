package io.github.pubsubrules.ua.internal;

import static com.google.common.collect.ImmutableMap.toImmutableMap;

import com.google.common.collect.ImmutableCollection;
import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.ua.NodeId;
import java.util.Optional;

/** Looks up the DataTypes of namespace 0. */
public final class StandardTypes {
  private static final ImmutableMap<NodeId, StandardType> TYPES;
  private static final ImmutableMap<NodeId, StandardStructure> STRUCTURES;
  private static final ImmutableMap<NodeId, StandardStructure> BY_ENCODING;

  static {
    TableReader table = new TableReader(StandardTypeTable.TEXT);
    TYPES = table.types();
    STRUCTURES = table.structures().collect(toImmutableMap(StandardStructure::id, each -> each));
    ImmutableMap.Builder<NodeId, StandardStructure> byEncoding = ImmutableMap.builder();
    for (StandardStructure structure : STRUCTURES.values()) {
      byEncoding.put(structure.binaryEncoding(), structure);
      byEncoding.put(structure.xmlEncoding(), structure);
      byEncoding.put(structure.jsonEncoding(), structure);
    }
    BY_ENCODING = byEncoding.buildOrThrow();
  }

  private StandardTypes() {}

  /** Returns every DataType by its id. */
  public static ImmutableMap<NodeId, StandardType> types() {
    return TYPES;
  }

  public static ImmutableCollection<StandardStructure> structures() {
    return STRUCTURES.values();
  }

  /** Returns the structure of a DataType. */
  public static Optional<StandardStructure> structure(NodeId dataType) {
    return Optional.ofNullable(STRUCTURES.get(dataType));
  }

  /** Returns the structure whose UA Binary encoding has this id. */
  public static Optional<StandardStructure> ofBinaryEncoding(NodeId encodingId) {
    return Optional.ofNullable(BY_ENCODING.get(encodingId))
        .filter(structure -> structure.binaryEncoding().equals(encodingId));
  }

  /** Returns the DataType of a structure, given that or the id of any of its encodings. */
  public static Optional<NodeId> dataTypeOf(NodeId anyId) {
    return Optional.ofNullable(STRUCTURES.getOrDefault(anyId, BY_ENCODING.get(anyId)))
        .map(StandardStructure::id);
  }
}
