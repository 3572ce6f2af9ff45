package io.github.pubsubrules.configuration.plan;

import static io.github.pubsubrules.internal.Text.quote;

import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.internal.DataSetVersions;
import io.github.pubsubrules.metadata.ChangeLevel;
import io.github.pubsubrules.metadata.MetaDataChange;
import io.github.pubsubrules.metadata.VersionRules;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a change of the configuration means to those who receive from it. */
final class SubscriberImpact {
  private SubscriberImpact() {}

  static Map<String, String> newMajorVersions(
      PubSubConfiguration2DataType before, PubSubConfiguration2DataType after) {
    Map<String, PublishedDataSetDataType> old = new HashMap<>();
    before.publishedDataSets().forEach(dataSet -> old.putIfAbsent(dataSet.name(), dataSet));
    Map<String, String> reasons = new LinkedHashMap<>();
    for (PublishedDataSetDataType dataSet : after.publishedDataSets()) {
      PublishedDataSetDataType predecessor = old.remove(dataSet.name());
      if (predecessor != null
          && !VersionRules.canDecode(
              predecessor.configurationVersion(), dataSet.configurationVersion())) {
        MetaDataChange change =
            VersionRules.classify(predecessor.dataSetMetaData(), dataSet.dataSetMetaData());
        reasons.put(
            dataSet.name(),
            change.level() == ChangeLevel.MAJOR
                ? change.reason()
                : DataSetVersions.replacedOperand(predecessor, dataSet)
                    .map(
                        field ->
                            "the field " + quote(field.name()) + " selects another event field")
                    .orElse("the desired version is " + dataSet.configurationVersion()));
      }
    }
    return reasons;
  }

  static List<ElementPath> writers(
      PubSubConfiguration2DataType before,
      PubSubConfiguration2DataType after,
      Set<String> newMajors) {
    Map<ElementPath, String> old = dataSetsByWriter(before);
    List<ElementPath> writers = new ArrayList<>();
    dataSetsByWriter(after)
        .forEach(
            (writer, dataSet) -> {
              if (newMajors.contains(dataSet)
                  || !dataSet.equals(old.getOrDefault(writer, dataSet))) {
                writers.add(writer);
              }
            });
    return writers;
  }

  static Map<ElementPath, String> dataSetsByWriter(PubSubConfiguration2DataType configuration) {
    Map<ElementPath, String> dataSets = new LinkedHashMap<>();
    for (PubSubConnectionDataType connection : configuration.connections()) {
      for (WriterGroupDataType group : connection.writerGroups()) {
        group
            .dataSetWriters()
            .forEach(
                writer ->
                    dataSets.putIfAbsent(
                        ElementPath.of(
                            ElementKind.WRITER, connection.name(), group.name(), writer.name()),
                        writer.dataSetName()));
      }
    }
    return dataSets;
  }
}
