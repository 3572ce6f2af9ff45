package io.github.pubsubrules.configuration.update;

import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.subscriber.PubSubState;
import org.immutables.value.Value;

/** One change of a PubSubState, such as {@code Writer Plant/Fast/Tank: DISABLED to PAUSED}. */
@Value.Immutable(builder = false, copy = false)
@ValueStyle
public abstract class StateTransition {
  StateTransition() {}

  /** Returns a transition. */
  public static StateTransition of(ObjectPath object, PubSubState from, PubSubState to) {
    return ImmutableStateTransition.of(object, from, to);
  }

  /** Returns the root, or a connection, group, writer or reader. */
  @Value.Parameter
  public abstract ObjectPath object();

  /** Returns the state before. A new element starts as Disabled. */
  @Value.Parameter
  public abstract PubSubState from();

  /** Returns the state after. A removed element ends as Disabled. */
  @Value.Parameter
  public abstract PubSubState to();

  @Override
  public final String toString() {
    return object() + ": " + from() + " to " + to();
  }
}
