package io.github.pubsubrules.tck.arbitraries;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.Resolution;
import io.github.pubsubrules.configuration.check.ConfigurationCheck;
import io.github.pubsubrules.configuration.check.Finding;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.method.MethodOutcome;
import io.github.pubsubrules.subscriber.PubSubState;
import io.github.pubsubrules.tck.properties.Seeded;
import io.github.pubsubrules.ua.VersionTime;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

/** The generators of calls and events keep what their documentation promises. */
@Seeded
class CallArbitrariesTest {
  private static final CallContext CONTEXT =
      CallContext.of(InMemoryAddressSpace.builder().build(), VersionTime.of(800_000_000));

  @Provide
  Arbitrary<ConfigurationState> states() {
    return CallArbitraries.states();
  }

  @Property(tries = 150)
  void statesAreSoundAndHaveReadersInEveryState(@ForAll("states") ConfigurationState state) {
    assertThat(ConfigurationCheck.findings(state.configuration()))
        .extracting(Finding::rule)
        .doesNotContain(RuleId.TREE_1, RuleId.TREE_2, RuleId.TREE_3, RuleId.TREE_4);
    References.pointers(state.configuration()).stream()
        .filter(pointer -> pointer.kinds().contains(ElementKind.READER))
        .flatMap(pointer -> Resolution.of(state.configuration(), pointer).path().stream())
        .forEach(reader -> Statistics.collect(state.stateOf(ObjectPath.of(reader)).orElseThrow()));
    Statistics.coverage(
        coverage ->
            Stream.of(PubSubState.values())
                .forEach(each -> coverage.check(each).count(count -> count > 0)));
  }

  @Provide
  Arbitrary<List<MethodOutcome>> outcomes() {
    return states()
        .flatMap(
            state ->
                CallArbitraries.calls(state)
                    .map(
                        call -> {
                          assertThat(state.contains(call.object())).as("%s", call).isTrue();
                          return call.applyTo(state, CONTEXT);
                        })
                    .list()
                    .ofSize(10));
  }

  @Property(tries = 30)
  void manyCallsSucceedAndManyDoNot(@ForAll("outcomes") List<MethodOutcome> outcomes) {
    outcomes.forEach(outcome -> Statistics.collect(outcome.status().isGood()));
    Statistics.coverage(
        coverage -> {
          coverage.check(true).percentage(share -> share > 25);
          coverage.check(false).percentage(share -> share > 25);
        });
  }
}
