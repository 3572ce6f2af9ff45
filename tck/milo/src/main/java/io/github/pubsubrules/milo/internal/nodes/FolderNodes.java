package io.github.pubsubrules.milo.internal.nodes;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multiset;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/** The folders below PublishedDataSets and SubscribedDataSets. Each lives while it has content. */
final class FolderNodes {
  private final Entries entries;
  private final ElementIds ids;
  private final Map<ElementPath, List<String>> folderOfDataSet = new HashMap<>();
  private final Multiset<String> uses = HashMultiset.create();

  FolderNodes(Entries entries, ElementIds ids) {
    this.entries = entries;
    this.ids = ids;
  }

  /** Notes the folder that a data set lies in from here on, and returns the folder's node. */
  NodeId place(ElementPath dataSet, List<String> folder, DateTime now) {
    ElementKind kind = dataSet.kind();
    NodeDescription description =
        NodeDescription.subfolder(
            kind == ElementKind.PUBLISHED_DATA_SET
                ? NodeIds.DataSetFolderType
                : NodeIds.SubscribedDataSetFolderType);
    ImmutableList<String> names = ImmutableList.copyOf(folder);
    NodeId parent = ids.nodeId(ObjectPath.folder(kind, List.of()));
    String id = ElementIds.folderRoot(kind);
    for (int depth = 0; depth < names.size(); depth++) {
      id = ElementIds.child(id, names.get(depth));
      if (uses.add(id, 1) == 0) {
        Link link = Link.from(parent, NodeIds.Organizes);
        entries.put(
            id,
            new Entries.Entry(
                ObjectPath.folder(kind, names.subList(0, depth + 1)),
                description,
                List.of(link),
                now));
      }
      parent = ids.nodeId(id);
    }
    // The old folder is left last, so that one which stays is never missing in between.
    leave(dataSet);
    folderOfDataSet.put(dataSet, names);
    return parent;
  }

  /** Takes an element out of its folder, if it lies in one. */
  void leave(ElementPath element) {
    List<String> names = folderOfDataSet.remove(element);
    if (names == null) {
      return;
    }
    String id = ElementIds.folderRoot(element.kind());
    for (String name : names) {
      id = ElementIds.child(id, name);
      if (uses.remove(id, 1) == 1) {
        entries.remove(id);
      }
    }
  }
}
