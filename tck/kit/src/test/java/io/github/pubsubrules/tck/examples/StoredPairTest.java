package io.github.pubsubrules.tck.examples;

import static io.github.pubsubrules.tck.assertions.PubSubAssertions.assertThat;

import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.fit.FitCheck;
import io.github.pubsubrules.hosting.Persistence;
import io.github.pubsubrules.tck.arbitraries.PubSubArbitraries;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple.Tuple2;

class StoredPairTest {
  @Provide
  Arbitrary<Tuple2<PubSubConfiguration2DataType, PubSubConfiguration2DataType>> pairs() {
    return PubSubArbitraries.fittingPairs();
  }

  /** Put your own code here, such as an export from your tool and an import back. */
  PubSubConfiguration2DataType roundTrip(PubSubConfiguration2DataType configuration) {
    List<String> namespaces = List.of("http://opcfoundation.org/UA/", "urn:plant");
    return Persistence.toFile(configuration, namespaces).body();
  }

  @Property(tries = 50, seed = "1")
  void dataStillArrives(
      @ForAll("pairs") Tuple2<PubSubConfiguration2DataType, PubSubConfiguration2DataType> pair) {
    var report =
        FitCheck.report(Map.of("publisher", roundTrip(pair.get1()), "subscriber", pair.get2()));

    assertThat(report).deliversToAllReaders();
  }
}
