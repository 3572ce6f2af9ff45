package io.github.pubsubrules.configuration.plan;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.internal.UadpSettings;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.ua.VersionTime;

/**
 * Writes into a desired configuration each GroupVersion that its changes move (VER-9, VER-10). Not
 * every server moves one by itself, and where one does, the plan would not show it.
 */
record GroupVersions(
    ConfigurationState live, VersionTime now, ImmutableCompletion.Builder completion) {
  PubSubConfiguration2DataType movedIn(PubSubConfiguration2DataType desired) {
    if (live.configuration().connections().stream()
        .flatMap(connection -> connection.writerGroups().stream())
        .allMatch(group -> UadpSettings.groupVersion(group).equals(VersionTime.NONE))) {
      return desired;
    }
    ConfigurationState after =
        new Planner(live, desired, CallContext.of(InMemoryAddressSpace.builder().build(), now))
            .after();
    return desired.withConnections(
        desired.connections().stream()
            .map(
                connection ->
                    connection.withWriterGroups(
                        connection.writerGroups().stream()
                            .map(group -> moved(connection, group, after))
                            .toList()))
            .toList());
  }

  private WriterGroupDataType moved(
      PubSubConnectionDataType connection, WriterGroupDataType group, ConfigurationState after) {
    ElementPath path = ElementPath.of(ElementKind.WRITER_GROUP, connection.name(), group.name());
    VersionTime old = versionAt(path, live);
    VersionTime next = versionAt(path, after);
    if (next.compareTo(old) <= 0 || next.equals(UadpSettings.groupVersion(group))) {
      return group;
    }
    completion.addNotes(
        path
            + ": its layout changes, so its GroupVersion moves; readers that check it need the new one");
    return UadpSettings.withGroupVersion(group, next);
  }

  private static VersionTime versionAt(ElementPath path, ConfigurationState state) {
    return state
        .findWithoutChildren(path, WriterGroupDataType.class)
        .map(UadpSettings::groupVersion)
        .orElse(VersionTime.NONE);
  }
}
