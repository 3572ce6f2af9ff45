package io.github.pubsubrules.configuration.update;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A live configuration with the ids that OPC UA Sessions have reserved, such as writer id 32768 for
 * one of them.
 */
public final class ConfigurationState {
  private final PubSubConfiguration2DataType configuration;
  private final ImmutableMap<Integer, String> reservedWriterGroupIds;
  private final ImmutableMap<Integer, String> reservedDataSetWriterIds;

  ConfigurationState(
      PubSubConfiguration2DataType configuration,
      Map<Integer, String> reservedWriterGroupIds,
      Map<Integer, String> reservedDataSetWriterIds) {
    this.configuration = requireNonNull(configuration);
    this.reservedWriterGroupIds = ImmutableMap.copyOf(reservedWriterGroupIds);
    this.reservedDataSetWriterIds = ImmutableMap.copyOf(reservedDataSetWriterIds);
  }

  /** Returns the state without elements or reservations. */
  public static ConfigurationState empty() {
    return of(PubSubConfiguration2DataType.empty());
  }

  /**
   * Returns a state without reservations, as after a restart. The configuration need not be sound.
   */
  public static ConfigurationState of(PubSubConfiguration2DataType configuration) {
    return new ConfigurationState(configuration, ImmutableMap.of(), ImmutableMap.of());
  }

  /** Returns the configuration, which is all that a host has to store. */
  public PubSubConfiguration2DataType configuration() {
    return configuration;
  }

  /** Returns the first element at a path, with its children, if it has this class. */
  public <T> Optional<T> find(ElementPath path, Class<T> type) {
    return path.find(configuration, type);
  }

  /** Returns the reserved WriterGroupIds, each with its {@link CallContext#session()}. */
  public ImmutableMap<Integer, String> reservedWriterGroupIds() {
    return reservedWriterGroupIds;
  }

  /** Returns the reserved DataSetWriterIds, each with its {@link CallContext#session()}. */
  public ImmutableMap<Integer, String> reservedDataSetWriterIds() {
    return reservedDataSetWriterIds;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ConfigurationState that
        && configuration.equals(that.configuration)
        && reservedWriterGroupIds.equals(that.reservedWriterGroupIds)
        && reservedDataSetWriterIds.equals(that.reservedDataSetWriterIds);
  }

  @Override
  public int hashCode() {
    return Objects.hash(configuration, reservedWriterGroupIds, reservedDataSetWriterIds);
  }

  @Override
  public String toString() {
    return configuration
        + ", reserved writer group ids "
        + reservedWriterGroupIds
        + ", reserved writer ids "
        + reservedDataSetWriterIds;
  }
}
