package io.github.pubsubrules.configuration.check.internal;

import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.EnumDescription;
import io.github.pubsubrules.metadata.StructureDescription;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StructureDefinition;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The DataTypes that the header of a metadata describes. */
public final class DescribedTypes {
  /** The types of namespace 0, which a file need not describe. */
  public static final InMemoryAddressSpace STANDARD = InMemoryAddressSpace.builder().build();

  private final Map<NodeId, Integer> builtInTypes = new HashMap<>();
  private final Map<NodeId, StructureDefinition> structures = new HashMap<>();
  private final Map<NodeId, EnumDescription> enumerations = new HashMap<>();

  public DescribedTypes(DataSetMetaDataType metaData) {
    for (StructureDescription type : metaData.structureDataTypes()) {
      structures.put(type.dataTypeId(), type.structureDefinition());
      builtInTypes.put(type.dataTypeId(), BuiltInType.EXTENSION_OBJECT.id());
    }
    for (EnumDescription type : metaData.enumDataTypes()) {
      enumerations.put(type.dataTypeId(), type);
      builtInTypes.put(type.dataTypeId(), type.builtInType());
    }
    metaData
        .simpleDataTypes()
        .forEach(type -> builtInTypes.put(type.dataTypeId(), type.builtInType()));
  }

  /** Returns what a type travels as, if it is described. */
  public Optional<Integer> builtInType(NodeId type) {
    return Optional.ofNullable(builtInTypes.get(type));
  }

  public Optional<StructureDefinition> structure(NodeId type) {
    return Optional.ofNullable(structures.get(type));
  }

  Optional<EnumDescription> enumeration(NodeId type) {
    return Optional.ofNullable(enumerations.get(type));
  }
}
