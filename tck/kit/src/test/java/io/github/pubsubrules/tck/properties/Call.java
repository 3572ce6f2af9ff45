package io.github.pubsubrules.tck.properties;

import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.ua.StatusCode;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** One call of a chain: what went in, and what came out of running it twice. */
record Call<S>(
    String method,
    Caller caller,
    int entries,
    S before,
    String beforeAsText,
    Outcome<S> outcome,
    Outcome<S> again) {
  static <S> Call<S> run(
      String method, Caller caller, int entries, S state, Function<S, ? extends Outcome<S>> rule) {
    Call<S> call =
        new Call<>(
            method, caller, entries, state, state.toString(), rule.apply(state), rule.apply(state));
    Reached.collect(method, call.outcome());
    return call;
  }

  S after() {
    return outcome.state();
  }

  List<StatusCode> codes() {
    return outcome.results().stream().map(Result::code).toList();
  }

  /** The arguments whose entries succeeded. */
  <T> List<T> accepted(List<T> arguments) {
    return IntStream.range(0, outcome.results().size())
        .filter(i -> outcome.results().get(i).isGood())
        .mapToObj(arguments::get)
        .toList();
  }
}
