package io.github.pubsubrules.tck.junit.internal;

import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Verdict;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;

/** Makes a dynamic test of each case, whatever runs it. */
public final class CaseTests {
  private CaseTests() {}

  /**
   * Returns a container of tests for each rule, and a last test that fails if every case was
   * skipped.
   */
  public static Stream<DynamicNode> of(Function<Case, CaseResult> run, List<Case> cases) {
    AtomicInteger skipped = new AtomicInteger();
    Stream<DynamicNode> rules =
        cases.stream()
            .collect(Collectors.groupingBy(Case::rule, TreeMap::new, Collectors.toList()))
            .entrySet()
            .stream()
            .map(
                rule ->
                    DynamicContainer.dynamicContainer(
                        rule.getKey().toString(),
                        rule.getValue().stream()
                            .map(
                                testCase ->
                                    DynamicTest.dynamicTest(
                                        testCase.toString(),
                                        () -> {
                                          CaseResult result = run.apply(testCase);
                                          if (result.verdict() == Verdict.SKIPPED) {
                                            skipped.incrementAndGet();
                                          }
                                          report(result, "");
                                        }))));
    return Stream.concat(
        rules,
        Stream.of(
            DynamicTest.dynamicTest(
                "at least one case ran",
                () ->
                    Assertions.assertTrue(
                        skipped.get() < cases.size(),
                        "every case was skipped; see their reasons"))));
  }

  /** Fails, aborts or passes the running test as the verdict says. */
  public static void report(CaseResult result, String afterFailure) {
    switch (result.verdict()) {
      case FAIL ->
          Assertions.fail("FAIL " + result.details() + afterFailure, result.crash().orElse(null));
      case SKIPPED -> Assumptions.abort(result.reason());
      case DIFFERS -> System.out.println("DIFFERS " + result.details());
      case PASS -> {}
    }
  }
}
