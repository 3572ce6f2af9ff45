package io.github.pubsubrules.milo.internal.nodes;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.milo.internal.values.MaskedValues;
import io.github.pubsubrules.milo.internal.values.ToMilo;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.server.NodeManager;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.UaNodeManager;
import org.eclipse.milo.opcua.sdk.server.nodes.UaMethodNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNodeContext;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;

/**
 * A node manager that keeps one entry for each element, and makes its nodes when they are asked
 * for.
 *
 * <p>A writer has seven nodes, so storing them would cost many times what the configuration does.
 * Only the links between entries are stored. One whose other end is missing stays hidden until that
 * end appears, as when a writer names a data set that is not there.
 */
public final class OnDemandNodes extends UaNodeManager implements UaNodeContext {

  private record Found(Entries.Entry entry, String id, NodeDescription node, boolean isRoot) {}

  private static final Splitter STEPS = Splitter.on(ElementIds.MEMBER);

  private final OpcUaServer server;
  private final ElementIds ids;
  private final Declarations declarations;
  private final NodeMaker maker;
  private final Entries entries = new Entries();

  /** Starts without entries. The predicate says who may call methods and write. */
  public OnDemandNodes(
      OpcUaServer server,
      ElementIds ids,
      Predicate<Optional<Session>> mayConfigure,
      MaskedValues values) {
    this.server = server;
    this.ids = ids;
    declarations = new Declarations(server);
    maker = new NodeMaker(this, declarations, mayConfigure, values);
  }

  Declarations declarations() {
    return declarations;
  }

  Entries entries() {
    return entries;
  }

  /** Returns the standard's node that one of ours is an instance of. */
  public Optional<NodeId> declaration(NodeId nodeId) {
    return find(nodeId).map(found -> found.node().declaration());
  }

  /** Returns the part of the configuration that a node is, or belongs to. */
  public Optional<ObjectPath> owner(NodeId nodeId) {
    return find(nodeId).map(found -> found.entry().object());
  }

  /** Returns the part of the configuration that a node is. */
  Optional<ObjectPath> objectAt(NodeId nodeId) {
    return ids.text(nodeId)
        .map(entries::get)
        .map(Entries.Entry::object)
        .filter(object -> ids.nodeId(object).equals(nodeId));
  }

  /** Returns the method that an Object has under its own NodeId or under that in the ObjectType. */
  Optional<ObjectMethod> method(NodeId objectId, NodeId methodId) {
    return find(objectId)
        .flatMap(
            found ->
                found.node().methods().stream()
                    .filter(
                        method ->
                            methodId.equals(ToMilo.nodeId(method.declarationId()))
                                || methodId.equals(memberId(found, method.browseName())))
                    .findFirst()
                    .map(method -> new ObjectMethod(found.entry().object(), method)));
  }

  private Optional<Found> find(NodeId nodeId) {
    String id = ids.text(nodeId).orElse(null);
    if (id == null) {
      return Optional.empty();
    }
    Iterator<String> steps = STEPS.split(id).iterator();
    Entries.Entry entry = entries.get(steps.next());
    if (entry == null) {
      return Optional.empty();
    }
    boolean isRoot = !steps.hasNext();
    Optional<NodeDescription> node = Optional.of(entry.root());
    while (node.isPresent() && steps.hasNext()) {
      String name = steps.next();
      node = members(node.get()).stream().filter(member -> name.equals(name(member))).findFirst();
    }
    return node.map(found -> new Found(entry, id, found, isRoot));
  }

  /** Returns the described members, an Object's methods, and a method's lists of arguments. */
  private List<NodeDescription> members(NodeDescription node) {
    ImmutableList.Builder<NodeDescription> members = ImmutableList.builder();
    node.members().addTo(members);
    node.methods().forEach(method -> members.add(NodeDescription.method(method)));
    if (declarations.node(node.declaration()) instanceof UaMethodNode) {
      for (UaNode arguments : declarations.members(node.declaration())) {
        members.add(
            NodeDescription.variable(
                arguments.getNodeId(),
                () -> ((UaVariableNode) arguments).getValue().value().value()));
      }
    }
    return members.build();
  }

