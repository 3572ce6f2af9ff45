package io.github.pubsubrules.live;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.live.internal.report.Assessment;
import io.github.pubsubrules.live.internal.report.HtmlReport;
import io.github.pubsubrules.live.internal.report.JUnitReport;
import io.github.pubsubrules.live.internal.report.RunRecord;
import io.github.pubsubrules.live.internal.report.TextReport;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.ExpectedFailures;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;

/**
 * How a run went: the verdicts, and the state that it left the server in. Its texts are safe to
 * print and have no secrets. Their wording may change between releases.
 */
public final class LiveReport {
  private final Assessment assessment;
  private final RunRecord run;

  LiveReport(Assessment assessment) {
    this.assessment = assessment;
    this.run = assessment.run();
  }

  /**
   * Returns a copy that judges the run by these known failures, in {@link #hasFailures} and in
   * every form of the report.
   */
  public LiveReport withExpectedFailures(ExpectedFailures expected) {
    return new LiveReport(new Assessment(run, requireNonNull(expected), assessment.command()));
  }

  /**
   * Returns a copy that names another command for repeating a failed case.
   *
   * @param command such as {@code tck/run test opc.tcp://plc:4840 --user engineer}; the report adds
   *     {@code --case} and the id
   */
  public LiveReport withRepeatCommand(String command) {
    return new LiveReport(new Assessment(run, assessment.expected(), requireNonNull(command)));
  }

  /** Returns the results in the order in which the cases ran. */
  public ImmutableList<CaseResult> results() {
    return run.results();
  }

  /**
   * Returns whether a case or the server as a whole failed unexpectedly, or an expected failure is
   * gone.
   */
  public boolean hasFailures() {
    return assessment.hasFailures();
  }

  /**
   * Returns those reasons for {@link #hasFailures} that belong to no case, such as a file that the
   * server frames wrongly. Each has one or more lines, and starts with the name that a list of
   * expected failures has for it.
   */
  public ImmutableList<String> serverFailures() {
    return assessment.serverEntries().stream()
        .filter(entry -> entry.standing().failsTheRun())
        .map(Assessment.ServerEntry::text)
        .collect(toImmutableList());
  }

  /**
   * Returns why the run says nothing even without a failure: it stopped early, or no case could
   * run.
   */
  public Optional<String> whyInconclusive() {
    return run.whyInconclusive();
  }

  /**
   * Returns the kind and name of each element that the server did not remove; nothing if it could
   * no longer be asked.
   */
  public Optional<ImmutableList<String>> leftovers() {
    return run.leftovers().map(ImmutableList::copyOf);
  }

  /**
   * Returns the report for people: the server, one line for each rule, the failures by cause, the
   * skips by reason, the totals and what is left.
   */
  public String text() {
    return TextReport.of(assessment, false);
  }

  /** Like {@link #text}, with the steps of every failure and difference, and each skipped case. */
  public String verboseText() {
    return TextReport.of(assessment, true);
  }

  /** Writes the results as JUnit XML in UTF-8, and leaves the stream open. */
  public void writeJUnit(OutputStream out) throws IOException {
    JUnitReport.write(assessment, out);
  }

  /** Writes one HTML page in UTF-8 that needs no network, and leaves the stream open. */
  public void writeHtml(OutputStream out) throws IOException {
    HtmlReport.write(assessment, out);
  }

  /**
   * Creates a file of {@link ExpectedFailures}, or brings it up to date: it adds what failed, and
   * drops what ran without failing. Comments and other lines stay.
   *
   * @throws IOException with the file and the cause; the file then has all that it had
   */
  public void writeExpectedFailures(Path file) throws IOException {
    assessment.updateList(file);
  }
}
