package io.github.pubsubrules.publisher;

import com.google.common.collect.ImmutableList;
import java.util.Optional;

/**
 * The source that AddVariables leaves. It carries the filter of the fields to the next call, and
 * equals a plain one.
 */
final class FilteredDataItems extends PublishedDataItemsDataType {
  private final PublishedDataItemsDataType plain;
  private final KeyFilter filter;

  FilteredDataItems(ImmutableList<PublishedVariableDataType> entries, KeyFilter filter) {
    this.plain = DataSets.source(entries);
    this.filter = filter;
  }

  /** Returns the data set's filter, unless its fields have been replaced since. */
  static Optional<KeyFilter> filterOf(PublishedDataSetDataType dataSet) {
    return dataSet.dataSetSource().orElse(null) instanceof FilteredDataItems items
            && items.filter.isOf(dataSet.dataSetMetaData().fields())
        ? Optional.of(items.filter)
        : Optional.empty();
  }

  @Override
  public ImmutableList<PublishedVariableDataType> publishedData() {
    return plain.publishedData();
  }

  @Override
  public PublishedDataItemsDataType withPublishedData(
      Iterable<? extends PublishedVariableDataType> publishedData) {
    PublishedDataItemsDataType changed = plain.withPublishedData(publishedData);
    return changed.equals(this) ? this : changed;
  }
}
