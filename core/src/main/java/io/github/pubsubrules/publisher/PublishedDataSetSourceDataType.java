package io.github.pubsubrules.publisher;

/** Where a data set's values come from, such as a list of published variables. */
public sealed interface PublishedDataSetSourceDataType
    permits PublishedDataItemsDataType, OtherDataSetSource {}
