package io.github.pubsubrules.tck.json.internal;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;

/** Lays JSON out for a reader, in few lines: a part is broken up only if it does not fit on one. */
public final class JsonLayout {
  private static final int WIDTH = 100;
  private static final int MAX_LINES = 200;
  private static final int MAX_PLAIN_ELEMENTS = 30;
  private static final String INDENT = "  ";

  private final List<String> lines = new ArrayList<>();

  private JsonLayout() {}

  /** Returns lines that are safe to print, without secrets. */
  public static String show(JsonNode json) {
    JsonLayout layout = new JsonLayout();
    layout.add("", "", JsonSecrets.mask(withShortLists(json)), "");
    List<String> lines = layout.lines;
    return lines.stream().limit(MAX_LINES).map(Check::shorten).collect(joining("\n"))
        + (lines.size() > MAX_LINES
            ? "\n... and " + (lines.size() - MAX_LINES) + " more lines"
            : "");
  }

  /** Thousands of reserved ids say no more than a few. */
  private static JsonNode withShortLists(JsonNode json) {
    if (json.isObject()) {
      ObjectNode copy = Json.object();
      json.forEachEntry((name, member) -> copy.set(name, withShortLists(member)));
      return copy;
    }
    if (json.isArray() && json.size() > MAX_PLAIN_ELEMENTS && json.get(0).isValueNode()) {
      return Json.array(json.valueStream().limit(MAX_PLAIN_ELEMENTS).toList())
          .add("... and " + (json.size() - MAX_PLAIN_ELEMENTS) + " more");
    }
    return json.isArray()
        ? Json.array(json.valueStream().map(JsonLayout::withShortLists).toList())
        : json;
  }

  /** Adds a value on lines of its own, and returns whether one was enough. */
  @CanIgnoreReturnValue
  private boolean add(String indent, String label, JsonNode json, String comma) {
    String whole = indent + label + json + comma;
    if (whole.length() <= WIDTH || json.isEmpty()) {
      lines.add(whole);
      return true;
    }
    lines.add(indent + label + (json.isArray() ? "[" : "{"));
    List<String> names = ImmutableList.copyOf(json.fieldNames());
    boolean lineIsOpen = true;
    for (int i = 0; i < json.size(); i++) {
      String name = json.isArray() ? "" : TextNode.valueOf(names.get(i)) + ":";
      JsonNode part = json.isArray() ? json.get(i) : json.get(names.get(i));
      String end = i < json.size() - 1 ? "," : (json.isArray() ? "]" : "}") + comma;
      lineIsOpen =
          (lineIsOpen && append((i == 0 ? "" : " ") + name + part + end))
              || add(indent + INDENT, name, part, end);
    }
    return false;
  }

  private boolean append(String text) {
    String longer = lines.get(lines.size() - 1) + text;
    if (longer.length() <= WIDTH) {
      lines.set(lines.size() - 1, longer);
    }
    return longer.length() <= WIDTH;
  }
}
