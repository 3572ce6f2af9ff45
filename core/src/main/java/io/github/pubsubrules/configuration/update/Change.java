package io.github.pubsubrules.configuration.update;

import com.google.common.collect.Iterables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.internal.Identifiers;
import io.github.pubsubrules.configuration.internal.UadpSettings;
import io.github.pubsubrules.configuration.tree.internal.Condition;
import io.github.pubsubrules.configuration.tree.internal.Folders;
import io.github.pubsubrules.configuration.tree.internal.LiveElement;
import io.github.pubsubrules.configuration.tree.internal.Snapshot;
import io.github.pubsubrules.configuration.tree.internal.WorkingCopy;
import io.github.pubsubrules.metadata.internal.VersionChecks;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.ua.VersionTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one call does to a state: edits of a working copy, each with what it takes along, and then
 * the commit. Whether an edit is allowed has been decided before.
 */
final class Change {
  final ConfigurationState before;

  /** For reading. Edits go through this class. */
  final WorkingCopy tree;

  private final IdPool groupIds;
  private final IdPool writerIds;
  private final Set<String> removedSecurityGroups = new HashSet<>();
  private final List<LiveElement> removed = new ArrayList<>();
  private final List<LiveElement> added = new ArrayList<>();
  private final Set<LiveElement> replaced = new LinkedHashSet<>();
  private final Set<ObjectPath> touchedFolders = new HashSet<>();
  private final List<LiveElement> reportedOn = new ArrayList<>();
  private boolean changedBesideConfiguration;

  Change(ConfigurationState state) {
    before = state;
    tree = new WorkingCopy(state.tree());
    groupIds = new IdPool(tree, ElementKind.WRITER_GROUP, state.reservedWriterGroupIds());
    writerIds = new IdPool(tree, ElementKind.WRITER, state.reservedDataSetWriterIds());
  }

  IdPool pool(ElementKind kind) {
    return kind == ElementKind.WRITER ? writerIds : groupIds;
  }

  @CanIgnoreReturnValue
  LiveElement add(@Nullable LiveElement parent, ElementKind kind, Object value) {
    LiveElement element = tree.add(parent, kind, value);
    noteArrival(kind, value);
    added.add(element);
    return element;
  }

  /** Replaces an element's members. A subscribed data set's reader gets its metadata too. */
  void replace(LiveElement element, Object value) {
    Object old = tree.value(element);
    tree.replace(element, value);
    noteDeparture(element.kind(), old);
    noteArrival(element.kind(), value);
    replaced.add(element);
    if (value instanceof StandaloneSubscribedDataSetDataType dataSet) {
      for (LiveElement reader : tree.usersOf(element.kind(), dataSet.name())) {
        replace(
            reader,
            ((DataSetReaderDataType) tree.value(reader))
                .withDataSetMetaData(dataSet.dataSetMetaData()));
      }
    }
  }

  /** Removes an element with all below it, and a data set with its writers or reader (UPD-16). */
  void remove(LiveElement element) {
    tree.descendants(element).forEach(this::unlink);
    unlink(element);
    // While a namesake is left, those who use the name keep it.
    if (element.parent() == null && !tree.isNameInUse(null, element.kind(), element.name())) {
      tree.usersOf(element.kind(), element.name()).forEach(this::remove);
      if (element.kind() == ElementKind.SECURITY_GROUP) {
        removedSecurityGroups.add(element.name());
      }
    }
  }

  private void unlink(LiveElement element) {
    Object old = tree.value(element);
    tree.remove(element);
    noteDeparture(element.kind(), old);
    removed.add(element);
  }

  private void noteArrival(ElementKind kind, Object value) {
    pool(kind).noteUsed(Identifiers.number(value));
    Folders.of(value).ifPresent(touchedFolders::add);
  }

  private void noteDeparture(ElementKind kind, Object value) {
    pool(kind).noteReleased(Identifiers.number(value));
    Folders.of(value).ifPresent(touchedFolders::add);
  }

  void setTopLevel(PubSubConfiguration2DataType topLevel) {
    tree.setTopLevel(topLevel);
  }

