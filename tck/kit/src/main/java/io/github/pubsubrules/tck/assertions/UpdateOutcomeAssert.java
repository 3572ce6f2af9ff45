package io.github.pubsubrules.tck.assertions;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableMap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.StateTransition;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.subscriber.PubSubState;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Assertions on the outcome of a change to a configuration, such as {@code hasAdded(path)}. */
public final class UpdateOutcomeAssert
    extends AbstractOutcomeAssert<UpdateOutcomeAssert, UpdateOutcome, ConfigurationState> {
  UpdateOutcomeAssert(@Nullable UpdateOutcome actual) {
    super(actual, UpdateOutcomeAssert.class);
  }

  /** Verifies whether the configuration changed, such as false after a rollback (UPD-11). */
  @CanIgnoreReturnValue
  public UpdateOutcomeAssert hasChangesApplied(boolean applied) {
    return expect(
        outcome -> outcome.changesApplied() == applied, "changesApplied to be " + applied);
  }

  /** Verifies that exactly these elements are new, in any order, such as one writer. */
  @CanIgnoreReturnValue
  public UpdateOutcomeAssert hasAdded(ElementPath... paths) {
    return exactly("added", UpdateOutcome::added, paths);
  }

  /**
   * Verifies that exactly these elements are gone, in any order, such as a group and its writer.
   */
  @CanIgnoreReturnValue
  public UpdateOutcomeAssert hasRemoved(ElementPath... paths) {
    return exactly("removed", UpdateOutcome::removed, paths);
  }

  /**
   * Verifies that exactly these elements have other members, in any order, such as one connection.
   */
  @CanIgnoreReturnValue
  public UpdateOutcomeAssert hasModified(ElementPath... paths) {
    return exactly("modified", UpdateOutcome::modified, paths);
  }

  /** Verifies that exactly these folders are new, in any order. */
  @CanIgnoreReturnValue
  public UpdateOutcomeAssert hasAddedFolders(ObjectPath... folders) {
    return exactly("added", UpdateOutcome::addedFolders, folders);
  }

  /** Verifies that exactly these folders are gone, in any order, such as one with its subfolder. */
  @CanIgnoreReturnValue
  public UpdateOutcomeAssert hasRemovedFolders(ObjectPath... folders) {
    return exactly("removed", UpdateOutcome::removedFolders, folders);
  }

  /** Verifies that exactly these changes of PubSubState happen, in this order (STATE-14). */
  @CanIgnoreReturnValue
  public UpdateOutcomeAssert hasTransitions(StateTransition... transitions) {
    return expect(
        outcome -> outcome.transitions().equals(List.of(transitions)),
        "the transitions " + List.of(transitions));
  }

  /** Verifies the PubSubState that the root or an element has afterwards, such as Paused. */
  @CanIgnoreReturnValue
  public UpdateOutcomeAssert hasState(ObjectPath object, PubSubState state) {
    isNotNull();
    Optional<PubSubState> found = actual.state().stateOf(object);
    return expect(
        outcome -> found.equals(Optional.of(state)),
        "%s to be %s, not %s,"
            .formatted(object, state, found.map(String::valueOf).orElse("without a state")));
  }

  private <T> UpdateOutcomeAssert exactly(
      String verb, Function<UpdateOutcome, List<T>> list, T[] paths) {
    return expect(
        outcome ->
            HashMultiset.create(list.apply(outcome)).equals(HashMultiset.create(List.of(paths))),
        "exactly " + List.of(paths) + " to be " + verb);
  }

  @Override
  List<String> lines() {
    List<String> lines = super.lines();
    lines.add("changesApplied: " + actual.changesApplied());
    lines.add("removed: " + actual.removed());
    lines.add("added: " + actual.added());
    lines.add("modified: " + actual.modified());
    ImmutableMap.of(
            "removed folders",
            actual.removedFolders(),
            "added folders",
            actual.addedFolders(),
            "transitions",
            actual.transitions())
        .forEach(
            (name, list) -> {
              if (!list.isEmpty()) {
                lines.add(name + ": " + list);
              }
            });
    return lines;
  }
}
