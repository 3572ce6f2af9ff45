package org.example.kit;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.tck.arbitraries.PubSubArbitraries;
import io.github.pubsubrules.tck.assertions.PubSubAssertions;
import io.github.pubsubrules.ua.VersionTime;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class PropertyTest {
  @Provide
  Arbitrary<PubSubConfiguration2DataType> configurations() {
    return PubSubArbitraries.configurations()
        .filter(configuration -> !configuration.connections().isEmpty());
  }

  @Property(tries = 50, seed = "1")
  void aSoundConfigurationIsAcceptedWhole(
      @ForAll("configurations") PubSubConfiguration2DataType desired) {
    Plan plan = Plan.between(PubSubConfiguration2DataType.empty(), desired);
    CallContext context = CallContext.of(InMemoryAddressSpace.builder().build(), VersionTime.of(1));

    PubSubAssertions.assertThat(
            ConfigurationRules.closeAndUpdate(
                ConfigurationState.empty(), plan.file(), true, plan.references(), context))
        .isAllGood()
        .hasChangesApplied(true);
  }
}
