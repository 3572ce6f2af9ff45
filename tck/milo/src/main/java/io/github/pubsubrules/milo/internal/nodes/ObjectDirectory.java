package io.github.pubsubrules.milo.internal.nodes;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.milo.internal.values.ToMilo;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/**
 * Says which Object and which of the table's methods a NodeId names, among our nodes and the
 * standard's own Objects. It gives the latter the method nodes that Milo's namespace 0 lacks.
 */
public final class ObjectDirectory {
  /**
   * An Object of namespace 0.
   *
   * @param owner the Object that it is, or is a component of
   * @param idPrefix keeps the NodeIds of its added methods apart from those of the others
   */
  private record Standard(NodeId id, ObjectPath owner, String idPrefix) {}

  private record MethodKey(NodeId objectId, NodeId methodId) {}

  private static final ImmutableList<Standard> STANDARD =
      ImmutableList.of(
          new Standard(NodeIds.PublishSubscribe, ObjectPath.ROOT, "Root"),
          new Standard(NodeIds.PublishSubscribe_Status, ObjectPath.ROOT, "Status"),
          new Standard(NodeIds.PublishSubscribe_PubSubConfiguration, ObjectPath.ROOT, "File"),
          new Standard(
              NodeIds.PublishSubscribe_PublishedDataSets, ObjectPath.PUBLISHED_DATA_SETS, ""),
          new Standard(
              NodeIds.PublishSubscribe_SubscribedDataSets,
              ObjectPath.SUBSCRIBED_DATA_SETS,
              "Subscribed"));

  private final OnDemandNodes nodes;
  private final ElementIds ids;
  private final Map<MethodKey, ObjectMethod> standardMethods = new HashMap<>();

  public ObjectDirectory(OnDemandNodes nodes, ElementIds ids) {
    this.nodes = nodes;
    this.ids = ids;
    for (Standard object : STANDARD) {
      NodeId type = nodes.declarations().typeDefinition(object.id()).orElseThrow();
      for (PubSubMethod method : NodeDescription.methodsOf(type)) {
        ObjectMethod found = new ObjectMethod(object.owner(), method);
        standardMethods.put(new MethodKey(object.id(), methodNode(object, method)), found);
        standardMethods.put(
            new MethodKey(object.id(), ToMilo.nodeId(method.declarationId())), found);
      }
    }
  }

  private NodeId methodNode(Standard object, PubSubMethod method) {
    for (UaNode member : nodes.declarations().members(object.id())) {
      if (Declarations.name(member).equals(method.browseName())) {
        return member.getNodeId();
      }
    }
    String id = ElementIds.root(object.idPrefix() + method.browseName());
    Link link = Link.from(object.id(), NodeIds.HasComponent);
    nodes
        .entries()
        .put(
            id,
            new Entries.Entry(
                object.owner(), NodeDescription.method(method), List.of(link), DateTime.now()));
    return ids.nodeId(id);
  }

  /** Returns the root, folder or element that a node is. */
  public Optional<ObjectPath> objectAt(NodeId nodeId) {
    return STANDARD.stream()
        .map(Standard::owner)
        .filter(object -> ids.nodeId(object).equals(nodeId))
        .findFirst()
        .or(() -> nodes.objectAt(nodeId));
  }

  /** Returns the method that an Object has under its own NodeId or under that in the ObjectType. */
  public Optional<ObjectMethod> method(NodeId objectId, NodeId methodId) {
    return Optional.ofNullable(standardMethods.get(new MethodKey(objectId, methodId)))
        .or(() -> nodes.method(objectId, methodId));
  }
}
