package io.github.pubsubrules.files.internal.text;

import static io.github.pubsubrules.internal.Text.quote;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.files.internal.CodecException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells from the members of a JSON file's outermost object what the file is. */
final class JsonRoot {
  private static final int MAX_MEMBERS = 100;

  private static final ImmutableMap<String, String> OTHER_FILES =
      ImmutableMap.of(
          "MessageType", "a PubSub message",
          "Messages", "a PubSub message",
          "cases", "a case file of the test kit",
          "$defs", "a JSON Schema",
          "definitions", "a JSON Schema",
          "OpcNodes", "a list of nodes for OPC Publisher");

  private JsonRoot() {}

  /** Returns the type of a root that does not name its own. Refuses what is no configuration. */
  static Optional<Layout> classify(byte[] utf8) throws IOException {
    List<String> names = new ArrayList<>();
    boolean isArray;
    try (JsonInput in = new JsonInput(utf8, 0)) {
      isArray = in.next() == JsonToken.START_ARRAY;
      boolean hasMembers = !isArray || in.next() == JsonToken.START_OBJECT;
      for (String name = hasMembers ? in.nextMember() : null;
          name != null;
          name = in.nextMember()) {
        if (!isArray && (name.equals(JsonInput.UA_TYPE_ID) || name.equals(JsonInput.TYPE_ID))) {
          return Optional.empty();
        }
        names.add(name);
        if (names.size() == MAX_MEMBERS) {
          break;
        }
        in.skipValue();
      }
    } catch (JsonProcessingException e) {
      // The reader meets the same fault, and can name the member.
      return Optional.of(likeliest(names).orElse(ClassLayouts.CONFIGURATION));
    }
    for (String name : names) {
      if (OTHER_FILES.containsKey(name)) {
        throw notOurs(OTHER_FILES.get(name));
      }
    }
    if (isArray) {
      throw notOurs("a JSON array");
    }
    String found = names.isEmpty() ? "an empty JSON object" : "JSON with " + quote(names.get(0));
    return Optional.of(likeliest(names).orElseThrow(() -> notOurs(found)));
  }

  static CodecException notOurs(String found) {
    return new CodecException("it is " + found + ", not a PubSub configuration of OPC 10000-14");
  }

  private static Optional<Layout> likeliest(List<String> names) {
    return Stream.of(ClassLayouts.CONFIGURATION, ClassLayouts.FILE, ClassLayouts.CONNECTION)
        .filter(layout -> matches(layout, names) > 0)
        .max(Comparator.comparingLong(layout -> matches(layout, names)));
  }

  private static long matches(Layout layout, List<String> names) {
    return layout.slots().stream()
        .filter(slot -> names.stream().anyMatch(name -> Ascii.equalsIgnoreCase(name, slot.name())))
        .count();
  }
}
