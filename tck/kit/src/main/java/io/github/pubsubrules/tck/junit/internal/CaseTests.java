package io.github.pubsubrules.tck.junit.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import com.google.common.net.UrlEscapers;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.ExpectedFailures;
import io.github.pubsubrules.tck.Runner;
import io.github.pubsubrules.tck.Verdict;
import io.github.pubsubrules.tck.standing.internal.ListUpdates;
import io.github.pubsubrules.tck.standing.internal.Standing;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/** Makes the dynamic tests of one factory, whatever runs their cases. */
public final class CaseTests {
  private static final String VERBOSE = "pubsubrules.verbose";
  private static final String WRITE_LIST = "pubsubrules.writeExpectedFailures";

  private final ExpectedFailures expected;
  // One fault breaks many cases of its rule, and a build prints each message twice.
  private final Set<String> toldInFull = ConcurrentHashMap.newKeySet();

  public CaseTests(ExpectedFailures expected) {
    this.expected = requireNonNull(expected);
  }

  /** Returns a test that Surefire too calls by its name, and not by its factory and position. */
  public static DynamicTest named(String name, Executable test) {
    // Surefire uses the display name only for a test whose source is no method.
    return DynamicTest.dynamicTest(
        name, URI.create("pubsub-rules:" + UrlEscapers.urlPathSegmentEscaper().escape(name)), test);
  }

  /** Returns the file that the user wants this run's failures listed in. */
  public static Optional<Path> listToWrite() {
    return Optional.ofNullable(Strings.emptyToNull(System.getProperty(WRITE_LIST))).map(Path::of);
  }

  /** Returns a failure without a stack trace, which would show only JUnit and the kit. */
  public static AssertionFailedError failure(String message, @Nullable Throwable cause) {
    return withoutTrace(new AssertionFailedError(message, cause));
  }

  /**
   * Returns a container of tests for each rule, and a last test that fails if every case was
   * skipped.
   */
  public Stream<DynamicNode> of(Function<Case, CaseResult> run, List<Case> cases) {
    AtomicInteger skipped = new AtomicInteger();
    Function<Case, DynamicTest> test =
        testCase ->
            named(
                testCase.toString(),
                () -> {
                  CaseResult result = run.apply(testCase);
                  if (result.verdict() == Verdict.SKIPPED) {
                    skipped.incrementAndGet();
                  }
                  report(result, () -> "");
                });
    Stream<DynamicNode> rules =
        cases.stream()
            .collect(Collectors.groupingBy(Case::rule, TreeMap::new, Collectors.toList()))
            .entrySet()
            .stream()
            .map(
                rule ->
                    DynamicContainer.dynamicContainer(
                        rule.getKey().toString(), rule.getValue().stream().map(test)));
    DynamicTest last =
        named(
            "at least one case ran",
            () -> {
              if (skipped.get() >= cases.size()) {
                throw failure("every case was skipped; see their reasons", null);
              }
            });
    return Stream.concat(rules, Stream.of(last));
  }

  /** Returns the test of one seed. */
  public DynamicTest ofRandomCalls(Runner runner, long seed) {
    return named(
        "random calls with the seed " + seed,
        () -> {
          CaseResult result = runner.runRandomCalls(seed);
          report(result, () -> "\nAs a case file:\n" + result.testCase().toJson());
        });
  }

  /** Fails, aborts or passes the running test. */
  private void report(CaseResult result, Supplier<String> caseFile) throws IOException {
    Optional<Path> list = listToWrite();
    if (list.isPresent()) {
      ListUpdates.apply(list.get(), List.of(result));
    }
    Standing standing = Standing.of(result, expected);
    String message = standing.message(result.reason());
    switch (standing) {
      case FAILED -> {
        String more = caseFile.get();
        throw isFirstOfItsKind(result, more)
            ? failure("FAIL " + result.details() + more, result.crash().orElse(null))
            : failure(
                result
                    + (toldInFull.add(VERBOSE)
                        ? "\n  -D" + VERBOSE + "=true tells every failure in full."
                        : ""),
                null);
      }
      case NO_LONGER_FAILS -> throw failure(result.testCase() + ": " + message, null);
      case FAILED_AS_EXPECTED, SKIPPED -> throw withoutTrace(new TestAbortedException(message));
      case DIFFERED ->
          System.out.println(
              isFirstOfItsKind(result, "") ? "DIFFERS " + result.details() : result.toString());
      case PASSED -> {}
    }
  }

  private boolean isFirstOfItsKind(CaseResult result, String caseFile) {
    String kind = result.verdict() + " " + result.testCase().rule() + " " + caseFile.isEmpty();
    return toldInFull.add(kind) || Boolean.getBoolean(VERBOSE);
  }

  private static <T extends Throwable> T withoutTrace(T thrown) {
    thrown.setStackTrace(new StackTraceElement[0]);
    return thrown;
  }
}
