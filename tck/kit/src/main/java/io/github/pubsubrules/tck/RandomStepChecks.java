package io.github.pubsubrules.tck;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.tck.json.internal.Check;
import io.github.pubsubrules.tck.json.internal.Json;
import io.github.pubsubrules.tck.json.internal.StepDocument;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns what the core did in a random step into the checks that R rules make of any implementation.
 * No check names a Variable, since the device may have stand-ins.
 */
final class RandomStepChecks {
  /** A check, and the rule that an implementation breaks if it does not hold. */
  record RuleCheck(RuleId rule, Check check) {}

  /** Matches any status code at all. */
  static final JsonNode ANY_CODE = Json.object("$not", NullNode.getInstance());

  private static final JsonNode ANY_BAD_CODE = Json.object().put("$bad", true);
  private static final String GOOD = "Good";
  private static final String NODE_IN_USE = "Bad_InvalidState";

  /** The codes of an entry that have a rule of their own. The others belong to the call's rule. */
  private static final ImmutableMap<String, RuleId> RULE_OF_CODE =
      ImmutableMap.<String, RuleId>builder()
          .put("Bad_NodeIdUnknown", RuleId.NODE_1)
          .put("Bad_IndexRangeInvalid", RuleId.RNG_1)
          .put("Bad_IndexRangeNoData", RuleId.RNG_2)
          .put("Bad_TypeMismatch", RuleId.TGT_6)
          .put(NODE_IN_USE, RuleId.TGT_8)
          .put("Bad_NotFound", RuleId.UPD_6)
          .buildOrThrow();

  private final RandomCall call;
  private final List<JsonNode> entries;
  private final StepDocument core;

  RandomStepChecks(JsonNode step, StepDocument core) {
    this.call = RandomCall.of(step);
    this.entries = ImmutableList.copyOf(step.get(call.entries));
    this.core = core;
  }

  /**
   * Returns whether the step meant the same to the core and to the device. The order of targets is
   * our choice (TGT-3, TGT-12), and in another order an index names another target. So is keeping a
   * list that has become empty.
   */
  boolean isComparable(StepDocument actual) {
    String order = "before/targets/*/dataSetFieldId";
    return switch (call) {
      case REMOVE_TARGETS -> core.at(order).equals(actual.at(order));
      case APPEND_TARGETS -> !actual.at(order).isNull();
      case APPEND_FIELDS, REMOVE_FIELDS, UPDATE -> true;
    };
  }

  /** Returns the checks, the most telling first. */
  List<RuleCheck> checksFor(StepDocument actual) {
    if (!isGood(core.at("status"))) {
      return refusal();
    }
    List<RuleCheck> checks = new ArrayList<>();
    // Where every entry fails, the method may be Bad and so have no results (CALL-6, UPD-11).
    if (anyEntrySucceeded() || isGood(actual.at("status"))) {
      checks.add(check(RuleId.CALL_5, "results", length(entries.size())));
      IntStream.range(0, entries.size()).mapToObj(this::result).forEach(checks::add);
    }
    checks.addAll(state());
    return checks;
  }

  /** A random step is refused for an empty list or else for a stale version. */
  private List<RuleCheck> refusal() {
    return List.of(
        asCore(entries.isEmpty() ? RuleId.CALL_2 : RuleId.CALL_3, "status"),
        new RuleCheck(RuleId.CALL_4, Check.unchanged("after")));
  }

  private RuleCheck result(int entry) {
    String path = "results/" + entry;
    JsonNode code = core.at(path);
    RuleId rule = RULE_OF_CODE.getOrDefault(code.asText(), call.rule);
    JsonNode ofIndex = isRepeated(entries.get(entry)) ? ANY_CODE : code;
    return switch (call) {
      case APPEND_FIELDS ->
          // The specification names no code for an alias in use.
          code.asText().equals("Bad_BrowseNameDuplicated")
              ? check(RuleId.META_4, path, ANY_BAD_CODE)
              : check(rule, path, code);
      case APPEND_TARGETS ->
          // A target may have its fault and be in use as well, and then either code will do
          // (CALL-7).
          check(
              rule,
              path,
              isGood(code) || rule == RuleId.TGT_8
                  ? code
                  : oneOf(code, TextNode.valueOf(NODE_IN_USE)));
      case REMOVE_FIELDS -> check(isGood(code) ? rule : RuleId.PUB_10, path, ofIndex);
      case REMOVE_TARGETS -> check(rule, path, ofIndex);
      case UPDATE -> check(rule, path, code);
    };
  }

