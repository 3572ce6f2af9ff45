package io.github.pubsubrules.live.internal.server;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import io.github.pubsubrules.live.internal.observed.ServerFindings;
import io.github.pubsubrules.tck.Verdict;
import java.util.List;

/** Notes which requests a server has not survived. */
public final class Crashes {
  private static final int TIMES_TO_BE_SURE = 2;

  private final ServerFindings findings;
  private final Multiset<String> requests = HashMultiset.create();
  private String running = "the first look at the server";
  private String lastAnswered = "none";

  public Crashes(ServerFindings findings) {
    this.findings = findings;
  }

  /** Names the case that the coming requests belong to. */
  public void during(String testCase) {
    running = testCase;
  }

  void answered(String request) {
    lastAnswered = request;
  }

  void note(String request, boolean isBack) {
    requests.add(request);
    findings.add(
        "crashes on " + request,
        Verdict.FAIL,
        "Part 4, 5.3",
        "The server went away at the request: " + request + ".",
        List.of(
            "during: " + running,
            "the last request that it answered: " + lastAnswered,
            isBack
                ? "It started again, and the run went on."
                : "It did not come back. With --wait-for-restart SECONDS, the run waits for it."));
  }

  public int count() {
    return requests.size();
  }

  /** Returns whether it was no coincidence, so that a mere read is better left out. */
  boolean isFatal(String request) {
    return requests.count(request) >= TIMES_TO_BE_SURE;
  }
}
