package io.github.pubsubrules.live.internal.report;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Rule;
import io.github.pubsubrules.tck.Verdict;
import java.io.PrintWriter;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Prints a run: one line for each rule, the details of failures, and the totals. */
public final class TextReport {
  private static final ImmutableList<Verdict> WORST_FIRST =
      ImmutableList.of(Verdict.FAIL, Verdict.DIFFERS, Verdict.PASS, Verdict.SKIPPED);

  private final List<CaseResult> results;
  private final PrintWriter out;

  private TextReport(List<CaseResult> results, PrintWriter out) {
    this.results = results;
    this.out = out;
  }

  /** Prints the report; if verbose, also each difference and why each skipped case did not run. */
  public static void print(List<CaseResult> results, boolean verbose, PrintWriter out) {
    TextReport report = new TextReport(results, out);
    report.printRules();
    report.printDetails("Failures", Verdict.FAIL);
    if (verbose) {
      report.printDetails("Differences", Verdict.DIFFERS);
      report.printSkips();
    }
    report.printTotals();
    if (!verbose && report.count(Verdict.DIFFERS) + report.count(Verdict.SKIPPED) > 0) {
      out.println("--verbose shows the differences, and why cases were skipped.");
    }
    out.flush();
  }

  private void printRules() {
    group(results, result -> result.testCase().rule())
        .forEach(
            (rule, cases) -> {
              Verdict worst =
                  Collections.min(
                      Lists.transform(cases, CaseResult::verdict),
                      Comparator.comparing(WORST_FIRST::indexOf));
              out.println(
                  worst + " " + rule + " (" + tally(cases) + ") " + Rule.of(rule).summary());
            });
  }

  private void printDetails(String heading, Verdict verdict) {
    if (count(verdict) > 0) {
      out.println();
      out.println(heading);
      for (CaseResult result : having(verdict)) {
        out.println();
        result.details().lines().forEach(line -> out.println("  " + line));
      }
    }
  }

  private void printSkips() {
    if (count(Verdict.SKIPPED) > 0) {
      out.println();
      out.println("Skipped cases");
      group(having(Verdict.SKIPPED), CaseResult::reason)
          .forEach(
              (reason, cases) -> {
                out.println("  " + reason);
                cases.forEach(result -> out.println("    " + result.testCase()));
              });
    }
  }

  private void printTotals() {
    out.println();
    out.println("Totals");
    group(results, result -> result.testCase().conformanceUnit())
        .forEach((unit, cases) -> out.println("  " + unit + ": " + tally(cases)));
    out.println("  All: " + tally(results));
    List<CaseResult> methodCases =
        results.stream().filter(result -> result.testCase().callsMethods()).toList();
    long ran = methodCases.stream().filter(result -> result.verdict() != Verdict.SKIPPED).count();
    if (!methodCases.isEmpty()) {
      out.println(
          "  "
              + ran
              + " of "
              + methodCases.size()
              + " method cases ran over the wire ("
              + 100 * ran / methodCases.size()
              + "%)");
    }
  }

  private List<CaseResult> having(Verdict verdict) {
    return results.stream().filter(result -> result.verdict() == verdict).toList();
  }

  private int count(Verdict verdict) {
    return having(verdict).size();
  }

  static <K extends Comparable<K>> Map<K, List<CaseResult>> group(
      List<CaseResult> results, Function<CaseResult, K> key) {
    return results.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
  }

  private static String tally(List<CaseResult> cases) {
    Multiset<Verdict> counts = HashMultiset.create(Lists.transform(cases, CaseResult::verdict));
    return WORST_FIRST.stream()
        .filter(counts::contains)
        .map(
            verdict ->
                counts.count(verdict)
                    + switch (verdict) {
                      case FAIL -> " failed";
                      case DIFFERS -> " differed";
                      case PASS -> " passed";
                      case SKIPPED -> " skipped";
                    })
        .collect(joining(", "));
  }
}
