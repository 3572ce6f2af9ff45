package io.github.pubsubrules.live.internal.report;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableSet;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.adapter.Feature;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Why some cases were skipped, without the details in which their reasons differ.
 *
 * @param advice what to do about it; may be empty
 * @param canBeLifted whether the server or the options could be changed so that they run
 */
record SkipCause(String cause, String advice, boolean canBeLifted, int count) {
  private static final String FUNCTION =
      "the case is about a plain function, which no server offers";
  private static final String CONTROL = "needs control that a server does not give its clients";
  private static final String NOT_SAFE = "not safe";
  private static final ImmutableSet<String> LASTING =
      ImmutableSet.of(FUNCTION, CONTROL, NOT_SAFE, "the run had stopped");
  private static final ImmutableSet<Feature> CONTROLS =
      ImmutableSet.of(
          Feature.CLOCK,
          Feature.LIMITS,
          Feature.RIGHTS,
          Feature.START_AND_STOP,
          Feature.HOST_EVENTS,
          Feature.TRANSITIONS);
  private static final Pattern DETAIL = Pattern.compile("(: |; | like ).*");

  /** Returns the causes, the most frequent first. */
  static List<SkipCause> of(List<CaseResult> skipped) {
    return Groups.by(skipped, SkipCause::causeOf).entrySet().stream()
        .map(
            group ->
                new SkipCause(
                    group.getKey(),
                    adviceIn(group.getKey(), group.getValue()),
                    !LASTING.contains(group.getKey()),
                    group.getValue().size()))
        .sorted(Comparator.comparing(SkipCause::count).reversed())
        .toList();
  }

  /** Returns a sentence on the one thing that would let the most cases run. */
  static Optional<String> bestRemedy(List<SkipCause> causes) {
    return causes.stream()
        .filter(SkipCause::canBeLifted)
        .findFirst()
        .map(best -> "To run up to " + best.count + " more, start with this: " + best.text() + ".");
  }

  String text() {
    return advice.isEmpty() ? cause : cause + "; " + advice;
  }

  private static String causeOf(CaseResult result) {
    String reason = result.reason();
    if (!result.testCase().callsMethods()) {
      return FUNCTION;
    }
    boolean needsControl =
        reason.startsWith("needs ")
            && CONTROLS.stream().anyMatch(control -> reason.contains(control.toString()));
    return needsControl ? CONTROL : DETAIL.matcher(reason).replaceFirst("");
  }

  /** Advice is what follows the last semicolon, if all the reasons agree on it. */
  private static String adviceIn(String cause, List<CaseResult> results) {
    Set<String> endings =
        results.stream()
            .map(CaseResult::reason)
            .map(
                reason ->
                    reason.contains("; ") ? reason.substring(reason.lastIndexOf("; ") + 2) : "")
            .collect(toImmutableSet());
    return endings.size() == 1 && !LASTING.contains(cause) ? endings.iterator().next() : "";
  }
}
