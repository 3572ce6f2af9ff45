package org.example.kit;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.publisher.PublisherRules;
import io.github.pubsubrules.tck.adapter.Adapter;
import io.github.pubsubrules.tck.adapter.Device;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.adapter.Reply;
import io.github.pubsubrules.tck.adapter.Scenario;
import io.github.pubsubrules.tck.junit.KitTests;
import io.github.pubsubrules.ua.VersionTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

/** A stack that has RemoveVariables alone. */
class AdapterTest implements Adapter {
  @TestFactory
  Stream<DynamicNode> pubSubRules() {
    return KitTests.of(this);
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.REMOVE_VARIABLES);
  }

  @Override
  public Device start(Scenario scenario) {
    CallContext context = CallContext.of(scenario.addressSpace(), VersionTime.from(Instant.now()));
    Map<String, PublishedDataSetDataType> dataSets = new HashMap<>();
    return new Device() {
      @Override
      public void createDataSet(
          String name,
          List<String> aliases,
          List<Integer> flags,
          List<PublishedVariableDataType> variables) {
        PublisherRules.createDataSet(name, aliases, flags, variables, context)
            .state()
            .ifPresent(made -> dataSets.put(name, made));
      }

      @Override
      public Optional<PublishedDataSetDataType> dataSet(String name) {
        return Optional.ofNullable(dataSets.get(name));
      }

      @Override
      public Reply removeVariables(
          String name, ConfigurationVersionDataType version, List<Long> indices) {
        Outcome<PublishedDataSetDataType> outcome =
            PublisherRules.removeVariables(dataSets.get(name), version, indices, context);
        dataSets.put(name, outcome.state());
        return outcome.status().isBad()
            ? Reply.from(outcome)
            : Reply.from(outcome).withVersion(outcome.state().configurationVersion());
      }
    };
  }
}
