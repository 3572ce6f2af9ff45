package io.github.pubsubrules.tck.properties;

import static io.github.pubsubrules.configuration.ElementKind.WRITER;
import static io.github.pubsubrules.configuration.ElementOperation.REMOVE;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.configuration.plan.PlanStep;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetRefDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Example;
import net.jqwik.api.statistics.StatisticsReport;

/** The smallest inputs on which a property of plans once failed. */
@StatisticsReport(onFailureOnly = true)
class PlanExamplesTest {
  private static PubSubConnectionDataType connection(
      String name, int publisherId, int groupId, int writerId) {
    DataSetWriterDataType writer =
        DataSetWriterDataType.builder().name("Writer").dataSetWriterId(writerId).build();
    return PubSubConnectionDataType.builder()
        .name(name)
        .publisherId(Variant.of(BuiltInType.UINT16, publisherId))
        .writerGroups(
            List.of(
                WriterGroupDataType.builder()
                    .name("Group")
                    .writerGroupId(groupId)
                    .dataSetWriters(List.of(writer))
                    .build()))
        .build();
  }

  private static PubSubConfiguration2DataType besideAnother(PubSubConnectionDataType connection) {
    return PubSubConfiguration2DataType.empty()
        .withConnections(List.of(connection("Other", 1, 1, 1), connection));
  }

  @Example
  void aDanglingReaderGetsTheMetaDataOfTheDataSetThatIsAddedForIt() {
    DataSetMetaDataType metaData = DataSetMetaDataType.empty().withName("Setpoints");
    DataSetReaderDataType reader =
        DataSetReaderDataType.builder()
            .name("Reader")
            .subscribedDataSet(StandaloneSubscribedDataSetRefDataType.of("Setpoints"))
            .build();
    Function<DataSetReaderDataType, PubSubConfiguration2DataType> with =
        r ->
            besideAnother(
                connection("Reading", 2, 1, 1)
                    .withReaderGroups(
                        List.of(
                            ReaderGroupDataType.builder()
                                .name("Readers")
                                .dataSetReaders(List.of(r))
                                .build())));

    PlanTest.checkReaches(
        with.apply(reader),
        with.apply(reader.withDataSetMetaData(metaData))
            .withSubscribedDataSets(
                List.of(
                    StandaloneSubscribedDataSetDataType.builder()
                        .name("Setpoints")
                        .dataSetMetaData(metaData)
                        .build())));
  }

  @Example
  void aWriterIdInTheWayOfANewPublisherIdLeavesConnectionAndGroupInPlace() {
    Plan plan =
        Plan.between(
            besideAnother(connection("Moved", 2, 2, 1)),
            besideAnother(connection("Moved", 1, 2, 2)));

    assertThat(plan.steps()).allMatch(step -> step.result().isGood());
    assertThat(plan.steps())
        .filteredOn(step -> step.reference().has(REMOVE))
        .extracting(PlanStep::path)
        .containsExactly(ElementPath.of(WRITER, "Moved", "Group", "Writer"));
  }
}
