package io.github.pubsubrules.hosting;

import io.github.pubsubrules.call.internal.KnownType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.mapping.internal.Rewriter;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.EnumDescription;
import io.github.pubsubrules.metadata.SimpleTypeDescription;
import io.github.pubsubrules.metadata.StructureDescription;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StructureDefinition;
import io.github.pubsubrules.ua.internal.StandardStructure;
import io.github.pubsubrules.ua.internal.StandardType;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The encodings whose bodies have no namespace index in them, by the standard's descriptions and by
 * those in a file's header and metadata. Such a body means the same in any table.
 */
final class IndexFreeEncodings {
  /** Also ends a type that contains itself. */
  private static final int MAX_DEPTH = 32;

  /** A NodeId that does not depend on a table. */
  private record Id(String uri, Object identifier) {}

  private final List<String> header;
  private final Set<Id> encodings = new HashSet<>();
  private final Types standard = new Types(List.of(), List.of(), List.of());

  IndexFreeEncodings(UABinaryFileDataType file) {
    header = file.namespaces();
    collect(header, file.structureDataTypes(), file.enumDataTypes(), file.simpleDataTypes());
    Rewriter.visit(
        file.body(),
        part -> {
          if (part instanceof DataSetMetaDataType metaData) {
            collect(
                metaData.namespaces(),
                metaData.structureDataTypes(),
                metaData.enumDataTypes(),
                metaData.simpleDataTypes());
          }
        });
  }

  /** Returns whether an encoding, by its id in the file's table, is one of them. */
  boolean contains(NodeId encoding) {
    return encodings.contains(id(encoding, header))
        || StandardTypes.dataTypeOf(encoding).filter(type -> standard.isFree(type, 0)).isPresent();
  }

  private void collect(
      List<String> table,
      List<StructureDescription> structures,
      List<EnumDescription> enumerations,
      List<SimpleTypeDescription> simpleTypes) {
    Types types = new Types(structures, enumerations, simpleTypes);
    for (StructureDescription structure : structures) {
      NodeId encoding = structure.structureDefinition().defaultEncodingId();
      if (!encoding.isNull() && types.isFree(structure.dataTypeId(), 0)) {
        encodings.add(id(encoding, table));
      }
    }
  }

  private Id id(NodeId id, List<String> table) {
    int index = id.namespaceIndex();
    List<String> covering = index <= table.size() ? table : header;
    return new Id(
        index > 0 && index <= covering.size() ? covering.get(index - 1) : "ns=" + index,
        id.identifier());
  }

  /** The DataTypes of one header, and those of the standard. */
  private static final class Types {
    /** In the other StructureTypes, a field may hold any subtype in an ExtensionObject. */
    private static final int LAST_WITHOUT_SUBTYPES = 2;

    private final Map<NodeId, StructureDefinition> structures = new HashMap<>();
    private final Map<NodeId, Boolean> known = new HashMap<>();

    Types(
        List<StructureDescription> structures,
        List<EnumDescription> enumerations,
        List<SimpleTypeDescription> simpleTypes) {
      structures.forEach(
          type -> this.structures.put(type.dataTypeId(), type.structureDefinition()));
      enumerations.forEach(type -> known.put(type.dataTypeId(), true));
      simpleTypes.forEach(
          type ->
              known.put(
                  type.dataTypeId(),
                  BuiltInType.fromId(type.builtInType()).filter(Types::isFree).isPresent()));
    }

    boolean isFree(NodeId type, int depth) {
      Boolean free = known.get(type);
      if (free == null) {
        free = depth < MAX_DEPTH && judge(type, depth + 1);
        known.put(type, free);
      }
      return free;
    }

    private boolean judge(NodeId type, int depth) {
      StructureDefinition described = structures.get(type);
      if (described != null) {
        return described.structureType() <= LAST_WITHOUT_SUBTYPES
            && !described.fields().isEmpty()
            && described.fields().stream().allMatch(field -> isFree(field.dataType(), depth));
      }
      StandardType standard = StandardTypes.types().get(type);
      if (standard == null) {
        return false;
      }
      Optional<StandardStructure> structure = StandardTypes.structure(type);
      if (structure.isPresent()) {
        return !standard.isAbstract()
            && structure.get().members().values().stream()
                .allMatch(member -> !member.allowsSubtypes() && isFree(member.dataType(), depth));
      }
      return type.equals(KnownType.ENUMERATION)
          || Arrays.stream(BuiltInType.values())
              .filter(builtIn -> builtIn.dataType().equals(type))
              .findFirst()
              .map(Types::isFree)
              .orElseGet(() -> isFree(standard.parent(), depth));
    }

    private static boolean isFree(BuiltInType type) {
      return switch (type) {
        case NULL,
            NODE_ID,
            EXPANDED_NODE_ID,
            QUALIFIED_NAME,
            EXTENSION_OBJECT,
            DATA_VALUE,
            VARIANT ->
            false;
        default -> true;
      };
    }
  }
}
