package io.github.pubsubrules.configuration.update;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfigurationValueDataType;
import io.github.pubsubrules.internal.ValueStyle;
import java.util.List;
import org.immutables.value.Value;

/**
 * The outcome of a change to a configuration, with the elements that it touched, such as two added
 * writers.
 *
 * <p>A host brings its nodes up to date by going through {@link #removed()}, {@link
 * #addedFolders()}, {@link #added()}, {@link #modified()} and {@link #removedFolders()} in that
 * order. It always takes the new {@link #state()}: empty folders and PubSubStates change without
 * {@link #changesApplied()}.
 */
@Value.Immutable(copy = false)
@ValueStyle
public abstract class UpdateOutcome implements Outcome<ConfigurationState> {
  UpdateOutcome() {}

  static UpdateOutcome unchanged(ConfigurationState state, Result status, List<Result> results) {
    return ImmutableUpdateOutcome.builder()
        .status(status)
        .results(results)
        .basis(state)
        .state(state)
        .changesApplied(false)
        .build();
  }

  static UpdateOutcome refusal(ConfigurationState state, Result status) {
    return unchanged(state, status, List.of());
  }

  @Override
  public abstract Result status();

  @Override
  public abstract ImmutableList<Result> results();

  @Override
  public abstract ConfigurationState state();

  /** Returns the state that the call started from. */
  @Value.Auxiliary
  abstract ConfigurationState basis();

  /** Returns whether the configuration changed (UPD-11). */
  public abstract boolean changesApplied();

  /**
   * Returns the names and ids that CloseAndUpdate assigned or found, in the order of the references
   * (UPD-10).
   */
  public abstract ImmutableList<PubSubConfigurationValueDataType> configurationValues();

  /**
   * Returns the live element of each reference that added, matched or modified one, by the
   * reference's position. A server makes the ConfigurationObjects of them.
   */
  public abstract ImmutableMap<Integer, ElementPath> configurationObjects();

  /**
   * Returns the elements that are gone, those that went with another too. Children come before
   * their parents.
   */
  public abstract ImmutableList<ElementPath> removed();

  /**
   * Returns the new elements. Parents come before their children. A path that was removed and added
   * is in both lists.
   */
  public abstract ImmutableList<ElementPath> added();

  /** Returns the elements whose own members changed. A change of a child alone does not count. */
  public abstract ImmutableList<ElementPath> modified();

  /**
   * Returns the writers whose published data set is among the {@link #modified()} elements. What
   * they send has changed, although their own members may not have.
   */
  public final ImmutableList<ElementPath> writersOfModifiedDataSets() {
    return modified().stream()
        .filter(path -> path.kind() == ElementKind.PUBLISHED_DATA_SET)
        .flatMap(path -> state().usersOf(path).stream())
        .collect(toImmutableList());
  }

  /** Returns the folders that are gone, each after its subfolders. */
  public abstract ImmutableList<ObjectPath> removedFolders();

  /** Returns the new folders, each before its subfolders. */
  public abstract ImmutableList<ObjectPath> addedFolders();

  /**
   * Returns the changes of PubSubState in the order in which to act on them: first those into
   * Disabled or Paused, children first, and then the others, parents first (STATE-14).
   */
  public abstract ImmutableList<StateTransition> transitions();
}
