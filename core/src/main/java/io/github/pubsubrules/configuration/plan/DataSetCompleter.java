package io.github.pubsubrules.configuration.plan;

import static com.google.common.collect.ImmutableMap.toImmutableMap;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.configuration.internal.DataSetVersions;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.VersionRules;
import io.github.pubsubrules.metadata.internal.FieldTypes;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedEventsDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.publisher.PublisherRules;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Completes one published data set: its fields, their ids, and its version.
 *
 * @param predecessors the live data sets that its writers have sent so far
 */
record DataSetCompleter(
    Optional<PublishedDataSetDataType> live,
    List<PublishedDataSetDataType> predecessors,
    Completer.Remarks remarks,
    CallContext context) {

  PublishedDataSetDataType complete(PublishedDataSetDataType desired) {
    lookUpNewSources(desired);
    lookUpNewNotifier(desired);
    List<PublishedVariableDataType> entries = entriesOf(desired);
    DataSetMetaDataType given =
        DerivedFields.in(
            desired.dataSetMetaData(),
            IntStream.range(0, entries.size())
                .boxed()
                .collect(toImmutableMap(i -> i, entries::get)),
            desired.extensionFields(),
            remarks,
            context);
    List<FieldMetaData> liveFields =
        live.map(old -> old.dataSetMetaData().fields()).orElse(ImmutableList.of());
    // Entries that cannot be paired with the fields are a breach of TREE-3, which the plan reports.
    if (desired.publishedData().isEmpty()) {
      DerivedFields.requireTypes(given.fields(), liveFields, remarks);
    }
    DataSetMetaDataType metaData =
        FieldIds.completed(given, liveFields, /* liveWins= */ true, remarks.path());
    if (metaData.name().isEmpty()) {
      metaData =
          metaData.withName(live.map(old -> old.dataSetMetaData().name()).orElse(desired.name()));
    }
    if (!FieldIds.replaced(given, metaData).isEmpty()) {
      remarks.keptLiveIds();
      // It was generated anew, so its version says nothing about the live one.
      metaData = metaData.withConfigurationVersion(FieldIds.NO_VERSION);
    }
    return versioned(desired.withDataSetMetaData(metaData));
  }

  /** Not every server moves a version by itself. */
  private PublishedDataSetDataType versioned(PublishedDataSetDataType dataSet) {
    if (live.isEmpty()) {
      PublishedDataSetDataType added =
          dataSet.configurationVersion().equals(FieldIds.NO_VERSION)
              ? withVersion(dataSet, VersionRules.initial(context.now()))
              : dataSet;
      // A subscriber knows the writer and the major, so it cannot tell that a data set was renamed.
      return predecessors.stream()
          .filter(
              old ->
                  VersionRules.canDecode(old.configurationVersion(), added.configurationVersion()))
          .findFirst()
          .map(old -> successor(old, added))
          .orElse(added);
    }
    // A plan leaves a version alone unless more differs.
    if (withVersion(dataSet, live.get().configurationVersion()).equals(live.get())) {
      return live.get();
    }
    return successor(live.get(), dataSet);
  }

  private PublishedDataSetDataType successor(
      PublishedDataSetDataType old, PublishedDataSetDataType dataSet) {
    Checked<PublishedDataSetDataType> successor =
        DataSetVersions.successor(old, dataSet, context.now());
    if (successor.isBad()) {
      remarks.problem(successor.result());
      return dataSet;
    }
    return successor.value();
  }

  private static PublishedDataSetDataType withVersion(
      PublishedDataSetDataType dataSet, ConfigurationVersionDataType version) {
    return dataSet.withDataSetMetaData(dataSet.dataSetMetaData().withConfigurationVersion(version));
  }

  /** Returns the entries, unless they cannot be paired with the fields. */
  private static List<PublishedVariableDataType> entriesOf(PublishedDataSetDataType dataSet) {
    return dataSet
        .publishedData()
        .filter(entries -> entries.size() == dataSet.dataSetMetaData().fields().size())
        .orElse(ImmutableList.of());
  }

  private void lookUpNewSources(PublishedDataSetDataType desired) {
    Set<PublishedVariableDataType> known =
        Set.copyOf(live.map(DataSetCompleter::entriesOf).orElse(List.of()));
    List<PublishedVariableDataType> entries = entriesOf(desired);
    List<PublishedVariableDataType> toLookUp = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      if (!FieldTypes.hasOnlyAName(desired.dataSetMetaData().fields().get(i))
          && !entries.get(i).publishedVariable().isNull()
          && !known.contains(entries.get(i))) {
        toLookUp.add(entries.get(i));
      }
    }
    DerivedFields.append(PublisherRules.emptyDataSet("", context.now()), toLookUp, context)
        .results()
        .forEach(remarks::lookedUp);
  }

  private void lookUpNewNotifier(PublishedDataSetDataType desired) {
    notifierOf(desired)
        .filter(
            notifier -> !live.flatMap(DataSetCompleter::notifierOf).equals(Optional.of(notifier)))
        .filter(notifier -> !context.addressSpace().exists(notifier))
        .ifPresent(
            notifier ->
                remarks.problem(
                    Result.refusal(
                        StatusCode.BAD_NODE_ID_UNKNOWN,
                        RuleId.NODE_1,
                        "the event notifier "
                            + Text.show(notifier)
                            + " is not in the address space")));
  }

  private static Optional<NodeId> notifierOf(PublishedDataSetDataType dataSet) {
    return dataSet
        .dataSetSource()
        .flatMap(PublishedEventsDataType::from)
        .map(PublishedEventsDataType::eventNotifier);
  }
}
