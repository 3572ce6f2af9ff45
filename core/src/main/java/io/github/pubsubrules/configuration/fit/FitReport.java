package io.github.pubsubrules.configuration.fit;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.internal.ValueStyle;
import org.immutables.value.Value;

/** How the readers of some configurations fit their writers. */
@Value.Immutable(builder = false, copy = false)
@ValueStyle
public abstract class FitReport {
  FitReport() {}

  /** Returns all writers. Without any there is nothing to judge, and so no finding. */
  @Value.Parameter
  public abstract ImmutableList<Party> writers();

  /** Returns the result for each reader. */
  @Value.Parameter
  public abstract ImmutableList<ReaderFit> readers();

  /** Returns the findings on each reader, and then those on publishers with the same ids. */
  @Value.Parameter
  public abstract ImmutableList<FitFinding> findings();

  /** Returns whether any finding blocks. */
  public final boolean isBlocked() {
    return findings().stream().anyMatch(FitFinding::isBlocking);
  }
}
