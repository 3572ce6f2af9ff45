package io.github.pubsubrules.tck.properties;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.tck.arbitraries.PubSubArbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.PerProperty;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.state.ActionChain;
import net.jqwik.api.statistics.StatisticsReport;

/** A planted failure in a long chain shrinks to a script of the one call that matters. */
@Seeded
class ChainsTest {
  @Provide
  Arbitrary<ActionChain<Script<ConfigurationState>>> chains() {
    return Chains.from(
        PubSubArbitraries.configurations(),
        start ->
            ActionChain.startWith(() -> new Script<>(ConfigurationState.of(start)))
                .withAction(4, Script.action(ConfigurationSteps.closedSessions()))
                .withAction(1, Script.action(ConfigurationSteps.reservations()))
                .withMaxTransformations(10));
  }

  @Property
  @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
  @PerProperty(ToOneCall.class)
  void aReservedId(@ForAll("chains") ActionChain<Script<ConfigurationState>> chain) {
    chain
        .withInvariant("planted", s -> assertThat(s.state().reservedDataSetWriterIds()).isEmpty())
        .run();
  }

  static class ToOneCall implements PerProperty.Lifecycle {
    @Override
    public void onSuccess() {
      throw new AssertionError("the planted failure was not found");
    }

    @Override
    public PropertyExecutionResult onFailure(PropertyExecutionResult result) {
      ActionChain<?> chain = (ActionChain<?>) result.falsifiedParameters().orElseThrow().get(0);
      assertThat(chain.transformations())
          .singleElement()
          .asString()
          .startsWith("at 789004800, A: ReserveIds(")
          .endsWith(", 0, 1)");
      return result.mapToSuccessful();
    }
  }
}
