package io.github.pubsubrules.tck.arbitraries;

import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.ua.AttributeId;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Generators of address spaces. */
final class AddressSpaces {
  static final QualifiedName EU_RANGE = QualifiedName.of(0, "EURange");
  static final QualifiedName FIXED_SIZE = QualifiedName.of(0, "FixedSizeArray");
  static final QualifiedName UNIT = QualifiedName.of(1, "Unit");

  private AddressSpaces() {}

  static InMemoryAddressSpace sound(Choices choices) {
    InMemoryAddressSpace.Builder space = InMemoryAddressSpace.builder();
    SampleTypes.NAMESPACES.forEach(space::namespace);
    Set<NodeId> ids = new HashSet<>();
    List<NodeId> types = choices.list(1, 10, c -> addVariable(c, space, freeId(c, ids)));
    for (NodeId type : SampleTypes.inUse(SampleTypes.SPACE, types)) {
      Optional.ofNullable(SampleTypes.OWN.get(type)).ifPresent(own -> space.dataType(type, own));
    }
    choices.list(0, 1, c -> space.object(freeId(c, ids)));
    return space.build();
  }

  private static NodeId freeId(Choices c, Set<NodeId> used) {
    NodeId id = NodeId.of(1, "V" + c.index(20));
    NodeId free = c.sometimes(4, id, n -> Values.nodeId(n).withNamespaceIndex(n.pick(1, 2)));
    while (!used.add(free)) {
      free = NodeId.of(1, free.identifier() + "b");
    }
    return free;
  }

  private static NodeId addVariable(Choices c, InMemoryAddressSpace.Builder space, NodeId id) {
    NodeId type = SampleTypes.any(c);
    int rank = rank(c);
    List<Long> dimensions = dimensions(c, rank);
    space.variable(
        id,
        VariableAttributes.of(type)
            .withValueRank(rank)
            .withArrayDimensions(dimensions)
            .withDescription(c.sometimes(4, LocalizedText.EMPTY, Values::localizedText))
            .withAbsentAttributes(c.oneIn(4) ? List.of(AttributeId.ROLE_PERMISSIONS) : List.of()));
    if (c.oneIn(2) && rank > 0 && !dimensions.contains(0L)) {
      space.property(id, FIXED_SIZE, Variant.of(BuiltInType.BOOLEAN, true));
    }
    if (c.oneIn(3)) {
      Map<String, Variant> limits =
          ImmutableMap.of(
              "Low",
              Variant.of(BuiltInType.DOUBLE, 0.0),
              "High",
              Variant.of(BuiltInType.DOUBLE, 100.0));
      space.property(
          id,
          EU_RANGE,
          Variant.of(BuiltInType.EXTENSION_OBJECT, ExtensionObject.of(NodeId.of(0, 884), limits)));
    }
    if (c.oneIn(4)) {
      space.property(id, UNIT, Variant.of(BuiltInType.STRING, "mm"));
    }
    if (c.oneIn(4)) {
      space.property(
          id,
          QualifiedName.of(0, c.pick("MaxStringLength", "MaxByteStringLength")),
          Variant.of(BuiltInType.UINT32, 80));
    }
    return type;
  }

  static int rank(Choices c) {
    return c.pick(-1, 1, 2, 0, -2, -3, -1, -1, -1, -1, 1, 1, 1);
  }

  static List<Long> dimensions(Choices c, int rank) {
    return c.list(Math.max(rank, 0), Math.max(rank, 0), d -> d.pick(0L, 1L, 3L, 4L));
  }

  static InMemoryAddressSpace broken(Choices choices) {
    InMemoryAddressSpace.Builder space = choices.part(AddressSpaces::sound).toBuilder();
    choices.list(
        1,
        3,
        c -> {
          String name = "Broken" + c.index(3);
          NodeId type = NodeId.of(2, name + "Type");
          NodeId other = NodeId.of(2, name + "Base");
          switch (c.index(5)) {
            case 0 -> {} // Nobody knows the type.
            case 1 -> space.dataType(type, SampleTypes.type(type, type));
            case 2 ->
                space
                    .dataType(type, SampleTypes.type(type, other))
                    .dataType(other, SampleTypes.type(other, type));
            case 3 -> space.dataType(type, SampleTypes.type(type, other));
            default ->
                space
                    .dataType(type, SampleTypes.structure(type, 0, other))
                    .dataType(other, SampleTypes.type(other, other));
          }
          return space.variable(
              NodeId.of(2, name), VariableAttributes.of(type).withValueRank(rank(c)));
        });
    return space.build();
  }
}
