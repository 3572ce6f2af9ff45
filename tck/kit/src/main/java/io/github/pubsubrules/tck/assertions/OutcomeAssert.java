package io.github.pubsubrules.tck.assertions;

import io.github.pubsubrules.call.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Assertions on the outcome of any rule, such as that of AddVariables.
 *
 * @param <S> the state that the call works on
 */
public final class OutcomeAssert<S> extends AbstractOutcomeAssert<OutcomeAssert<S>, Outcome<S>, S> {
  OutcomeAssert(@Nullable Outcome<S> actual) {
    super(actual, OutcomeAssert.class);
  }
}
