package io.github.pubsubrules.live.internal.report;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.tck.CaseResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The ways in which the reports sort results into groups. */
final class Groups {
  private static final Pattern NUMBER = Pattern.compile("[0-9]+");

  private Groups() {}

  static <K extends Comparable<K>> Map<K, List<CaseResult>> by(
      List<CaseResult> results, Function<CaseResult, K> key) {
    return results.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
  }

  static Map<String, List<CaseResult>> byUnit(List<CaseResult> results) {
    return by(results, result -> result.testCase().conformanceUnit());
  }

  static Map<RuleId, List<CaseResult>> byRule(List<CaseResult> results) {
    return by(results, result -> result.testCase().rule());
  }

  /**
   * Returns the results that probably have one cause together: those of a rule that go wrong in the
   * same part of the answer or state, and those of any rule that crash alike.
   */
  static List<List<CaseResult>> byCause(List<CaseResult> results) {
    return List.copyOf(
        results.stream()
            .collect(Collectors.groupingBy(Groups::cause, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  private static String cause(CaseResult result) {
    String reason = NUMBER.matcher(result.reason()).replaceAll("");
    return result.crash().isPresent()
        ? reason
        : result.testCase().rule() + " " + reason.replaceFirst(": .*", "");
  }
}
