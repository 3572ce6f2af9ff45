package io.github.pubsubrules.call.internal;

import static java.util.Objects.requireNonNull;

import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.ua.StatusCode;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A value, or the refusal that stands in its place. */
public final class Checked<T> {
  private final @Nullable T value;
  private final Result result;

  private Checked(@Nullable T value, Result result) {
    this.value = value;
    this.result = result;
  }

  public static <T> Checked<T> of(T value) {
    return new Checked<>(value, Result.GOOD);
  }

  public static <T> Checked<T> refused(Result refusal) {
    return new Checked<>(null, refusal);
  }

  public static <T> Checked<T> refused(StatusCode code, RuleId rule, String reason) {
    return refused(Result.refusal(code, rule, reason));
  }

  /** Goes on with the value, or passes the refusal along. */
  public <R> Checked<R> then(Function<T, Checked<R>> next) {
    return isBad() ? refused(result) : next.apply(value());
  }

  public <R> Checked<R> map(Function<T, R> next) {
    return isBad() ? refused(result) : of(next.apply(value()));
  }

  public boolean isBad() {
    return result.isBad();
  }

  public Result result() {
    return result;
  }

  public T value() {
    return requireNonNull(value);
  }
}
