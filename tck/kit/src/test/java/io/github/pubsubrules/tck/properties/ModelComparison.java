package io.github.pubsubrules.tck.properties;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.ReserveIdsOutcome;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.tck.assertions.PubSubAssertions;
import io.github.pubsubrules.tck.properties.Model.Answer;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** Compares the rules' outcomes with the model's answers. */
final class ModelComparison {
  private ModelComparison() {}

  static void closeAndUpdate(
      ConfigurationState before,
      PubSubConfiguration2DataType file,
      boolean complete,
      List<PubSubConfigurationRefDataType> references,
      CallContext context,
      UpdateOutcome outcome) {
    // A rollback hides the names that were assigned. The model refuses one that is not fresh.
    // So does a refusal at the last version, which this call therefore turns back.
    boolean last = before.configuration().configurationVersion().equals(VersionTime.MAX);
    ConfigurationState open =
        last
            ? ConfigurationState.of(
                before.configuration().withConfigurationVersion(VersionTime.NONE))
            : before;
    Map<Integer, ElementPath> objects =
        ConfigurationRules.closeAndUpdate(open, file, false, references, context)
            .configurationObjects();
    IntFunction<String> names =
        position ->
            objects.containsKey(position) ? objects.get(position).name() : "Fresh" + position;
    Answer expected =
        new ModelUpdate(Model.of(before), file, references, context, names).run(complete);
    check(outcome, outcome.configurationValues(), expected);
  }

  static void reserveIds(
      ConfigurationState before,
      String profile,
      int groups,
      int writers,
      CallContext context,
      ReserveIdsOutcome outcome) {
    List<Object> outputs =
        List.of(outcome.defaultPublisherId(), outcome.writerGroupIds(), outcome.dataSetWriterIds());
    boolean none = outputs.equals(List.of(Variant.NULL, List.of(), List.of()));
    check(
        outcome,
        none ? List.of() : outputs,
        Model.of(before).reserveIds(profile, groups, writers, context));
  }

  private static void check(Outcome<ConfigurationState> outcome, List<?> outputs, Answer expected) {
    PubSubAssertions.assertThat(outcome).as("the model").status().hasCode(expected.status());
    if (expected.status().isGood()) {
      PubSubAssertions.assertThat(outcome)
          .as("the model")
          .hasResultCodes(expected.codes().toArray(StatusCode[]::new));
    }
    assertThat(outputs).as("the model's outputs").isEqualTo(expected.outputs());
    state(outcome.state(), expected.state());
  }

  static void state(ConfigurationState actual, Model expected) {
    if (!Model.of(actual).equals(expected)) {
      // The elements that differ say more than two whole configurations would.
      Set<String> found = parts(Model.of(actual));
      Set<String> wanted = parts(expected);
      assertThat(Sets.difference(found, wanted))
          .as("the model's state")
          .isEqualTo(Sets.difference(wanted, found));
      assertThat(Model.of(actual)).as("the model's order").isEqualTo(expected);
    }
  }

  private static Set<String> parts(Model state) {
    Element root = Element.root(state.configuration());
    Set<String> parts = new LinkedHashSet<>();
    parts.add(
        root.own
            + ", reserved "
            + new TreeMap<>(state.groupIds())
            + new TreeMap<>(state.writerIds()));
    root.descendants().forEach(element -> parts.add(element.path() + ": " + element.own));
    return parts;
  }
}
