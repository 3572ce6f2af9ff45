package io.github.pubsubrules.tck.assertions;

import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import org.jspecify.annotations.Nullable;

/**
 * The entry to the assertions, such as {@code assertThat(outcome).hasResultCodes(GOOD,
 * BAD_NO_MATCH)}.
 *
 * <p>Import its {@code assertThat} beside AssertJ's own.
 */
public final class PubSubAssertions {
  private PubSubAssertions() {}

  /** Starts assertions on a result, such as {@code isGood()}. */
  public static ResultAssert assertThat(@Nullable Result actual) {
    return new ResultAssert(actual);
  }

  /** Starts assertions on an outcome, such as {@code isRefused(BAD_INVALID_STATE)}. */
  public static <S> OutcomeAssert<S> assertThat(@Nullable Outcome<S> actual) {
    return new OutcomeAssert<>(actual);
  }

  /**
   * Starts assertions on the outcome of a change to a configuration, such as {@code
   * hasAdded(path)}.
   */
  public static UpdateOutcomeAssert assertThat(@Nullable UpdateOutcome actual) {
    return new UpdateOutcomeAssert(actual);
  }
}
