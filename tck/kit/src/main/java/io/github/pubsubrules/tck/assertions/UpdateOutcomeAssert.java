package io.github.pubsubrules.tck.assertions;

import com.google.common.collect.HashMultiset;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import java.util.List;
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

  private UpdateOutcomeAssert exactly(
      String verb, Function<UpdateOutcome, List<ElementPath>> list, ElementPath... paths) {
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
    return lines;
  }
}
