package io.github.pubsubrules.tck.junit;

import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.Runner;
import io.github.pubsubrules.tck.adapter.Adapter;
import io.github.pubsubrules.tck.junit.internal.CaseTests;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;

/**
 * Makes JUnit 5 dynamic tests of the cases, such as one named {@code PUB-9
 * removal-moves-the-major}.
 *
 * <pre><code>
 * &#64;TestFactory
 * Stream&lt;DynamicNode&gt; pubSubRules() {
 *   return KitTests.of(new MyAdapter());
 * }
 * </code></pre>
 *
 * <p>A failure fails its test and a skipped case aborts it with the reason. A difference passes,
 * and prints its details to standard output, which the test's report keeps.
 */
public final class KitTests {
  private static final int RANDOM_SEQUENCES = 30;

  private KitTests() {}

  /** Returns the kit's own cases, and random calls with the seeds 1 to 30. */
  public static Stream<DynamicNode> of(Adapter adapter) {
    Runner runner = Runner.of(adapter);
    return Stream.concat(
        cases(runner, Cases.builtIn()),
        Stream.of(
            DynamicContainer.dynamicContainer(
                "random calls",
                randomCalls(runner, LongStream.rangeClosed(1, RANDOM_SEQUENCES).toArray()))));
  }

  /**
   * Returns a container of tests for each rule that the cases are about. A last test fails if every
   * case was skipped.
   */
  public static Stream<DynamicNode> cases(Runner runner, List<Case> cases) {
    return CaseTests.of(runner::run, cases);
  }

  /**
   * Returns one test of random calls for each seed. A failure shows the shrunk script as a case
   * file.
   */
  public static Stream<DynamicNode> randomCalls(Runner runner, long... seeds) {
    return Arrays.stream(seeds.clone())
        .mapToObj(
            seed ->
                DynamicTest.dynamicTest(
                    "random calls with the seed " + seed,
                    () -> {
                      CaseResult result = runner.runRandomCalls(seed);
                      CaseTests.report(result, "\nAs a case file:\n" + result.testCase().toJson());
                    }));
  }
}
