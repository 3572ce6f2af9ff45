package io.github.pubsubrules.configuration.plan;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.plan.PlanFile.Phase;
import io.github.pubsubrules.configuration.plan.PlanFile.Step;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Supplier;

/**
 * Makes a plan by trying it: CloseAndUpdate is pure, so it tells which plain steps would be
 * refused.
 */
final class Planner {
  private static final CallContext TRIAL =
      CallContext.of(InMemoryAddressSpace.builder().build(), VersionTime.NONE);

  // What refuses a Modify and may still allow a detour: an id or a subscribed data set that another
  // element holds, a class, a null id.
  private static final ImmutableSet<RuleId> AVOIDABLE =
      ImmutableSet.of(RuleId.TREE_2, RuleId.TREE_4, RuleId.UPD_17);

  private record Trial(
      Result status,
      PubSubConfiguration2DataType file,
      List<Step> steps,
      List<PubSubConfigurationRefDataType> references,
      List<Result> results,
      PubSubConfiguration2DataType after) {
    long refusals() {
      return status.isBad() ? Long.MAX_VALUE : results.stream().filter(Result::isBad).count();
    }
  }

  private final PubSubConfiguration2DataType current;
  private final PubSubConfiguration2DataType desired;
  private final PubSubConfiguration2DataType topLevel;

  Planner(PubSubConfiguration2DataType current, PubSubConfiguration2DataType desired) {
    this.current = current.withConfigurationVersion(VersionTime.NONE);
    this.desired = desired;
    this.topLevel = topLevelChanges(current, desired);
  }

  Plan plan() {
    Set<ElementPath> inTheWay = IdsInTheWay.between(current, desired);
    Set<ElementPath> blocked = new HashSet<>();
    Supplier<Trial> next = () -> attempt(Differ.diff(current, desired, blocked, inTheWay));
    Trial last = next.get();
    Trial best = last;
    // One round settles the connections, and a second the ids under their new PublisherIds.
    for (int round = 0; round < 2 && blocked.addAll(refused(last, Planner::hasDetour)); round++) {
      last = next.get();
      best = better(best, last);
    }
    // Where the detour fails too, it would only leave the element removed or at a spare id.
    if (blocked.removeAll(refused(last, (step, rule) -> true))) {
      best = better(next.get(), best);
    }
    if (best.status().isGood()
        && best.steps().isEmpty()
        && !topLevel.equals(PubSubConfiguration2DataType.empty())) {
      best = carrier().orElse(best);
    }
    return describe(best);
  }

  private static Trial better(Trial first, Trial second) {
    return second.refusals() < first.refusals() ? second : first;
  }

  private static boolean hasDetour(Step step, RuleId rule) {
    return step.phase() == Phase.MODIFY && AVOIDABLE.contains(rule);
  }

  private static Set<ElementPath> refused(Trial trial, BiPredicate<Step, RuleId> counts) {
    Set<ElementPath> paths = new HashSet<>();
    for (int i = 0; i < trial.steps().size(); i++) {
      Step step = trial.steps().get(i);
      if (trial.results().get(i).rule().filter(rule -> counts.test(step, rule)).isPresent()) {
        paths.add(step.entry().path);
      }
    }
    return paths;
  }

  private Trial attempt(PlanFile planFile) {
    List<Step> steps = planFile.status().isBad() ? List.of() : planFile.steps();
    if (steps.isEmpty()) {
      return new Trial(
          planFile.status(),
          PubSubConfiguration2DataType.empty(),
          steps,
          List.of(),
          List.of(),
          current);
    }
    PubSubConfiguration2DataType file = planFile.build(topLevel);
    List<PubSubConfigurationRefDataType> references = steps.stream().map(Step::reference).toList();
    UpdateOutcome outcome =
        ConfigurationRules.closeAndUpdate(
            ConfigurationState.of(current), file, false, references, TRIAL);
    return new Trial(
        Result.GOOD, file, steps, references, outcome.results(), outcome.state().configuration());
  }

  /**
   * The top-level members change only beside a Good reference (UPD-12), so a Modify that changes
   * nothing carries them.
   */
  private Optional<Trial> carrier() {
    return Elements.TOP_KINDS.reverse().stream()
        .flatMap(
            kind ->
                Elements.children(current, kind).stream()
                    .limit(1)
                    .map(
                        element -> {
                          PlanFile file = new PlanFile();
                          file.add(
                              Phase.MODIFY,
                              new PlanFile.Entry(
                                  null,
                                  ElementPath.of(kind, Elements.name(element)),
                                  Elements.withoutChildren(kind, element)));
                          return attempt(file);
                        }))
        .filter(trial -> !trial.after().equals(current))
        .findFirst();
  }

  private static PubSubConfiguration2DataType topLevelChanges(
      PubSubConfiguration2DataType current, PubSubConfiguration2DataType desired) {
    PubSubConfiguration2DataType.Builder changes = PubSubConfiguration2DataType.builder();
    if (!current.defaultSecurityKeyServices().equals(desired.defaultSecurityKeyServices())) {
      changes.defaultSecurityKeyServices(desired.defaultSecurityKeyServices());
    }
    ListMultimap<QualifiedName, Variant> old = byKey(current);
    ListMultimap<QualifiedName, Variant> wanted = byKey(desired);
    for (QualifiedName key : Sets.union(wanted.keySet(), old.keySet())) {
      if (!old.get(key).equals(wanted.get(key))) {
        Variant last = Streams.findLast(wanted.get(key).stream()).orElse(Variant.NULL);
        changes.addConfigurationProperties(KeyValuePair.of(key, last));
      }
    }
    return changes.build();
  }

  private static ListMultimap<QualifiedName, Variant> byKey(
      PubSubConfiguration2DataType configuration) {
    ListMultimap<QualifiedName, Variant> values = LinkedListMultimap.create();
    configuration
        .configurationProperties()
        .forEach(property -> values.put(property.key(), property.value()));
    return values;
  }

  private Plan describe(Trial trial) {
    ImmutablePlan.Builder plan = ImmutablePlan.builder().status(trial.status()).file(trial.file());
    for (int i = 0; i < trial.steps().size(); i++) {
      plan.addSteps(
          ImmutablePlanStep.of(
              trial.references().get(i),
              trial.steps().get(i).entry().path,
              trial.results().get(i)));
    }
    for (TopLevelMember member : TopLevelMember.values()) {
      if (!member.valueIn(trial.after()).equals(member.valueIn(desired))) {
        plan.addUnchangeable(member);
      }
    }
    Map<String, String> newMajors = SubscriberImpact.newMajorVersions(current, trial.after());
    return plan.newMajorVersions(newMajors)
        .writersWithNewMetaData(
            SubscriberImpact.writers(current, trial.after(), newMajors.keySet()))
        .build();
  }
}
