package io.github.pubsubrules.tck.script.internal;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Splitter;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.tck.json.internal.FormatException;
import io.github.pubsubrules.tck.json.internal.Json;
import io.github.pubsubrules.tck.json.internal.Place;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The configurations of a checker's step: those of a sample that has no finding, the step's own,
 * and then its changes. So a step spells out only what its rule is about.
 */
final class Samples {
  private static final String SAMPLE = "sample";
  private static final String CONFIGURATIONS = "configurations";
  private static final String CHANGES = "changes";
  static final ImmutableList<String> ARGUMENTS = ImmutableList.of(SAMPLE, CONFIGURATIONS, CHANGES);

  private static final Place ALL = Json.parseResource("sample-configurations.json");

  private Samples() {}

  static List<PubSubConfiguration2DataType> read(Arguments given) {
    Place step = given.step();
    ObjectNode named = Json.object();
    step.find(SAMPLE)
        .map(name -> ALL.get(name.oneOf(ALL.memberNames())))
        .ifPresent(sample -> copy(sample, named));
    step.find(CONFIGURATIONS).ifPresent(own -> copy(own, named));
    if (named.isEmpty()) {
      throw step.fault("expected a sample or configurations");
    }
    step.find(CHANGES).ifPresent(changes -> apply(changes, named));
    Place changed = Place.root(named);
    try {
      return changed.memberNames().stream()
          .map(name -> given.values().read(changed.get(name), PubSubConfiguration2DataType.class))
          .toList();
    } catch (FormatException e) {
      throw step.fault(
          "at " + Text.show(e.pointer()) + " of its configurations: " + e.getMessage());
    }
  }

  private static void copy(Place configurations, ObjectNode named) {
    configurations
        .memberNames()
        .forEach(name -> named.set(name, configurations.get(name).node().deepCopy()));
  }

  /** Finds every place before it changes one, since the members of a JSON object have no order. */
  private static void apply(Place changes, ObjectNode named) {
    ListMultimap<String, JsonPointer> starts = ArrayListMultimap.create();
    named.forEachEntry(
        (name, configuration) ->
            collect(name, JsonPointer.empty().appendProperty(name), configuration, starts));
    Map<JsonPointer, JsonNode> values = new LinkedHashMap<>();
    for (String path : changes.memberNames()) {
      Place change = changes.get(path);
      JsonPointer target = locate(path, change, starts, named);
      if (values.keySet().stream().anyMatch(other -> overlap(target, other))) {
        throw change.fault("this change overlaps another");
      }
      values.put(target, change.node());
    }
    values.forEach((target, value) -> set(named.at(target.head()), target.last(), value));
  }

  private static void collect(
      String name, JsonPointer at, JsonNode element, ListMultimap<String, JsonPointer> starts) {
    starts.put(name, at);
    for (String list : Given.ELEMENT_LISTS) {
      for (int i = 0; i < element.path(list).size(); i++) {
        JsonNode child = element.path(list).path(i);
        collect(child.path("name").asText(), at.appendProperty(list).appendIndex(i), child, starts);
      }
    }
  }

  private static JsonPointer locate(
      String path, Place change, ListMultimap<String, JsonPointer> starts, JsonNode named) {
    List<String> segments = Splitter.on('/').splitToList(path);
    List<JsonPointer> found = starts.get(segments.get(0));
    if (found.size() != 1) {
      throw change.fault(
          (found.isEmpty() ? "no" : "more than one")
              + " configuration or element is named "
              + Text.quote(segments.get(0)));
    }
    JsonPointer target = found.get(0);
    for (String segment : segments.subList(1, segments.size())) {
      target = target.appendProperty(segment);
    }
    JsonNode parent = named.at(target.head());
    int index = target.last().getMatchingIndex();
    if (!parent.isObject() && !(parent.isArray() && index >= 0 && index <= parent.size())) {
      throw change.fault("the path leads to no member, and to no position in a list or at its end");
    }
    return target;
  }

  private static boolean overlap(JsonPointer a, JsonPointer b) {
    return (a + "/").startsWith(b + "/") || (b + "/").startsWith(a + "/");
  }

  private static void set(JsonNode parent, JsonPointer last, JsonNode value) {
    if (parent instanceof ObjectNode object) {
      object.set(last.getMatchingProperty(), value);
    } else if (last.getMatchingIndex() == parent.size()) {
      ((ArrayNode) parent).add(value);
    } else {
      ((ArrayNode) parent).set(last.getMatchingIndex(), value);
    }
  }
}
