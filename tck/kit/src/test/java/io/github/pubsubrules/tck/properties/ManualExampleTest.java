package io.github.pubsubrules.tck.properties;

import static io.github.pubsubrules.tck.assertions.PubSubAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.publisher.PublisherRules;
import io.github.pubsubrules.tck.arbitraries.PubSubArbitraries;
import io.github.pubsubrules.ua.VersionTime;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.Tuple.Tuple2;

/** Runs the example of the manual's page on property testing. */
@Seeded
class ManualExampleTest {
  // The example starts here.
  @Provide
  Arbitrary<Tuple2<InMemoryAddressSpace, PublishedVariableDataType>> badEntries() {
    return PubSubArbitraries.addressSpaces()
        .flatMap(
            space ->
                PubSubArbitraries.invalidPublishedVariables(space).map(e -> Tuple.of(space, e)));
  }

  @Property(tries = 200)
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

  // The example ends here.

  @Example
  void thePageShowsThisExample() throws IOException {
    String source =
        Files.readString(
            Path.of("src/test/java", getClass().getName().replace('.', '/') + ".java"));
    String example = Splitter.onPattern("// The example \\w+ here\\.").splitToList(source).get(1);
    assertThat(Files.readString(Path.of("../docs/property-testing.md")))
        .containsIgnoringWhitespaces("```java" + example + "```");
  }
}
