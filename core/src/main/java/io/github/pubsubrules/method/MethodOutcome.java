package io.github.pubsubrules.method;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.ua.StatusCode;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.immutables.value.Value;

/** The outcome of a {@link MethodCall}, with the output arguments that a server returns. */
@Value.Immutable(copy = false)
@ValueStyle
public abstract class MethodOutcome implements Outcome<ConfigurationState> {
  MethodOutcome() {}

  static MethodOutcome of(MethodCall call, UpdateOutcome update) {
    return of(
            update,
            () -> Lists.transform(call.method().outputs(), output -> valueOf(output, call, update)))
        .update(update)
        .build();
  }

  static ImmutableMethodOutcome.Builder of(
      Outcome<ConfigurationState> outcome, Supplier<List<Object>> outputs) {
    return ImmutableMethodOutcome.builder()
        .status(outcome.status())
        .results(outcome.results())
        .state(outcome.state())
        .outputs(outcome.status().isBad() ? List.of() : outputs.get());
  }

  // The methods that change the configuration return three kinds of thing, each known by its class.
  private static Object valueOf(Parameter output, MethodCall call, UpdateOutcome update) {
    if (output.javaClass() == StatusCode.class) {
      return ImmutableList.copyOf(Lists.transform(update.results(), Result::code));
    }
    if (output.javaClass() == ObjectPath.class) {
      return update.added().isEmpty()
          ? update.addedFolders().get(0)
          : ObjectPath.of(update.added().get(0));
    }
    ElementPath dataSet = update.added().isEmpty() ? call.element() : update.added().get(0);
    return update
        .state()
        .find(dataSet, PublishedDataSetDataType.class)
        .orElseThrow()
        .configurationVersion();
  }

  @Override
  public abstract Result status();

  @Override
  public abstract ImmutableList<Result> results();

  @Override
  public abstract ConfigurationState state();

  /** Returns one value for each of the method's outputs; none if the status is Bad (CALL-4). */
  public abstract ImmutableList<Object> outputs();

  /**
   * Returns what changed. There may be none if the configuration and its states stay as they are.
   */
  public abstract Optional<UpdateOutcome> update();
}
