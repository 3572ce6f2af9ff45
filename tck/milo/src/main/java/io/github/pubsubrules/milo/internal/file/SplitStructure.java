package io.github.pubsubrules.milo.internal.file;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.SubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import java.util.List;
import java.util.Optional;

/**
 * A structure taken apart into the lists that can grow long, and the rest. Structures of one class
 * have the same number of lists.
 *
 * @param rest the structure with those lists empty
 */
record SplitStructure(Object rest, List<List<?>> lists) {
  static SplitStructure of(Object structure) {
    if (structure instanceof PubSubConfiguration2DataType root) {
      return split(
          root.withPublishedDataSets(List.of())
              .withConnections(List.of())
              .withSubscribedDataSets(List.of())
              .withDataSetClasses(List.of())
              .withSecurityGroups(List.of())
              .withPubSubKeyPushTargets(List.of())
              .withConfigurationProperties(List.of()),
          root.publishedDataSets(),
          root.connections(),
          root.subscribedDataSets(),
          root.dataSetClasses(),
          root.securityGroups(),
          root.pubSubKeyPushTargets(),
          root.configurationProperties());
    }
    if (structure instanceof PubSubConnectionDataType connection) {
      return split(
          connection.withWriterGroups(List.of()).withReaderGroups(List.of()),
          connection.writerGroups(),
          connection.readerGroups());
    }
    if (structure instanceof WriterGroupDataType group) {
      return split(group.withDataSetWriters(List.of()), group.dataSetWriters());
    }
    if (structure instanceof ReaderGroupDataType group) {
      return split(group.withDataSetReaders(List.of()), group.dataSetReaders());
    }
    if (structure instanceof PublishedDataSetDataType dataSet) {
      PublishedDataSetDataType rest =
          dataSet.withDataSetMetaData(withoutFields(dataSet.dataSetMetaData()));
      return split(
          dataSet.publishedData().isEmpty()
              ? rest
              : rest.withDataSetSource(PublishedDataItemsDataType.of(List.of())),
          dataSet.dataSetMetaData().fields(),
          dataSet.publishedData().orElse(ImmutableList.of()));
    }
    if (structure instanceof DataSetReaderDataType reader) {
      return split(
          reader
              .withDataSetMetaData(withoutFields(reader.dataSetMetaData()))
              .withSubscribedDataSet(withoutTargets(reader.subscribedDataSet())),
          reader.dataSetMetaData().fields(),
          reader.targetVariables().orElse(ImmutableList.of()));
    }
    if (structure instanceof StandaloneSubscribedDataSetDataType dataSet) {
      return split(
          dataSet
              .withDataSetMetaData(withoutFields(dataSet.dataSetMetaData()))
              .withSubscribedDataSet(withoutTargets(dataSet.subscribedDataSet())),
          dataSet.dataSetMetaData().fields(),
          dataSet.targetVariables().orElse(ImmutableList.of()));
    }
    return split(structure);
  }

  private static SplitStructure split(Object rest, List<?>... lists) {
    return new SplitStructure(rest, List.of(lists));
  }

  private static DataSetMetaDataType withoutFields(DataSetMetaDataType metaData) {
    return metaData.withFields(List.of());
  }

  private static Optional<SubscribedDataSetDataType> withoutTargets(
      Optional<SubscribedDataSetDataType> subscribed) {
    return subscribed.map(
        found ->
            found instanceof TargetVariablesDataType
                ? TargetVariablesDataType.of(List.of())
                : found);
  }
}
