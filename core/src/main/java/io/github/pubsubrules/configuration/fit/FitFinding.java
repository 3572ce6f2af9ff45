package io.github.pubsubrules.configuration.fit;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.internal.ValueStyle;
import org.immutables.value.Value;

/**
 * A reason why data will not arrive or may not, with what to change. It holds no secret of the
 * configurations.
 */
@Value.Immutable(builder = false, copy = false)
@ValueStyle
public abstract class FitFinding {
  FitFinding() {}

  /** Returns the rule, such as FIT-5. */
  @Value.Parameter
  public abstract RuleId rule();

  /** Returns whether data will not arrive, or cannot be decoded. If not, the finding only warns. */
  @Value.Parameter
  public abstract boolean isBlocking();

  /**
   * Returns whether this is the library's judgement. If not, the specification rules the pair out.
   */
  @Value.Parameter
  public abstract boolean isAdvice();

  /** Returns the reader; for two publishers with the same ids (FIT-24), the later one's writer. */
  @Value.Parameter
  public abstract Party subject();

  /**
   * Returns the writers that it concerns. For a reader that selects none, they are some that miss
   * by one filter.
   */
  @Value.Parameter
  public abstract ImmutableList<Party> writers();

  /** Returns a sentence that names the values of both sides. */
  @Value.Parameter
  public abstract String reason();

  /** Returns a sentence that says what to change. */
  @Value.Parameter
  public abstract String remedy();

  @Override
  public final String toString() {
    return subject() + " [" + rule() + "]: " + reason() + "; " + remedy();
  }
}
