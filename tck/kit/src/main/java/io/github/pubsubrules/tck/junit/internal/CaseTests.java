package io.github.pubsubrules.tck.junit.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import com.google.common.net.UrlEscapers;
import io.github.pubsubrules.call.RuleId;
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
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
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
  private static final int LINES_IN_FULL = 100;
  private static final int BRIEF_LENGTH = 200;

  private final ExpectedFailures expected;
  private final SetMultimap<Verdict, RuleId> rulesTold = HashMultimap.create();
  private final Multiset<Verdict> linesTold = HashMultiset.create();
  private final Set<Verdict> hinted = EnumSet.noneOf(Verdict.class);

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
        Optional<String> full = inFull(result, caseFile);
        throw failure(
            full.orElseGet(() -> inBrief(result)),
            full.flatMap(told -> result.crash()).orElse(null));
      }
      case NO_LONGER_FAILS -> throw failure(result.testCase() + ": " + message, null);
      case FAILED_AS_EXPECTED, SKIPPED -> throw withoutTrace(new TestAbortedException(message));
      case DIFFERED ->
          System.out.println(inFull(result, caseFile).orElseGet(() -> inBrief(result)));
      case PASSED -> {}
    }
  }

  /** One fault breaks many cases of its rule, and a build prints each failure twice. */
  private synchronized Optional<String> inFull(CaseResult result, Supplier<String> caseFile) {
    Verdict verdict = result.verdict();
    boolean isNews =
        linesTold.count(verdict) < LINES_IN_FULL
            && rulesTold.put(verdict, result.testCase().rule());
    if (!isNews && !Boolean.getBoolean(VERBOSE)) {
      return Optional.empty();
    }
    String text = verdict + " " + result.details() + caseFile.get();
    linesTold.add(verdict, (int) text.lines().count());
    return Optional.of(text);
  }

  private synchronized String inBrief(CaseResult result) {
    String line = Ascii.truncate(result.toString(), BRIEF_LENGTH, "...");
    return hinted.add(result.verdict())
        ? line + "\n  -D" + VERBOSE + "=true tells each of these in full."
        : line;
  }

  private static <T extends Throwable> T withoutTrace(T thrown) {
    thrown.setStackTrace(new StackTraceElement[0]);
    return thrown;
  }
}
