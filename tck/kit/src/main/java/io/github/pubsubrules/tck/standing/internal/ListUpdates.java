package io.github.pubsubrules.tck.standing.internal;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Verdict;
import io.github.pubsubrules.tck.expected.internal.FailureList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Brings a file of expected failures up to date with results. */
public final class ListUpdates {
  private ListUpdates() {}

  /** Lists the cases that failed, and drops those that ran without failing. Other lines stay. */
  public static void apply(Path file, List<CaseResult> results) throws IOException {
    Set<String> ran =
        results.stream()
            .filter(result -> result.verdict() != Verdict.SKIPPED)
            .map(result -> result.testCase().id())
            .collect(toImmutableSet());
    FailureList.update(
        file,
        results.stream()
            .filter(result -> result.verdict() == Verdict.FAIL)
            .map(
                result ->
                    new FailureList.Entry(
                        result.testCase().rule().toString(),
                        result.testCase().id(),
                        result.reason()))
            .toList(),
        ran::contains);
  }
}
