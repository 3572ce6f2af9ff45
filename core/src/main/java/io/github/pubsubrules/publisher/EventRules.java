package io.github.pubsubrules.publisher;

import static io.github.pubsubrules.internal.Text.quote;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.call.internal.MethodChecks;
import io.github.pubsubrules.metadata.ChangeLevel;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.VersionRules;
import io.github.pubsubrules.metadata.internal.OperandChanges;
import io.github.pubsubrules.metadata.internal.VersionChecks;
import io.github.pubsubrules.publisher.internal.EventFilters;
import io.github.pubsubrules.publisher.internal.EventTypes;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import java.util.List;
import java.util.Optional;

/**
 * The methods of a data set of events, such as ModifyFieldSelection.
 *
 * <p>Each takes the specification's arguments in their order, and the context. One bad operand
 * fails the whole call, so there are no results for entries. A data set of another kind is
 * Bad_InvalidState.
 */
public final class EventRules {
  private EventRules() {}

  /**
   * AddPublishedEvents for a host that keeps its own list of data sets: makes a data set with one
   * field for each operand (EVT-1, EVT-6). The state is empty after a refusal. Whether the name is
   * in use is left to the host.
   */
  public static Outcome<Optional<PublishedDataSetDataType>> createDataSet(
      String name,
      NodeId eventNotifier,
      List<String> fieldNameAliases,
      List<Integer> fieldFlags,
      List<SimpleAttributeOperand> selectedFields,
      ContentFilter filter,
      CallContext context) {
    Result status =
        MethodChecks.firstRefusal(
            MethodChecks.access(context),
            MethodChecks.usableName(name, RuleId.CALL_8),
            EventChecks.selection(fieldNameAliases, fieldFlags, selectedFields),
            EventChecks.flags(fieldFlags),
            EventChecks.notifier(eventNotifier, context.addressSpace()));
    if (status.isBad()) {
      return Outcome.refused(Optional.empty(), status);
    }
    PublishedDataSetDataType empty = PublisherRules.emptyDataSet(name, context.now());
    Checked<DataSetMetaDataType> metaData =
        new FieldSelection(
                empty, List.of(), fieldNameAliases, selectedFields, context.addressSpace())
            .metaData(
                ImmutableList.copyOf(fieldFlags), empty.configurationVersion().minorVersion());
    return metaData.isBad()
        ? Outcome.refused(Optional.empty(), metaData.result())
        : withSource(
            empty.withDataSetMetaData(metaData.value()),
            eventNotifier,
            selectedFields,
            filter,
            context);
  }

  /**
   * AddPublishedEventsTemplate for a host that keeps its own list of data sets: makes a data set
   * with the metadata as given (EVT-11). The state is empty after a refusal. Whether the name is in
   * use is left to the host.
   */
  public static Outcome<Optional<PublishedDataSetDataType>> createDataSetFromTemplate(
      String name,
      DataSetMetaDataType dataSetMetaData,
      NodeId eventNotifier,
      List<SimpleAttributeOperand> selectedFields,
      ContentFilter filter,
      CallContext context) {
    PublishedDataSetDataType template =
        PublishedDataSetDataType.builder().name(name).dataSetMetaData(dataSetMetaData).build();
    Result status =
        MethodChecks.firstRefusal(
            MethodChecks.access(context),
            MethodChecks.usableName(name, RuleId.CALL_8),
            EventChecks.template(template, selectedFields, context.addressSpace()),
            EventChecks.notifier(eventNotifier, context.addressSpace()));
    return status.isBad()
        ? Outcome.refused(Optional.empty(), status)
        : withSource(template, eventNotifier, selectedFields, filter, context);
  }

