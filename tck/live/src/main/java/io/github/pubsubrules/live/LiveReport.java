package io.github.pubsubrules.live;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.live.internal.report.JUnitReport;
import io.github.pubsubrules.live.internal.report.TextReport;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Verdict;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a run went: the verdicts, and the state that it left the server in. Its texts are safe to
 * print.
 */
public final class LiveReport {
  private final ImmutableMap<CaseResult, Duration> timed;
  private final String prefix;
  private final Optional<ImmutableList<String>> leftovers;
  private final Optional<String> stopCause;

  LiveReport(
      Map<CaseResult, Duration> timed,
      String prefix,
      Optional<List<String>> leftovers,
      Optional<String> stopCause) {
    this.timed = ImmutableMap.copyOf(timed);
    this.prefix = prefix;
    this.leftovers =
        leftovers.map(left -> ImmutableList.copyOf(Lists.transform(left, Text::escape)));
    this.stopCause = stopCause.map(Text::escape);
  }

  /** Returns the results in the order in which the cases ran. */
  public ImmutableList<CaseResult> results() {
    return timed.keySet().asList();
  }

  /** Returns whether a required rule failed, or a call under test got no answer. */
  public boolean hasFailures() {
    return results().stream().anyMatch(result -> result.verdict() == Verdict.FAIL);
  }

  /**
   * Returns why the run says nothing even without a failure: it stopped early, or no case could
   * run.
   */
  public Optional<String> whyInconclusive() {
    if (stopCause.isPresent()
        || results().stream().anyMatch(result -> result.verdict() != Verdict.SKIPPED)) {
      return stopCause;
    }
    Multiset<String> reasons =
        ImmutableMultiset.copyOf(Lists.transform(results(), CaseResult::reason));
    return Optional.of(
        reasons.elementSet().stream()
            .max(Comparator.comparing(reasons::count))
            .map(reason -> "no case could run; the most frequent reason: " + reason)
            .orElse("no case was run"));
  }

  /**
   * Returns the kind and name of each element that the server did not remove; nothing if it could
   * no longer be asked.
   */
  public Optional<ImmutableList<String>> leftovers() {
    return leftovers;
  }

  /**
   * Returns the report for people: one line for each rule, the failures, the totals and what is
   * left.
   *
   * @param verbose whether to add each difference, and why each skipped case did not run
   */
  public String text(boolean verbose) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    TextReport.print(results(), verbose, out);
    if (leftovers.isEmpty()) {
      out.println("Elements whose names start with " + prefix + " may be left on the server.");
    } else if (!leftovers.get().isEmpty()) {
      out.println();
      out.println("Left on the server, which did not remove them:");
      leftovers.get().forEach(element -> out.println("  " + element));
    }
    stopCause.ifPresent(cause -> out.println("The run stopped early: " + cause));
    return text.toString();
  }

  /** Writes the results as JUnit XML in UTF-8, and leaves the stream open. */
  public void writeJUnit(OutputStream out) throws IOException {
    JUnitReport.write(timed, out);
  }
}
