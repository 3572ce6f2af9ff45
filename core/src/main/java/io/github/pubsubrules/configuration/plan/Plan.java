package io.github.pubsubrules.configuration.plan;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.ua.VersionTime;
import org.immutables.value.Value;

/**
 * The arguments of the CloseAndUpdate that turns one configuration into another, such as one Modify
 * for a changed interval.
 *
 * <p>Elements are paired by name. Their order does not count, nor do the versions of the
 * configuration and of published data sets. An id that the desired element leaves null stays as it
 * is, and so does a GroupVersion that is ahead of the desired one.
 */
@Value.Immutable(copy = false)
@ValueStyle
public abstract class Plan {
  Plan() {}

  /**
   * Returns the plan that touches only what differs, for a host without limits or reservations and
   * a caller with all rights. Neither configuration need be sound.
   */
  public static Plan between(
      PubSubConfiguration2DataType current, PubSubConfiguration2DataType desired) {
    return between(
        ConfigurationState.of(current.withConfigurationVersion(VersionTime.NONE)),
        desired,
        CallContext.of(InMemoryAddressSpace.builder().build(), VersionTime.NONE));
  }

  /**
   * Returns the plan with the results that this caller gets on this host: under its rights and
   * limits, and beside the ids that other Sessions have reserved.
   */
  public static Plan between(
      ConfigurationState current, PubSubConfiguration2DataType desired, CallContext context) {
    return new Planner(current, desired, context).plan();
  }

  /**
   * Returns Good, Bad_OutOfRange if a UInt16 index cannot address an element, or the code with
   * which CloseAndUpdate would refuse the whole call. A Bad plan has no steps.
   */
  public abstract Result status();

  /** Returns the file to send. A parent or a removed element has only its name there. */
  public abstract PubSubConfiguration2DataType file();

  /**
   * Returns a file for the same references that also has all which the plan leaves alone, and each
   * parent and removed element in full. To a server that follows the references it means the same
   * as {@link #file()}. One that takes a file for its whole configuration loses nothing by it, and
   * removes nothing.
   *
   * @param current the configuration that the plan was made for
   */
  public final PubSubConfiguration2DataType wholeFile(PubSubConfiguration2DataType current) {
    return WholeFile.of(this, current);
  }

  /** Returns the references with their elements and expected results. */
  public abstract ImmutableList<PlanStep> steps();

  /**
   * Returns the published data sets that stay and get a new major version, each with the reason.
   */
  public abstract ImmutableMap<String, String> newMajorVersions();

  /**
   * Returns the writers whose subscribers need new metadata: their data set gets a new major, or
   * they send another one.
   */
  public abstract ImmutableList<ElementPath> writersWithNewMetaData();

  /** Returns the members that will still differ from the desired ones. */
  public abstract ImmutableSet<TopLevelMember> unchangeable();

  /** Returns the references to send. */
  public final ImmutableList<PubSubConfigurationRefDataType> references() {
    return steps().stream().map(PlanStep::reference).collect(toImmutableList());
  }

  /** Returns whether the plan and each of its steps are Good, so that sending it succeeds. */
  public final boolean isFeasible() {
    return status().isGood() && steps().stream().allMatch(step -> step.result().isGood());
  }

  /** Returns whether the plan is Good and has no steps: there is nothing left to do. */
  public final boolean isConverged() {
    return status().isGood() && isEmpty();
  }

  /**
   * Returns whether there is nothing to send; CloseAndUpdate would answer Bad_NothingToDo. That is
   * also so if the {@link #status()} is Bad, so ask {@link #isConverged()} whether work is left.
   */
  public final boolean isEmpty() {
    return steps().isEmpty();
  }
}
