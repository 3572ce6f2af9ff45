package io.github.pubsubrules.tck.arbitraries;

import static com.google.common.collect.ImmutableMap.toImmutableMap;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.DataTypeAttributes;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.EnumDefinition;
import io.github.pubsubrules.ua.EnumField;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StructureDefinition;
import io.github.pubsubrules.ua.StructureField;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The DataTypes that generated Variables and fields have, with some of each sort. */
final class SampleTypes {
  static final ImmutableList<String> NAMESPACES =
      ImmutableList.of("urn:example:plant", "urn:example:types");

  private static final NodeId ENUMERATION = NodeId.of(0, 29);
  private static final NodeId STRUCTURE = BuiltInType.EXTENSION_OBJECT.dataType();
  private static final NodeId LENGTH = NodeId.of(1, "Length");
  private static final NodeId MODE = NodeId.of(2, "Mode");
  private static final NodeId POINT = NodeId.of(1, "Point");
  private static final NodeId TREE = NodeId.of(2, "Tree");

  private static final ImmutableSet<NodeId> WITH_AN_INDEX =
      ImmutableSet.of(
          BuiltInType.NODE_ID.dataType(),
          BuiltInType.EXPANDED_NODE_ID.dataType(),
          BuiltInType.QUALIFIED_NAME.dataType(),
          BuiltInType.VARIANT.dataType(),
          BuiltInType.DATA_VALUE.dataType(),
          STRUCTURE);

  /** The types outside namespace 0. */
  static final ImmutableMap<NodeId, DataTypeAttributes> OWN =
      Stream.of(
              type(LENGTH, BuiltInType.DOUBLE.dataType()),
              type(NodeId.of(2, "Depth"), LENGTH),
              type(MODE, ENUMERATION).withEnumDefinition(values("Off", "On")),
              type(NodeId.of(1, "Alarms"), BuiltInType.UINT16.dataType())
                  .withEnumDefinition(values("Low", "High")),
              structure(POINT, 0, LENGTH, BuiltInType.STRING.dataType()),
              structure(TREE, 1, POINT, TREE),
              structure(NodeId.of(1, "Either"), 2, MODE, BuiltInType.INT32.dataType()))
          .collect(
              toImmutableMap(
                  t -> NodeId.of(t.browseName().namespaceIndex(), t.browseName().name()), t -> t));

  /** Knows the standard's types and those above. */
  static final InMemoryAddressSpace SPACE = space();

  private SampleTypes() {}

  private static InMemoryAddressSpace space() {
    InMemoryAddressSpace.Builder space = InMemoryAddressSpace.builder();
    NAMESPACES.forEach(space::namespace);
    OWN.forEach(space::dataType);
    return space.build();
  }

  static DataTypeAttributes type(NodeId id, NodeId parent) {
    return DataTypeAttributes.builder()
        .browseName(QualifiedName.of(id.namespaceIndex(), id.identifier().toString()))
        .parent(parent)
        .build();
  }

  static DataTypeAttributes structure(NodeId id, int structureType, NodeId... members) {
    StructureDefinition.Builder definition =
        StructureDefinition.builder()
            .defaultEncodingId(NodeId.of(id.namespaceIndex(), id.identifier() + ".Binary"))
            .baseDataType(STRUCTURE)
            .structureType(structureType);
    List<StructureField> fields = new ArrayList<>();
    for (NodeId member : members) {
      fields.add(
          StructureField.builder()
              .name("M" + fields.size())
              .dataType(member)
              .isOptional(member.equals(id))
              .build());
    }
    return type(id, STRUCTURE).withStructureDefinition(definition.fields(fields).build());
  }

  private static EnumDefinition values(String first, String second) {
    EnumField field = EnumField.builder().name(first).build();
    return EnumDefinition.builder()
        .fields(List.of(field, field.withName(second).withValue(1)))
        .build();
  }

  static NodeId any(Choices choices) {
    return choices.part(
        c ->
            switch (c.index(4)) {
              case 0 ->
                  c.pick(
                          BuiltInType.INT32,
                          BuiltInType.DOUBLE,
                          BuiltInType.STRING,
                          BuiltInType.BYTE,
                          BuiltInType.BYTE_STRING)
                      .dataType();
              case 1 -> c.pick(Values.TYPES).dataType();
              // Number, Enumeration, Duration, UtcTime, ServerState, Range
              case 2 -> NodeId.of(0, c.pick(26L, 29L, 290L, 294L, 852L, 884L));
              default -> c.pick(OWN.keySet().asList());
            });
  }

  /** A type and its supertypes; none if they do not lead to BaseDataType. */
  static List<NodeId> lineage(AddressSpace space, NodeId type) {
    Set<NodeId> seen = new LinkedHashSet<>();
    NodeId next = type;
    while (seen.add(next)) {
      if (next.equals(BuiltInType.VARIANT.dataType())) {
        return List.copyOf(seen);
      }
      next = space.dataType(next).map(DataTypeAttributes::parent).orElse(next);
    }
    return List.of();
  }

  /** What the values of a type travel as (META-3); Variant also for a type that is not known. */
  static BuiltInType builtInType(AddressSpace space, NodeId type) {
    if (space.dataType(type).map(DataTypeAttributes::isAbstract).orElse(true)) {
      return BuiltInType.VARIANT;
    }
    List<NodeId> lineage = lineage(space, type);
    return lineage.contains(ENUMERATION)
        ? BuiltInType.INT32
        : lineage.stream()
            .flatMap(id -> Values.TYPES.stream().filter(t -> t.dataType().equals(id)))
            .findFirst()
            .orElse(BuiltInType.VARIANT);
  }

  /**
   * Whether values of the given types, or of their members, can carry a namespace index (META-9).
   */
  static boolean carryAnIndex(AddressSpace space, Collection<NodeId> types) {
    Stream<NodeId> members =
        inUse(space, types).stream()
            .flatMap(
                type ->
                    space.dataType(type).flatMap(DataTypeAttributes::structureDefinition).stream())
            .flatMap(structure -> structure.fields().stream())
            .map(StructureField::dataType);
    return Stream.concat(types.stream(), members).anyMatch(WITH_AN_INDEX::contains);
  }

  /** The given types and all that they are made of, without those that no header describes. */
  static Set<NodeId> inUse(AddressSpace space, Collection<NodeId> types) {
    Set<NodeId> found = new LinkedHashSet<>();
    Deque<NodeId> open = new ArrayDeque<>(types);
    while (!open.isEmpty()) {
      NodeId type = open.remove();
      boolean basic =
          type.namespaceIndex() == 0 && type.identifier() instanceof Long id && id <= 29;
      if (!basic && found.add(type)) {
        space
            .dataType(type)
            .ifPresent(
                attributes -> {
                  open.add(attributes.parent());
                  attributes
                      .structureDefinition()
                      .ifPresent(d -> d.fields().forEach(f -> open.add(f.dataType())));
                });
      }
    }
    return found;
  }
}
