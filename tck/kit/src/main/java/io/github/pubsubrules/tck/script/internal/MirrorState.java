package io.github.pubsubrules.tck.script.internal;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.graph.Traverser;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.tck.adapter.Device;
import io.github.pubsubrules.tck.adapter.ObservedNode;
import io.github.pubsubrules.tck.adapter.internal.Mirrors;
import io.github.pubsubrules.tck.json.internal.ValueShape;
import io.github.pubsubrules.tck.json.internal.ValueWriter;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.RolePermissionType;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The members of a state that tell of mirrors: their nodes, and the DataTypes that those have. */
final class MirrorState {
  private static final ValueShape SCALAR = ValueShape.of(String.class);
  // The SubscribedDataSet, the parent, a Variable and its Property.
  static final ValueShape NODES = nodes(4);
  static final ValueShape TYPES =
      ValueShape.listOf(
          ValueShape.object(Maps.toMap(List.of("name", "nodeId", "parent"), name -> SCALAR)));

  private MirrorState() {}

  private static ValueShape nodes(int levels) {
    Map<String, ValueShape> members = new TreeMap<>();
    Stream.of(
            "name",
            "browseName",
            "displayName",
            "nodeClass",
            "typeDefinition",
            "description",
            "dataType",
            "valueRank",
            "accessLevel")
        .forEach(name -> members.put(name, SCALAR));
    members.put("arrayDimensions", ValueShape.listOf(SCALAR));
    members.put("rolePermissions", ValueShape.listOf(ValueShape.of(RolePermissionType.class)));
    members.put("value", ValueShape.of(Variant.class));
    members.put("status", ValueShape.of(StatusCode.class));
    if (levels > 1) {
      ValueShape children = nodes(levels - 1);
      members.put("components", children);
      members.put("properties", children);
    }
    return ValueShape.listOf(ValueShape.object(members));
  }

  static Object nodes(Device device) throws Exception {
    List<Object> mirrors = new ArrayList<>();
    for (Mirrors.Owner owner : Mirrors.in(device.configuration())) {
      mirrors.add(write(owner.path().name(), device.mirrorNodes(owner.path())));
    }
    return mirrors;
  }

  private static List<Object> write(List<ObservedNode> nodes) {
    return Lists.transform(nodes, node -> write(node.browseName().name(), node));
  }

  // A server picks the locale of a text, so only the text is kept.
  private static Object write(String name, ObservedNode node) {
    Map<String, Object> members = new TreeMap<>();
    members.put("name", name);
    members.put("browseName", node.browseName());
    members.put("displayName", node.displayName().text());
    members.put("nodeClass", node.attributes().isPresent() ? "Variable" : "Object");
    members.put("typeDefinition", node.typeDefinition());
    members.put("rolePermissions", node.rolePermissions());
    members.put("description", node.attributes().map(variable -> variable.description().text()));
    members.put("dataType", node.attributes().map(VariableAttributes::dataType));
    members.put("valueRank", node.attributes().map(VariableAttributes::valueRank));
    members.put("arrayDimensions", node.attributes().map(VariableAttributes::arrayDimensions));
    members.put("accessLevel", node.accessLevel());
    members.put("value", node.value().map(DataValue::value));
    members.put("status", node.value().map(DataValue::status));
    members.put("components", write(node.components()));
    members.put("properties", write(node.properties()));
    return members;
  }

  /** Follows each Variable's DataType to its supertypes and members, as far as namespace 0. */
  static Object types(Device device) throws Exception {
    Deque<NodeId> open = new ArrayDeque<>();
    for (Mirrors.Owner owner : Mirrors.in(device.configuration())) {
      Traverser.forTree(ObservedNode::components)
          .breadthFirst(device.mirrorNodes(owner.path()))
          .forEach(
              node -> node.attributes().map(VariableAttributes::dataType).ifPresent(open::add));
    }
    AddressSpace space = device.addressSpace();
    ValueWriter byUri =
        ValueWriter.within(
            DataSetMetaDataType.empty().withNamespaces(Iterables.skip(space.namespaceUris(), 1)));
    Set<NodeId> seen = new HashSet<>();
    List<Object> types = new ArrayList<>();
    while (!open.isEmpty()) {
      NodeId id = open.remove();
      if (id.namespaceIndex() != 0 && seen.add(id)) {
        space
            .dataType(id)
            .ifPresent(
                type -> {
                  types.add(
                      ImmutableMap.of(
                          "name",
                          type.browseName().name(),
                          "nodeId",
                          byUri.write(id).asText(),
                          "parent",
                          byUri.write(type.parent()).asText()));
                  open.add(type.parent());
                  type.structureDefinition()
                      .ifPresent(
                          structure ->
                              structure.fields().forEach(member -> open.add(member.dataType())));
                });
      }
    }
    return types;
  }
}
