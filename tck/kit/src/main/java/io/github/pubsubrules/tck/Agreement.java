package io.github.pubsubrules.tck;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.tck.json.internal.Check;
import io.github.pubsubrules.tck.json.internal.Json;
import io.github.pubsubrules.tck.json.internal.Observation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns what the core did in a random step into the checks that R rules make of any implementation,
 * each with its rule.
 */
final class Agreement {
  record Demand(RuleId rule, Check check) {}

  private static final JsonNode BAD = Json.object().put("$bad", true);
  private static final JsonNode ANY_CODE = Json.object("$not", NullNode.getInstance());
  private static final String GOOD = "Good";
  private static final ImmutableMap<String, RuleId> RULE_OF_CALL =
      ImmutableMap.of(
          "addVariables",
          RuleId.PUB_1,
          "removeVariables",
          RuleId.PUB_9,
          "addTargetVariables",
          RuleId.TGT_2,
          "removeTargetVariables",
          RuleId.TGT_12,
          "closeAndUpdate",
          RuleId.UPD_5);

  private final JsonNode step;
  private final RuleId callRule;
  private final Observation core;
  private final List<Demand> demands = new ArrayList<>();

  private Agreement(JsonNode step, Observation core) {
    this.step = step;
    this.callRule = ruleOf(step);
    this.core = core;
  }

  /** Returns the rule that says what the step's method is for. */
  static RuleId ruleOf(JsonNode step) {
    return requireNonNull(RULE_OF_CALL.get(step.get("call").textValue()));
  }

  /**
   * Returns whether the step meant the same to both. The order of targets is our choice (TGT-3,
   * TGT-12), and in another order an index names another target. So is keeping a list that has
   * become empty.
   */
  static boolean isComparable(JsonNode step, Observation core, Observation actual) {
    String order = "before/targets/*/dataSetFieldId";
    return switch (ruleOf(step)) {
      case TGT_12 -> core.at(order).equals(actual.at(order));
      case TGT_2 -> !actual.at(order).isNull();
      default -> true;
    };
  }

  /**
   * Returns the demands, the most telling first. None names a Variable, since the device may have
   * stand-ins.
   */
  static List<Demand> demands(JsonNode step, Observation core, Observation actual) {
    Agreement agreement = new Agreement(step, core);
    agreement.collect(actual.at("status").asText().equals(GOOD));
    return agreement.demands;
  }

  private void collect(boolean actualIsGood) {
    JsonNode status = core.at("status");
    if (!status.asText().equals(GOOD)) {
      demand(
          status.asText().equals("Bad_NothingToDo") ? RuleId.CALL_2 : RuleId.CALL_3,
          "status",
          status);
      demands.add(new Demand(RuleId.CALL_4, Check.unchanged("after")));
      return;
    }
    JsonNode results = core.at("results");
    boolean anyGood = results.valueStream().anyMatch(code -> code.asText().equals(GOOD));
    // Where every entry fails, the method's own result is our choice (CALL-6, UPD-11).
    if (anyGood || actualIsGood) {
      demand(RuleId.CALL_5, "results", Json.object().put("$length", results.size()));
      IntStream.range(0, results.size()).forEach(i -> result(i, results.get(i)));
    }
    switch (callRule) {
      case PUB_1, PUB_9 -> dataSet(anyGood);
      case UPD_5 ->
          demand(
              anyGood ? RuleId.UPD_5 : RuleId.UPD_11,
              "after/configuration/connections",
              tree(core.at("after/configuration/connections")));
      default -> targets("after/targets/*/dataSetFieldId");
    }
  }

  private void targets(String path) {
    JsonNode wanted = core.at(path);
    demand(
        callRule,
        path,
        wanted.isEmpty()
            ? Json.object("$oneOf", Json.array(List.of(wanted, NullNode.getInstance())))
            : Json.object("$unordered", wanted));
  }

