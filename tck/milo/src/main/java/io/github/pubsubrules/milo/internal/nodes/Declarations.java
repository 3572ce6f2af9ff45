package io.github.pubsubrules.milo.internal.nodes;

import com.google.common.base.Strings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.UaNodeManager;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/** The standard's types and their members, as Milo's namespace 0 has them. Each is read once. */
final class Declarations {
  private record Declaration(
      UaNode node, Optional<NodeId> type, Optional<NodeId> supertype, List<UaNode> members) {}

  private final OpcUaServer server;
  private final Map<NodeId, Declaration> known = new ConcurrentHashMap<>();

  Declarations(OpcUaServer server) {
    this.server = server;
  }

  static String name(UaNode node) {
    return Strings.nullToEmpty(node.getBrowseName().name());
  }

  UaNode node(NodeId id) {
    return get(id).node();
  }

  /** Returns the type of an Object or Variable. */
  Optional<NodeId> typeDefinition(NodeId id) {
    return get(id).type();
  }

  Optional<NodeId> supertype(NodeId type) {
    return get(type).supertype();
  }

  /** Returns a node's components and Properties, without those that it inherits. */
  List<UaNode> members(NodeId id) {
    return get(id).members();
  }

  private Declaration get(NodeId id) {
    return known.computeIfAbsent(id, this::lookUp);
  }

  private Declaration lookUp(NodeId id) {
    return new Declaration(
        standard().getNode(id).orElseThrow(),
        targets(id, Reference.HAS_TYPE_DEFINITION_PREDICATE).map(UaNode::getNodeId).findFirst(),
        targets(id, Reference.SUBTYPE_OF).map(UaNode::getNodeId).findFirst(),
        targets(id, Reference.HAS_PROPERTY_PREDICATE.or(Reference.HAS_COMPONENT_PREDICATE))
            .toList());
  }

  private Stream<UaNode> targets(NodeId id, Predicate<Reference> wanted) {
    return standard().getReferences(id, wanted).stream()
        .distinct()
        .flatMap(
            reference ->
                standard()
                    .getNode(reference.getTargetNodeId(), server.getNamespaceTable())
                    .stream());
  }

  private UaNodeManager standard() {
    return server.getOpcUaNamespace().getNodeManager();
  }
}
