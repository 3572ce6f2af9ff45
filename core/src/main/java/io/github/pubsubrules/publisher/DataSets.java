package io.github.pubsubrules.publisher;

import static io.github.pubsubrules.internal.Text.quote;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.metadata.ChangeLevel;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.VersionRules;
import io.github.pubsubrules.metadata.internal.VersionChecks;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.VersionTime;
import java.util.List;

/** The method checks on a data set as a whole. */
final class DataSets {
  private static final PublishedDataItemsDataType NO_ITEMS =
      PublishedDataItemsDataType.of(ImmutableList.of());

  private DataSets() {}

  /** Wraps the list itself; the builder would copy it. */
  static PublishedDataItemsDataType source(ImmutableList<PublishedVariableDataType> entries) {
    return NO_ITEMS.withPublishedData(entries);
  }

  static Result hasAlignedItems(PublishedDataSetDataType dataSet) {
    if (dataSet.publishedData().isEmpty()) {
      return Result.refusal(
          StatusCode.BAD_INVALID_STATE,
          RuleId.META_1,
          "the data set " + quote(dataSet.name()) + " is not one of published data items");
    }
    int entries = dataSet.publishedData().get().size();
    int fields = dataSet.dataSetMetaData().fields().size();
    return entries == fields
        ? Result.GOOD
        : Result.refusal(
            StatusCode.BAD_INVALID_STATE,
            RuleId.META_1,
            "the data set "
                + quote(dataSet.name())
                + " has "
                + entries
                + " entries for "
                + fields
                + " fields");
  }

  static Result hasNoClass(PublishedDataSetDataType dataSet) {
    return dataSet.dataSetMetaData().hasClass()
        ? Result.refusal(
            StatusCode.BAD_NOT_WRITABLE,
            RuleId.PUB_4,
            "the class "
                + dataSet.dataSetMetaData().dataSetClassId()
                + " fixes the metadata of "
                + quote(dataSet.name()))
        : Result.GOOD;
  }

  static Result haveEqualLengths(List<?> aliases, List<?> flags, List<?> variables) {
    return aliases.size() == variables.size() && flags.size() == variables.size()
        ? Result.GOOD
        : Result.refusal(
            StatusCode.BAD_INVALID_ARGUMENT,
            RuleId.PUB_5,
            "there are "
                + aliases.size()
                + " aliases and "
                + flags.size()
                + " flags for "
                + variables.size()
                + " variables");
  }

  /** Returns the outcome of a change, with the version that it calls for. */
  static Outcome<PublishedDataSetDataType> changed(
      PublishedDataSetDataType dataSet,
      DataSetMetaDataType metaData,
      PublishedDataSetSourceDataType source,
      ChangeLevel level,
      List<Result> results,
      VersionTime now) {
    return VersionRules.next(dataSet.configurationVersion(), level, now)
        .map(
            version ->
                Outcome.of(
                    dataSet
                        .withDataSetMetaData(metaData.withConfigurationVersion(version))
                        .withDataSetSource(source),
                    results))
        .orElseGet(
            () ->
                Outcome.refused(dataSet, VersionChecks.exhausted(dataSet.configurationVersion())));
  }
}
