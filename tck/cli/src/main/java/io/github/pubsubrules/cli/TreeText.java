package io.github.pubsubrules.cli;

import static io.github.pubsubrules.internal.Text.quote;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.VersionTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** A configuration as an indented tree, one element or field a line. */
final class TreeText {
  private static final ImmutableMap<Integer, String> SECURITY_MODES =
      ImmutableMap.of(0, "Invalid", 1, "None", 2, "Sign", 3, "SignAndEncrypt");

  private final List<String> lines = new ArrayList<>();

  private TreeText() {}

  static List<String> lines(PubSubConfiguration2DataType configuration) {
    TreeText tree = new TreeText();
    VersionTime version = configuration.configurationVersion();
    tree.add(
        0,
        "PubSub",
        state(configuration.enabled()),
        version.equals(VersionTime.NONE) ? "no version" : "changed " + version.toInstant());
    configuration.publishedDataSets().forEach(tree::publishedDataSet);
    configuration.subscribedDataSets().forEach(tree::subscribedDataSet);
    configuration.connections().forEach(tree::connection);
    configuration
        .securityGroups()
        .forEach(
            group ->
                tree.add(
                    1,
                    "Security group " + quote(group.name()),
                    Text.show(group.securityPolicyUri()),
                    "keys last " + Words.milliseconds(group.keyLifetime())));
    configuration
        .pubSubKeyPushTargets()
        .forEach(
            target ->
                tree.add(
                    1,
                    "Push target " + quote(target.applicationUri()),
                    Text.show(target.endpointUrl()),
                    "keys of " + Text.show(target.securityGroups())));
    return tree.lines;
  }

  private void add(int depth, String title, String... facts) {
    String rest = Arrays.stream(facts).filter(fact -> !fact.isEmpty()).collect(joining(", "));
    lines.add("  ".repeat(depth) + title + (rest.isEmpty() ? "" : ": " + rest));
  }

  private static String state(boolean enabled) {
    return enabled ? "enabled" : "disabled";
  }

  private static String summary(DataSetMetaDataType metaData) {
    return Words.count(metaData.fields().size(), "field")
        + ", version "
        + metaData.configurationVersion()
        + (metaData.hasClass() ? ", class " + metaData.dataSetClassId() : "");
  }

  private static String folder(List<String> path) {
    return path.isEmpty() ? "" : "in " + quote(String.join("/", path));
  }

  private static String security(int mode, String group) {
    return mode == 1
        ? ""
        : "security "
            + SECURITY_MODES.getOrDefault(mode, "mode " + mode)
            + (group.isEmpty() ? "" : " with " + quote(group));
  }

  private void publishedDataSet(PublishedDataSetDataType dataSet) {
    DataSetMetaDataType metaData = dataSet.dataSetMetaData();
    add(
        1,
        "Data set " + quote(dataSet.name()),
        summary(metaData),
        folder(dataSet.dataSetFolder()),
        dataSet.publishedData().isPresent() ? "" : "source is not a list of Variables");
    List<PublishedVariableDataType> entries = dataSet.publishedData().orElse(ImmutableList.of());
    for (int i = 0; i < Math.max(metaData.fields().size(), entries.size()); i++) {
      add(
          2,
          field(metaData, i) + (i < entries.size() ? " <- " + Words.source(entries.get(i)) : ""));
    }
  }

  private static String field(DataSetMetaDataType metaData, int index) {
    if (index >= metaData.fields().size()) {
      return index + " (no field)";
    }
    FieldMetaData field = metaData.fields().get(index);
    return index + " " + quote(field.name()) + " " + Words.type(field, metaData);
  }

  private void subscribedDataSet(StandaloneSubscribedDataSetDataType dataSet) {
    add(
        1,
        "Subscribed data set " + quote(dataSet.name()),
        summary(dataSet.dataSetMetaData()),
        folder(dataSet.dataSetFolder()));
    fieldsAndTargets(
        2, dataSet.dataSetMetaData(), dataSet.targetVariables().orElse(ImmutableList.of()));
  }

  private void fieldsAndTargets(
      int depth, DataSetMetaDataType metaData, List<FieldTargetDataType> targets) {
    ListMultimap<UUID, FieldTargetDataType> unshown = LinkedListMultimap.create();
    targets.forEach(target -> unshown.put(target.dataSetFieldId(), target));
    for (int i = 0; i < metaData.fields().size(); i++) {
      UUID id = metaData.fields().get(i).dataSetFieldId();
      List<FieldTargetDataType> own = id.equals(Guids.NULL) ? List.of() : unshown.removeAll(id);
      add(depth, field(metaData, i) + own.stream().map(TreeText::target).collect(joining(",")));
    }
    unshown.values().forEach(target -> add(depth, "(no field id matches)" + target(target)));
  }

  private static String target(FieldTargetDataType target) {
    return Words.range(target.receiverIndexRange())
        + " -> "
        + Words.node(target.targetNodeId(), target.attributeId(), target.writeIndexRange());
  }

  private void connection(PubSubConnectionDataType connection) {
    String profile = connection.transportProfileUri();
    add(
        1,
        "Connection " + quote(connection.name()),
        state(connection.enabled()),
        NetworkAddresses.url(connection.address()).map(Text::show).orElse("no URL"),
        Text.show(
            TransportProfiles.STANDARD.contains(profile)
                ? profile.substring(profile.lastIndexOf('/') + 1)
                : profile),
        "publisher " + Text.show(connection.publisherId()));
    for (WriterGroupDataType group : connection.writerGroups()) {
      add(
          2,
          "Writer group " + quote(group.name()),
          state(group.enabled()),
          "id " + group.writerGroupId(),
          "every " + Words.milliseconds(group.publishingInterval()),
          security(group.securityMode(), group.securityGroupId()));
      group
          .dataSetWriters()
          .forEach(
              writer ->
                  add(
                      3,
                      "Writer " + quote(writer.name()),
                      state(writer.enabled()),
                      "id " + writer.dataSetWriterId(),
                      writer.dataSetName().isEmpty()
                          ? "heartbeat"
                          : "sends " + quote(writer.dataSetName())));
    }
    for (ReaderGroupDataType group : connection.readerGroups()) {
      add(
          2,
          "Reader group " + quote(group.name()),
          state(group.enabled()),
          security(group.securityMode(), group.securityGroupId()));
      group.dataSetReaders().forEach(this::reader);
    }
  }

  private void reader(DataSetReaderDataType reader) {
    Optional<String> standalone = reader.standaloneDataSetName();
    add(
        3,
        "Reader " + quote(reader.name()),
        state(reader.enabled()),
        "from publisher "
            + (reader.publisherId().isNull() ? "any" : Text.show(reader.publisherId())),
        "group " + filter(reader.writerGroupId()),
        "writer " + filter(reader.dataSetWriterId()),
        standalone
            .map(name -> "into " + quote(name))
            .orElseGet(() -> summary(reader.dataSetMetaData())));
    if (standalone.isEmpty()) {
      fieldsAndTargets(
          4, reader.dataSetMetaData(), reader.targetVariables().orElse(ImmutableList.of()));
    }
  }

  private static String filter(int id) {
    return id == 0 ? "any" : Integer.toString(id);
  }
}
