package io.github.pubsubrules.configuration.plan;

import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.int32;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.pair;
import static io.github.pubsubrules.testing.Plant.text;
import static io.github.pubsubrules.testing.Trees.connection;
import static io.github.pubsubrules.testing.Trees.tree;
import static io.github.pubsubrules.testing.Trees.writer;
import static io.github.pubsubrules.testing.Trees.writing;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.ua.EndpointDescription;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import org.junit.jupiter.api.Test;

class WholeFileTest {
  private static final PubSubConfiguration2DataType CURRENT =
      tree(
              writing(writer("W1", 1), writer("W2", 2), writer("W3", 3)),
              connection("Other", 2),
              dataSet("Tank", "A"))
          .withEnabled(true)
          .withDataSetClasses(List.of(metaData("Class")))
          .withDefaultSecurityKeyServices(
              List.of(EndpointDescription.builder().endpointUrl("opc.tcp://a").build()))
          .withConfigurationProperties(List.of(pair("Site", int32(1))));

  private static PubSubConfiguration2DataType withWriters(DataSetWriterDataType... writers) {
    return CURRENT.withConnections(List.of(writing(writers), connection("Other", 2)));
  }

  @Test
  void whatStaysFollowsWhatChangesAndWhatGoesIsWhole() {
    DataSetWriterDataType changed = writer("W3", 3).withKeyFrameCount(5);
    Plan plan = Plan.between(CURRENT, withWriters(writer("W1", 1), changed, writer("W4", 4)));

    assertThat(plan.wholeFile(CURRENT))
        .isEqualTo(withWriters(changed, writer("W4", 4), writer("W2", 2), writer("W1", 1)));
  }

  @Test
  void aPropertyIsCarriedOnlyIfThatLeavesItAlone() {
    List<KeyValuePair> delicate =
        List.of(
            pair("Null", Variant.NULL),
            pair("Twin", int32(1)),
            pair("Twin", int32(2)),
            pair("Password", text("***")));
    PubSubConfiguration2DataType current =
        CURRENT.withConfigurationProperties(
            Iterables.concat(delicate, List.of(pair("Site", int32(1)), pair("Line", int32(1)))));
    PubSubConfiguration2DataType desired =
        CURRENT
            .withDefaultSecurityKeyServices(
                List.of(EndpointDescription.builder().endpointUrl("opc.tcp://b").build()))
            .withConfigurationProperties(
                Iterables.concat(
                    delicate, List.of(pair("Site", int32(1)), pair("Line", int32(2)))));

    PubSubConfiguration2DataType whole = Plan.between(current, desired).wholeFile(current);

    assertThat(whole.configurationProperties())
        .containsExactly(pair("Site", int32(1)), pair("Line", int32(2)));
    assertThat(whole.defaultSecurityKeyServices()).isEqualTo(desired.defaultSecurityKeyServices());
  }
}
