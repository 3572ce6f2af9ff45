package io.github.pubsubrules.configuration.update;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.ua.Variant;
import org.immutables.value.Value;

/**
 * The outcome of ReserveIds, such as the writer ids 32768 and 32769. It has no entries and so no
 * results.
 */
@Value.Immutable(copy = false)
@ValueStyle
public abstract class ReserveIdsOutcome implements Outcome<ConfigurationState> {
  ReserveIdsOutcome() {}

  @Override
  public abstract Result status();

  @Override
  public final ImmutableList<Result> results() {
    return ImmutableList.of();
  }

  @Override
  public abstract ConfigurationState state();

  /** Returns the default PublisherId of the profile (ID-3), or null after a refusal. */
  public abstract Variant defaultPublisherId();

  /** Returns the WriterGroupIds that this call reserved, lowest first. */
  public abstract ImmutableList<Integer> writerGroupIds();

  /** Returns the DataSetWriterIds that this call reserved, lowest first. */
  public abstract ImmutableList<Integer> dataSetWriterIds();
}
