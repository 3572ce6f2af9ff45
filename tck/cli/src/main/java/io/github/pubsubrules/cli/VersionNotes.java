package io.github.pubsubrules.cli;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableSet;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.internal.UadpSettings;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.configuration.plan.PlanStep;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.ua.VersionTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The versions that differ where nothing else does. A plan leaves them alone. */
final class VersionNotes {
  private static final ImmutableSet<Object> NULL_VERSIONS =
      ImmutableSet.of(VersionTime.NONE, ConfigurationVersionDataType.of(0, 0));

  private VersionNotes() {}

  /**
   * Returns a sentence for each.
   *
   * @param isLive whether one side is a server. It moves the configuration's own version with each
   *     change, and a version that the other side leaves null means the server's.
   */
  static List<String> between(
      PubSubConfiguration2DataType old,
      PubSubConfiguration2DataType now,
      Plan plan,
      boolean isLive) {
    Set<ElementPath> planned = plan.steps().stream().map(PlanStep::path).collect(toImmutableSet());
    Map<ElementPath, Object> oldVersions = versionsIn(old);
    List<String> notes = new ArrayList<>();
    versionsIn(now)
        .forEach(
            (path, version) -> {
              Object was = oldVersions.getOrDefault(path, version);
              boolean isLeftOpen =
                  isLive && (NULL_VERSIONS.contains(was) || NULL_VERSIONS.contains(version));
              if (!was.equals(version) && !planned.contains(path) && !isLeftOpen) {
                notes.add(path + " differs only in its version: " + was + " -> " + version);
              }
            });
    if (!isLive
        && plan.isEmpty()
        && !old.configurationVersion().equals(now.configurationVersion())) {
      notes.add(
          "the configuration's own version differs: "
              + old.configurationVersion()
              + " -> "
              + now.configurationVersion());
    }
    return notes;
  }

  private static Map<ElementPath, Object> versionsIn(PubSubConfiguration2DataType configuration) {
    Map<ElementPath, Object> versions = new LinkedHashMap<>();
    for (PublishedDataSetDataType dataSet : configuration.publishedDataSets()) {
      versions.putIfAbsent(
          ElementPath.of(ElementKind.PUBLISHED_DATA_SET, dataSet.name()),
          dataSet.configurationVersion());
    }
    for (PubSubConnectionDataType connection : configuration.connections()) {
      for (WriterGroupDataType group : connection.writerGroups()) {
        versions.putIfAbsent(
            ElementPath.of(ElementKind.WRITER_GROUP, connection.name(), group.name()),
            UadpSettings.groupVersion(group));
      }
    }
    return versions;
  }
}
