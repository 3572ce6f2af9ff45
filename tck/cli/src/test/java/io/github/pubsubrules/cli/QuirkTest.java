package io.github.pubsubrules.cli;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multisets;
import com.google.common.collect.Sets;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.update.StateRules;
import io.github.pubsubrules.live.LiveOptions;
import io.github.pubsubrules.live.LiveReport;
import io.github.pubsubrules.live.LiveRun;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.Verdict;
import io.github.pubsubrules.tck.adapter.Feature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A server's quirk is reported as what it is, and keeps few cases from running. */
class QuirkTest {
  private static final double LEAST_SHARE = 0.8;

  /** What only a server that exists for the run can give. */
  private static final ImmutableSet<Feature> CONTROL =
      Sets.immutableEnumSet(
          Feature.CLOCK,
          Feature.LIMITS,
          Feature.RIGHTS,
          Feature.START_AND_STOP,
          Feature.HOST_EVENTS,
          Feature.TRANSITIONS,
          Feature.MIRROR_TYPES);

  private static final ImmutableList<Case> METHOD_CASES =
      Cases.builtIn().stream().filter(Case::callsMethods).collect(toImmutableList());

  /** Cases that meet each of the quirks. */
  private static final List<Case> TELLING =
      cases(
          "new-data-set-is-dated-now",
          "creation-derives-the-fields",
          "empty-data-set-is-allowed",
          "data-set-is-no-folder",
          "writer-group-is-added-by-its-method");

  /** Every fifth case, unless {@code -Dpubsubrules.everyCase=true} asks for all. */
  private static List<Case> sample() {
    int stride = Boolean.getBoolean("pubsubrules.everyCase") ? 1 : 5;
    return IntStream.range(0, METHOD_CASES.size())
        .filter(index -> index % stride == 0 || TELLING.contains(METHOD_CASES.get(index)))
        .mapToObj(METHOD_CASES::get)
        .toList();
  }

  private static LiveReport run(Set<Quirk> quirks, List<Case> cases) throws IOException {
    try (QuirkyServer server = new QuirkyServer(quirks);
        LiveRun run =
            LiveRun.connect(
                server.url(), LiveOptions.defaults().withWaitForRestart(Duration.ofMinutes(1)))) {
      cases.forEach(run::run);
      LiveReport report = run.report();

      assertThat(report.text()).doesNotContain("stopped early");
      assertThat(report.leftovers().orElseThrow()).isEmpty();
      Plant.assertUntouched(server.model().state().configuration());
      assertThat(server.model().state().folders()).isEmpty();
      assertThat(server.foreignNodesDeleted).isEmpty();
      String text = String.join("\n", run.notice()) + "\n" + report.verboseText();
      assertBlamesOnly(quirks, text);
      quirks.forEach(quirk -> assertThat(text).containsPattern(quirk.shows));
      return report;
    }
  }

  private static void assertBlamesOnly(Set<Quirk> quirks, String report) {
    Run printed = new Run(0, report.lines().toList(), List.of());
    assertThat(
            Iterables.concat(
                Reports.findings(printed),
                Reports.rules(printed, Verdict.FAIL),
                Reports.rules(printed, Verdict.DIFFERS)))
        .filteredOn(blamed -> quirks.stream().noneMatch(one -> one.blame.matcher(blamed).matches()))
        .as(
            () ->
                report
                    .lines()
                    .filter(line -> line.matches("(FAIL|DIFFERS) .*|.*: expected .*"))
                    .collect(joining("\n")))
        .isEmpty();
  }

  private static void assertRunsMostOf(Predicate<Case> allowed, Set<Quirk> quirks, List<Case> cases)
      throws IOException {
    List<CaseResult> results =
        run(quirks, cases).results().stream()
            .filter(result -> Collections.disjoint(result.testCase().needs(), CONTROL))
            .filter(result -> allowed.test(result.testCase()))
            // That is the doing of Plant, and not of a quirk.
            .filter(result -> !result.reason().equals("needs a server without other elements"))
            .toList();
    List<String> skips =
        results.stream()
            .filter(one -> one.verdict() == Verdict.SKIPPED)
            .map(CaseResult::reason)
            .toList();
    int ran = results.size() - skips.size();
    System.out.println(quirks + ": " + ran + " of " + results.size() + " allowed cases ran");
    assertThat(ran)
        .as(() -> Multisets.copyHighestCountFirst(HashMultiset.create(skips)).toString())
        .isGreaterThanOrEqualTo((int) Math.ceil(LEAST_SHARE * results.size()));
  }

