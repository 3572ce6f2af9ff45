package io.github.pubsubrules.tck;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.tck.json.internal.Check;
import io.github.pubsubrules.tck.json.internal.JsonLayout;
import io.github.pubsubrules.tck.json.internal.JsonSecrets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How one case went, such as a failure of PUB-9 with the calls and the versions. Its texts are safe
 * to print.
 */
public final class CaseResult {
  private final Case testCase;
  private final Verdict verdict;
  private final ImmutableList<String> reasons;
  private final ImmutableList<String> calls;
  private final @Nullable Throwable crash;

  CaseResult(
      Case testCase,
      Verdict verdict,
      List<String> reasons,
      List<String> calls,
      @Nullable Throwable crash) {
    this.testCase = testCase;
    this.verdict = verdict;
    this.reasons =
        reasons.stream()
            .map(reason -> JsonSecrets.maskText(reason, testCase.script().json()))
            .map(Text::escape)
            .collect(toImmutableList());
    this.calls = ImmutableList.copyOf(calls);
    this.crash = crash;
  }

  /**
   * Returns the case. For random calls that failed it is the shrunk script, which {@link
   * Case#toJson} lets you keep.
   */
  public Case testCase() {
    return testCase;
  }

  /** Returns the verdict. */
  public Verdict verdict() {
    return verdict;
  }

  /** Returns one line on why the case did not pass; empty if it did. */
  public String reason() {
    return reasons.isEmpty() ? "" : reasons.get(0);
  }

  /** Returns a line for each expectation that did not hold, or the one {@link #reason}. */
  public ImmutableList<String> reasons() {
    return reasons;
  }

  /**
   * Returns the state that the case starts from, as JSON on one or more lines; empty if it has
   * none.
   */
  public String given() {
    JsonNode given = testCase.script().json().path("given");
    return given.isEmpty() ? "" : JsonLayout.show(given);
  }

  /**
   * Returns each call that was made, with its arguments and its answer, on one or more lines. The
   * wording may change.
   */
  public ImmutableList<String> calls() {
    return calls;
  }

  /** Returns what the implementation threw, if it crashed. */
  public Optional<Throwable> crash() {
    return Optional.ofNullable(crash);
  }

  /**
   * Returns several lines: the rule in one sentence, the starting state, the calls, and expected
   * beside actual.
   */
  public String details() {
    List<String> lines = new ArrayList<>();
    lines.add(testCase + " (" + testCase.strength() + ", " + Text.show(testCase.clause()) + ")");
    lines.add("  rule:  " + Rule.of(testCase.rule()).summary());
    lines.add("  case:  " + Check.shorten(testCase.description()));
    if (!given().isEmpty()) {
      lines.add("  given: " + hanging(given()));
    }
    calls.forEach(call -> lines.add("  call:  " + hanging(call)));
    reasons.forEach(reason -> lines.add("  " + reason));
    return String.join("\n", lines);
  }

  private static String hanging(String lines) {
    return lines.replace("\n", "\n         ");
  }

  @Override
  public String toString() {
    return verdict + " " + testCase + (reasons.isEmpty() ? "" : ": " + reason());
  }
}
