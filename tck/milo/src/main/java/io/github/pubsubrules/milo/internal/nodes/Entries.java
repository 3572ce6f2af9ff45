package io.github.pubsubrules.milo.internal.nodes;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.SetMultimap;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
   * @param object what it is in the configuration, or else what it belongs to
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
  }

  private final Map<String, Entry> byId = new ConcurrentHashMap<>();
  private final SetMultimap<NodeId, String> linking =
      MultimapBuilder.hashKeys().linkedHashSetValues().build();

  private final Map<ElementPath, List<String>> parts = new HashMap<>();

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
    unlink(id, byId.remove(id));
  }

  /**
   * Replaces the entries that belong to an element, such as its extension fields. They take the
   * order in which they are given, and one that stays is never missing in between.
   */
  synchronized void setParts(ElementPath element, Map<String, Entry> next) {
    List<String> old =
        next.isEmpty() ? parts.remove(element) : parts.put(element, List.copyOf(next.keySet()));
    for (String id : Objects.requireNonNullElse(old, List.<String>of())) {
      unlink(id, next.containsKey(id) ? byId.get(id) : byId.remove(id));
    }
    next.forEach(this::put);
  }

  private void unlink(String id, @Nullable Entry entry) {
    if (entry != null) {
      entry.links().forEach(link -> linking.remove(link.other(), id));
    }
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
