package io.github.pubsubrules.tck.properties;

import static io.github.pubsubrules.tck.assertions.PubSubAssertions.assertThat;
import static io.github.pubsubrules.ua.StatusCode.BAD_USER_ACCESS_DENIED;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.state.Action;
import net.jqwik.api.state.ActionChain;
import net.jqwik.api.state.Transformer;

/** The state of a chain: where it started and the calls so far. It holds what all methods share. */
final class Script<S> {
  private final S start;
  private final List<Call<S>> calls = new ArrayList<>();

  Script(S start) {
    this.start = start;
  }

  S state() {
    return calls.isEmpty() ? start : Iterables.getLast(calls).after();
  }

  @CanIgnoreReturnValue
  Call<S> call(String method, Caller caller, int entries, Function<S, ? extends Outcome<S>> rule) {
    calls.add(Call.run(method, caller, entries, state(), rule));
    return Iterables.getLast(calls);
  }

  /** A step whose arguments do not depend on the state, so that any step can shrink away. */
  static <S> Action<Script<S>> action(Arbitrary<Transformer<Script<S>>> steps) {
    return (Action.Independent<Script<S>>)
        () -> Chains.orNothing(steps, step(() -> "nothing", script -> {}));
  }

  static <S> Transformer<Script<S>> step(Supplier<String> description, Consumer<Script<S>> body) {
    return new Transformer<>() {
      @Override
      public Script<S> apply(Script<S> script) {
        body.accept(script);
        return script;
      }

      @Override
      public String transformation() {
        return description.get();
      }

      @Override
      public String toString() {
        return description.get();
      }
    };
  }

  static <S> Consumer<Script<S>> lastCall(Consumer<Call<S>> check) {
    return script ->
        script.calls.stream().skip(Math.max(script.calls.size() - 1, 0)).forEach(check);
  }

  /** Runs a chain under its own invariants and those of every method. */
  static <S> void run(ActionChain<Script<S>> chain) {
    Script<S> script =
        chain
            .withInvariant("CALL-1: no rights, no call", lastCall(Script::checkRights))
            .withInvariant(
                "CALL-4 to CALL-6: a refusal returns the same state",
                lastCall(Script::checkRefusals))
            .withInvariant(
                "equal arguments give equal results",
                lastCall(call -> assertThat(call.again()).isEqualTo(call.outcome())))
            .run();
    for (Call<S> call : script.calls) {
      assertThat(call.before().toString())
          .as("old states never change")
          .isEqualTo(call.beforeAsText());
    }
  }

  private static <S> void checkRights(Call<S> call) {
    if (call.caller().rights() == Caller.Rights.NONE) {
      assertThat(call.outcome()).isRefused(BAD_USER_ACCESS_DENIED);
    }
  }

  private static <S> void checkRefusals(Call<S> call) {
    Outcome<S> outcome = call.outcome();
    assertThat(outcome.results()).hasSize(outcome.status().isGood() ? call.entries() : 0);
    boolean allFailed = call.entries() > 0 && outcome.results().stream().allMatch(Result::isBad);
    // AddPublishedDataItems makes its data set even of no entries.
    if (outcome.status().isBad()
        || (allFailed && !call.method().startsWith("AddPublishedDataItems"))
        || call.after().equals(call.before())) {
      assertThat(outcome).leftUnchanged(call.before());
    }
    for (Result result : Iterables.concat(List.of(outcome.status()), outcome.results())) {
      assertThat(result)
          .matches(
              r -> r.isGood() || (r.rule().isPresent() && !r.reason().isEmpty()),
              "has a rule and a reason");
    }
  }

  @Override
  public String toString() {
    return "start: "
        + start
        + calls.stream()
            .map(
                call ->
                    "\n"
                        + call.method()
                        + " -> "
                        + call.outcome().status()
                        + " "
                        + call.outcome().results())
            .collect(joining());
  }
}
