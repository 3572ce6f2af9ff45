package io.github.pubsubrules.configuration.fit;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.internal.ValueStyle;
import org.immutables.value.Value;

/** Which writers one reader hears, and why not the others. */
@Value.Immutable(builder = false, copy = false)
@ValueStyle
public abstract class ReaderFit {
  ReaderFit() {}

  /** Returns the reader. */
  @Value.Parameter
  public abstract Party reader();

  /** Returns the writers that it selects and from which nothing blocks the data. */
  @Value.Parameter
  public abstract ImmutableList<Party> heard();

  /** Returns the writers that it selects, but from which a finding blocks the data. */
  @Value.Parameter
  public abstract ImmutableList<Party> blocked();

  /** Returns, if it selects no writer, up to three that miss by one filter. */
  @Value.Parameter
  public abstract ImmutableList<Party> nearMisses();

  /** Returns how many writers it selects beyond {@link FitCheck#MAX_WRITERS_PER_READER}. */
  @Value.Parameter
  public abstract int unjudgedWriters();

  /** Returns the findings on this reader. */
  @Value.Parameter
  public abstract ImmutableList<FitFinding> findings();
}
