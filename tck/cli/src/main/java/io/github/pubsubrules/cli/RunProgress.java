package io.github.pubsubrules.cli;

import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Verdict;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;

/**
 * Shows how far a run is: on a terminal in one line that changes, and in a log by a line now and
 * then. That line also comes while a case waits for its server.
 */
final class RunProgress implements AutoCloseable {
  private final int total;
  private final Optional<Terminal> terminal;
  private final Timer timer = new Timer("pubsub-rules progress", true);
  private int done;
  private int failed;
  private String running = "";

  RunProgress(int total, Optional<Terminal> terminal, PrintWriter log, Duration interval) {
    this.total = total;
    this.terminal = terminal;
    if (terminal.isEmpty()) {
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              writeTo(log);
            }
          },
          interval.toMillis(),
          interval.toMillis());
    }
  }

  private synchronized void writeTo(PrintWriter log) {
    if (!running.isEmpty()) {
      log.println(
          "Ran " + done + " of " + total + " cases, " + failed + " failed; now at " + running);
      log.flush();
    }
  }

  synchronized void starts(Case testCase) {
    running = testCase.toString();
    terminal.ifPresent(
        person -> person.showProgress(done + 1 + "/" + total + " " + testCase.rule()));
  }

  synchronized void ended(CaseResult result) {
    done++;
    failed += result.verdict() == Verdict.FAIL ? 1 : 0;
  }

  @Override
  public synchronized void close() {
    running = "";
    timer.cancel();
    terminal.ifPresent(person -> person.showProgress(""));
  }
}
