package org.example.stack;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.ua.VersionTime;
import java.util.Arrays;

/** Keeps a configuration and brings it to a desired one. */
final class Host {
  private ConfigurationState state = ConfigurationState.empty();

  UpdateOutcome change(PubSubConfiguration2DataType desired) {
    Plan plan = Plan.between(state.configuration(), desired);
    CallContext context = CallContext.of(InMemoryAddressSpace.builder().build(), VersionTime.of(1));
    UpdateOutcome outcome =
        ConfigurationRules.closeAndUpdate(state, plan.file(), true, plan.references(), context);
    state = outcome.state();
    return outcome;
  }

  static PubSubConfiguration2DataType withConnections(String... names) {
    PubSubConfiguration2DataType.Builder configuration = PubSubConfiguration2DataType.builder();
    Arrays.stream(names)
        .map(
            name ->
                PubSubConnectionDataType.builder()
                    .name(name)
                    .transportProfileUri(TransportProfiles.UDP_UADP)
                    .build())
        .forEach(configuration::addConnections);
    return configuration.build();
  }
}
