package io.github.pubsubrules.tck.json.internal;

import static io.github.pubsubrules.internal.Text.quote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.internal.Unsigned;
import java.util.List;
import java.util.Optional;

/** One path with its matcher. */
public record Check(String path, JsonNode matcher) {
  private static final String AFTER = "after";
  private static final int MAX_SHOWN = 600;
  private static final int READABLE = 160;
  // Each matcher of $contains and $unordered may move all earlier ones.
  private static final int MAX_MATCHERS = 200;

  /** Reads a {@code require} or an {@code expect}. */
  public static List<Check> readAll(Place checks, int step) {
    if (checks.memberNames().isEmpty()) {
      throw checks.fault("expected at least one check");
    }
    return checks.memberNames().stream().map(path -> read(path, checks.get(path), step)).toList();
  }

  private static Check read(String path, Place matcher, int step) {
    StepDocument.checkPath(path, step, matcher);
    if (matcher.has("$unchanged") && path.startsWith(AFTER)) {
      requireTrue(matcher.only("$unchanged").get("$unchanged"));
      return unchanged(path);
    }
    checkMatcher(matcher);
    return new Check(path, matcher.node());
  }

  public static Check unchanged(String path) {
    return new Check(path, Json.object().put("$ref", "before" + path.substring(AFTER.length())));
  }

  private static void checkMatcher(Place matcher) {
    if (matcher.node().isArray()) {
      matcher.elements().forEach(Check::checkMatcher);
    } else if (matcher.node().isObject() && !matcher.isReference()) {
      boolean isOperation = Matchers.isOperation(matcher.node());
      for (String name : matcher.memberNames()) {
        if (isOperation) {
          checkOperand(name, matcher.get(name));
        } else {
          checkMatcher(matcher.get(name));
        }
      }
    }
  }

  private static void checkOperand(String operator, Place operand) {
    switch (operator) {
      case "$oneOf", "$allOf", "$contains", "$unordered" -> {
        if (!operand.node().isArray() || operand.node().size() > MAX_MATCHERS) {
          throw operand.fault("expected a list of at most " + MAX_MATCHERS + " matchers");
        }
        if (operand.node().isEmpty() && operator.endsWith("Of")) {
          throw operand.fault("expected at least one matcher");
        }
        checkMatcher(operand);
      }
      case "$not", "$each" -> checkMatcher(operand);
      case "$length" -> operand.integer(0, Unsigned.MAX_UINT32);
      case "$greater", "$min", "$max" -> {
        if (!operand.isReference() && !operand.node().isNumber()) {
          throw operand.fault("expected a number or a $ref");
        }
      }
      case "$bad", "$distinct" -> requireTrue(operand);
      case "$unchanged" ->
          throw operand.fault("$unchanged must be the whole matcher of a path under \"after\"");
      default -> throw operand.fault(quote(operator) + " is no operator");
    }
  }

  private static void requireTrue(Place operand) {
    if (!operand.bool()) {
      throw operand.fault("expected true; use $not for the opposite");
    }
  }

  /** Returns expected beside actual, unless the check holds. */
  public Optional<String> mismatch(StepDocument document) {
    Matchers matchers = new Matchers(document);
    JsonNode actual = document.at(path);
    if (matchers.matches(matcher, actual)) {
      return Optional.empty();
    }
    StepDocument shown = new StepDocument((ObjectNode) JsonSecrets.mask(document.json()));
    JsonNode wanted = JsonSecrets.mask(matcher);
    JsonNode found = shown.at(path);
    Matchers masked = new Matchers(shown);
    return Optional.of(
        (matcher.has("$ref")
                ? firstDifference(path, shown.resolve(wanted), found)
                : narrowed(path, wanted, found, masked))
            + (masked.matches(wanted, found) ? " (they differ in a secret)" : ""));
  }

  /** Goes down to the first part that does not match, as long as the line is too long to read. */
  private static String narrowed(
      String path, JsonNode matcher, JsonNode actual, Matchers matchers) {
    String expected = matchers.describe(matcher);
    String whole = line(path, expected, actual);
    if (whole.length() <= READABLE) {
      return whole;
    }
    boolean lengthIsWrong =
        matcher.isArray() ? matcher.isEmpty() : matcher.size() == 1 && matcher.has("$length");
    if (lengthIsWrong && actual.isArray()) {
      return Text.show(path) + ": expected " + expected + ", actual a list of " + actual.size();
    }
    boolean isPlain =
        matcher.isArray()
            ? matcher.size() == actual.size()
            : !Matchers.isOperation(matcher) && !matcher.has("$ref");
    List<String> names = ImmutableList.copyOf(matcher.fieldNames());
    for (int i = 0;
        isPlain && matcher.getNodeType() == actual.getNodeType() && i < matcher.size();
        i++) {
      JsonNode wanted = matcher.isArray() ? matcher.path(i) : matcher.path(names.get(i));
      JsonNode found = matcher.isArray() ? actual.path(i) : actual.path(names.get(i));
      if (!found.isMissingNode() && !matchers.matches(wanted, found)) {
        return narrowed(
            path + "/" + (matcher.isArray() ? i : names.get(i)), wanted, found, matchers);
      }
    }
    return whole;
  }

  // Two whole states are too long to compare by eye.
  private static String firstDifference(String path, JsonNode expected, JsonNode actual) {
    if (expected.isContainerNode()
        && expected.getNodeType() == actual.getNodeType()
        && expected.size() == actual.size()) {
      List<String> names = ImmutableList.copyOf(expected.fieldNames());
      for (int i = 0; i < expected.size(); i++) {
        JsonNode wanted = expected.isArray() ? expected.path(i) : expected.path(names.get(i));
        JsonNode found = expected.isArray() ? actual.path(i) : actual.path(names.get(i));
        if (!Matchers.same(wanted, found)) {
          return firstDifference(
              path + "/" + (expected.isArray() ? i : names.get(i)), wanted, found);
        }
      }
    }
    return line(path, expected.toString(), actual);
  }

  private static String line(String path, String expected, JsonNode actual) {
    return Text.show(path)
        + ": expected "
        + shorten(expected)
        + ", actual "
        + shorten(actual.toString());
  }

  /** Returns text that is safe to print, and short enough to read. */
  public static String shorten(String text) {
    return Text.escape(Ascii.truncate(text, MAX_SHOWN, "..."));
  }
}
