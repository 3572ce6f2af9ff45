package io.github.pubsubrules.publisher;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.MethodChecks;
import io.github.pubsubrules.call.internal.Removal;
import io.github.pubsubrules.metadata.ChangeLevel;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.VersionRules;
import io.github.pubsubrules.metadata.internal.VersionChecks;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.List;
import java.util.Optional;

/**
 * The methods of a published data set, such as AddVariables.
 *
 * <p>Each takes the data set, the specification's arguments in their order, and the context. The
 * new version is that of the outcome's data set. No argument or element may be null: pass an empty
 * list or text in its place.
 */
public final class PublisherRules {
  private PublisherRules() {}

  /**
   * Returns a data set of published items that has no fields yet, at the version (now, now). The
   * name is not checked.
   */
  public static PublishedDataSetDataType emptyDataSet(String name, VersionTime now) {
    return PublishedDataSetDataType.builder()
        .name(name)
        .dataSetMetaData(
            DataSetMetaDataType.builder()
                .name(name)
                .configurationVersion(VersionRules.initial(now))
                .build())
        .dataSetSource(DataSets.source(ImmutableList.of()))
        .build();
  }

  /**
   * AddVariables: appends the entries that succeed, and moves the minor version (PUB-1). The major
   * moves too if the header needs a new namespace.
   */
  public static Outcome<PublishedDataSetDataType> addVariables(
      PublishedDataSetDataType dataSet,
      ConfigurationVersionDataType version,
      List<String> fieldNameAliases,
      List<Boolean> promotedFields,
      List<PublishedVariableDataType> variablesToAdd,
      CallContext context) {
    Result status =
        MethodChecks.firstRefusal(
            mayResize(dataSet, version, variablesToAdd, context),
            DataSets.haveEqualLengths(fieldNameAliases, promotedFields, variablesToAdd));
    if (status.isBad()) {
      return Outcome.refused(dataSet, status);
    }
    Optional<ConfigurationVersionDataType> next =
        VersionRules.next(version, ChangeLevel.MINOR, context.now());
    Appender appender =
        new Appender(
            dataSet,
            next.orElse(version).minorVersion(),
            fieldNameAliases,
            Lists.transform(
                promotedFields, promoted -> promoted ? FieldMetaData.PROMOTED_FIELD : 0),
            variablesToAdd,
            context);
    if (appender.isEmpty()) {
      return Outcome.of(dataSet, appender.results());
    }
    return next.isEmpty()
        ? Outcome.refused(dataSet, VersionChecks.exhausted(version))
        : Outcome.of(
            appender.build(level -> VersionRules.next(version, level, context.now()).orElseThrow()),
            appender.results());
  }

  /**
   * RemoveVariables: removes by the UInt32 indices into the list as it was, and moves the major
   * version (PUB-9).
   */
  public static Outcome<PublishedDataSetDataType> removeVariables(
      PublishedDataSetDataType dataSet,
      ConfigurationVersionDataType version,
      List<Long> variablesToRemove,
      CallContext context) {
    Result status = mayResize(dataSet, version, variablesToRemove, context);
    if (status.isBad()) {
      return Outcome.refused(dataSet, status);
    }
    DataSetMetaDataType metaData = dataSet.dataSetMetaData();
    Removal removal = new Removal(variablesToRemove, metaData.fields().size(), RuleId.PUB_10);
    if (removal.isEmpty()) {
      return Outcome.of(dataSet, removal.results());
    }
    return DataSets.changed(
        dataSet,
        metaData.withFields(removal.remainderOf(metaData.fields())),
        DataSets.source(removal.remainderOf(dataSet.publishedData().orElseThrow())),
        ChangeLevel.MAJOR,
        removal.results(),
        context.now());
  }