  private void result(int entry, JsonNode code) {
    String path = "results/" + entry;
    boolean isTarget = callRule == RuleId.TGT_2;
    // A target may have its fault and be in use as well, and then either code will do (CALL-7).
    JsonNode matcher =
        isTarget && !code.asText().equals(GOOD)
            ? Json.object("$oneOf", Json.array(List.of(code, TextNode.valueOf("Bad_InvalidState"))))
            : code;
    switch (code.asText()) {
      case "Bad_NodeIdUnknown" -> demand(RuleId.NODE_1, path, matcher);
      case "Bad_IndexRangeInvalid" -> demand(RuleId.RNG_1, path, matcher);
      case "Bad_IndexRangeNoData" -> demand(RuleId.RNG_2, path, matcher);
      case "Bad_TypeMismatch" -> demand(RuleId.TGT_6, path, matcher);
      case "Bad_InvalidState" -> demand(RuleId.TGT_8, path, code);
      case "Bad_NotFound" -> demand(RuleId.UPD_6, path, matcher);
      case "Bad_BrowseNameDuplicated" ->
          demand(
              callRule == RuleId.PUB_1 ? RuleId.META_4 : callRule,
              path,
              callRule == RuleId.PUB_1 ? BAD : code);
      case "Bad_InvalidArgument" ->
          demand(
              callRule == RuleId.PUB_9 ? RuleId.PUB_10 : callRule,
              path,
              isRepeated(entry) ? ANY_CODE : code);
      default -> demand(callRule, path, isRepeated(entry) ? ANY_CODE : code);
    }
  }

  private boolean isRepeated(int entry) {
    JsonNode indices = step.path("indices");
    return indices.valueStream().filter(index -> index.equals(indices.get(entry))).count() > 1;
  }

  private void dataSet(boolean changed) {
    boolean hasRepeat = IntStream.range(0, step.path("indices").size()).anyMatch(this::isRepeated);
    asCore(hasRepeat ? RuleId.PUB_10 : callRule, "after/fields/*/name");
    demand(
        RuleId.META_1,
        "after/publishedData",
        Json.object().put("$length", core.at("after/fields").size()));
    asCore(RuleId.META_2, "after/fields/*/dataType");
    asCore(RuleId.META_2, "after/fields/*/valueRank");
    asCore(RuleId.META_2, "after/fields/*/fieldFlags");
    asCore(RuleId.META_3, "after/fields/*/builtInType");
    demand(RuleId.META_5, "after/fields/*/dataSetFieldId", Json.object().put("$distinct", true));
    if (!changed) {
      return;
    }
    if (callRule == RuleId.PUB_1) {
      demands.add(new Demand(RuleId.VER_4, Check.unchanged("after/version/majorVersion")));
      demand(
          RuleId.VER_2,
          "after/version/minorVersion",
          Json.object("$greater", reference("before/version/minorVersion")));
    } else {
      demand(
          RuleId.PUB_9,
          "after/version/majorVersion",
          Json.object("$greater", reference("before/version/majorVersion")));
      demand(RuleId.VER_5, "after/version/minorVersion", reference("after/version/majorVersion"));
    }
    demand(RuleId.VER_8, "after/metaData/configurationVersion", reference("after/version"));
  }

  /**
   * Returns a matcher for the elements by what identifies them, in any order. Names are left out:
   * they may have another prefix.
   */
  private static JsonNode tree(JsonNode elements) {
    List<JsonNode> matchers = new ArrayList<>();
    for (JsonNode element : elements) {
      ObjectNode matcher =
          element
              .<ObjectNode>deepCopy()
              .retain("publisherId", "writerGroupId", "dataSetWriterId", "dataSetFieldContentMask");
      Stream.of("writerGroups", "dataSetWriters")
          .filter(element::has)
          .forEach(children -> matcher.set(children, tree(element.get(children))));
      matchers.add(matcher);
    }
    return Json.object("$unordered", Json.array(matchers));
  }

  private static JsonNode reference(String path) {
    return Json.object().put("$ref", path);
  }

  private void asCore(RuleId rule, String path) {
    demand(rule, path, core.at(path));
  }

  private void demand(RuleId rule, String path, JsonNode matcher) {
    demands.add(new Demand(rule, new Check(path, matcher)));
  }
}
