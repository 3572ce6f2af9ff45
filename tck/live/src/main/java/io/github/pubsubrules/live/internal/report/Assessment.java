package io.github.pubsubrules.live.internal.report;

import static com.google.common.collect.ImmutableMultiset.toImmutableMultiset;
import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Multiset;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.live.internal.observed.ServerFinding;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.ExpectedFailures;
import io.github.pubsubrules.tck.Verdict;
import io.github.pubsubrules.tck.expected.internal.FailureList;
import io.github.pubsubrules.tck.standing.internal.ListUpdates;
import io.github.pubsubrules.tck.standing.internal.Standing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A run in the light of its expected failures: what every form of the report says.
 *
 * @param command the command line to which {@code --case} is added to repeat a case
 */
public record Assessment(RunRecord run, ExpectedFailures expected, String command) {
  private static final String OF_SERVER = FailureList.keyOf(FailureList.SERVER, "");

  /** A finding, or a listed one that is gone, in the form that the reports print. */
  public record ServerEntry(String id, Standing standing, String summary, List<String> details) {
    boolean isCrash() {
      return id.startsWith("crashes-on-");
    }

    String name() {
      return OF_SERVER + id;
    }

    public String text() {
      return Stream.concat(Stream.of(name() + ": " + standing.message(summary)), details.stream())
          .collect(joining("\n  "));
    }
  }

  Standing standing(CaseResult result) {
    return Standing.of(result, expected);
  }

  List<CaseResult> having(Standing standing) {
    return run.results().stream().filter(result -> standing(result) == standing).toList();
  }

  public List<ServerEntry> serverEntries() {
    Map<String, ServerEntry> entries = new LinkedHashMap<>();
    for (ServerFinding finding : run.findings()) {
      String key = OF_SERVER + finding.id();
      Standing standing = Standing.of(finding.verdict(), expected.ids().contains(key));
      String clause = finding.clause().isEmpty() ? "" : " (" + finding.clause() + ")";
      entries.put(
          key,
          new ServerEntry(
              finding.id(), standing, finding.summary() + clause, withRepeat(finding.details())));
    }
    for (String key : expected.ids()) {
      if (key.startsWith(OF_SERVER) && run.isWhole()) {
        entries.putIfAbsent(
            key,
            new ServerEntry(
                key.substring(OF_SERVER.length()), Standing.NO_LONGER_FAILS, "", List.of()));
      }
    }
    return entries.values().stream().sorted(Comparator.comparing(ServerEntry::standing)).toList();
  }

  /** A finding that came up during a case comes up again with that case. */
  private List<String> withRepeat(List<String> details) {
    Stream<String> repeat =
        run.results().stream()
            .filter(result -> details.contains("during: " + result.testCase()))
            .limit(1)
            .map(result -> "repeat: " + commandFor(result));
    return Stream.concat(details.stream(), repeat).toList();
  }

  /** Returns the counts of the findings; nothing if there are none. */
  Optional<String> tallyOfFindings() {
    return Optional.of(tallyOf(serverEntries().stream().map(ServerEntry::standing)))
        .filter(counts -> !counts.isEmpty())
        .map(counts -> "Findings: " + counts);
  }

  private Multiset<Standing> standings() {
    return Stream.concat(
            run.results().stream().map(this::standing),
            serverEntries().stream().map(ServerEntry::standing))
        .collect(toImmutableMultiset());
  }

  public boolean hasFailures() {
    return standings().stream().anyMatch(Standing::failsTheRun);
  }

  /** Returns one sentence on the run beside its list; nothing if it has none. */
  Optional<String> againstTheList() {
    Multiset<Standing> counts = standings();
    return expected.ids().isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Expected failures: "
                + counts.count(Standing.FAILED_AS_EXPECTED)
                + " as listed, "
                + counts.count(Standing.FAILED)
                + " new, "
                + counts.count(Standing.NO_LONGER_FAILS)
                + " no longer failing.");
  }

  /** Returns the listed ids that belong to no case of the kit or of this run. */
  List<String> unknownIds() {
    Set<String> known =
        Stream.concat(Cases.builtIn().stream(), run.results().stream().map(CaseResult::testCase))
            .map(Case::id)
            .collect(toImmutableSet());
    return expected.ids().stream()
        .filter(id -> !known.contains(id) && !id.startsWith(OF_SERVER))
        .toList();
  }

  public void updateList(Path file) throws IOException {
    ListUpdates.apply(file, run.results());
    Set<String> seen =
        run.findings().stream().map(finding -> OF_SERVER + finding.id()).collect(toImmutableSet());
    FailureList.update(
        file,
        run.findings().stream()
            .filter(finding -> finding.verdict() == Verdict.FAIL)
            .map(
                finding ->
                    new FailureList.Entry(FailureList.SERVER, finding.id(), finding.summary()))
            .toList(),
        key -> seen.contains(key) || (key.startsWith(OF_SERVER) && run.isWhole()));
  }

  String commandFor(CaseResult result) {
    return Text.escape(command) + " --case " + result.testCase().id();
  }

  /** Returns the result's details, with the command that repeats it. */
  String details(CaseResult result) {
    return result.details() + "\n  repeat: " + commandFor(result);
  }

  /** Returns the counts, such as {@code 1 failed, 4 passed}. */
  String tally(List<CaseResult> results) {
    return tallyOf(results.stream().map(this::standing));
  }

  private static String tallyOf(Stream<Standing> standings) {
    Multiset<Standing> counts = standings.sorted().collect(toImmutableMultiset());
    return counts.elementSet().stream()
        .map(standing -> counts.count(standing) + " " + standing.words())
        .collect(joining(", "));
  }

  /** Returns how many of the cases that a server can take ran; nothing if there were none. */
  Optional<String> shareThatRan() {
    List<CaseResult> all =
        run.results().stream().filter(result -> result.testCase().callsMethods()).toList();
    long ran = all.stream().filter(result -> result.verdict() != Verdict.SKIPPED).count();
    return all.isEmpty()
        ? Optional.empty()
        : Optional.of(
            ran
                + " of "
                + all.size()
                + " method cases ran over the wire ("
                + 100 * ran / all.size()
                + "%)");
  }

  String product() {
    return run.server().product().isEmpty() ? "Unknown product" : run.server().product();
  }
}