  private static Result mayResize(
      PublishedDataSetDataType dataSet,
      ConfigurationVersionDataType version,
      List<?> entries,
      CallContext context) {
    return MethodChecks.firstRefusal(
        MethodChecks.accessAndWork(context, entries, "variables"),
        DataSets.hasAlignedItems(dataSet),
        VersionChecks.matches(version, dataSet.dataSetMetaData()),
        DataSets.hasNoClass(dataSet));
  }

  /**
   * The write of PublishedData: replaces all entries or none (PUB-11, PUB-12). The status is the
   * first failure, and there are no results for the entries.
   */
  public static Outcome<PublishedDataSetDataType> writePublishedData(
      PublishedDataSetDataType dataSet,
      List<PublishedVariableDataType> publishedData,
      CallContext context) {
    int fields = dataSet.dataSetMetaData().fields().size();
    Result status =
        MethodChecks.firstRefusal(
            MethodChecks.access(context),
            DataSets.hasAlignedItems(dataSet),
            publishedData.size() == fields
                ? Result.GOOD
                : Result.refusal(
                    StatusCode.BAD_OUT_OF_RANGE,
                    RuleId.PUB_11,
                    "a write cannot change the length from "
                        + fields
                        + " to "
                        + publishedData.size()));
    return status.isBad()
        ? Outcome.refused(dataSet, status)
        : PublishedDataWrite.apply(dataSet, ImmutableList.copyOf(publishedData), context);
  }

  /**
   * AddPublishedDataItems for a host that keeps its own list of data sets: makes a data set of the
   * entries that succeed (PUB-14). The state is empty after a refusal. Whether the name is in use
   * is left to the host.
   */
  public static Outcome<Optional<PublishedDataSetDataType>> createDataSet(
      String name,
      List<String> fieldNameAliases,
      List<Integer> fieldFlags,
      List<PublishedVariableDataType> variablesToAdd,
      CallContext context) {
    Result status =
        MethodChecks.firstRefusal(
            MethodChecks.access(context),
            MethodChecks.usableName(name, RuleId.PUB_14),
            DataSets.haveEqualLengths(fieldNameAliases, fieldFlags, variablesToAdd));
    if (status.isBad()) {
      return Outcome.refused(Optional.empty(), status);
    }
    PublishedDataSetDataType empty = emptyDataSet(name, context.now());
    ConfigurationVersionDataType version = empty.configurationVersion();
    Appender appender =
        new Appender(
            empty, version.minorVersion(), fieldNameAliases, fieldFlags, variablesToAdd, context);
    return Outcome.of(Optional.of(appender.build(level -> version)), appender.results());
  }

  /**
   * AddPublishedDataItemsTemplate for a host that keeps its own list of data sets: makes a data set
   * with the metadata as given (PUB-15). The state is empty after a refusal. Whether the name is in
   * use is left to the host.
   */
  public static Outcome<Optional<PublishedDataSetDataType>> createDataSetFromTemplate(
      String name,
      DataSetMetaDataType dataSetMetaData,
      List<PublishedVariableDataType> variablesToAdd,
      CallContext context) {
    Result status =
        MethodChecks.firstRefusal(
            MethodChecks.access(context),
            MethodChecks.usableName(name, RuleId.PUB_14),
            Template.check(dataSetMetaData, variablesToAdd, context));
    return status.isBad()
        ? Outcome.refused(Optional.empty(), status)
        : Template.create(name, dataSetMetaData, variablesToAdd, context);
  }

  /**
   * Returns what is published for a sample of the entry's Variable (PUB-17): the sample itself
   * unless it is Bad, and then the substitute value or null. The timestamps stay.
   */
  public static DataValue publishedValue(PublishedVariableDataType variable, DataValue source) {
    if (!source.status().isBad()) {
      return source;
    }
    Variant substitute = variable.substituteValue();
    return source
        .withValue(substitute)
        .withStatus(substitute.isNull() ? source.status() : StatusCode.UNCERTAIN_SUBSTITUTE_VALUE);
  }
}
