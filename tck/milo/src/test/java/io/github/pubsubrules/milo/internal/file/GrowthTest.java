package io.github.pubsubrules.milo.internal.file;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.files.internal.Cost;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.publisher.PublisherRules;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import io.github.pubsubrules.ua.VersionTime;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The running size must be that of the file, which is encoded whole here to compare. */
class GrowthTest {
  private static final CallContext CONTEXT =
      CallContext.of(InMemoryAddressSpace.builder().build(), VersionTime.of(800_000_000));

  private static Cost whole(
      PubSubConfiguration2DataType before, PubSubConfiguration2DataType after) {
    return Cost.ofFile(UABinaryFileDataType.of(after))
        .minus(Cost.ofFile(UABinaryFileDataType.of(before)));
  }

  /** Returns some of a pool's objects in any order, with repeats. */
  private static <T> List<T> some(Random random, List<T> pool) {
    return random.ints(random.nextInt(5), 0, pool.size()).mapToObj(pool::get).toList();
  }

  private static <T> List<T> pool(IntFunction<T> make) {
    return IntStream.range(0, 5).mapToObj(make).toList();
  }

  /** Returns configurations that share many objects, and have namesakes at every level. */
  private static List<PubSubConfiguration2DataType> configurations(Random random) {
    var names = pool(i -> "n".repeat(i % 3 + 1));
    var fields = pool(i -> FieldMetaData.builder().name("f".repeat(i)).build());
    var metaData = pool(i -> DataSetMetaDataType.builder().fields(some(random, fields)).build());
    var variables =
        pool(
            i ->
                PublishedVariableDataType.of(io.github.pubsubrules.ua.NodeId.of(1, "v".repeat(i))));
    var targets =
        pool(i -> FieldTargetDataType.of(new UUID(0, i), variables.get(i).publishedVariable()));
    var dataSets =
        pool(
            i ->
                PublishedDataSetDataType.builder()
                    .name(names.get(i))
                    .dataSetMetaData(metaData.get(i))
                    .dataSetSource(PublishedDataItemsDataType.of(some(random, variables)))
                    .build());
    var standalone =
        pool(
            i ->
                StandaloneSubscribedDataSetDataType.builder()
                    .dataSetMetaData(metaData.get(i))
                    .subscribedDataSet(TargetVariablesDataType.of(some(random, targets)))
                    .build());
    var writers =
        pool(
            i ->
                DataSetWriterDataType.builder()
                    .name("w".repeat(i / 2 + 1))
                    .dataSetName(names.get(i))
                    .build());
    var readers =
        pool(
            i ->
                DataSetReaderDataType.builder()
                    .dataSetMetaData(metaData.get(i))
                    .subscribedDataSet(
                        i == 0 ? Optional.empty() : standalone.get(i).subscribedDataSet())
                    .build());
    var writerGroups =
        pool(
            i ->
                WriterGroupDataType.builder()
                    .name(names.get(i))
                    .dataSetWriters(some(random, writers))
                    .build());
    var readerGroups =
        pool(i -> ReaderGroupDataType.builder().dataSetReaders(some(random, readers)).build());
    var connections =
        pool(
            i ->
                PubSubConnectionDataType.builder()
                    .name(names.get(i))
                    .writerGroups(some(random, writerGroups))
                    .readerGroups(some(random, readerGroups))
                    .build());
    return pool(
        i ->
            PubSubConfiguration2DataType.builder()
                .publishedDataSets(some(random, dataSets))
                .subscribedDataSets(some(random, standalone))
                .connections(some(random, connections))
                .dataSetClasses(some(random, metaData))
                .build());
  }

  @Test
  void theDifferenceOfTwoConfigurationsIsThatOfTheirFiles() {
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      List<PubSubConfiguration2DataType> all = configurations(random);
      for (PubSubConfiguration2DataType after : all) {
        assertThat(Growth.between(all.get(0), after).cost()).isEqualTo(whole(all.get(0), after));
      }
    }
  }

  @Test
  void theElementsOfAnOutcomeGiveTheSameAlsoAmongNamesakes() {
    Random random = new Random(2);
    int changes = 0;
    for (int round = 0; round < 100; round++) {
      for (PubSubConfiguration2DataType before : configurations(random)) {
        ConfigurationState state = ConfigurationState.of(before);
        for (UpdateOutcome outcome :
            List.of(
                ConfigurationRules.removePublishedDataSet(state, "n", CONTEXT),
                ConfigurationRules.addPublishedDataItems(
                    state, "nn", List.of(), List.of(), List.of(), CONTEXT),
                ConfigurationRules.updateDataSet(
                    state,
                    "nnn",
                    dataSet ->
                        PublisherRules.removeVariables(
                            dataSet, dataSet.configurationVersion(), List.of(0L), CONTEXT),
                    CONTEXT))) {
          assertThat(Growth.ofElements(state, outcome).cost())
              .isEqualTo(whole(before, outcome.state().configuration()));
          changes += outcome.changesApplied() ? 1 : 0;
        }
      }
    }
    assertThat(changes).isGreaterThan(300);
  }
}
