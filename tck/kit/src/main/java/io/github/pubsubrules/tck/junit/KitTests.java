package io.github.pubsubrules.tck.junit;

import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.ExpectedFailures;
import io.github.pubsubrules.tck.Runner;
import io.github.pubsubrules.tck.adapter.Adapter;
import io.github.pubsubrules.tck.junit.internal.CaseTests;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;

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
 * and prints its details to standard output, which the test's report keeps. With {@link
 * ExpectedFailures}, a listed failure aborts its test, and a listed case that no longer fails fails
 * it.
 *
 * <p>A rule's first failure and first difference are told in full, until about a hundred lines of
 * each are reached. The others get one line, unless the system property {@code pubsubrules.verbose}
 * is {@code true}. The property {@code pubsubrules.writeExpectedFailures} names a file of expected
 * failures to create or bring up to date.
 */
public final class KitTests {
  private static final int RANDOM_SEQUENCES = 30;

  private KitTests() {}

  /** Returns the kit's own cases, and random calls with the seeds 1 to 30. */
  public static Stream<DynamicNode> of(Adapter adapter) {
    return of(adapter, ExpectedFailures.none());
  }

  /** Like {@link #of(Adapter)}, for a stack with known failures. */
  public static Stream<DynamicNode> of(Adapter adapter, ExpectedFailures expected) {
    Runner runner = Runner.of(adapter);
    long[] seeds = LongStream.rangeClosed(1, RANDOM_SEQUENCES).toArray();
    return Stream.concat(
        cases(runner, Cases.builtIn(), expected),
        Stream.of(
            DynamicContainer.dynamicContainer(
                "random calls", randomCalls(runner, expected, seeds))));
  }

  /**
   * Returns a container of tests for each rule that the cases are about. A last test fails if every
   * case was skipped.
   */
  public static Stream<DynamicNode> cases(Runner runner, List<Case> cases) {
    return cases(runner, cases, ExpectedFailures.none());
  }

  /** Like {@link #cases(Runner, List)}, for a stack with known failures. */
  public static Stream<DynamicNode> cases(
      Runner runner, List<Case> cases, ExpectedFailures expected) {
    return new CaseTests(expected).of(runner::run, cases);
  }

  /**
   * Returns one test of random calls for each seed. A failure shows the shrunk script as a case
   * file.
   */
  public static Stream<DynamicNode> randomCalls(Runner runner, long... seeds) {
    return randomCalls(runner, ExpectedFailures.none(), seeds);
  }

  /**
   * Like {@link #randomCalls(Runner, long...)}, for a stack with known failures, which are listed
   * as {@code random-calls-3}.
   */
  public static Stream<DynamicNode> randomCalls(
      Runner runner, ExpectedFailures expected, long... seeds) {
    CaseTests tests = new CaseTests(expected);
    return Arrays.stream(seeds.clone()).mapToObj(seed -> tests.ofRandomCalls(runner, seed));
  }
}
