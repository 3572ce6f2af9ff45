package io.github.pubsubrules.tck.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.Examples;
import io.github.pubsubrules.tck.Runner;
import io.github.pubsubrules.tck.Verdict;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A permitted stack differs in the cases of its own choice. It fails none, and skips none. */
class PermittedStacksTest {
  private static List<String> notPassed(Deviation stack, Predicate<Case> affected) {
    Runner runner = Runner.of(Deviation.stack(List.of(stack)));
    return Stream.concat(
            Cases.builtIn().stream().filter(affected).map(runner::run),
            LongStream.rangeClosed(1, 3).mapToObj(runner::runRandomCalls))
        .filter(result -> result.verdict() != Verdict.PASS)
        .map(result -> result.verdict() + " " + result.testCase().id())
        .toList();
  }

  private static Predicate<Case> needing(Feature... features) {
    return testCase -> !Collections.disjoint(testCase.needs(), List.of(features));
  }

  private static List<String> differing(String... ids) {
    return Stream.of(ids).map(id -> "DIFFERS " + id).toList();
  }

  @Test
  void aMethodMayBeUncertainWhenAnEntryFails() {
    assertThat(notPassed(PermittedStacks.UNCERTAIN_ON_FAILURE, Case::callsMethods))
        .hasSameElementsAs(
            differing(
                "failed-entry-leaves-the-method-good",
                "failed-reference-leaves-the-method-good",
                "all-variables-fail",
                "all-indices-fail",
                "all-targets-fail",
                "all-references-fail",
                "rollback-keeps-each-code"));
  }

  @Test
  void aNodeMayBelongToOneReader() {
    assertThat(
            notPassed(
                PermittedStacks.ONE_READER_FOR_A_NODE,
                needing(Feature.CREATE_TARGET_VARIABLES, Feature.ADD_TARGET_VARIABLES)))
        .isEqualTo(differing("two-readers-share-a-node"));
  }

  @Test
  void theHeaderMayNeedTheNamespaceTable() {
    assertThat(notPassed(PermittedStacks.WANTS_THE_NAMESPACE_TABLE, needing(Feature.FILE_HANDLES)))
        .isEqualTo(differing("empty-namespace-header-passes"));
  }

  @Test
  void aMaximumMayBeUnknownOrTheStacksOwn() {
    Predicate<Case> deriving = needing(Feature.ADD_VARIABLES, Feature.ADD_PUBLISHED_DATA_ITEMS);
    List<String> copied =
        differing(
            "known-dimensions-are-copied",
            "stated-lengths-are-copied",
            "length-of-a-localized-text-is-copied");
    assertThat(notPassed(PermittedStacks.STATES_NO_MAXIMUM, deriving)).hasSameElementsAs(copied);
    assertThat(notPassed(PermittedStacks.STATES_ITS_OWN_MAXIMUM, deriving))
        .hasSameElementsAs(
            Iterables.concat(
                copied,
                differing(
                    "unknown-length-is-zero",
                    "index-range-keeps-the-shape",
                    "no-length-when-the-variable-states-none")));
  }

  @Test
  void unicastMayNeedLocalhostAndADestination() throws Exception {
    assertThat(notPassed(PermittedStacks.WANTS_PROPER_UNICAST, Case::callsMethods)).isEmpty();

    // The stack does refuse the other ways to write it.
    Runner strict = Runner.of(Deviation.stack(List.of(PermittedStacks.WANTS_PROPER_UNICAST)));
    String proper =
        Cases.builtIn().stream()
            .filter(testCase -> testCase.id().equals("writer-is-added"))
            .findFirst()
            .orElseThrow()
            .toJson();
    for (String improper :
        List.of(
            proper.replace("localhost", "127.0.0.1"),
            proper.replace("\"opc.udp://127.0.0.1:49340\"", "null"))) {
      assertThat(strict.run(Examples.parse(improper)).reason()).contains("could not be set up");
    }
  }

  @Test
  void idsMayBeUniqueInTheWholeApplication() {
    assertThat(
            notPassed(
                PermittedStacks.IDS_UNIQUE_IN_THE_APPLICATION, needing(Feature.CONFIGURATION)))
        .isEqualTo(differing("server-allows-ids-of-other-publishers"));
  }
}
