package io.github.pubsubrules.configuration.update;

import static java.util.Objects.requireNonNull;

import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.ua.KeyValuePair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Finds connections or groups by the members that Match compares (UPD-8). */
final class MatchIndex {
  private static final Comparator<LiveElement> IN_ORDER =
      Comparator.comparingInt(element -> element.serial);

  // Each element stands under its members, and under its members with each of its properties.
  private final Map<Object, Set<LiveElement>> candidates = new HashMap<>();

  void add(LiveElement element) {
    keys(element.value)
        .forEach(
            key -> candidates.computeIfAbsent(key, unused -> new TreeSet<>(IN_ORDER)).add(element));
  }

  void remove(LiveElement element) {
    keys(element.value).forEach(key -> requireNonNull(candidates.get(key)).remove(element));
  }

  Optional<LiveElement> first(Object pattern) {
    List<Set<LiveElement>> required =
        keys(pattern).stream().map(key -> candidates.getOrDefault(key, Set.of())).toList();
    return Collections.min(required, Comparator.comparingInt(Set::size)).stream()
        .filter(element -> required.stream().allMatch(set -> set.contains(element)))
        .findFirst();
  }

  private static List<Object> keys(Object element) {
    List<Object> members = members(element);
    List<KeyValuePair> properties =
        element instanceof PubSubGroupDataType group
            ? group.groupProperties()
            : ((PubSubConnectionDataType) element).connectionProperties();
    List<Object> keys = new ArrayList<>();
    keys.add(members);
    properties.forEach(property -> keys.add(List.of(members, property)));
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
