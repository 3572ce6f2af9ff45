package io.github.pubsubrules.configuration.plan;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableSet;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.plan.PlanFile.Phase;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What comes of sending one plan's file. CloseAndUpdate is pure, so it can simply be tried. */
record Trial(
    Result status,
    PubSubConfiguration2DataType file,
    List<PlanStep> steps,
    Set<ElementPath> worthADetour,
    ConfigurationState after) {
  // What refuses a Modify and may still allow a detour: an id or a subscribed data set that another
  // element holds, or a class.
  private static final ImmutableSet<RuleId> AVOIDABLE =
      ImmutableSet.of(RuleId.TREE_2, RuleId.TREE_4, RuleId.UPD_17);

  static Trial of(
      PlanFile planFile,
      PubSubConfiguration2DataType topLevel,
      ConfigurationState current,
      CallContext context) {
    List<PlanFile.Step> planned = planFile.steps();
    if (planFile.status().isBad() || planned.isEmpty()) {
      return withoutSteps(planFile.status(), current);
    }
    PubSubConfiguration2DataType file = planFile.build(topLevel);
    List<PubSubConfigurationRefDataType> references =
        planned.stream().map(PlanFile.Step::reference).toList();
    UpdateOutcome outcome =
        ConfigurationRules.closeAndUpdate(current, file, false, references, context);
    if (outcome.status().isBad()) {
      return withoutSteps(outcome.status(), current);
    }
    List<PlanStep> steps = new ArrayList<>(planned.size());
    Set<ElementPath> worthADetour = new HashSet<>();
    for (int i = 0; i < planned.size(); i++) {
      ElementPath path = planned.get(i).entry().path;
      Result result = outcome.results().get(i);
      steps.add(ImmutablePlanStep.of(references.get(i), path, result));
      if (planned.get(i).phase() == Phase.MODIFY
          && result.rule().filter(AVOIDABLE::contains).isPresent()) {
        worthADetour.add(path);
      }
    }
    return new Trial(Result.GOOD, file, steps, worthADetour, outcome.state());
  }

  private static Trial withoutSteps(Result status, ConfigurationState current) {
    return new Trial(status, PubSubConfiguration2DataType.empty(), List.of(), Set.of(), current);
  }

  Set<ElementPath> refusedElements() {
    return refusedSteps().map(PlanStep::path).collect(toImmutableSet());
  }

  /** Returns the trial with fewer refusals, and this one on a tie. */
  Trial orBetter(Trial other) {
    return other.refusals() < refusals() ? other : this;
  }

  private long refusals() {
    return status.isBad() ? Long.MAX_VALUE : refusedSteps().count();
  }

  private Stream<PlanStep> refusedSteps() {
    return steps.stream().filter(step -> step.result().isBad());
  }
}
