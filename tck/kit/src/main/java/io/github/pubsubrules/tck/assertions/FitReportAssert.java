package io.github.pubsubrules.tck.assertions;

import static java.util.stream.Collectors.joining;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.fit.FitFinding;
import io.github.pubsubrules.configuration.fit.FitReport;
import java.util.List;
import java.util.function.Predicate;
import org.assertj.core.api.AbstractAssert;
import org.jspecify.annotations.Nullable;

/** Assertions on how readers fit their writers. A failure lists every finding. */
public final class FitReportAssert extends AbstractAssert<FitReportAssert, FitReport> {
  FitReportAssert(@Nullable FitReport actual) {
    super(actual, FitReportAssert.class);
  }

  /** Asserts that there are readers, that each hears a writer, and that nothing blocks. */
  @CanIgnoreReturnValue
  public FitReportAssert deliversToAllReaders() {
    return expect(
        report ->
            !report.isBlocked()
                && !report.readers().isEmpty()
                && report.readers().stream().noneMatch(reader -> reader.heard().isEmpty()),
        "readers that each hear a writer");
  }

  /** Asserts that this rule blocks, and no other. */
  @CanIgnoreReturnValue
  public FitReportAssert isBlockedOnlyBy(RuleId rule) {
    return expect(
        report ->
            report.findings().stream()
                .filter(FitFinding::isBlocking)
                .map(FitFinding::rule)
                .distinct()
                .toList()
                .equals(List.of(rule)),
        rule + " alone to block");
  }

  private FitReportAssert expect(Predicate<FitReport> condition, String expected) {
    isNotNull();
    if (!condition.test(actual)) {
      throw failure(
          "Expected %s but there are %s readers and %s writers, with %s findings%s",
          expected,
          actual.readers().size(),
          actual.writers().size(),
          actual.findings().size(),
          actual.findings().stream()
              .map(
                  finding ->
                      System.lineSeparator()
                          + (finding.isBlocking() ? "  blocks: " : "  warns: ")
                          + finding)
              .collect(joining()));
    }
    return this;
  }
}
