package io.github.pubsubrules.tck;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.tck.adapter.CoreAdapter;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * The core passes every case and agrees with itself on random calls: no difference, and nothing
 * skipped.
 */
class CorePassesTest {
  private static final Runner RUNNER = Runner.of(new CoreAdapter());

  @TestFactory
  Stream<DynamicTest> everyCase() {
    return Cases.builtIn().stream()
        .map(
            testCase ->
                DynamicTest.dynamicTest(
                    testCase.toString(), () -> assertPasses(RUNNER.run(testCase))));
  }

  @Test
  void randomCalls() {
    LongStream.rangeClosed(-5, 40).forEach(seed -> assertPasses(RUNNER.runRandomCalls(seed)));
  }

  private static void assertPasses(CaseResult result) {
    assertThat(result.verdict()).withFailMessage(result::details).isEqualTo(Verdict.PASS);
  }
}
