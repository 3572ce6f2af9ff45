package io.github.pubsubrules.tck.json.internal;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Says whether a value matches, with the references of one step. */
public record Matchers(StepDocument document) {
  private static final Comparator<JsonNode> BY_VALUE =
      (a, b) ->
          a.equals(b) || (a.isNumber() && b.isNumber() && a.doubleValue() == b.doubleValue())
              ? 0
              : 1;

  static boolean isOperation(JsonNode matcher) {
    return matcher.propertyStream().anyMatch(member -> member.getKey().startsWith("$"));
  }

  static boolean same(JsonNode a, JsonNode b) {
    return a.equals(BY_VALUE, b);
  }

  public boolean matches(JsonNode matcher, JsonNode value) {
    if (matcher.has("$ref")) {
      return same(document.resolve(matcher), value);
    }
    if (isOperation(matcher)) {
      return matcher
          .propertyStream()
          .allMatch(operation -> holds(operation.getKey(), operation.getValue(), value));
    }
    if (matcher.isObject()) {
      return value.isObject()
          && matcher
              .propertyStream()
              .allMatch(
                  member ->
                      matches(
                          member.getValue(),
                          value.has(member.getKey())
                              ? value.get(member.getKey())
                              : NullNode.getInstance()));
    }
    if (matcher.isArray()) {
      return value.isArray()
          && value.size() == matcher.size()
          && IntStream.range(0, value.size()).allMatch(i -> matches(matcher.get(i), value.get(i)));
    }
    return same(matcher, value);
  }

  private boolean holds(String operator, JsonNode operand, JsonNode value) {
    return switch (operator) {
      case "$oneOf" -> operand.valueStream().anyMatch(matcher -> matches(matcher, value));
      case "$allOf" -> operand.valueStream().allMatch(matcher -> matches(matcher, value));
      case "$not" -> !matches(operand, value);
      case "$greater" -> excess(value, operand) > 0;
      case "$min" -> excess(value, operand) >= 0;
      case "$max" -> excess(value, operand) <= 0;
      case "$bad" -> value.isTextual() && value.textValue().matches("Bad(_.*)?|0x[89A-F].*");
      case "$length" -> value.isArray() && excess(LongNode.valueOf(value.size()), operand) == 0;
      case "$each" ->
          value.isArray() && value.valueStream().allMatch(element -> matches(operand, element));
      case "$contains" -> value.isArray() && assigns(operand, value);
      case "$unordered" ->
          value.isArray() && value.size() == operand.size() && assigns(operand, value);
      case "$distinct" -> value.isArray() && value.valueStream().distinct().count() == value.size();
      default ->
          throw new IllegalStateException("the case reader lets no " + operator + " through");
    };
  }

  /** Returns NaN, which fails every comparison, unless both are numbers. */
  private double excess(JsonNode value, JsonNode operand) {
    JsonNode bound = document.resolve(operand);
    return value.isNumber() && bound.isNumber()
        ? value.doubleValue() - bound.doubleValue()
        : Double.NaN;
  }

  /** Finds an element for each matcher, moving earlier matchers on where that helps. */
  private boolean assigns(JsonNode matchers, JsonNode elements) {
    Map<Integer, JsonNode> matcherOfElement = new HashMap<>();
    return matchers
        .valueStream()
        .allMatch(matcher -> assign(matcher, elements, matcherOfElement, new BitSet()));
  }

  private boolean assign(
      JsonNode matcher, JsonNode elements, Map<Integer, JsonNode> matcherOfElement, BitSet tried) {
    for (int i = 0; i < elements.size(); i++) {
      if (!tried.get(i) && matches(matcher, elements.get(i))) {
        tried.set(i);
        JsonNode holder = matcherOfElement.get(i);
        if (holder == null || assign(holder, elements, matcherOfElement, tried)) {
          matcherOfElement.put(i, matcher);
          return true;
        }
      }
    }
    return false;
  }

  /** Puts a matcher into words, with the values that its references have. */
  public String describe(JsonNode matcher) {
    if (matcher.has("$ref")) {
      return document.resolve(matcher).toString();
    }
    if (isOperation(matcher)) {
      return matcher
          .propertyStream()
          .map(operation -> describe(operation.getKey(), operation.getValue()))
          .collect(joining(" and "));
    }
    if (matcher.isObject()) {
      return matcher
          .propertyStream()
          .map(member -> TextNode.valueOf(member.getKey()) + ":" + describe(member.getValue()))
          .collect(joining(",", "{", "}"));
    }
    return matcher.isArray()
        ? matcher.valueStream().map(this::describe).collect(joining(",", "[", "]"))
        : matcher.toString();
  }

  private String describe(String operator, JsonNode operand) {
    return switch (operator) {
      case "$oneOf" -> operand.valueStream().map(this::describe).collect(joining(" or "));
      case "$allOf" -> operand.valueStream().map(this::describe).collect(joining(" and "));
      case "$not" -> "not (" + describe(operand) + ")";
      case "$greater" -> "greater than " + describe(operand);
      case "$min" -> "at least " + describe(operand);
      case "$max" -> "at most " + describe(operand);
      case "$bad" -> "a Bad code";
      case "$length" -> "a list of " + describe(operand);
      case "$each" -> "each element " + describe(operand);
      case "$contains" -> "a list with " + describe(operand);
      case "$unordered" -> describe(operand) + " in any order";
      default -> "distinct elements";
    };
  }
}
