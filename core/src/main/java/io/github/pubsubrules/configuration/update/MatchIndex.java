package io.github.pubsubrules.configuration.update;

import static java.util.Objects.requireNonNull;

import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.tree.internal.LiveElement;
import io.github.pubsubrules.configuration.tree.internal.Tree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds connections or groups by the members that Match compares (UPD-8). It reads a list of
 * siblings when a Match first asks for it, which is after all removals.
 */
final class MatchIndex {
  private record Siblings(@Nullable LiveElement parent, ElementKind kind) {}

  private final Tree tree;

  // Each element stands under its members, and under its members with each of its properties.
  private final Map<Siblings, Map<Object, Set<LiveElement>>> candidates = new HashMap<>();

  MatchIndex(Tree tree) {
    this.tree = tree;
  }

  void add(LiveElement element) {
    setsOf(element).forEach(set -> set.add(element));
  }

  void remove(LiveElement element) {
    setsOf(element).forEach(set -> set.remove(element));
  }

  private List<Set<LiveElement>> setsOf(LiveElement element) {
    Map<Object, Set<LiveElement>> byKey =
        candidates.get(new Siblings(element.parent(), element.kind()));
    return byKey == null ? List.of() : setsOf(tree.value(element), byKey);
  }

  private static List<Set<LiveElement>> setsOf(Object value, Map<Object, Set<LiveElement>> byKey) {
    return keys(value).stream()
        .map(key -> byKey.computeIfAbsent(key, unused -> new TreeSet<>()))
        .toList();
  }

  Optional<LiveElement> first(@Nullable LiveElement parent, ElementKind kind, Object pattern) {
    Siblings siblings = new Siblings(parent, kind);
    if (candidates.putIfAbsent(siblings, new HashMap<>()) == null) {
      tree.children(parent, kind).forEach(this::add);
    }
    List<Set<LiveElement>> required = setsOf(pattern, requireNonNull(candidates.get(siblings)));
    return Collections.min(required, Comparator.comparingInt(Set::size)).stream()
        .filter(element -> required.stream().allMatch(set -> set.contains(element)))
        .findFirst();
  }

  private static List<Object> keys(Object element) {
    List<Object> members = members(element);
    List<Object> keys = new ArrayList<>();
    keys.add(members);
    Elements.properties(element).forEach(property -> keys.add(List.of(members, property)));
    return keys;
  }

  private static List<Object> members(Object element) {
    if (element instanceof PubSubConnectionDataType connection) {
      return List.of(
          connection.transportProfileUri(), connection.address(), connection.transportSettings());
    }
    PubSubGroupDataType group = (PubSubGroupDataType) element;
    List<Object> shared =
        List.of(
            group.securityMode(),
            group.securityGroupId(),
            group.securityKeyServices(),
            group.maxNetworkMessageSize(),
            group.transportSettings(),
            group.messageSettings());
    return group instanceof WriterGroupDataType writers
        ? List.of(
            shared,
            writers.publishingInterval(),
            writers.keepAliveTime(),
            writers.priority(),
            writers.headerLayoutUri())
        : shared;
  }
}
