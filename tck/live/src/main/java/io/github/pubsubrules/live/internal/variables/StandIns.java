package io.github.pubsubrules.live.internal.variables;

import static io.github.pubsubrules.internal.Text.quote;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.live.internal.server.Server;
import io.github.pubsubrules.live.internal.server.Sessions;
import io.github.pubsubrules.milo.client.internal.Child;
import io.github.pubsubrules.milo.client.internal.ModelNodes;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.ua.AttributeId;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Finds the server's Variable for each of a case: the kit's own node, else one that the user named,
 * else one beneath the Server object, else any of namespace 0.
 */
public final class StandIns {
  private static final NodeId ROOT = NodeId.of(0, 84);
  private static final int MAX_NODES = 20_000;

  private final Sessions sessions;
  private final List<String> namespaces;
  private final List<Candidate> offered;
  private final Map<NodeId, Optional<Candidate>> known = new HashMap<>();
  private final List<Supplier<List<Candidate>>> pools;

  /**
   * Looks up the Variables that the user named; the others are searched when they are needed.
   *
   * @throws IOException if one of them is no Variable
   */
  public StandIns(Server server, List<String> variables) throws IOException {
    sessions = server.sessions();
    namespaces = server.namespaces();
    offered = new ArrayList<>();
    for (String text : variables) {
      offered.add(offered(text));
    }
    pools =
        List.of(
            () -> offered,
            Suppliers.memoize(
                () -> beneath(ModelNodes.SERVER, server.nodes().root().map(Child::nodeId))),
            Suppliers.memoize(() -> beneath(ROOT, Optional.of(ModelNodes.SERVER))));
  }

  private Candidate offered(String text) throws IOException {
    String fault = "--variable " + quote(text) + " is no Variable of the server";
    try {
      return variable(NodeId.parse(text, namespaces))
          .orElseThrow(() -> new IOException(fault + "; check its NodeId"));
    } catch (IllegalArgumentException e) {
      throw new IOException(fault + ": " + e.getMessage(), e);
    }
  }

  private Optional<Candidate> variable(NodeId node) {
    return known.computeIfAbsent(
        node, unused -> Candidate.read(sessions, List.of(node)).stream().findFirst());
  }

  /** Returns the Variables of namespace 0 beneath a node, those that cannot be written first. */
  private List<Candidate> beneath(NodeId top, Optional<NodeId> except) {
    Set<NodeId> seen = new HashSet<>(Set.of(top));
    except.ifPresent(seen::add);
    List<NodeId> variables = new ArrayList<>();
    List<NodeId> level = List.of(top);
    while (!level.isEmpty() && seen.size() < MAX_NODES) {
      List<NodeId> parents = level;
      List<List<Child>> children = sessions.ask(session -> session.browse(parents));
      level = new ArrayList<>();
      for (Child child : Iterables.concat(children)) {
        if (child.nodeId().namespaceIndex() == 0
            && !child.browseName().name().endsWith("putArguments")
            && seen.add(child.nodeId())) {
          level.add(child.nodeId());
          if (child.isVariable()) {
            variables.add(child.nodeId());
          }
        }
      }
    }
    return ImmutableList.sortedCopyOf(
        Comparator.comparing(Candidate::isWritable), Candidate.read(sessions, variables));
  }

  /** Returns a Variable that suits and is not taken, or skips the case. */
  NodeId locate(NodeId variable, InMemoryAddressSpace wanted, Set<NodeId> taken) {
    VariableAttributes attributes = wanted.variable(variable).orElseThrow();
    Map<QualifiedName, Variant> properties = wanted.properties(variable);
    if (isSameNamespace(attributes.dataType().namespaceIndex(), wanted)) {
      Supplier<List<Candidate>> own = () -> kitNode(variable).stream().toList();
      for (Supplier<List<Candidate>> pool : Iterables.concat(List.of(own), pools)) {
        for (Candidate candidate : pool.get()) {
          if (!taken.contains(candidate.nodeId())
              && candidate.suits(attributes, properties, sessions)) {
            return candidate.nodeId();
          }
        }
      }
    }
    throw new CannotRunException(
        "needs a Variable like "
            + Text.show(variable)
            + " (DataType "
            + Text.show(attributes.dataType())
            + ", rank "
            + attributes.valueRank()
            + (attributes.arrayDimensions().isEmpty()
                ? ""
                : ", dimensions " + attributes.arrayDimensions())
            + (properties.isEmpty() ? "" : ", Properties " + Text.show(properties.keySet()))
            + "); name one with --variable");
  }

  private boolean isSameNamespace(int index, InMemoryAddressSpace wanted) {
    return index < namespaces.size()
        && wanted.namespaceUris().indexOf(namespaces.get(index)) == index;
  }

  private Optional<Candidate> kitNode(NodeId variable) {
    int index =
        namespaces.indexOf(
            Iterables.get(Cases.addressSpace().namespaceUris(), variable.namespaceIndex(), ""));
    return index > 0 && isInKitNamespace(variable.withNamespaceIndex(index))
        ? variable(variable.withNamespaceIndex(index))
        : Optional.empty();
  }

  /** Returns whether a node is in a namespace of the kit's Variables or DataTypes. */
  boolean isInKitNamespace(NodeId node) {
    List<String> kit = Cases.addressSpace().namespaceUris();
    return kit.indexOf(Iterables.get(namespaces, node.namespaceIndex(), "")) > 0;
  }

  /** Returns whether no harm is done if a reader gets this target. */
  public boolean mayBeTarget(NodeId node) {
    if (isInKitNamespace(node) || offered.stream().anyMatch(one -> one.nodeId().equals(node))) {
      return true;
    }
    if (node.namespaceIndex() == 0) {
      return variable(node).filter(Candidate::isWritable).isEmpty();
    }
    StatusCode status =
        sessions
            .ask(session -> session.read(List.of(node), AttributeId.NODE_CLASS))
            .get(0)
            .status();
    return status.equals(StatusCode.BAD_NODE_ID_UNKNOWN)
        || status.equals(StatusCode.BAD_NODE_ID_INVALID);
  }
}
