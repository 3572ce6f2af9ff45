package io.github.pubsubrules.tck.examples;

import static io.github.pubsubrules.tck.assertions.PubSubAssertions.assertThat;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.publisher.PublisherRules;
import io.github.pubsubrules.tck.arbitraries.PubSubArbitraries;
import io.github.pubsubrules.ua.VersionTime;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.Tuple.Tuple2;

class BadEntryTest {
  @Provide
  Arbitrary<Tuple2<InMemoryAddressSpace, PublishedVariableDataType>> badEntries() {
    return PubSubArbitraries.addressSpaces()
        .flatMap(
            space ->
                PubSubArbitraries.invalidPublishedVariables(space).map(e -> Tuple.of(space, e)));
  }

  @Property(tries = 100, seed = "1")
  void aBadEntryChangesNothing(
      @ForAll("badEntries") Tuple2<InMemoryAddressSpace, PublishedVariableDataType> input) {
    var context = CallContext.of(input.get1(), VersionTime.of(789004800));
    var tank = PublisherRules.emptyDataSet("Tank", context.now());

    var outcome =
        PublisherRules.addVariables(
            tank,
            tank.configurationVersion(),
            List.of("Level"),
            List.of(false),
            List.of(input.get2()),
            context);

    assertThat(outcome).leftUnchanged(tank).result(0).isBad();
  }
}
