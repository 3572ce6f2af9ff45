package io.github.pubsubrules.tck.json.internal;

import static io.github.pubsubrules.internal.Text.quote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import java.util.List;
import java.util.OptionalLong;

/** The document of one step, and the paths into it. */
public record StepDocument(ObjectNode json) {
  private static final Splitter SEGMENTS = Splitter.on('/');
  private static final int MAX_SEGMENTS = 64;
  private static final ImmutableList<String> ROOTS =
      ImmutableList.of("status", "results", "outputs", "before", "after", "now");
  static final ImmutableList<String> NAMES = ImmutableList.of("name", "applicationUri", "key");

  /** Checks the start of a path; {@link ValueShape} checks the rest. */
  public static void checkPath(String path, int step, Place place) {
    List<String> segments = SEGMENTS.splitToList(path);
    if (segments.size() > MAX_SEGMENTS || segments.contains("")) {
      throw place.fault(
          "the path " + quote(path) + " has an empty segment, or more than " + MAX_SEGMENTS);
    }
    if (segments.get(0).equals("steps") && segments.size() > 2) {
      if (Unsigned.parse(segments.get(1), step - 1).isEmpty()) {
        throw place.fault("the path " + quote(path) + " names no earlier step");
      }
      segments = segments.subList(2, segments.size());
    }
    if (!ROOTS.contains(segments.get(0))) {
      throw place.fault(
          "the path "
              + quote(path)
              + " starts with none of "
              + String.join(", ", ROOTS)
              + ", steps/N");
    }
  }

  private static boolean isState(String segment) {
    return segment.equals("before") || segment.equals("after");
  }

  /** Checks every {@code $ref} in a part of a step. */
  public static void checkReferences(Place place, int step) {
    if (place.isReference()) {
      checkPath(place.only("$ref", "$plus").get("$ref").text(), step, place);
      place
          .find("$plus")
          .ifPresent(plus -> plus.integer(-Unsigned.MAX_UINT32, Unsigned.MAX_UINT32));
    } else if (place.node().isObject()) {
      place.memberNames().forEach(name -> checkReferences(place.get(name), step));
    } else if (place.node().isArray()) {
      place.elements().forEach(element -> checkReferences(element, step));
    }
  }

  public JsonNode at(String path) {
    List<String> segments = SEGMENTS.splitToList(path);
    int root = segments.get(0).equals("steps") ? 2 : 0;
    if (isState(segments.get(root)) && follow(json, segments.subList(0, root + 1)).isNull()) {
      throw new CannotRunException("the state at " + Text.show(path) + " could not be read");
    }
    return follow(json, segments);
  }

  private static JsonNode follow(JsonNode node, List<String> segments) {
    if (segments.isEmpty()) {
      return node.isMissingNode() ? NullNode.getInstance() : node;
    }
    String segment = segments.get(0);
    List<String> rest = segments.subList(1, segments.size());
    if (!node.isArray()) {
      return follow(node.path(segment), rest);
    }
    if (segment.equals("*")) {
      return Json.array(node.valueStream().map(element -> follow(element, rest)).toList());
    }
    OptionalLong index = Unsigned.parse(segment, Integer.MAX_VALUE);
    return follow(
        index.isPresent()
            ? node.path((int) index.getAsLong())
            : node.valueStream()
                .filter(
                    element ->
                        NAMES.stream()
                            .anyMatch(name -> segment.equals(element.path(name).textValue())))
                .findFirst()
                .orElse(NullNode.getInstance()),
        rest);
  }

  /** Returns a copy with each {@code $ref} replaced by its value. */
  public JsonNode resolve(JsonNode node) {
    if (node.has("$ref")) {
      JsonNode value = at(node.get("$ref").textValue());
      return node.has("$plus") && value.isNumber()
          ? LongNode.valueOf(value.longValue() + node.get("$plus").longValue())
          : value;
    }
    if (node.isObject()) {
      ObjectNode copy = Json.object();
      node.forEachEntry((name, member) -> copy.set(name, resolve(member)));
      return copy;
    }
    return node.isArray() ? Json.array(node.valueStream().map(this::resolve).toList()) : node;
  }
}
