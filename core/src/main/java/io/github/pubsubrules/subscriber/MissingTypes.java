package io.github.pubsubrules.subscriber;

import static io.github.pubsubrules.internal.Text.quote;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.DataTypeAttributes;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.KnownType;
import io.github.pubsubrules.call.internal.TypeTree;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.EnumDescription;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.SimpleTypeDescription;
import io.github.pubsubrules.metadata.StructureDescription;
import io.github.pubsubrules.metadata.internal.FieldTypes;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.StructureDefinition;
import io.github.pubsubrules.ua.StructureField;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The DataTypes that a metadata's fields need and the host lacks, made from the header (MIR-7). All
 * ids are in the metadata's indices. A header can hold chains of any length and cycles, so nothing
 * here recurses.
 */
final class MissingTypes {
  private static final NodeId STRUCTURE = BuiltInType.EXTENSION_OBJECT.dataType();
  private static final NodeId OPTION_SET = NodeId.of(0, 12755);
  private static final NodeId UNION = NodeId.of(0, 12756);
  private static final ImmutableSet<Integer> UNION_STRUCTURE_TYPES = ImmutableSet.of(2, 4);

  private final DataSetMetaDataType metaData;
  private final AddressSpace addressSpace;
  private final TypeTree tree;
  private final FieldTypes fieldTypes;
  private final Map<NodeId, DataTypeAttributes> described = new HashMap<>();
  private final Map<NodeId, DataTypeAttributes> ordered = new LinkedHashMap<>();
  private final ListMultimap<NodeId, NodeId> users = ArrayListMultimap.create();

  /** Each type that cannot be made, with the one that is to blame and why. */
  private final Map<NodeId, String> blamed = new LinkedHashMap<>();

  MissingTypes(DataSetMetaDataType metaData, AddressSpace addressSpace, TypeTree tree) {
    this.metaData = metaData;
    this.addressSpace = addressSpace;
    this.tree = tree;
    fieldTypes = new FieldTypes(metaData, addressSpace, tree);
    metaData
        .simpleDataTypes()
        .forEach(type -> described.putIfAbsent(type.dataTypeId(), simple(type)));
    metaData
        .enumDataTypes()
        .forEach(type -> described.putIfAbsent(type.dataTypeId(), enumeration(type)));
    metaData
        .structureDataTypes()
        .forEach(type -> described.putIfAbsent(type.dataTypeId(), structure(type)));
    int namespaces =
        Math.max(metaData.namespaces().size() + 1, addressSpace.namespaceUris().size());
    described.keySet().removeIf(id -> id.isNull() || id.namespaceIndex() >= namespaces);
    described.replaceAll((id, type) -> withParentAtHand(type));
    neededFor(MissingTypes::declared).forEach(this::placeAfterSupertypes);
    blameUsers();
    ordered.keySet().retainAll(neededFor(this::dataTypeOf));
  }

  /** Returns the DataType of a built-in type's number, and BaseDataType for any other number. */
  static NodeId builtIn(int builtInType) {
    return BuiltInType.fromId(builtInType)
        .filter(type -> type != BuiltInType.NULL)
        .orElse(BuiltInType.VARIANT)
        .dataType();
  }

  private static DataTypeAttributes simple(SimpleTypeDescription type) {
    return DataTypeAttributes.builder()
        .browseName(type.name())
        .parent(type.baseDataType().isNull() ? builtIn(type.builtInType()) : type.baseDataType())
        .build();
  }

  // An option set is described like an enumeration, and told by what it travels as (6.2.3.2.2).
  private static DataTypeAttributes enumeration(EnumDescription type) {
    NodeId parent =
        switch (BuiltInType.fromId(type.builtInType()).orElse(BuiltInType.INT32)) {
          case BYTE, UINT16, UINT32, UINT64 -> builtIn(type.builtInType());
          case EXTENSION_OBJECT -> OPTION_SET;
          default -> KnownType.ENUMERATION;
        };
    return DataTypeAttributes.builder()
        .browseName(type.name())
        .parent(parent)
        .enumDefinition(type.enumDefinition())
        .build();
  }

