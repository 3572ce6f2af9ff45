package io.github.pubsubrules.configuration.fit;

import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.internal.ValueStyle;
import org.immutables.value.Value;

/** A writer or reader in one of the configurations that were compared. */
@Value.Immutable(builder = false, copy = false)
@ValueStyle
public abstract class Party {
  Party() {}

  /** Returns the name of its configuration. */
  @Value.Parameter
  public abstract String source();

  /** Returns its path in that configuration. */
  @Value.Parameter
  public abstract ElementPath path();

  /**
   * Returns where it sends or listens: the URL with its port and without a user part, and for a
   * broker a space and the queue. It is empty if neither is known.
   */
  @Value.Parameter
  public abstract String channel();

  /** Returns a text for people, such as {@code Writer Plant/Fast/Tank in plc.uabinary}. */
  @Override
  public final String toString() {
    return path() + (source().isEmpty() ? "" : " in " + Text.show(source()));
  }
}
