package io.github.pubsubrules.configuration.update;

import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.tree.internal.Snapshot;
import io.github.pubsubrules.ua.VersionTime;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A live configuration with the ids that OPC UA Sessions have reserved, such as writer id 32768 for
 * one of them.
 *
 * <p>A state keeps indexes of its elements and shares them with the next, so a change costs what it
 * touches. Keep the state itself between calls; {@link #of} reads the whole configuration.
 */
public final class ConfigurationState {
  private final Snapshot tree;
  private final ImmutableMap<Integer, String> reservedWriterGroupIds;
  private final ImmutableMap<Integer, String> reservedDataSetWriterIds;

  /** Passed on to every state that comes from this one, and no part of the value. */
  private final Object mark;

  private ConfigurationState(
      Snapshot tree,
      Map<Integer, String> reservedWriterGroupIds,
      Map<Integer, String> reservedDataSetWriterIds,
      Object mark) {
    this.tree = tree;
    this.reservedWriterGroupIds = ImmutableMap.copyOf(reservedWriterGroupIds);
    this.reservedDataSetWriterIds = ImmutableMap.copyOf(reservedDataSetWriterIds);
    this.mark = mark;
  }

  /** Returns the state without elements or reservations. */
  public static ConfigurationState empty() {
    return of(PubSubConfiguration2DataType.empty());
  }

  /**
   * Returns a state without reservations, as after a restart. The configuration need not be sound.
   */
  public static ConfigurationState of(PubSubConfiguration2DataType configuration) {
    return new ConfigurationState(
        Snapshot.of(configuration), ImmutableMap.of(), ImmutableMap.of(), new Object());
  }

  /**
   * Returns the configuration, which is all that a host has to store. The first call after a change
   * assembles it; {@link #find} is cheaper for one element.
   */
  public PubSubConfiguration2DataType configuration() {
    return tree.configuration();
  }

  /** Returns the configuration's own version (UPD-13). */
  public VersionTime configurationVersion() {
    return tree.topLevel().configurationVersion();
  }

  /** Returns the first element at a path, with its children, if it has this class. */
  public <T> Optional<T> find(ElementPath path, Class<T> type) {
    return tree.find(path).map(tree::withChildren).filter(type::isInstance).map(type::cast);
  }

  /** Like {@link #find}, but a connection or group comes without its children, and so at once. */
  public <T> Optional<T> findWithoutChildren(ElementPath path, Class<T> type) {
    return tree.find(path).map(tree::value).filter(type::isInstance).map(type::cast);
  }

  /** Returns the reserved WriterGroupIds, each with its {@link CallContext#session()}. */
  public ImmutableMap<Integer, String> reservedWriterGroupIds() {
    return reservedWriterGroupIds;
  }

  /** Returns the reserved DataSetWriterIds, each with its {@link CallContext#session()}. */
  public ImmutableMap<Integer, String> reservedDataSetWriterIds() {
    return reservedDataSetWriterIds;
  }

  Snapshot tree() {
    return tree;
  }

  Object mark() {
    return mark;
  }

  ConfigurationState withTree(Snapshot changed) {
    return new ConfigurationState(changed, reservedWriterGroupIds, reservedDataSetWriterIds, mark);
  }

  ConfigurationState withReservations(
      Map<Integer, String> writerGroupIds, Map<Integer, String> dataSetWriterIds) {
    return new ConfigurationState(tree, writerGroupIds, dataSetWriterIds, mark);
  }

  ConfigurationState withMark(Object other) {
    return new ConfigurationState(tree, reservedWriterGroupIds, reservedDataSetWriterIds, other);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ConfigurationState that
        && (tree.equals(that.tree) || configuration().equals(that.configuration()))
        && reservedWriterGroupIds.equals(that.reservedWriterGroupIds)
        && reservedDataSetWriterIds.equals(that.reservedDataSetWriterIds);
  }

  @Override
  public int hashCode() {
    return Objects.hash(configuration(), reservedWriterGroupIds, reservedDataSetWriterIds);
  }

  @Override
  public String toString() {
    return configuration()
        + ", reserved writer group ids "
        + reservedWriterGroupIds
        + ", reserved writer ids "
        + reservedDataSetWriterIds;
  }
}
