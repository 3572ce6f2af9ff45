package io.github.pubsubrules.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.ua.StatusCode;

/** Assertions on results and outcomes. */
public final class Expect {
  private Expect() {}

  public static void assertGood(Result result) {
    assertThat(result).isEqualTo(Result.GOOD);
  }

  /** Asserts that the call and each of its entries succeeded, and returns the new state. */
  @CanIgnoreReturnValue
  public static <S> S assertAllGood(Outcome<S> outcome) {
    assertGood(outcome.status());
    outcome.results().forEach(Expect::assertGood);
    return outcome.state();
  }

  /** Asserts the code, the rule, and that the reason names each offending value. */
  public static void assertBad(Result result, StatusCode code, RuleId rule, String... named) {
    assertThat(result.code()).as("%s", result).isEqualTo(code);
    assertThat(result.rule()).as("%s", result).contains(rule);
    assertThat(result.reason()).isNotBlank();
    for (String value : named) {
      assertThat(result.reason()).contains(value);
    }
  }

  /** Asserts a Bad method result, with no outputs and the very same state (CALL-4). */
  public static <S> void assertRefused(
      Outcome<S> outcome, S before, StatusCode code, RuleId rule, String... named) {
    assertBad(outcome.status(), code, rule, named);
    assertThat(outcome.results()).isEmpty();
    assertThat(outcome.state()).isSameAs(before);
  }

  public static void assertCodes(Outcome<?> outcome, StatusCode... codes) {
    assertGood(outcome.status());
    assertThat(outcome.results())
        .as("%s", outcome.results())
        .extracting(Result::code)
        .containsExactly(codes);
  }

  /** Returns the result of a call's only entry. */
  public static Result only(Outcome<?> outcome) {
    assertGood(outcome.status());
    return Iterables.getOnlyElement(outcome.results());
  }
}
