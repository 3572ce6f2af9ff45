package io.github.pubsubrules.milo;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.core.AccessLevel;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.UaNodeManager;
import org.eclipse.milo.opcua.sdk.server.methods.MethodInvocationHandler;
import org.eclipse.milo.opcua.sdk.server.nodes.UaMethodNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNodeContext;
import org.eclipse.milo.opcua.sdk.server.nodes.UaObjectNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;

/** Makes Milo's nodes of {@link Part}s, with the attributes of the standard's declarations. */
final class PartNodes {
  private record Declaration(UaNode node, Optional<NodeId> type, List<Part> arguments) {}

  private final OpcUaServer server;
  private final PubSubOptions options;
  private final Map<NodeId, MethodInvocationHandler> handlers;
  private final Map<NodeId, Declaration> declarations = new ConcurrentHashMap<>();

  PartNodes(
      OpcUaServer server, PubSubOptions options, Map<NodeId, MethodInvocationHandler> handlers) {
    this.server = server;
    this.options = options;
    this.handlers = handlers;
  }

  OpcUaServer server() {
    return server;
  }

  QualifiedName browseName(Part part) {
    return declaration(part).node().getBrowseName();
  }

  Optional<NodeId> type(Part part) {
    return Optional.ofNullable(part.type()).or(() -> declaration(part).type());
  }

  /** Returns the type of the reference from a part's parent to the part. */
  NodeId referenceType(Part part) {
    return type(part).equals(Optional.of(NodeIds.PropertyType))
        ? NodeIds.HasProperty
        : NodeIds.HasComponent;
  }

  Iterable<Part> members(Part part) {
    return Iterables.concat(part.members(), declaration(part).arguments());
  }

  UaNode node(UaNodeContext context, NodeId id, QualifiedName name, Part part, DateTime changed) {
    UaNode declared = declaration(part).node();
    LocalizedText displayName = new LocalizedText(null, name.name());
    if (declared instanceof UaMethodNode) {
      UaMethodNode method =
          new UaMethodNode(
              context,
              id,
              name,
              displayName,
              LocalizedText.NULL_VALUE,
              UInteger.MIN,
              UInteger.MIN,
              true,
              true);
      method.setInvocationHandler(requireNonNull(handlers.get(part.declaration())));
      method
          .getFilterChain()
          .addLast(new ComputedAttribute(AttributeId.UserExecutable, options::mayConfigure));
      return method;
    }
    if (!(declared instanceof UaVariableNode declaredVariable)) {
      return new UaObjectNode(
          context, id, name, displayName, LocalizedText.NULL_VALUE, UInteger.MIN, UInteger.MIN);
    }
    UaVariableNode variable =
        new UaVariableNode(
            context, id, name, displayName, LocalizedText.NULL_VALUE, UInteger.MIN, UInteger.MIN);
    variable.setDataType(declaredVariable.getDataType());
    variable.setValueRank(declaredVariable.getValueRank());
    variable.setArrayDimensions(declaredVariable.getArrayDimensions());
    variable
        .getFilterChain()
        .addLast(ComputedAttribute.value(session -> part.value().get(), () -> changed));
    if (part.declaration().equals(NodeIds.PublishedDataItemsType_PublishedData)) {
      variable.setAccessLevel(AccessLevel.toValue(AccessLevel.READ_WRITE));
      variable
          .getFilterChain()
          .addLast(
              new ComputedAttribute(
                  AttributeId.UserAccessLevel,
                  session ->
                      AccessLevel.toValue(
                          options.mayConfigure(session)
                              ? AccessLevel.READ_WRITE
                              : AccessLevel.READ_ONLY)));
    }
    return variable;
  }

  private Declaration declaration(Part part) {
    return declarations.computeIfAbsent(part.declaration(), this::lookUp);
  }

  private Declaration lookUp(NodeId id) {
    UaNodeManager standard = server.getOpcUaNamespace().getNodeManager();
    UaNode node = standard.getNode(id).orElseThrow();
    Function<Predicate<Reference>, Stream<UaNode>> targets =
        wanted ->
            standard.getReferences(id, wanted).stream()
                .distinct()
                .flatMap(
                    reference ->
                        standard
                            .getNode(reference.getTargetNodeId(), server.getNamespaceTable())
                            .stream());
    return new Declaration(
        node,
        targets.apply(Reference.HAS_TYPE_DEFINITION_PREDICATE).map(UaNode::getNodeId).findFirst(),
        node instanceof UaMethodNode
            ? targets.apply(Reference.HAS_PROPERTY_PREDICATE).map(PartNodes::copyOf).toList()
            : List.of());
  }

  private static Part copyOf(UaNode property) {
    return Part.variable(
        property.getNodeId(), () -> ((UaVariableNode) property).getValue().value().value());
  }
}
