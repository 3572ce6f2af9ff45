package io.github.pubsubrules.milo;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.List;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/** The folders below PublishedDataSets or SubscribedDataSets. Each lives while it has content. */
final class Folders {
  private final VirtualNodes nodes;
  private final ElementIds ids;
  private final String rootId;
  private final NodeId root;
  private final NodeId type;
  private final Multiset<String> uses = HashMultiset.create();

  Folders(VirtualNodes nodes, ElementIds ids, String kind, NodeId root, NodeId type) {
    this.nodes = nodes;
    this.ids = ids;
    this.rootId = ElementIds.root(kind);
    this.root = root;
    this.type = type;
  }

  /** Notes one more data set in a folder, and returns the folder's node. */
  NodeId enter(List<String> names, DateTime now) {
    String id = rootId;
    NodeId folder = root;
    for (String name : names) {
      id = ElementIds.child(id, name);
      Reference link = new Reference(folder, NodeIds.Organizes, ids.nodeId(id).expanded(), true);
      if (uses.add(id, 1) == 0) {
        nodes.put(
            id,
            new VirtualNodes.Entry(name, () -> Part.object(type, List.of()), List.of(link), now));
      }
      folder = ids.nodeId(id);
    }
    return folder;
  }

  void leave(List<String> names) {
    String id = rootId;
    for (String name : names) {
      id = ElementIds.child(id, name);
      if (uses.remove(id, 1) == 1) {
        nodes.remove(id);
      }
    }
  }
}
