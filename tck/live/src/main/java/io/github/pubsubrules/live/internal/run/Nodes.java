package io.github.pubsubrules.live.internal.run;

import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.milo.client.internal.Child;
import io.github.pubsubrules.ua.NodeId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the nodes of the PubSub model by name. The namespace of a name does not count, since some
 * servers use their own.
 */
final class Nodes {
  static final NodeId SERVER = NodeId.of(0, 2253);

  private final Sessions sessions;
  private final Map<NodeId, List<Child>> lasting = new HashMap<>();
  private final Map<NodeId, List<Child>> current = new HashMap<>();

  Nodes(Sessions sessions) {
    this.sessions = sessions;
  }

  /** Forgets the nodes of the elements, after a call that may have changed them. */
  void forget() {
    current.clear();
  }

  Optional<NodeId> publishSubscribe() {
    return fixed(Optional.of(SERVER), "PublishSubscribe");
  }

  Optional<NodeId> file() {
    return fixed(publishSubscribe(), "PubSubConfiguration");
  }

  Optional<NodeId> folder() {
    return fixed(publishSubscribe(), "PublishedDataSets");
  }

  /** Returns a child that is there for as long as the server runs. */
  Optional<NodeId> fixed(Optional<NodeId> parent, String name) {
    return parent.flatMap(node -> named(lasting.computeIfAbsent(node, this::browse), name));
  }

  Optional<NodeId> child(Optional<NodeId> parent, String name) {
    return parent.flatMap(node -> named(children(node), name));
  }

  Optional<NodeId> dataSet(String name) {
    return child(folder(), name);
  }

  Optional<NodeId> reader(ElementPath path) {
    Optional<NodeId> node = publishSubscribe();
    for (String name : path.names()) {
      node = child(node, name);
    }
    return node;
  }

  List<Child> children(NodeId parent) {
    return current.computeIfAbsent(parent, this::browse);
  }

  private List<Child> browse(NodeId parent) {
    return sessions.ask(session -> session.browse(List.of(parent))).get(0);
  }

  private static Optional<NodeId> named(List<Child> children, String name) {
    return children.stream()
        .filter(child -> child.browseName().name().equals(name))
        .map(Child::nodeId)
        .findFirst();
  }
}