  private String name(NodeDescription member) {
    return Declarations.name(declarations.node(member.declaration()));
  }

  private NodeId memberId(Found parent, String name) {
    return ids.nodeId(parent.id() + ElementIds.MEMBER + name);
  }

  /** Returns whether a NodeId is of our form, or names one of the few nodes that are stored. */
  public boolean serves(NodeId nodeId) {
    return ids.text(nodeId).isPresent() || super.containsNode(nodeId);
  }

  @Override
  public boolean containsNode(NodeId nodeId) {
    return ids.text(nodeId).map(entries::get).isPresent()
        || find(nodeId).isPresent()
        || super.containsNode(nodeId);
  }

  @Override
  public Optional<UaNode> getNode(NodeId nodeId) {
    return find(nodeId)
        .map(
            found ->
                maker.make(
                    nodeId,
                    browseName(found),
                    found.node(),
                    found.entry().sourceTime(found.node())))
        .or(() -> super.getNode(nodeId));
  }

  private QualifiedName browseName(Found found) {
    if (found.node().own() != null) {
      return found.node().own().browseName();
    }
    return found.isRoot() && found.node().typeDefinition() != null
        ? ids.browseName(found.entry().object().names().reverse().get(0))
        : declarations.node(found.node().declaration()).getBrowseName();
  }

  // The lock of the overridden methods guards the references that a host adds, read through them.
  @SuppressWarnings("UnsynchronizedOverridesSynchronized")
  @Override
  public List<Reference> getReferences(NodeId nodeId) {
    return getReferences(nodeId, reference -> true);
  }

  @SuppressWarnings("UnsynchronizedOverridesSynchronized")
  @Override
  public List<Reference> getReferences(NodeId nodeId, Predicate<Reference> filter) {
    Optional<Found> found = find(nodeId);
    if (found.isEmpty() && ids.text(nodeId).isPresent()) {
      return List.of();
    }
    List<Reference> references = new ArrayList<>();
    found.ifPresent(node -> references.addAll(ownReferences(nodeId, node)));
    entries.forEachLinkTo(nodeId, (id, link) -> references.add(link.atOther(ids.nodeId(id))));
    references.addAll(super.getReferences(nodeId));
    return references.stream().filter(filter).toList();
  }

  private boolean hasOtherEnd(Link link) {
    return ids.text(link.other()).isEmpty() || containsNode(link.other());
  }

  private List<Reference> ownReferences(NodeId nodeId, Found found) {
    List<Reference> references = new ArrayList<>();
    typeDefinition(found.node())
        .ifPresent(
            type ->
                references.add(
                    new Reference(nodeId, NodeIds.HasTypeDefinition, type.expanded(), true)));
    for (NodeDescription member : members(found.node())) {
      references.add(
          new Reference(
              nodeId, referenceFromParent(member), memberId(found, name(member)).expanded(), true));
    }
    if (found.isRoot()) {
      found.entry().links().stream()
          .filter(this::hasOtherEnd)
          .forEach(link -> references.add(link.atEntry(nodeId)));
    } else {
      NodeId parent =
          ids.nodeId(found.id().substring(0, found.id().lastIndexOf(ElementIds.MEMBER)));
      references.add(
          new Reference(nodeId, referenceFromParent(found.node()), parent.expanded(), false));
    }
    return references;
  }

  private Optional<NodeId> typeDefinition(NodeDescription node) {
    return Optional.ofNullable(node.typeDefinition())
        .or(() -> declarations.typeDefinition(node.declaration()));
  }

  private NodeId referenceFromParent(NodeDescription member) {
    return typeDefinition(member).equals(Optional.of(NodeIds.PropertyType))
        ? NodeIds.HasProperty
        : NodeIds.HasComponent;
  }

  @Override
  public OpcUaServer getServer() {
    return server;
  }

  @Override
  public NodeManager<UaNode> getNodeManager() {
    return this;
  }
}
