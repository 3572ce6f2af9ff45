package io.github.pubsubrules.configuration.plan;

import com.google.common.collect.Iterables;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.plan.PlanFile.Phase;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes a plan: tries the plain steps, and takes a detour for those that would be refused. */
final class Planner {
  // One round settles the connections, and a second the ids under their new PublisherIds.
  private static final int ROUNDS_OF_DETOURS = 2;

  private final ConfigurationState state;
  private final PubSubConfiguration2DataType current;
  private final PubSubConfiguration2DataType desired;
  private final CallContext context;
  private final PubSubConfiguration2DataType topLevelChanges;
  private final Set<ElementPath> inTheWay;

  Planner(ConfigurationState state, PubSubConfiguration2DataType desired, CallContext context) {
    this.state = state;
    this.current = state.configuration();
    this.desired = desired;
    this.context = context;
    this.topLevelChanges = TopLevelChanges.between(current, desired);
    this.inTheWay = IdsInTheWay.between(current, desired);
  }

  Plan plan() {
    Trial trial = withFewestRefusals();
    boolean onlyTopLevelDiffers =
        trial.status().isGood()
            && trial.steps().isEmpty()
            && !topLevelChanges.equals(PubSubConfiguration2DataType.empty());
    return describe(onlyTopLevelDiffers ? withIdleModify().orElse(trial) : trial);
  }

  /** Returns the configuration as the plan's steps would leave it. */
  ConfigurationState after() {
    return withFewestRefusals().after();
  }

  private Trial withFewestRefusals() {
    Set<ElementPath> detours = new HashSet<>();
    Trial latest = withDetoursFor(detours);
    Trial best = latest;
    for (int round = 0; round < ROUNDS_OF_DETOURS; round++) {
      if (!detours.addAll(latest.worthADetour())) {
        break;
      }
      latest = withDetoursFor(detours);
      best = best.orBetter(latest);
    }
    // Where the detour fails too, it would only leave the element removed or at a spare id.
    boolean someDetourFailed = detours.removeAll(latest.refusedElements());
    return someDetourFailed ? withDetoursFor(detours).orBetter(best) : best;
  }

  private Trial withDetoursFor(Set<ElementPath> elements) {
    return attempt(Differ.diff(current, desired, elements, inTheWay));
  }

  /**
   * The top-level members change only beside a Good reference (UPD-12), so a Modify that changes
   * nothing goes with them.
   */
  private Optional<Trial> withIdleModify() {
    for (ElementKind kind : Elements.TOP_KINDS.reverse()) {
      for (Object first : Iterables.limit(Elements.children(current, kind), 1)) {
        PlanFile file = new PlanFile();
        ElementPath path = ElementPath.of(kind, Elements.name(first));
        file.add(
            Phase.MODIFY, new PlanFile.Entry(null, path, Elements.withoutChildren(kind, first)));
        Trial trial = attempt(file);
        if (trial.status().isBad() || !trial.after().equals(state)) {
          return Optional.of(trial);
        }
      }
    }
    return Optional.empty();
  }

  private Trial attempt(PlanFile file) {
    return Trial.of(file, topLevelChanges, state, context);
  }

  private Plan describe(Trial trial) {
    PubSubConfiguration2DataType after = trial.after().configuration();
    Map<String, String> newMajors = SubscriberImpact.newMajorVersions(current, after);
    return ImmutablePlan.builder()
        .status(trial.status())
        .file(trial.file())
        .steps(trial.steps())
        .newMajorVersions(newMajors)
        .writersWithNewMetaData(SubscriberImpact.writers(current, after, newMajors.keySet()))
        .unchangeable(
            Arrays.stream(TopLevelMember.values())
                .filter(member -> !member.valueIn(after).equals(member.valueIn(desired)))
                .toList())
        .build();
  }
}
