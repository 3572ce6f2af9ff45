package io.github.pubsubrules.call;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.ua.StatusCode;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The result of a method or of one entry, such as {@code Bad_NodeIdUnknown [NODE-1]:
 * ns=2;s=Tank.Levle is not in the address space}.
 *
 * <p>The wording of a reason may change between releases; the code and the rule are what programs
 * should test.
 */
public final class Result {
  /** Success. */
  public static final Result GOOD = new Result(StatusCode.GOOD, null, "");

  private final StatusCode code;
  private final @Nullable RuleId rule;
  private final String reason;

  private Result(StatusCode code, @Nullable RuleId rule, String reason) {
    this.code = code;
    this.rule = rule;
    this.reason = reason;
  }

  /** Returns a refusal with a Bad code. */
  public static Result refusal(StatusCode code, RuleId rule, String reason) {
    checkArgument(code.isBad(), "a refusal needs a Bad code, not %s", code);
    return new Result(code, requireNonNull(rule), Text.escape(reason));
  }

  /** Returns the status code. */
  public StatusCode code() {
    return code;
  }

  /** Returns the rule that refused; nothing for success. */
  public Optional<RuleId> rule() {
    return Optional.ofNullable(rule);
  }

  /**
   * Returns a sentence that names the offending value, with control characters spelled out; empty
   * for success.
   */
  public String reason() {
    return reason;
  }

  /** Returns whether this is success. */
  public boolean isGood() {
    return rule == null;
  }

  /** Returns whether this is a refusal. */
  public boolean isBad() {
    return !isGood();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Result that
        && code.equals(that.code)
        && rule == that.rule
        && reason.equals(that.reason);
  }

  @Override
  public int hashCode() {
    return Objects.hash(code, String.valueOf(rule), reason);
  }

  @Override
  public String toString() {
    return isGood() ? code.toString() : code + " [" + rule + "]: " + reason;
  }
}