  private List<RuleCheck> state() {
    return switch (call) {
      case APPEND_FIELDS -> dataSet(RuleId.PUB_1, minorMoved());
      case REMOVE_FIELDS ->
          dataSet(
              entries.stream().anyMatch(this::isRepeated) ? RuleId.PUB_10 : RuleId.PUB_9,
              majorMoved());
      case APPEND_TARGETS, REMOVE_TARGETS -> List.of(targets());
      case UPDATE -> List.of(connections());
    };
  }

  private List<RuleCheck> dataSet(RuleId ruleOfNames, List<RuleCheck> newVersion) {
    List<RuleCheck> checks =
        Lists.newArrayList(
            asCore(ruleOfNames, "after/fields/*/name"),
            check(RuleId.META_1, "after/publishedData", length(core.at("after/fields").size())),
            asCore(RuleId.META_2, "after/fields/*/dataType"),
            asCore(RuleId.META_2, "after/fields/*/valueRank"),
            asCore(RuleId.META_2, "after/fields/*/fieldFlags"),
            asCore(RuleId.META_3, "after/fields/*/builtInType"),
            check(
                RuleId.META_5,
                "after/fields/*/dataSetFieldId",
                Json.object().put("$distinct", true)));
    if (anyEntrySucceeded()) {
      checks.addAll(newVersion);
      checks.add(
          check(RuleId.VER_8, "after/metaData/configurationVersion", reference("after/version")));
    }
    return checks;
  }

  private static List<RuleCheck> minorMoved() {
    return List.of(
        new RuleCheck(RuleId.VER_4, Check.unchanged("after/version/majorVersion")),
        grew(RuleId.VER_2, "version/minorVersion"));
  }

  private static List<RuleCheck> majorMoved() {
    return List.of(
        grew(RuleId.PUB_9, "version/majorVersion"),
        check(RuleId.VER_5, "after/version/minorVersion", reference("after/version/majorVersion")));
  }

  private RuleCheck targets() {
    String path = "after/targets/*/dataSetFieldId";
    JsonNode wanted = core.at(path);
    return check(
        call.rule,
        path,
        wanted.isEmpty()
            ? oneOf(wanted, NullNode.getInstance())
            : Json.object("$unordered", wanted));
  }

  private RuleCheck connections() {
    String path = "after/configuration/connections";
    return check(
        anyEntrySucceeded() ? RuleId.UPD_5 : RuleId.UPD_11, path, byIdsInAnyOrder(core.at(path)));
  }

  /**
   * Returns a matcher for elements and their children. It has no names, whose prefix may differ.
   */
  private static JsonNode byIdsInAnyOrder(JsonNode elements) {
    List<JsonNode> matchers = new ArrayList<>();
    for (JsonNode element : elements) {
      ObjectNode matcher =
          element
              .<ObjectNode>deepCopy()
              .retain("publisherId", "writerGroupId", "dataSetWriterId", "dataSetFieldContentMask");
      Stream.of("writerGroups", "dataSetWriters")
          .filter(element::has)
          .forEach(children -> matcher.set(children, byIdsInAnyOrder(element.get(children))));
      matchers.add(matcher);
    }
    return Json.object("$unordered", Json.array(matchers));
  }

  private boolean anyEntrySucceeded() {
    return core.at("results").valueStream().anyMatch(RandomStepChecks::isGood);
  }

  /** The result of a repeated index is our choice (PUB-10, TGT-12). */
  private boolean isRepeated(JsonNode index) {
    return Collections.frequency(entries, index) > 1;
  }

  private static boolean isGood(JsonNode code) {
    return code.asText().equals(GOOD);
  }

  private RuleCheck asCore(RuleId rule, String path) {
    return check(rule, path, core.at(path));
  }

  private static RuleCheck grew(RuleId rule, String pathInState) {
    return check(
        rule, "after/" + pathInState, Json.object("$greater", reference("before/" + pathInState)));
  }

  private static RuleCheck check(RuleId rule, String path, JsonNode matcher) {
    return new RuleCheck(rule, new Check(path, matcher));
  }

  private static JsonNode oneOf(JsonNode first, JsonNode second) {
    return Json.object("$oneOf", Json.array(List.of(first, second)));
  }

  private static JsonNode length(int size) {
    return Json.object().put("$length", size);
  }

  private static JsonNode reference(String path) {
    return Json.object().put("$ref", path);
  }
}
