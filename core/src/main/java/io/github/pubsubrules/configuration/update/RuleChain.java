package io.github.pubsubrules.configuration.update;

import com.google.common.collect.Iterables;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.tree.internal.Tree;
import io.github.pubsubrules.ua.StatusCode;
import java.util.function.Function;

/** Makes one outcome of any number of rules that a host applies in a row. */
final class RuleChain {
  private RuleChain() {}

  @SuppressWarnings("ReferenceEquality") // The marked state is known by its identity.
  static UpdateOutcome run(
      ConfigurationState state, Function<ConfigurationState, UpdateOutcome> rules) {
    ConfigurationState start = state.withMark(new Object());
    UpdateOutcome last = rules.apply(start);
    if (last.status().isBad()) {
      return UpdateOutcome.refusal(state, last.status());
    }
    boolean descends = last.state().mark() == start.mark();
    if (!descends && !last.basis().equals(state)) {
      return UpdateOutcome.refusal(
          state,
          Result.refusal(
              StatusCode.BAD_INVALID_STATE,
              RuleId.CALL_3,
              "the outcome comes from another state, at the version "
                  + last.basis().configurationVersion()
                  + ", and not from the one that was given, at "
                  + state.configurationVersion()));
    }
    ImmutableUpdateOutcome.Builder outcome = ImmutableUpdateOutcome.builder().from(last);
    if (descends && last.basis() != start) {
      describeChain(state, last.state(), outcome);
    }
    boolean unchanged = last.state() == last.basis() && (!descends || last.basis() == start);
    return outcome
        .basis(state)
        .state(unchanged ? state : last.state().withMark(state.mark()))
        .build();
  }

  private static void describeChain(
      ConfigurationState first, ConfigurationState last, ImmutableUpdateOutcome.Builder outcome) {
    Tree before = first.tree();
    Tree after = last.tree();
    Touched.between(before, after).reportIn(outcome);
    Touched.reportFolders(
        Iterables.concat(before.folders().all(), after.folders().all()), before, after, outcome);
    outcome
        .transitions(
            new States(before, after, Iterables.concat(before.all(), after.all())).transitions())
        // Every change of the configuration moves its version.
        .changesApplied(!last.configurationVersion().equals(first.configurationVersion()));
  }
}
