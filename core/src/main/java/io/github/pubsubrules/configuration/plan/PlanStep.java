package io.github.pubsubrules.configuration.plan;

import com.google.common.collect.Iterables;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.internal.ValueStyle;
import org.immutables.value.Value;

/**
 * One reference of a plan with the element that it is about, such as {@code Add Writer
 * Plant/Fast/Tank}.
 */
@Value.Immutable(builder = false, copy = false)
@ValueStyle
public abstract class PlanStep {
  PlanStep() {}

  /** Returns the reference into the plan's file. */
  @Value.Parameter
  public abstract PubSubConfigurationRefDataType reference();

  /** Returns the element. */
  @Value.Parameter
  public abstract ElementPath path();

  /**
   * Returns what CloseAndUpdate answers in the context of the plan. It is Bad where the desired
   * element is unsound, or past a limit or the rights of the caller.
   */
  @Value.Parameter
  public abstract Result result();

  @Override
  public final String toString() {
    return Iterables.getOnlyElement(reference().operations())
        + " "
        + path()
        + (result().isGood() ? "" : ": " + result());
  }
}
