package io.github.pubsubrules.tck.assertions;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.method.MethodOutcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Assertions on the outcome of a {@code MethodCall}, such as {@code hasOutputs(path)}. */
public final class MethodOutcomeAssert
    extends AbstractOutcomeAssert<MethodOutcomeAssert, MethodOutcome, ConfigurationState> {
  MethodOutcomeAssert(@Nullable MethodOutcome actual) {
    super(actual, MethodOutcomeAssert.class);
  }

  /**
   * Verifies that the method is Good and returns exactly these output arguments in this order, such
   * as the path of a new group.
   */
  @CanIgnoreReturnValue
  public MethodOutcomeAssert hasOutputs(Object... outputs) {
    return expect(
        outcome -> outcome.status().isGood() && outcome.outputs().equals(List.of(outputs)),
        "a Good method with the outputs " + List.of(outputs));
  }

  /** Continues with what the call changed, such as {@code update().hasAdded(path)}. */
  public UpdateOutcomeAssert update() {
    expect(outcome -> outcome.update().isPresent(), "an update of the configuration");
    return new UpdateOutcomeAssert(actual.update().orElseThrow()).as("%s", part("update"));
  }

  @Override
  List<String> lines() {
    List<String> lines = super.lines();
    lines.add("outputs: " + actual.outputs());
    return lines;
  }
}
