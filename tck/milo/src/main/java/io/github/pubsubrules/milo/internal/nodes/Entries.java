package io.github.pubsubrules.milo.internal.nodes;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.SetMultimap;
import io.github.pubsubrules.configuration.ObjectPath;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.jspecify.annotations.Nullable;

/** The entries by id, and for each node those that link to it, in the order in which they came. */
final class Entries {
  /**
   * A node with its members.
   *
   * @param object the folder or element that it is; for a method, the Object that has it
   * @param transitioned when its PubSubState last changed, if that was after the rest
   */
  record Entry(
      ObjectPath object,
      NodeDescription root,
      List<Link> links,
      DateTime changed,
      DateTime transitioned) {
    Entry(ObjectPath object, NodeDescription root, List<Link> links, DateTime changed) {
      this(object, root, links, changed, changed);
    }

    /** Returns the source timestamp of one of its Variables. */
    DateTime sourceTime(NodeDescription member) {
      return member.declaration().equals(NodeIds.PubSubStatusType_State) ? transitioned : changed;
    }

    boolean isObject() {
      return root.objectType() != null;
    }
  }

  private final Map<String, Entry> byId = new ConcurrentHashMap<>();
  private final SetMultimap<NodeId, String> linking =
      MultimapBuilder.hashKeys().linkedHashSetValues().build();

  @Nullable Entry get(String id) {
    return byId.get(id);
  }

  synchronized void put(String id, Entry entry) {
    Entry old = byId.put(id, entry);
    if (old != null) {
      // A link that stays keeps its place among its siblings.
      old.links().stream()
          .filter(link -> !entry.links().contains(link))
          .forEach(link -> linking.remove(link.other(), id));
    }
    entry.links().forEach(link -> linking.put(link.other(), id));
  }

  void noteTransition(String id, DateTime now) {
    byId.computeIfPresent(
        id, (key, old) -> new Entry(old.object(), old.root(), old.links(), old.changed(), now));
  }

  synchronized void remove(String id) {
    Entry old = byId.remove(id);
    if (old != null) {
      old.links().forEach(link -> linking.remove(link.other(), id));
    }
  }

  synchronized boolean isLinkedTo(NodeId node) {
    return linking.containsKey(node);
  }

  /** Gives each link to a node, with the id of the entry that has it. */
  synchronized void forEachLinkTo(NodeId node, BiConsumer<String, Link> action) {
    for (String id : linking.get(node)) {
      for (Link link : requireNonNull(byId.get(id)).links()) {
        if (link.other().equals(node)) {
          action.accept(id, link);
        }
      }
    }
  }
}
