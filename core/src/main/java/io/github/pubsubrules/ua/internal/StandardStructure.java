package io.github.pubsubrules.ua.internal;

import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.ua.NodeId;

/**
 * A structure of namespace 0.
 *
 * @param structureType the number of its StructureType
 * @param members by the specification's names, in wire order, the inherited ones first
 */
public record StandardStructure(
    StandardType type,
    NodeId binaryEncoding,
    NodeId xmlEncoding,
    NodeId jsonEncoding,
    int structureType,
    ImmutableMap<String, Member> members) {
  static final int WITH_OPTIONAL_FIELDS = 1;

  /** Returns the id of its DataType. */
  public NodeId id() {
    return type.id();
  }

  public String name() {
    return type.name();
  }

  public boolean hasOptionalMembers() {
    return structureType == WITH_OPTIONAL_FIELDS;
  }
}
