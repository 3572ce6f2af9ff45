package io.github.pubsubrules.live.internal.report;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.live.internal.observed.ServerFacts;
import io.github.pubsubrules.live.internal.observed.ServerFinding;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.Verdict;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that a run has seen. Its texts are safe to print.
 *
 * @param prefix how the name of everything that the run created starts
 * @param leftovers absent if the server could no longer be asked
 */
public record RunRecord(
    String endpoint,
    ServerFacts server,
    ImmutableMap<CaseResult, Duration> timed,
    List<ServerFinding> findings,
    String prefix,
    Optional<List<String>> leftovers,
    Optional<String> stopCause) {

  public RunRecord {
    endpoint = Text.escape(endpoint);
    server =
        new ServerFacts(Text.show(server.product()), escape(server.has()), escape(server.lacks()));
    findings = findings.stream().map(RunRecord::escape).toList();
    leftovers = leftovers.map(RunRecord::escape);
    stopCause = stopCause.map(Text::escape);
  }

  private static ServerFinding escape(ServerFinding raw) {
    return new ServerFinding(
        Text.escape(raw.id()),
        raw.verdict(),
        Text.escape(raw.clause()),
        Text.escape(raw.summary()),
        escape(raw.details()));
  }

  private static List<String> escape(List<String> lines) {
    return lines.stream().map(Text::escape).toList();
  }

  public ImmutableList<CaseResult> results() {
    return timed.keySet().asList();
  }

  /** Returns why the run says nothing even without a failure. */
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
   * Returns a sentence on what is left on the server, and then each element; nothing if all is
   * gone.
   */
  List<String> leftoverLines() {
    if (leftovers.isEmpty()) {
      return List.of("Elements whose names start with " + prefix + " may be left on the server.");
    }
    return leftovers.get().isEmpty()
        ? List.of()
        : Stream.concat(
                Stream.of("Left on the server, which did not remove them:"),
                leftovers.get().stream().map(element -> "  " + element))
            .toList();
  }

  /** Returns whether a finding that the run did not make is thereby shown to be gone. */
  boolean isWhole() {
    return whyInconclusive().isEmpty()
        && results().stream()
            .map(CaseResult::testCase)
            .collect(toImmutableSet())
            .containsAll(Cases.builtIn().stream().filter(Case::callsMethods).toList());
  }
}