  private static void assertRunsMost(Set<Quirk> quirks, List<Case> cases) throws IOException {
    assertRunsMostOf(
        one ->
            quirks.stream().allMatch(quirk -> Collections.disjoint(one.needs(), quirk.takesAway)),
        quirks,
        cases);
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"REFUSES_EVERYTHING", "ONLY_RESERVES_IDS"})
  @EnabledIfSystemProperty(named = "pubsubrules.slow", matches = ".*")
  void aQuirkAlone(Quirk quirk) throws IOException {
    assertRunsMost(Set.of(quirk), sample());
  }

  private static Set<Quirk> allBut(Quirk excluded) {
    return EnumSet.complementOf(
        EnumSet.of(excluded, Quirk.REFUSES_EVERYTHING, Quirk.ONLY_RESERVES_IDS));
  }

  @ParameterizedTest
  @EnumSource(names = {"NO_FILE", "BARE_FILE"})
  @EnabledIfSystemProperty(named = "pubsubrules.slow", matches = ".*")
  void allThatGoTogether(Quirk excluded) throws IOException {
    assertRunsMost(allBut(excluded), METHOD_CASES);
  }

  @Test
  @EnabledIfSystemProperty(named = "pubsubrules.slow", matches = ".*")
  void reserveIdsNeedsNoOtherMethod() throws IOException {
    Set<Feature> offered = Set.of(Feature.RESERVE_IDS, Feature.CONFIGURATION, Feature.SESSIONS);
    assertRunsMostOf(
        one -> offered.containsAll(one.needs()), Set.of(Quirk.ONLY_RESERVES_IDS), METHOD_CASES);
  }

  @Test
  @EnabledIfSystemProperty(named = "pubsubrules.slow", matches = ".*")
  void refusingEverythingPassesNoCaseThatExpectsARefusal() throws IOException {
    // Only the file's handles work there.
    Set<Feature> working = Set.of(Feature.FILE_HANDLES, Feature.CONFIGURATION, Feature.SESSIONS);

    assertThat(run(Set.of(Quirk.REFUSES_EVERYTHING), METHOD_CASES).results())
        .filteredOn(result -> result.verdict() == Verdict.PASS)
        .isNotEmpty()
        .allMatch(result -> working.containsAll(result.testCase().needs()));
  }

  private static List<Case> cases(String... ids) {
    List<Case> found = METHOD_CASES.stream().filter(one -> Set.of(ids).contains(one.id())).toList();
    assertThat(found).hasSameSizeAs(ids);
    return found;
  }

  @Test
  void aFewCasesFindTheQuirksOfAServerWithoutTheFile() throws IOException {
    LiveReport report =
        run(
            EnumSet.of(
                Quirk.OPEN_RANKS,
                Quirk.NO_FILE,
                Quirk.WANTS_TRANSPORT_SETTINGS,
                Quirk.DROPS_A_MEMBER,
                Quirk.COUNTS_MINUTES),
            cases(
                "new-data-set-is-dated-now",
                "creation-derives-the-fields",
                "create-makes-the-list",
                "writer-group-is-added-by-its-method",
                "writer-name-is-not-added-twice",
                "paused-group-is-disabled"));

    assertThat(report.results())
        .extracting(result -> result.testCase().rule() + " " + result.verdict())
        .containsExactly(
            "VER-1 FAIL",
            "META-2 PASS",
            "TGT-2 PASS",
            "ONE-1 SKIPPED",
            "ONE-2 PASS",
            "STATE-2 PASS");
  }

  @Test
  void damageToOthersElementsShowsInTheNodesToo() throws Exception {
    try (QuirkyServer server = new QuirkyServer(Set.of(Quirk.NO_FILE));
        LiveRun run = LiveRun.connect(server.url(), LiveOptions.defaults())) {
      run.run(TELLING.get(0));
      ElementPath line = ElementPath.of(ElementKind.CONNECTION, "Line");
      server
          .model()
          .apply((state, context) -> StateRules.enable(state, ObjectPath.of(line), context));

      String cause = run.report().whyInconclusive().orElseThrow();

      assertThat(cause).contains("changed other elements");
      Files.delete(Path.of(cause.replaceAll(".* is in ", "")));
    }
  }

  @Test
  void aCrashIsAFailureInEveryReport(@TempDir Path folder) throws IOException {
    try (QuirkyServer server = new QuirkyServer(Set.of(Quirk.CRASHES_ON_A_READ))) {
      server.staysDown = true;
      Path junit = folder.resolve("report.xml");
      Path page = folder.resolve("report.html");

      Run run =
          Reports.test(
              server.url(),
              "--case",
              "empty-data-set-is-allowed",
              "--junit",
              junit,
              "--html",
              page);

      String request = "the read of PublishedData of a data set without fields";
      Reports.assertStopped(run, "lost the server during PUB-14 ", request);
      assertThat(run.out())
          .anyMatch(line -> line.startsWith("FAIL server crashes-") && line.contains(request));
      assertThat(Reports.rules(run, Verdict.FAIL)).isEmpty();
      assertThat(junit)
          .content()
          .containsPattern("<error message=\"[^\"]*went away[^\"]*" + request);
      assertThat(page).content().contains("went away at the request: " + request);
    }
  }
}
