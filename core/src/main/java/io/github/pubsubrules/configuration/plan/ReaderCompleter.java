package io.github.pubsubrules.configuration.plan;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.NodeAttribute;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.internal.FieldTypes;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.SubscriberRules;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.NodeId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * Completes the metadata and the targets of one reader. Their version is the publisher's to move.
 */
record ReaderCompleter(
    Optional<DataSetReaderDataType> live, Completer.Remarks remarks, CallContext context) {

  /**
   * Returns the completed reader.
   *
   * @param published what has become of the desired data set whose metadata it has a copy of
   */
  DataSetReaderDataType complete(
      DataSetReaderDataType desired, Optional<DataSetMetaDataType> published) {
    DataSetMetaDataType given = desired.dataSetMetaData();
    DataSetMetaDataType identified = published.orElseGet(() -> withLiveIds(given));
    List<FieldMetaData> liveFields =
        live.map(old -> old.dataSetMetaData().fields()).orElse(ImmutableList.of());
    if (desired.targetVariables().isEmpty()) {
      if (published.isEmpty()) {
        DerivedFields.requireTypes(identified.fields(), liveFields, remarks);
      }
      return desired.withDataSetMetaData(identified);
    }
    List<FieldTargetDataType> liveTargets =
        live.flatMap(DataSetReaderDataType::targetVariables).orElse(ImmutableList.of());
    List<FieldTargetDataType> targets =
        withFieldIds(
            desired.targetVariables().get(),
            FieldIds.replaced(given, identified),
            identified.fields(),
            liveTargets);
    Map<Integer, PublishedVariableDataType> variables =
        variablesOfOpenFields(identified.fields(), targets);
    DataSetMetaDataType metaData =
        DerivedFields.in(identified, variables, List.of(), remarks, context);
    if (published.isEmpty()) {
      DerivedFields.requireTypes(metaData.fields(), liveFields, remarks);
    }
    Set<FieldTargetDataType> known = Set.copyOf(liveTargets);
    lookUp(targets.stream().filter(target -> !known.contains(target)).toList(), metaData);
    return desired
        .withDataSetMetaData(metaData)
        .withSubscribedDataSet(TargetVariablesDataType.of(targets));
  }

  /** Other ids beside another version are those of a publisher that has changed. */
  private DataSetMetaDataType withLiveIds(DataSetMetaDataType given) {
    DataSetMetaDataType old =
        live.map(DataSetReaderDataType::dataSetMetaData).orElse(DataSetMetaDataType.empty());
    boolean keepsVersion =
        given.configurationVersion().equals(FieldIds.NO_VERSION)
            || given.configurationVersion().equals(old.configurationVersion());
    DataSetMetaDataType metaData =
        FieldIds.completed(given, old.fields(), keepsVersion, remarks.path());
    if (!FieldIds.replaced(given, metaData).isEmpty()) {
      remarks.keptLiveIds();
    }
    // Without fields it receives heartbeats, whose version is (0, 0).
    return keepsVersion && !given.fields().isEmpty()
        ? metaData.withConfigurationVersion(old.configurationVersion())
        : metaData;
  }

  private static List<FieldTargetDataType> withFieldIds(
      List<FieldTargetDataType> targets,
      Map<UUID, UUID> replaced,
      List<FieldMetaData> fields,
      List<FieldTargetDataType> liveTargets) {
    Set<UUID> fieldIds = Set.copyOf(Lists.transform(fields, FieldMetaData::dataSetFieldId));
    Map<NodeId, UUID> liveIds = new HashMap<>();
    liveTargets.stream()
        .filter(target -> fieldIds.contains(target.dataSetFieldId()))
        .forEach(target -> liveIds.putIfAbsent(target.targetNodeId(), target.dataSetFieldId()));
    List<FieldTargetDataType> completed = new ArrayList<>();
    for (FieldTargetDataType target : targets) {
      UUID id = target.dataSetFieldId();
      if (id.equals(Guids.NULL)) {
        id =
            targets.size() == fields.size()
                ? fields.get(completed.size()).dataSetFieldId()
                : liveIds.getOrDefault(target.targetNodeId(), id);
      } else {
        id = replaced.getOrDefault(id, id);
      }
      completed.add(target.withDataSetFieldId(id));
    }
    return completed;
  }

  /** Returns the first target that takes the whole of each field with only a name, if it exists. */
  private Map<Integer, PublishedVariableDataType> variablesOfOpenFields(
      List<FieldMetaData> fields, List<FieldTargetDataType> targets) {
    Map<UUID, FieldTargetDataType> byField = new HashMap<>();
    targets.stream()
        .filter(target -> target.receiverIndexRange().isEmpty())
        .forEach(target -> byField.putIfAbsent(target.dataSetFieldId(), target));
    Map<Integer, PublishedVariableDataType> variables = new HashMap<>();
    for (int i = 0; i < fields.size(); i++) {
      FieldTargetDataType target = byField.get(fields.get(i).dataSetFieldId());
      if (target != null && FieldTypes.hasOnlyAName(fields.get(i)) && find(target).isGood()) {
        variables.put(
            i,
            PublishedVariableDataType.of(target.targetNodeId())
                .withAttributeId(target.attributeId())
                .withIndexRange(target.writeIndexRange()));
      }
    }
    return variables;
  }

  private Result find(FieldTargetDataType target) {
    return NodeAttribute.find(
            context.addressSpace(), target.targetNodeId(), target.attributeId(), RuleId.TGT_4)
        .result();
  }

  private void lookUp(List<FieldTargetDataType> targets, DataSetMetaDataType metaData) {
    List<FieldTargetDataType> onVariables = new ArrayList<>();
    for (FieldTargetDataType target : targets) {
      Result node = find(target);
      remarks.lookedUp(node);
      if (node.isGood()) {
        onVariables.add(target);
      }
    }
    SubscriberRules.createTargetVariables(
            DataSetReaderDataType.builder().dataSetMetaData(metaData).build(),
            metaData.configurationVersion(),
            onVariables,
            context)
        .results()
        .forEach(remarks::lookedUp);
  }
}
