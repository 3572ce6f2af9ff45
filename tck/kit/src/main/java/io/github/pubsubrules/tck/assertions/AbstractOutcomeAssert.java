package io.github.pubsubrules.tck.assertions;

import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.ua.StatusCode;
import java.util.List;
import java.util.function.Predicate;
import org.assertj.core.api.AbstractAssert;
import org.jspecify.annotations.Nullable;

/**
 * The assertions that all outcomes share, such as {@code isRefused(BAD_INVALID_STATE)}. A failure
 * lists the method's result and each entry's.
 *
 * @param <A> the class of the assertion
 * @param <O> the class of the outcome
 * @param <S> the state that the call works on
 */
public abstract class AbstractOutcomeAssert<
        A extends AbstractOutcomeAssert<A, O, S>, O extends Outcome<S>, S>
    extends AbstractAssert<A, O> {
  AbstractOutcomeAssert(@Nullable O actual, Class<?> selfType) {
    super(actual, selfType);
  }

  /** Verifies that the method and all its entries are Good. */
  @CanIgnoreReturnValue
  public A isAllGood() {
    return expect(
        outcome -> outcome.status().isGood() && outcome.results().stream().allMatch(Result::isGood),
        "the method and all entries to be Good");
  }

  /**
   * Verifies that the method is refused with a code such as Bad_InvalidState, and has no entry
   * results (CALL-4).
   */
  @CanIgnoreReturnValue
  public A isRefused(StatusCode code) {
    return expect(
        outcome ->
            outcome.status().isBad()
                && outcome.status().code().equals(code)
                && outcome.results().isEmpty(),
        "the method to be refused with " + code);
  }

  /**
   * Verifies that the method is Good and its entries have exactly these codes in this order, such
   * as Good and Bad_NoMatch.
   */
  @CanIgnoreReturnValue
  public A hasResultCodes(StatusCode... codes) {
    return expect(
        outcome ->
            outcome.status().isGood()
                && outcome.results().stream().map(Result::code).toList().equals(List.of(codes)),
        "a Good method with the entry results " + List.of(codes));
  }

  /** Verifies that the state is the very instance that went into the call, as after a refusal. */
  @CanIgnoreReturnValue
  @SuppressWarnings("ReferenceEquality") // The rules promise the same instance.
  public A leftUnchanged(S before) {
    isNotNull();
    String found = actual.state().equals(before) ? "an equal copy" : actual.state().toString();
    return expect(
        outcome -> outcome.state() == before, "the state that was passed in, not " + found + ",");
  }

  /** Continues with the method's result, such as {@code status().hasRule(CALL_3)}. */
  public ResultAssert status() {
    isNotNull();
    return new ResultAssert(actual.status()).as("%s", part("method"));
  }

  /**
   * Continues with the result of the entry at an index from 0, such as {@code
   * result(1).hasRule(NODE_1)}.
   */
  public ResultAssert result(int index) {
    expect(
        outcome -> index >= 0 && index < outcome.results().size(), "a result for entry " + index);
    return new ResultAssert(actual.results().get(index)).as("%s", part("entry " + index));
  }

  final String part(String name) {
    return descriptionText().isEmpty() ? name : descriptionText() + ", " + name;
  }

  @CanIgnoreReturnValue
  final A expect(Predicate<O> condition, String expected) {
    isNotNull();
    if (!condition.test(actual)) {
      throw failure(
          "Expected %s but the outcome was%n  %s",
          expected, String.join(System.lineSeparator() + "  ", lines()));
    }
    return myself;
  }

  /** The outcome as a failure shows it. */
  List<String> lines() {
    List<String> lines = Lists.newArrayList("method: " + actual.status());
    for (int i = 0; i < actual.results().size(); i++) {
      lines.add("entry " + i + ": " + actual.results().get(i));
    }
    return lines;
  }
}