  void setKept(ObjectPath folder, boolean kept) {
    tree.setKept(folder, kept);
    touchedFolders.add(folder);
    changedBesideConfiguration = true;
  }

  /** Notes what the host has reported of an element, or for null of the root. */
  void setCondition(@Nullable LiveElement element, Condition condition) {
    changedBesideConfiguration |= tree.condition(element) != condition;
    tree.setCondition(element, condition);
    if (element != null) {
      reportedOn.add(element);
    }
  }

  /**
   * Takes the removed security groups off the push targets (UPD-16), in one pass after all
   * removals.
   */
  void finishRemovals() {
    if (removedSecurityGroups.isEmpty()) {
      return;
    }
    for (LiveElement element : tree.children(null, ElementKind.PUSH_TARGET)) {
      PubSubKeyPushTargetDataType target = (PubSubKeyPushTargetDataType) tree.value(element);
      List<String> left =
          target.securityGroups().stream()
              .filter(group -> !removedSecurityGroups.contains(group))
              .toList();
      if (left.size() != target.securityGroups().size()) {
        replace(element, target.withSecurityGroups(left));
      }
    }
  }

  UpdateOutcome commit(List<Result> results, CallContext context) {
    return commit(ImmutableUpdateOutcome.builder().results(results), context);
  }

  /** Moves the versions (UPD-13, VER-10) and states that the edits call for. */
  UpdateOutcome commit(ImmutableUpdateOutcome.Builder outcome, CallContext context) {
    Snapshot old = before.tree();
    boolean changesApplied = !touched().isEmpty() || !tree.topLevel().equals(old.topLevel());
    outcome.status(Result.GOOD).basis(before).changesApplied(changesApplied);
    if (!changesApplied && !changedBesideConfiguration) {
      return outcome.state(before).build();
    }
    Result status = changesApplied ? moveVersions(context.now()) : Result.GOOD;
    if (status.isBad()) {
      return UpdateOutcome.refusal(before, status);
    }
    replaced.forEach(element -> noteNewFaults(element, context.addressSpace()));
    Touched touched = touched();
    touched.reportIn(outcome);
    Touched.reportFolders(touchedFolders, old, tree, outcome);
    States states = new States(old, tree, Iterables.concat(touched.all(), reportedOn));
    states.forgetConditionsIn(tree);
    Snapshot finished = tree.finish();
    if (!changesApplied) {
      old.lendConfigurationTo(finished);
    }
    return outcome
        .transitions(states.transitions())
        .state(
            before
                .withTree(finished)
                .withReservations(
                    groupIds.remainingReservations(), writerIds.remainingReservations()))
        .build();
  }

  /** What has started does not pass the check at its start again, so a change must (STATE-11). */
  private void noteNewFaults(LiveElement element, AddressSpace addressSpace) {
    if (!tree.contains(element) || tree.condition(element) == Condition.STARTING) {
      return;
    }
    if (element.kind() == ElementKind.CONNECTION) {
      tree.children(element, ElementKind.WRITER_GROUP)
          .forEach(group -> noteNewFaults(group, addressSpace));
    } else if (new Stateful(tree, element).configurationFault(addressSpace).isPresent()) {
      setCondition(element, Condition.FAULTY);
    }
  }

  private Touched touched() {
    return new Touched(removed, added, Touched.modifiedAmong(replaced, before.tree(), tree));
  }

  private Result moveVersions(VersionTime now) {
    for (LiveElement element : GroupLayouts.changed(before.tree(), tree, touched())) {
      WriterGroupDataType group = (WriterGroupDataType) tree.value(element);
      VersionTime old = UadpSettings.groupVersion(group);
      Optional<VersionTime> next = old.next(now);
      if (next.isEmpty()) {
        return VersionChecks.exhausted("the GroupVersion " + old + " of " + element.path());
      }
      replace(element, UadpSettings.withGroupVersion(group, next.get()));
    }
    Optional<VersionTime> next = before.configurationVersion().next(now);
    if (next.isEmpty()) {
      return VersionChecks.exhausted(before.configurationVersion());
    }
    tree.setTopLevel(tree.topLevel().withConfigurationVersion(next.get()));
    return Result.GOOD;
  }
}