  private static Outcome<Optional<PublishedDataSetDataType>> withSource(
      PublishedDataSetDataType dataSet,
      NodeId eventNotifier,
      List<SimpleAttributeOperand> selectedFields,
      ContentFilter filter,
      CallContext context) {
    Result status =
        MethodChecks.firstRefusal(
            EventFilters.check(filter, EventTypes.ofHost(context.addressSpace())),
            EventChecks.room(selectedFields.size(), 0, context));
    return status.isBad()
        ? Outcome.refused(Optional.empty(), status)
        : Outcome.of(
            Optional.of(
                dataSet.withDataSetSource(
                    PublishedEventsDataType.of(eventNotifier, selectedFields, filter)
                        .toDataSetSource())),
            List.of());
  }

  /**
   * ModifyFieldSelection: replaces the whole selection, and moves the version unless nothing
   * changes (EVT-14 to EVT-17). A field whose operand stays is kept as it is, but for its alias and
   * flag.
   */
  public static Outcome<PublishedDataSetDataType> modifyFieldSelection(
      PublishedDataSetDataType dataSet,
      ConfigurationVersionDataType version,
      List<String> fieldNameAliases,
      List<Boolean> promotedFields,
      List<SimpleAttributeOperand> selectedFields,
      CallContext context) {
    Optional<PublishedEventsDataType> events = dataSet.publishedEvents();
    DataSetMetaDataType before = dataSet.dataSetMetaData();
    Result status =
        MethodChecks.firstRefusal(
            MethodChecks.access(context),
            events.isPresent() ? Result.GOOD : hasNoEvents(dataSet),
            VersionChecks.matches(version, before),
            EventChecks.selection(fieldNameAliases, promotedFields, selectedFields));
    if (status.isBad()) {
      return Outcome.refused(dataSet, status);
    }
    List<SimpleAttributeOperand> oldOperands = events.orElseThrow().selectedFields();
    FieldSelection selection =
        new FieldSelection(
            dataSet, oldOperands, fieldNameAliases, selectedFields, context.addressSpace());
    Checked<DataSetMetaDataType> after =
        selection.metaData(
            selection.flagsFor(promotedFields),
            VersionRules.next(version, ChangeLevel.MINOR, context.now())
                .orElse(version)
                .minorVersion());
    status =
        MethodChecks.firstRefusal(
            after.result(),
            EventChecks.room(selectedFields.size(), before.fields().size(), context));
    if (status.isBad()) {
      return Outcome.refused(dataSet, status);
    }
    if (after.value().equals(before) && selectedFields.equals(oldOperands)) {
      return Outcome.of(dataSet, List.of());
    }
    ChangeLevel level =
        OperandChanges.firstReplaced(before.fields().size(), oldOperands, selectedFields)
                .isPresent()
            ? ChangeLevel.MAJOR
            : Comparators.max(
                ChangeLevel.MINOR, VersionRules.classify(before, after.value()).level());
    return DataSets.changed(
        dataSet,
        after.value(),
        events.orElseThrow().withSelectedFields(selectedFields).toDataSetSource(),
        level,
        List.of(),
        context.now());
  }

  /** The write of Filter, which leaves the version, also with a class (EVT-18, EVT-19). */
  public static Outcome<PublishedDataSetDataType> writeFilter(
      PublishedDataSetDataType dataSet, ContentFilter filter, CallContext context) {
    Optional<PublishedEventsDataType> events = dataSet.publishedEvents();
    Result status =
        MethodChecks.firstRefusal(
            MethodChecks.access(context),
            events.isPresent() ? Result.GOOD : hasNoEvents(dataSet),
            EventFilters.check(filter, EventTypes.ofHost(context.addressSpace())));
    if (status.isBad()) {
      return Outcome.refused(dataSet, status);
    }
    return Outcome.of(
        events
            .filter(old -> !old.filter().equals(filter))
            .map(old -> dataSet.withDataSetSource(old.withFilter(filter).toDataSetSource()))
            .orElse(dataSet),
        List.of());
  }

  private static Result hasNoEvents(PublishedDataSetDataType dataSet) {
    return Result.refusal(
        StatusCode.BAD_INVALID_STATE,
        RuleId.EVT_1,
        "the data set " + quote(dataSet.name()) + " is not one of published events");
  }
}
