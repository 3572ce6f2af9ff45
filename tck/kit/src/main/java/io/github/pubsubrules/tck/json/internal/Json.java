package io.github.pubsubrules.tck.json.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** Reads JSON strictly, and builds it. */
public final class Json {
  private static final int MAX_DEPTH = 64;
  private static final ObjectMapper MAPPER =
      new ObjectMapper(
              JsonFactory.builder()
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private Json() {}

  /** Reads UTF-8, UTF-16 or UTF-32, with or without a byte order mark. */
  public static JsonNode parse(byte[] bytes) throws IOException {
    return MAPPER.readTree(bytes);
  }

  /** Returns the line where the value at a pointer starts. */
  public static int lineOf(byte[] bytes, String pointer) throws IOException {
    try (JsonParser parser = MAPPER.createParser(bytes)) {
      while (parser.nextToken() != null) {
        if (parser.getParsingContext().pathAsPointer().toString().equals(pointer)) {
          return parser.currentTokenLocation().getLineNr();
        }
      }
    }
    return 1;
  }

  /** Returns one of the kit's own files. */
  public static byte[] resource(String name) {
    try {
      return Resources.toByteArray(
          Resources.getResource(Json.class, "/io/github/pubsubrules/tck/" + name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Place parseResource(String name) {
    try {
      return Place.root(parse(resource(name)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  public static ObjectNode object(String name, JsonNode value) {
    return object().set(name, value);
  }

  public static ArrayNode array(Iterable<? extends JsonNode> elements) {
    ArrayNode array = MAPPER.createArrayNode();
    elements.forEach(array::add);
    return array;
  }

  /**
   * Returns a copy with each member name and each string mapped. The second function also gets the
   * string's member name.
   */
  public static JsonNode rewrite(
      JsonNode node, UnaryOperator<String> name, BiFunction<String, String, String> text) {
    return rewrite("", node, name, text);
  }

  private static JsonNode rewrite(
      String member,
      JsonNode node,
      UnaryOperator<String> name,
      BiFunction<String, String, String> text) {
    if (node.isObject()) {
      ObjectNode copy = object();
      node.forEachEntry((key, value) -> copy.set(name.apply(key), rewrite(key, value, name, text)));
      return copy;
    }
    if (node.isArray()) {
      return array(
          node.valueStream().map(element -> rewrite(member, element, name, text)).toList());
    }
    return node.isTextual() ? TextNode.valueOf(text.apply(member, node.textValue())) : node;
  }
}
