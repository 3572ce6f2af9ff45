package io.github.pubsubrules.tck.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.Examples;
import io.github.pubsubrules.tck.ExpectedFailures;
import io.github.pubsubrules.tck.Runner;
import io.github.pubsubrules.tck.junit.KitTests;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/** The JUnit entry turns verdicts into the outcomes of tests. */
class KitTestsTest {
  private static final Runner CORE = Runner.of(new CoreAdapter());
  private static final String REMOVAL =
      "{'call': 'removeVariables', 'indices': [0], 'expect': {'status': 'Good'}}";

  private static List<DynamicTest> tests(Stream<? extends DynamicNode> nodes) {
    return nodes
        .flatMap(
            node ->
                node instanceof DynamicContainer container
                    ? tests(container.getChildren()).stream()
                    : Stream.of((DynamicTest) node))
        .toList();
  }

  @Test
  void thereIsATestForEachCaseAndSeed() {
    assertThat(tests(KitTests.of(new CoreAdapter())))
        .extracting(DynamicTest::getDisplayName)
        .hasSize(Cases.builtIn().size() + 1 + 30)
        .doesNotHaveDuplicates()
        .contains("PUB-9 removal-moves-the-major", "random calls with the seed 30");
  }

  @Test
  void onlyAFailureFails() throws Throwable {
    String wrong = Examples.file(Examples.SET, REMOVAL.replace("Good", "Bad"));
    List<DynamicTest> tests =
        tests(
            KitTests.cases(
                CORE,
                List.of(
                    Examples.of(REMOVAL),
                    Examples.parse(wrong.replace("\"R\"", "\"C\"")),
                    Examples.parse(wrong))));
    tests.get(0).getExecutable().execute();
    tests.get(1).getExecutable().execute();
    assertThatThrownBy(tests.get(2).getExecutable()::execute)
        .isInstanceOf(AssertionFailedError.class)
        .hasMessageStartingWith("FAIL PUB-9 mine")
        .hasMessageContaining("expected \"Bad\", actual \"Good\"");
    tests.get(3).getExecutable().execute();
  }

  @Test
  void aSkipAbortsAndNothingButSkipsFails() throws Exception {
    List<DynamicTest> tests =
        tests(
            KitTests.cases(
                Runner.of(Deviation.stack(Set.of(), List.of())), List.of(Examples.of(REMOVAL))));
    assertThatThrownBy(tests.get(0).getExecutable()::execute)
        .isInstanceOf(TestAbortedException.class)
        .hasMessageContaining("needs RemoveVariables");
    assertThatThrownBy(tests.get(1).getExecutable()::execute)
        .isInstanceOf(AssertionFailedError.class)
        .hasMessageContaining("every case was skipped");
  }

  @Test
  void randomCallsThatFailShowACaseFile() {
    DynamicTest test = tests(KitTests.randomCalls(RealFaults.MINOR_ON_REMOVAL.runner(), 3)).get(0);
    assertThatThrownBy(test.getExecutable()::execute)
        .hasMessageContainingAll("FAIL PUB-9 random-calls-3", "\"formatVersion\" : 1");
  }

  @Test
  void aRulesLaterFailuresAreShortAndNoneHasAStackTrace() throws IOException {
    Case wrong = Examples.of(REMOVAL.replace("Good", "Bad"));
    List<DynamicTest> tests = tests(KitTests.cases(CORE, List.of(wrong, wrong, wrong)));

    List<Throwable> thrown =
        tests.subList(0, 3).stream()
            .map(test -> catchThrowable(test.getExecutable()::execute))
            .toList();

    assertThat(thrown.get(0)).hasMessageContaining("call:  removeVariables");
    assertThat(thrown.get(1)).hasMessageContaining("-Dpubsubrules.verbose");
    assertThat(thrown.get(2))
        .hasMessage("FAIL PUB-9 mine: status: expected \"Bad\", actual \"Good\"");
    assertThat(thrown).allSatisfy(one -> assertThat(one.getStackTrace()).isEmpty());
    // Surefire names a test by its position if its source is the factory method.
    assertThat(tests).allSatisfy(test -> assertThat(test.getTestSourceUri()).isPresent());
  }

  @Test
  void aWrittenListAbortsItsFailuresAndFailsOnceTheyAreMended(@TempDir Path folder)
      throws IOException {
    Path list = folder.resolve("known.txt");
    Runner faulty = RealFaults.MINOR_ON_REMOVAL.runner();
    List<Case> cases =
        Cases.builtIn().stream().filter(one -> one.id().equals("removal-moves-the-major")).toList();
    BiFunction<Runner, ExpectedFailures, List<Throwable>> run =
        (runner, expected) ->
            Stream.of(
                    KitTests.cases(runner, cases, expected),
                    KitTests.randomCalls(runner, expected, 3))
                .map(nodes -> catchThrowable(tests(nodes).get(0).getExecutable()::execute))
                .toList();

    System.setProperty("pubsubrules.writeExpectedFailures", list.toString());
    try {
      assertThat(run.apply(faulty, ExpectedFailures.none()))
          .hasOnlyElementsOfType(AssertionFailedError.class);
    } finally {
      System.clearProperty("pubsubrules.writeExpectedFailures");
    }

    ExpectedFailures known = ExpectedFailures.read(list);
    assertThat(known.ids()).containsExactly("removal-moves-the-major", "random-calls-3");
    assertThat(run.apply(faulty, known)).hasOnlyElementsOfType(TestAbortedException.class);
    assertThat(run.apply(CORE, known))
        .allSatisfy(
            one ->
                assertThat(one)
                    .isInstanceOf(AssertionFailedError.class)
                    .hasMessageContaining("no longer fails"));
  }
}
