package io.github.pubsubrules.configuration.check;

import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.MethodChecks;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.check.internal.Structures;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.OtherSubscribedDataSet;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.SubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.SubscribedDataSetMirrorDataType;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The rules on data sets and on what a reader does with its own (SET-11 to SET-14). */
final class DataSetRules {
  private DataSetRules() {}

  static void onConfiguration(Report report, PubSubConfiguration2DataType configuration) {
    Map<UUID, Map.Entry<String, DataSetMetaDataType>> classes = new HashMap<>();
    for (DataSetMetaDataType metaData : configuration.dataSetClasses()) {
      MetaDataRules.on(report, metaData);
      classes.putIfAbsent(
          metaData.dataSetClassId(),
          Map.entry("the class " + Text.quote(metaData.name()), metaData));
    }
    for (PublishedDataSetDataType dataSet : configuration.publishedDataSets()) {
      Report here = report.on(ElementPath.of(ElementKind.PUBLISHED_DATA_SET, dataSet.name()));
      DataSetMetaDataType metaData = dataSet.dataSetMetaData();
      MetaDataRules.on(here, metaData);
      EntryRules.onPublished(here, dataSet);
      dataSet.publishedEvents().ifPresent(events -> EventSourceRules.on(here, dataSet, events));
      Map.Entry<String, DataSetMetaDataType> first =
          classes.putIfAbsent(
              metaData.dataSetClassId(),
              Map.entry("the data set " + Text.quote(dataSet.name()), metaData));
      if (metaData.hasClass() && first != null && !first.getValue().equals(metaData)) {
        here.breach(
            RuleId.SET_13,
            "it has the DataSetClassId "
                + metaData.dataSetClassId()
                + " of "
                + first.getKey()
                + ", but "
                + difference(metaData, first.getValue()),
            "copy that metadata, or give it no class");
      }
    }
    for (StandaloneSubscribedDataSetDataType dataSet : configuration.subscribedDataSets()) {
      onReceiver(
          report.on(ElementPath.of(ElementKind.SUBSCRIBED_DATA_SET, dataSet.name())),
          dataSet.dataSetMetaData(),
          dataSet.subscribedDataSet());
    }
  }

  private static String difference(DataSetMetaDataType own, DataSetMetaDataType other) {
    if (!own.fields().equals(other.fields())) {
      return "other fields";
    }
    if (!own.configurationVersion().equals(other.configurationVersion())) {
      return "the version " + own.configurationVersion() + ", not " + other.configurationVersion();
    }
    return own.name().equals(other.name())
        ? "another description or header"
        : "the metadata name " + Text.quote(own.name()) + ", not " + Text.quote(other.name());
  }

  static void onReader(Report report, DataSetReaderDataType reader) {
    if (reader.standaloneDataSetName().isPresent()) {
      return;
    }
    DataSetMetaDataType metaData = reader.dataSetMetaData();
    onReceiver(report, metaData, reader.subscribedDataSet());
    if (!metaData.fields().isEmpty()) {
      return;
    }
    boolean subscribes =
        reader
            .subscribedDataSet()
            .filter(
                dataSet ->
                    !(dataSet instanceof OtherSubscribedDataSet other
                        && Structures.isBlank(other.structure())))
            .isPresent();
    if (subscribes && !isInline(reader.subscribedDataSet())) {
      report.breach(
          RuleId.SET_12,
          "without fields it receives heartbeats, but it has a SubscribedDataSet",
          "give it the publisher's metadata, or set the SubscribedDataSet to null");
    } else if (!metaData.configurationVersion().equals(ConfigurationVersionDataType.of(0, 0))) {
      report.breach(
          RuleId.SET_12,
          "without fields it receives heartbeats, but it has the version "
              + metaData.configurationVersion(),
          "give it the publisher's metadata, or set the version to (0, 0)");
    }
  }

  private static void onReceiver(
      Report report, DataSetMetaDataType metaData, Optional<SubscribedDataSetDataType> subscribed) {
    MetaDataRules.on(report, metaData);
    // Without fields the whole mirror is at fault (SET-12).
    subscribed
        .filter(any -> !metaData.fields().isEmpty())
        .flatMap(SubscribedDataSetMirrorDataType::from)
        .map(mirror -> MethodChecks.usableName(mirror.parentNodeName(), RuleId.CALL_8))
        .filter(Result::isBad)
        .ifPresent(
            name ->
                report.advise(
                    RuleId.MIR_3,
                    "for the parent of its mirror, " + name.reason(),
                    "give a ParentNodeName that can be a browse name"));
    if (subscribed.orElse(null) instanceof TargetVariablesDataType targets) {
      targets.targetVariables().forEach(target -> EntryRules.onTarget(report, target));
    } else if (isInline(subscribed)) {
      report.breach(
          RuleId.SET_12,
          "its SubscribedDataSet is a whole standalone subscribed data set",
          "move that to the configuration's SubscribedDataSets, and let a reader refer to it by name");
    }
  }

  private static boolean isInline(Optional<SubscribedDataSetDataType> subscribed) {
    return subscribed.orElse(null) instanceof OtherSubscribedDataSet other
        && Structures.isA(other.structure(), "StandaloneSubscribedDataSetDataType");
  }
}
