package io.github.pubsubrules.tck.assertions;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.ua.StatusCode;
import java.util.Optional;
import java.util.function.Predicate;
import org.assertj.core.api.AbstractAssert;
import org.jspecify.annotations.Nullable;

/** Assertions on the result of a method or an entry, such as {@code hasCode(BAD_NO_MATCH)}. */
public final class ResultAssert extends AbstractAssert<ResultAssert, Result> {
  ResultAssert(@Nullable Result actual) {
    super(actual, ResultAssert.class);
  }

  /** Verifies that the result is Good. */
  @CanIgnoreReturnValue
  public ResultAssert isGood() {
    return hasCode(StatusCode.GOOD);
  }

  /** Verifies that the result is a refusal with any code, such as Bad_NoMatch. */
  @CanIgnoreReturnValue
  public ResultAssert isBad() {
    return expect(Result::isBad, "a refusal");
  }

  /** Verifies the status code, such as Bad_NoMatch. */
  @CanIgnoreReturnValue
  public ResultAssert hasCode(StatusCode code) {
    return expect(result -> result.code().equals(code), code.toString());
  }

  /** Verifies that the result is a refusal by this rule, such as NODE-1. */
  @CanIgnoreReturnValue
  public ResultAssert hasRule(RuleId rule) {
    return expect(result -> result.rule().equals(Optional.of(rule)), "a refusal by " + rule);
  }

  /** Verifies that the reason contains a text, such as the offending NodeId. */
  @CanIgnoreReturnValue
  public ResultAssert hasReasonContaining(String text) {
    return expect(result -> result.reason().contains(text), "a reason containing \"" + text + "\"");
  }

  private ResultAssert expect(Predicate<Result> condition, String expected) {
    isNotNull();
    if (!condition.test(actual)) {
      throw failure("Expected %s but the result was %s", expected, actual);
    }
    return this;
  }
}