  private static DataTypeAttributes structure(StructureDescription type) {
    return DataTypeAttributes.builder()
        .browseName(type.name())
        .parent(type.structureDefinition().baseDataType())
        .structureDefinition(type.structureDefinition())
        .build();
  }

  /**
   * A definition has the inherited members too, so a header need not describe a structure's
   * supertype (META-8).
   */
  private DataTypeAttributes withParentAtHand(DataTypeAttributes type) {
    StructureDefinition definition = type.structureDefinition().orElse(null);
    if (definition == null || described.containsKey(type.parent()) || hostHas(type.parent())) {
      return type;
    }
    NodeId parent = UNION_STRUCTURE_TYPES.contains(definition.structureType()) ? UNION : STRUCTURE;
    return type.withParent(parent).withStructureDefinition(definition.withBaseDataType(parent));
  }

  private boolean hostHas(NodeId type) {
    return fieldTypes.inHost(type).flatMap(tree::find).isPresent();
  }

  private static NodeId declared(FieldMetaData field) {
    return field.dataType().isNull() ? builtIn(field.builtInType()) : field.dataType();
  }

  private Set<NodeId> neededFor(Function<FieldMetaData, NodeId> typeOfField) {
    Set<NodeId> needed = new LinkedHashSet<>();
    Deque<NodeId> pending =
        new ArrayDeque<>(Lists.transform(metaData.fields(), typeOfField::apply));
    while (!pending.isEmpty()) {
      NodeId id = pending.remove();
      if (hostHas(id)) {
        continue;
      }
      DataTypeAttributes type = described.get(id);
      if (type == null) {
        blame(id, "the metadata does not describe");
      } else if (fieldTypes.inHost(id).filter(addressSpace::exists).isPresent()) {
        blame(id, "whose NodeId another of its nodes has");
      } else if (needed.add(id)) {
        for (NodeId used : typesUsedBy(type)) {
          users.put(used, id);
          pending.add(used);
        }
      }
    }
    return needed;
  }

  private static List<NodeId> typesUsedBy(DataTypeAttributes type) {
    Stream<StructureField> members =
        type.structureDefinition().stream().flatMap(definition -> definition.fields().stream());
    return Stream.concat(Stream.of(type.parent()), members.map(StructureField::dataType)).toList();
  }

  private void placeAfterSupertypes(NodeId type) {
    Map<NodeId, DataTypeAttributes> chain = new LinkedHashMap<>();
    NodeId id = type;
    while (described.containsKey(id) && !ordered.containsKey(id) && !hostHas(id)) {
      DataTypeAttributes attributes = requireNonNull(described.get(id));
      if (chain.put(id, attributes) != null) {
        blame(id, "is its own supertype in the metadata");
        break;
      }
      id = attributes.parent();
    }
    Lists.reverse(List.copyOf(chain.entrySet()))
        .forEach(link -> ordered.put(link.getKey(), link.getValue()));
  }

  private void blame(NodeId type, String cause) {
    blamed.put(type, "the DataType " + Text.show(type) + ", which the host lacks and " + cause);
  }

  private void blameUsers() {
    Deque<NodeId> pending = new ArrayDeque<>(blamed.keySet());
    while (!pending.isEmpty()) {
      NodeId id = pending.remove();
      for (NodeId user : users.get(id)) {
        if (blamed.putIfAbsent(user, requireNonNull(blamed.get(id))) == null) {
          pending.add(user);
        }
      }
    }
  }

  /** Returns the types to make, each after its supertype. */
  Map<NodeId, DataTypeAttributes> inOrder() {
    return ordered;
  }

  /** Returns the field's DataType, or its built-in type if that is null or cannot be made. */
  NodeId dataTypeOf(FieldMetaData field) {
    return blamed.containsKey(declared(field)) ? builtIn(field.builtInType()) : declared(field);
  }

  Result status() {
    for (FieldMetaData field : metaData.fields()) {
      String cause = blamed.get(declared(field));
      if (cause != null) {
        return Result.refusal(
            StatusCode.BAD_DATA_TYPE_ID_UNKNOWN,
            RuleId.MIR_7,
            "the field " + quote(field.name()) + " needs " + cause);
      }
    }
    return Result.GOOD;
  }
}
