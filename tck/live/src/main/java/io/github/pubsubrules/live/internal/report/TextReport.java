package io.github.pubsubrules.live.internal.report;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Rule;
import io.github.pubsubrules.tck.Verdict;
import io.github.pubsubrules.tck.standing.internal.Standing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Words a run for a terminal: the server, a line for each rule, the failures by cause, the skips
 * and the totals.
 */
public final class TextReport {
  private static final int WIDTH = 110;
  private static final int MAX_SKIP_CAUSES = 8;
  private static final int MAX_ALIKE = 5;
  private static final ImmutableList<Verdict> WORST_FIRST =
      ImmutableList.of(Verdict.FAIL, Verdict.DIFFERS, Verdict.PASS, Verdict.SKIPPED);

  private final Assessment assessment;
  private final RunRecord run;
  private final boolean verbose;
  private final List<String> lines = new ArrayList<>();

  private TextReport(Assessment assessment, boolean verbose) {
    this.assessment = assessment;
    this.run = assessment.run();
    this.verbose = verbose;
  }

  /**
   * Returns the report; if verbose, with the steps of every case that did not pass, and each
   * skipped case.
   */
  public static String of(Assessment assessment, boolean verbose) {
    TextReport report = new TextReport(assessment, verbose);
    report.addServer();
    report.addRules();
    report.addFindings();
    report.addCases("Failures", Standing.FAILED);
    report.addStaleEntries();
    if (verbose) {
      report.addCases("Expected failures", Standing.FAILED_AS_EXPECTED);
      report.addCases("Differences", Standing.DIFFERED);
      report.addSkippedCases();
    }
    report.addSkipCauses();
    report.addTotals();
    report.addEnd();
    return report.lines.stream().map(line -> line + System.lineSeparator()).collect(joining());
  }

  private void addServer() {
    lines.add("Server: " + assessment.product() + " at " + run.endpoint());
    StringBuilder line = new StringBuilder("It has:");
    for (Iterator<String> has = run.server().has().iterator(); has.hasNext(); ) {
      String item = " " + has.next() + (has.hasNext() ? "," : "");
      if (line.length() + item.length() > WIDTH) {
        lines.add(line.toString());
        line = new StringBuilder("       ");
      }
      line.append(item);
    }
    lines.add(line.toString());
    lines.add("");
    for (Assessment.ServerEntry entry : assessment.serverEntries()) {
      if (entry.standing() != Standing.NO_LONGER_FAILS) {
        boolean differs = entry.standing() == Standing.DIFFERED;
        String note =
            entry.standing() == Standing.FAILED_AS_EXPECTED
                ? " (" + entry.standing().words() + ") "
                : " ";
        lines.add(
            (differs ? Verdict.DIFFERS : Verdict.FAIL)
                + " "
                + entry.name()
                + note
                + entry.summary());
      }
    }
  }

  private void addFindings() {
    addList(
        "Findings that belong to no case",
        assessment.serverEntries().stream()
            .filter(
                entry ->
                    entry.standing() == Standing.FAILED
                        || (verbose && entry.standing() != Standing.NO_LONGER_FAILS))
            .flatMap(entry -> ("\n" + entry.text()).lines())
            .toList());
  }

  private void addRules() {
    Groups.byRule(run.results())
        .forEach(
            (rule, cases) -> {
              Verdict worst =
                  Collections.min(
                      Lists.transform(cases, CaseResult::verdict),
                      Comparator.comparing(WORST_FIRST::indexOf));
              lines.add(
                  worst
                      + " "
                      + rule
                      + " ("
                      + assessment.tally(cases)
                      + ") "
                      + Rule.of(rule).summary());
            });
  }

  private void addCases(String heading, Standing standing) {
    List<List<CaseResult>> causes = Groups.byCause(assessment.having(standing));
    if (!causes.isEmpty()) {
      addHeading(heading);
    }
    for (List<CaseResult> alike : causes) {
      for (CaseResult result : verbose ? alike : alike.subList(0, 1)) {
        lines.add("");
        assessment.details(result).lines().forEach(line -> lines.add("  " + line));
      }
      if (!verbose) {
        addAlike(alike.subList(1, alike.size()));
      }
    }
  }

  private void addAlike(List<CaseResult> others) {
    others.stream().limit(MAX_ALIKE).forEach(other -> lines.add("    alike: " + other.testCase()));
    if (others.size() > MAX_ALIKE) {
      lines.add("    alike: " + (others.size() - MAX_ALIKE) + " more");
    }
  }

  private void addStaleEntries() {
    addList(
        "No longer failing; take these off the list of expected failures",
        Stream.concat(
                assessment.serverEntries().stream()
                    .filter(entry -> entry.standing() == Standing.NO_LONGER_FAILS)
                    .map(Assessment.ServerEntry::name),
                assessment.having(Standing.NO_LONGER_FAILS).stream()
                    .map(result -> result.testCase().toString()))
            .toList());
    addList(
        "Listed as expected failures, but no case of the kit or of this run",
        assessment.unknownIds());
  }

  private void addSkippedCases() {
    List<String> listed = new ArrayList<>();
    Groups.by(assessment.having(Standing.SKIPPED), CaseResult::reason)
        .forEach(
            (reason, cases) -> {
              listed.add(reason);
              cases.forEach(result -> listed.add("  " + result.testCase()));
            });
    addList("Skipped cases", listed);
  }

  private void addSkipCauses() {
    List<SkipCause> causes = SkipCause.of(assessment.having(Standing.SKIPPED));
    int shown = verbose ? causes.size() : Math.min(causes.size(), MAX_SKIP_CAUSES);
    List<String> counted = new ArrayList<>();
    causes.subList(0, shown).forEach(cause -> counted.add(counted(cause.count(), cause.text())));
    int others = causes.stream().skip(shown).mapToInt(SkipCause::count).sum();
    if (others > 0) {
      counted.add(counted(others, "other reasons"));
    }
    SkipCause.bestRemedy(causes).ifPresent(counted::add);
    addList("Skips by reason", counted);
  }

  private static String counted(int count, String text) {
    return Strings.padStart(String.valueOf(count), 4, ' ') + "  " + text;
  }

  private void addTotals() {
    addHeading("Totals");
    Groups.byUnit(run.results())
        .forEach((unit, cases) -> lines.add("  " + unit + ": " + assessment.tally(cases)));
    lines.add("  All: " + assessment.tally(run.results()));
    assessment.shareThatRan().ifPresent(share -> lines.add("  " + share));
    assessment.tallyOfFindings().ifPresent(counts -> lines.add("  " + counts));
    assessment.againstTheList().ifPresent(lines::add);
    if (!verbose && run.results().stream().anyMatch(result -> result.verdict() != Verdict.PASS)) {
      lines.add("--verbose shows each case that did not pass.");
    }
  }

  private void addEnd() {
    if (!run.leftoverLines().isEmpty()) {
      lines.add("");
      lines.addAll(run.leftoverLines());
    }
    run.stopCause().ifPresent(cause -> lines.add("The run stopped early: " + cause));
  }

  private void addList(String heading, List<String> items) {
    if (!items.isEmpty()) {
      addHeading(heading);
      items.forEach(item -> lines.add(item.isEmpty() ? "" : "  " + item));
    }
  }

  private void addHeading(String heading) {
    lines.add("");
    lines.add(heading);
  }
}
