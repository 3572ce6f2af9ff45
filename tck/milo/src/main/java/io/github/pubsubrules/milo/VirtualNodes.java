package io.github.pubsubrules.milo;

import com.google.common.base.Splitter;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.server.NodeManager;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.UaNodeManager;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNodeContext;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.jspecify.annotations.Nullable;

/**
 * A node manager that keeps one entry for each element, and makes its nodes when they are asked
 * for.
 *
 * <p>A writer has seven nodes, so storing them would cost many times what the configuration does.
 * Only the references between entries are stored. One whose other end is missing stays hidden until
 * that end appears, as when a writer names a data set that is not there. Reading needs no lock.
 */
final class VirtualNodes extends UaNodeManager implements UaNodeContext {
  /**
   * A node with its members.
   *
   * @param name the browse name, where it is not the declaration's
   * @param links its references to nodes of other entries and of namespace 0
   */
  record Entry(
      @Nullable String name, Supplier<Part> root, List<Reference> links, DateTime changed) {}

  private record Found(Entry entry, String id, Part part, boolean isRoot) {}

  private final ElementIds ids;
  private final PartNodes parts;
  private final Map<String, Entry> entries = new ConcurrentHashMap<>();

  VirtualNodes(ElementIds ids, PartNodes parts) {
    this.ids = ids;
    this.parts = parts;
  }

  void put(String id, Entry entry) {
    // References are counted, so those that both entries have are never missing in between.
    entry.links().forEach(link -> addReferences(link, getNamespaceTable()));
    unlink(entries.put(id, entry));
  }

  void remove(String id) {
    unlink(entries.remove(id));
  }

  private void unlink(@Nullable Entry old) {
    if (old != null) {
      old.links().forEach(link -> removeReferences(link, getNamespaceTable()));
    }
  }

  /** Returns whether another entry links to a member. */
  boolean isShared(String memberId) {
    return !super.getReferences(ids.nodeId(memberId)).isEmpty();
  }

  Optional<Part> part(NodeId nodeId) {
    return find(nodeId).map(Found::part);
  }

  private Optional<Found> find(NodeId nodeId) {
    String id = ids.text(nodeId).orElse(null);
    if (id == null) {
      return Optional.empty();
    }
    Iterator<String> steps = Splitter.on(ElementIds.MEMBER).split(id).iterator();
    Entry entry = entries.get(steps.next());
    if (entry == null) {
      return Optional.empty();
    }
    boolean isRoot = !steps.hasNext();
    Optional<Part> part = Optional.of(entry.root().get());
    while (part.isPresent() && steps.hasNext()) {
      String name = steps.next();
      part =
          Streams.stream(parts.members(part.get()))
              .filter(member -> name.equals(parts.browseName(member).name()))
              .findFirst();
    }
    return part.map(found -> new Found(entry, id, found, isRoot));
  }

  @Override
  public boolean containsNode(NodeId nodeId) {
    return ids.text(nodeId).filter(entries::containsKey).isPresent() || find(nodeId).isPresent();
  }

  @Override
  public Optional<UaNode> getNode(NodeId nodeId) {
    return find(nodeId)
        .map(
            found -> {
              String ownName = found.isRoot() ? found.entry().name() : null;
              QualifiedName name =
                  ownName == null ? parts.browseName(found.part()) : ids.browseName(ownName);
              return parts.node(this, nodeId, name, found.part(), found.entry().changed());
            });
  }

  // The lock of the overridden methods guards the stored references, which are read through them.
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
    return Stream.concat(
            found.stream().flatMap(node -> ownReferences(nodeId, node).stream()).filter(filter),
            super.getReferences(nodeId, filter).stream().filter(this::hasTarget))
        .toList();
  }

  private boolean hasTarget(Reference link) {
    NodeId target = link.getTargetNodeId().toNodeId(getNamespaceTable()).orElseThrow();
    return ids.text(target).isEmpty() || containsNode(target);
  }

  private List<Reference> ownReferences(NodeId nodeId, Found found) {
    List<Reference> references = new ArrayList<>();
    parts
        .type(found.part())
        .ifPresent(
            type ->
                references.add(
                    new Reference(nodeId, NodeIds.HasTypeDefinition, type.expanded(), true)));
    for (Part member : parts.members(found.part())) {
      NodeId target = ids.nodeId(found.id() + ElementIds.MEMBER + parts.browseName(member).name());
      references.add(new Reference(nodeId, parts.referenceType(member), target.expanded(), true));
    }
    if (!found.isRoot()) {
      NodeId parent =
          ids.nodeId(found.id().substring(0, found.id().lastIndexOf(ElementIds.MEMBER)));
      references.add(
          new Reference(nodeId, parts.referenceType(found.part()), parent.expanded(), false));
    }
    return references;
  }

  @Override
  public OpcUaServer getServer() {
    return parts.server();
  }

  @Override
  public NodeManager<UaNode> getNodeManager() {
    return this;
  }
}
