package io.github.pubsubrules.files.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableLongArray;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The objects of a JSON file whose type is not their first member, as after sorting by name. One
 * pass finds them all; looking ahead in each would take longer the deeper they are nested.
 */
final class LateTypes {
  private static final ImmutableList<String> MEMBERS =
      ImmutableList.of(JsonInput.UA_TYPE_ID, JsonInput.TYPE_ID, JsonInput.UA_TYPE, JsonInput.TYPE);

  private final byte[] bytes;

  /** Each has the offset of an object and the index of a member, then the offset of its value. */
  private final long[] entries;

  LateTypes(byte[] bytes) throws IOException {
    this.bytes = bytes;
    ImmutableLongArray.Builder found = ImmutableLongArray.builder();
    Deque<Integer> objects = new ArrayDeque<>();
    try (JsonParser parser = JsonInput.FACTORY.createParser(bytes)) {
      int member = -1;
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (member >= 0) {
          found.add(key(objects.getFirst(), member) | offset(parser));
        }
        member = token == JsonToken.FIELD_NAME ? MEMBERS.indexOf(parser.currentName()) : -1;
        if (token == JsonToken.START_OBJECT) {
          objects.push(offset(parser));
        } else if (token == JsonToken.END_OBJECT) {
          objects.pop();
        }
      }
    }
    entries = found.build().toArray();
    Arrays.sort(entries);
  }

  private static int offset(JsonParser parser) {
    return (int) parser.currentTokenLocation().getByteOffset();
  }

  private static long key(int object, int member) {
    return ((long) object << 2 | member) << 32;
  }

  /** Returns the text of a member of the object at an offset, or null if it has none. */
  @Nullable String find(int object, String member) throws IOException {
    long key = key(object, MEMBERS.indexOf(member));
    int index = -Arrays.binarySearch(entries, key) - 1;
    if (index == entries.length || entries[index] >>> 32 != key >>> 32) {
      return null;
    }
    int start = (int) entries[index];
    if (bytes[start] == '"' || bytes[start] == '{') {
      try (JsonInput in = new JsonInput(bytes, start)) {
        in.next();
        return in.idText();
      }
    }
    // A parser that starts here would not take the comma after a number.
    int end = start;
    while (end < bytes.length && ",} \t\r\n".indexOf(bytes[end]) < 0) {
      end++;
    }
    String text = new String(bytes, start, end - start, UTF_8);
    return text.equals("null") && member.endsWith("Id") ? "" : text;
  }
}
