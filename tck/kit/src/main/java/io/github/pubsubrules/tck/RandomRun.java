package io.github.pubsubrules.tck;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.tck.RandomStepChecks.RuleCheck;
import io.github.pubsubrules.tck.adapter.CoreAdapter;
import io.github.pubsubrules.tck.json.internal.Check;
import io.github.pubsubrules.tck.json.internal.Json;
import io.github.pubsubrules.tck.json.internal.Place;
import io.github.pubsubrules.tck.json.internal.StepDocument;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs one random script on the core and on an adapter, and shrinks it if they disagree. */
final class RandomRun {
  private static final Runner CORE = Runner.of(new CoreAdapter());

  private final Runner runner;
  private final long seed;

  RandomRun(Runner runner, long seed) {
    this.runner = runner;
    this.seed = seed;
  }

  CaseResult run(ObjectNode script) {
    CaseResult smallest = compare(script);
    // Each try of a script that hangs would cost a whole time-out.
    while (smallest.verdict() == Verdict.FAIL && !smallest.reason().startsWith(Runner.TIMED_OUT)) {
      RuleId rule = smallest.testCase().rule();
      Optional<CaseResult> smaller =
          smallerThan(smallest.testCase().script().json()).stream()
              .map(this::compare)
              .filter(
                  result -> result.verdict() == Verdict.FAIL && result.testCase().rule() == rule)
              .findFirst();
      if (smaller.isEmpty()) {
        break;
      }
      smallest = smaller.get();
    }
    return smallest;
  }

  /** Returns the scripts that lack one step, or one entry of a step. */
  private static List<ObjectNode> smallerThan(JsonNode script) {
    List<ObjectNode> smaller = new ArrayList<>();
    List<String> lists = new ArrayList<>(List.of("/steps"));
    for (int step = 0; step < script.get("steps").size(); step++) {
      lists.add("/steps/" + step + "/" + RandomCall.of(script.get("steps").get(step)).entries);
    }
    for (String list : lists) {
      int size = script.at(list).size();
      for (int i = 0; i < size && size > 1; i++) {
        ObjectNode copy = script.deepCopy();
        copy.withArray(list).remove(i);
        copy.get("steps").forEach(step -> ((ObjectNode) step).remove("expect"));
        smaller.add(copy);
      }
    }
    return smaller;
  }

  private CaseResult compare(ObjectNode script) {
    JsonNode steps = script.get("steps");
    Case trial = asCase(script, RuleId.CALL_5);
    List<StepDocument> core = new ArrayList<>();
    CaseResult reference =
        CORE.run(trial, List.of(), (number, step, document) -> core.add(document));
    if (reference.verdict() != Verdict.PASS) {
      return new CaseResult(
          trial,
          Verdict.SKIPPED,
          List.of("the core did not run the script: " + reference.reason()),
          List.of(),
          null);
    }
    List<String> mismatches = new ArrayList<>();
    List<RuleCheck> unmet = new ArrayList<>();
    CaseResult result =
        runner.run(
            trial,
            mismatches,
            (number, step, document) -> {
              RandomStepChecks checks = new RandomStepChecks(steps.get(number), core.get(number));
              if (!checks.isComparable(document)) {
                return false;
              }
              for (RuleCheck required : checks.checksFor(document)) {
                Optional<String> mismatch = required.check().mismatch(document);
                if (mismatch.isPresent()) {
                  mismatches.add(mismatch.get());
                  unmet.add(required);
                  return false;
                }
              }
              return true;
            });
    return result.verdict() == Verdict.FAIL && !result.calls().isEmpty()
        ? cutAtFailure(script, result, unmet.stream().findFirst())
        : result;
  }

  /**
   * Returns the result for a case that ends with the failing step and expects what that step did
   * not do.
   */
  private CaseResult cutAtFailure(ObjectNode script, CaseResult result, Optional<RuleCheck> unmet) {
    List<ObjectNode> steps =
        script
            .get("steps")
            .valueStream()
            .limit(result.calls().size())
            .map(JsonNode::<ObjectNode>deepCopy)
            .toList();
    ObjectNode last = steps.get(steps.size() - 1);
    // After a crash, any answer at all is what was missing.
    RuleCheck broken =
        unmet.orElse(
            new RuleCheck(
                RandomCall.of(last).rule, new Check("status", RandomStepChecks.ANY_CODE)));
    last.set("expect", Json.object(broken.check().path(), broken.check().matcher()));
    Case cut = asCase(script.deepCopy().set("steps", Json.array(steps)), broken.rule());
    return new CaseResult(
        cut, Verdict.FAIL, List.of(result.reason()), result.calls(), result.crash().orElse(null));
  }

  private Case asCase(ObjectNode script, RuleId rule) {
    ObjectNode json =
        Json.object()
            .put("id", "random-calls-" + Long.toUnsignedString(seed))
            .put("rule", rule.toString())
            .put("strength", "R")
            .put("clause", Rule.of(rule).clause())
            .put("description", "Random calls with the seed " + seed + " agree with the core.");
    Stream.of("unit", "given", "steps").forEach(member -> json.set(member, script.get(member)));
    return new Case(Place.root(json));
  }
}
