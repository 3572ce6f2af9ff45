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
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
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
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Finds the server's Variable for each of a case: the kit's own node, else one that the user named,
 * else one beneath the Server object, else any of namespace 0, else one in the Objects folder. If
 * none is just like it, one that resembles it is taken.
 */
public final class StandIns {
  private static final NodeId ROOT = NodeId.of(0, 84);
  private static final int MAX_NODES = 20_000;

  private final Server server;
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
    this.server = server;
    sessions = server.sessions();
    namespaces = server.namespaces();
    offered = new ArrayList<>();
    for (String text : variables) {
      offered.add(offered(text));
    }
    Set<NodeId> model =
        Set.of(ModelNodes.SERVER, server.nodes().root().map(Child::nodeId).orElse(ROOT));
    Predicate<Child> isStandard = child -> child.nodeId().namespaceIndex() == 0;
    pools =
        List.of(
            () -> offered,
            Suppliers.memoize(() -> beneath(childrenOf(ModelNodes.SERVER), model, isStandard)),
            Suppliers.memoize(() -> beneath(childrenOf(ROOT), model, isStandard)),
            // What a server has added there since the start may be the run's own doing.
            Suppliers.memoize(() -> beneath(server.objectsAtStart(), model, child -> true)));
  }

  private List<Child> childrenOf(NodeId node) {
    return server.browse(List.of(node)).get(0);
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

  /** Returns the Variables among and beneath some nodes, those that cannot be written first. */
  private List<Candidate> beneath(List<Child> top, Set<NodeId> except, Predicate<Child> follow) {
    Set<NodeId> seen = new HashSet<>(except);
    List<NodeId> variables = new ArrayList<>();
    Iterable<Child> level = top;
    while (!Iterables.isEmpty(level) && seen.size() < MAX_NODES) {
      List<NodeId> parents = new ArrayList<>();
      for (Child child : level) {
        if (follow.test(child)
            && !child.name().endsWith("putArguments")
            && seen.add(child.nodeId())) {
          parents.add(child.nodeId());
          if (child.isVariable()) {
            variables.add(child.nodeId());
          }
        }
      }
      level = Iterables.concat(server.browse(parents));
    }
    return ImmutableList.sortedCopyOf(
        Comparator.comparing(Candidate::isWritable), Candidate.read(sessions, variables));
  }

  /** Returns the most similar Variable among those that are free, or skips the case. */
  Candidate locate(NodeId variable, InMemoryAddressSpace wanted, Predicate<Candidate> isFree) {
    VariableAttributes attributes = wanted.variable(variable).orElseThrow();
    if (attributes.refusesStatus()) {
      // Stacks such as Milo take a status whatever the AccessLevel says, so no attribute tells.
      throw new CannotRunException("needs a Variable that takes no status");
    }
    Map<QualifiedName, Variant> properties = wanted.properties(variable);
    Predicate<Candidate> resembles = one -> properties.isEmpty() && one.resembles(attributes);
    List<Predicate<Candidate>> bestFirst =
        List.of(
            one -> one.suits(attributes, properties, sessions),
            resembles.and(one -> one.attributes().dataType().equals(attributes.dataType())),
            resembles);
    Supplier<List<Candidate>> own = () -> kitNode(variable).stream().toList();
    if (isSameNamespace(attributes.dataType().namespaceIndex(), wanted)) {
      for (Predicate<Candidate> similar : bestFirst) {
        for (Supplier<List<Candidate>> pool : Iterables.concat(List.of(own), pools)) {
          Optional<Candidate> found = pool.get().stream().filter(isFree.and(similar)).findFirst();
          if (found.isPresent()) {
            return found.get();
          }
        }
      }
    }
    throw new CannotRunException(needFor(variable, wanted));
  }

  static String needFor(NodeId variable, InMemoryAddressSpace wanted) {
    VariableAttributes attributes = wanted.variable(variable).orElseThrow();
    Set<QualifiedName> properties = wanted.properties(variable).keySet();
    return "needs a Variable like "
        + Text.show(variable)
        + " (DataType "
        + Text.show(attributes.dataType())
        + ", rank "
        + attributes.valueRank()
        + (attributes.arrayDimensions().isEmpty()
            ? ""
            : ", dimensions " + attributes.arrayDimensions())
        + (properties.isEmpty() ? "" : ", Properties " + Text.show(properties))
        + "); name one with --variable";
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

  /** Returns whether no harm is done if a reader gets this Variable as its target. */
  boolean isSpare(Candidate variable) {
    return isInKitNamespace(variable.nodeId())
        || offered.stream().anyMatch(one -> one.nodeId().equals(variable.nodeId()))
        || (variable.nodeId().namespaceIndex() == 0 && !variable.isWritable());
  }

  /** Returns the same for any NodeId. */
  public boolean mayBeTarget(NodeId node) {
    if (isInKitNamespace(node)) {
      return true;
    }
    Optional<Candidate> variable = variable(node);
    if (variable.isPresent() || node.namespaceIndex() == 0) {
      return variable.map(this::isSpare).orElse(true);
    }
    return server.lacksNode(node);
  }
}
