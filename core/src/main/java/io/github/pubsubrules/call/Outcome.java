package io.github.pubsubrules.call;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.List;

/**
 * What a call gives: its result, one result for each entry, and the state after it.
 *
 * @param <S> the state that the call works on, such as a published data set
 */
public interface Outcome<S> {
  /** Returns the outcome of a call that was carried out. Its entries may still have failed. */
  static <S> Outcome<S> of(S state, List<Result> results) {
    return new PlainOutcome<>(Result.GOOD, ImmutableList.copyOf(results), requireNonNull(state));
  }

  /** Returns the outcome of a call that was refused as a whole. */
  static <S> Outcome<S> refused(S state, Result refusal) {
    checkArgument(refusal.isBad(), "a refused call needs a Bad result");
    return new PlainOutcome<>(refusal, ImmutableList.of(), requireNonNull(state));
  }

  /** Returns the method's result. */
  Result status();

  /**
   * Returns one result for each entry in the caller's order, or none if the method's result is Bad.
   */
  ImmutableList<Result> results();

  /** Returns the new state: the very instance that was passed in if nothing changed. */
  S state();
}
