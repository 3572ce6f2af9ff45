package io.github.pubsubrules.configuration.check.internal;

import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A configuration's data sets by name, and facts about their fields, which many writers may share.
 */
public final class DataSets {
  private final Map<String, PublishedDataSetDataType> published = new HashMap<>();
  private final Map<String, DataSetMetaDataType> subscribed = new HashMap<>();
  private final IdentityHashMap<DataSetMetaDataType, RawDataSet> raw = new IdentityHashMap<>();
  private final IdentityHashMap<DataSetMetaDataType, List<String>> promoted =
      new IdentityHashMap<>();

  public DataSets(PubSubConfiguration2DataType configuration) {
    configuration
        .publishedDataSets()
        .forEach(dataSet -> published.putIfAbsent(dataSet.name(), dataSet));
    configuration
        .subscribedDataSets()
        .forEach(dataSet -> subscribed.putIfAbsent(dataSet.name(), dataSet.dataSetMetaData()));
  }

  Optional<PublishedDataSetDataType> of(DataSetWriterDataType writer) {
    return writer.dataSetName().isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(published.get(writer.dataSetName()));
  }

  /** Returns the reader's metadata or its standalone data set's; nothing if that is missing. */
  Optional<DataSetMetaDataType> metaDataOf(DataSetReaderDataType reader) {
    return reader.standaloneDataSetName().isPresent()
        ? reader.standaloneDataSetName().map(subscribed::get)
        : Optional.of(reader.dataSetMetaData());
  }

  public RawDataSet asRawData(DataSetMetaDataType metaData) {
    return raw.computeIfAbsent(metaData, RawDataSet::of);
  }

  /** Returns the names of a writer's promoted fields, in quotes. */
  public List<String> promotedFields(Writer writer) {
    return writer
        .dataSet()
        .map(
            dataSet ->
                promoted.computeIfAbsent(
                    dataSet.dataSetMetaData(),
                    metaData ->
                        metaData.fields().stream()
                            .filter(
                                field -> (field.fieldFlags() & FieldMetaData.PROMOTED_FIELD) != 0)
                            .map(field -> Text.quote(field.name()))
                            .toList()))
        .orElse(List.of());
  }
}
