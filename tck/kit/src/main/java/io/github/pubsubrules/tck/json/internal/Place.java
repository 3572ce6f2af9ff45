package io.github.pubsubrules.tck.json.internal;

import static io.github.pubsubrules.internal.Text.quote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.Text;
import java.time.DateTimeException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A JSON value with its pointer, so that whoever finds it faulty can say where. */
public record Place(JsonNode node, String pointer) {
  public static Place root(JsonNode node) {
    return new Place(node, "");
  }

  public FormatException fault(String cause) {
    return new FormatException(pointer, cause);
  }

  private FormatException expected(String what) {
    return fault(
        "expected " + what + ", found " + (node.isMissingNode() ? "nothing" : Text.show(node)));
  }

  /** Returns whether this stands for a value that is known only when the case runs. */
  public boolean isReference() {
    return node.has("$ref");
  }

  public boolean has(String member) {
    return node.has(member);
  }

  public Place get(String member) {
    if (!object().has(member)) {
      throw fault(quote(member) + " is missing");
    }
    return new Place(
        node.get(member), pointer + "/" + member.replace("~", "~0").replace("/", "~1"));
  }

  public Optional<Place> find(String member) {
    return object().has(member) ? Optional.of(get(member)) : Optional.empty();
  }

  private JsonNode object() {
    if (!node.isObject()) {
      throw expected("an object");
    }
    return node;
  }

  public List<String> memberNames() {
    return ImmutableList.copyOf(object().fieldNames());
  }

  @CanIgnoreReturnValue
  public Place only(String... members) {
    return only(List.of(members));
  }

  @CanIgnoreReturnValue
  public Place only(Collection<String> members) {
    for (String name : memberNames()) {
      if (!members.contains(name)) {
        throw get(name)
            .fault(quote(name) + " is unknown here; there are " + String.join(", ", members));
      }
    }
    return this;
  }

  /** Returns the one of two members that this object has. */
  public String either(String first, String second) {
    if (has(first) == has(second)) {
      throw fault("expected either " + quote(first) + " or " + quote(second));
    }
    return has(first) ? first : second;
  }

  public Place without(String... members) {
    return new Place(
        Json.object().<ObjectNode>setAll((ObjectNode) object()).without(List.of(members)), pointer);
  }

  public List<Place> elements() {
    if (isReference()) {
      return List.of();
    }
    if (!node.isArray()) {
      throw expected("a list");
    }
    return IntStream.range(0, node.size())
        .mapToObj(i -> new Place(node.get(i), pointer + "/" + i))
        .toList();
  }

  public String text() {
    if (!node.isTextual()) {
      throw expected("a string");
    }
    return node.textValue();
  }

  @CanIgnoreReturnValue
  public String nonEmptyText() {
    if (text().isEmpty()) {
      throw expected("a string that is not empty");
    }
    return text();
  }

  public String oneOf(Collection<String> texts) {
    if (!texts.contains(text())) {
      throw expected("one of " + String.join(", ", texts));
    }
    return text();
  }

  public boolean bool() {
    if (!node.isBoolean()) {
      throw expected("true or false");
    }
    return node.booleanValue();
  }

  public long integer(long min, long max) {
    if (isReference()) {
      return 0;
    }
    if (!node.canConvertToExactIntegral()
        || !node.canConvertToLong()
        || node.longValue() < min
        || node.longValue() > max) {
      throw expected("a whole number in " + min + ".." + max);
    }
    return node.longValue();
  }

  public double decimal() {
    return node.isNumber()
        ? node.doubleValue()
        : switch (node.asText()) {
          case "NaN" -> Double.NaN;
          case "Infinity" -> Double.POSITIVE_INFINITY;
          case "-Infinity" -> Double.NEGATIVE_INFINITY;
          default -> throw expected("a number");
        };
  }

  /** Builds a value, and makes this the place of what its constructor refuses. */
  public <T> T build(Supplier<T> constructor) {
    try {
      return constructor.get();
    } catch (IllegalArgumentException | DateTimeException e) {
      throw fault(Text.show(String.valueOf(e.getMessage())));
    }
  }
}
