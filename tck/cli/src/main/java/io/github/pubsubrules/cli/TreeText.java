package io.github.pubsubrules.cli;

import static io.github.pubsubrules.internal.Text.quote;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubGroupDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.hosting.Secrets;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.settings.DataSetFieldContentMask;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.ua.EndpointDescription;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.VersionTime;
import io.github.pubsubrules.ua.internal.ShownValue;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** A configuration as an indented tree, one element or field a line. */
final class TreeText {
  private static final ImmutableMap<Integer, String> SECURITY_MODES =
      ImmutableMap.of(0, "Invalid", 1, "None", 2, "Sign", 3, "SignAndEncrypt");

  private final PrintWriter out;

  private TreeText(PrintWriter out) {
    this.out = out;
  }

  static void print(PrintWriter out, PubSubConfiguration2DataType configuration) {
    TreeText tree = new TreeText(out);
    VersionTime version = configuration.configurationVersion();
    tree.add(
        0,
        "PubSub",
        state(configuration.enabled()),
        version.equals(VersionTime.NONE) ? "no version" : "changed " + version.toInstant(),
        keyServices(configuration.defaultSecurityKeyServices()));
    tree.details(1, configuration.configurationProperties());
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
  }

  private void add(int depth, String title, String... facts) {
    String rest = Arrays.stream(facts).filter(fact -> !fact.isEmpty()).collect(joining(", "));
    out.println("  ".repeat(depth) + title + (rest.isEmpty() ? "" : ": " + rest));
  }

  private void details(int depth, List<KeyValuePair> properties, ExtensionObject... settings) {
    Stream.concat(
            Arrays.stream(settings).map(SettingsText::of),
            Stream.of(SettingsText.ofProperties(properties)))
        .filter(line -> !line.isEmpty())
        .forEach(line -> add(depth, line));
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

  private static String security(int mode, String group, List<EndpointDescription> services) {
    return mode == 1 && group.isEmpty() && services.isEmpty()
        ? ""
        : "security "
            + SECURITY_MODES.getOrDefault(mode, "mode " + mode)
            + (group.isEmpty() ? "" : " with " + quote(group))
            + (services.isEmpty() ? "" : " and " + keyServices(services));
  }

  private static String security(PubSubGroupDataType group) {
    return security(group.securityMode(), group.securityGroupId(), group.securityKeyServices());
  }

  private static String keyServices(List<EndpointDescription> services) {
    return services.isEmpty()
        ? ""
        : services.stream()
            .map(service -> quote(service.server().applicationUri()))
            .collect(joining(" or ", "keys from ", ""));
  }

  private static String layout(String uri) {
    return uri.isEmpty()
        ? ""
        : "layout "
            + Text.show(uri.replaceFirst("^http://opcfoundation\\.org/UA/PubSub-Layouts/", ""));
  }

  private static String size(PubSubGroupDataType group) {
    return group.maxNetworkMessageSize() == 0
        ? ""
        : "at most " + group.maxNetworkMessageSize() + " bytes";
  }

  private static String messages(long keyFrameCount, long fieldMask) {
    return "key frame count "
        + keyFrameCount
        + ", field mask "
        + DataSetFieldContentMask.describe(fieldMask);
  }

  private void publishedDataSet(PublishedDataSetDataType dataSet) {
    DataSetMetaDataType metaData = dataSet.dataSetMetaData();
    add(
        1,
        "Data set " + quote(dataSet.name()),
        summary(metaData),
        folder(dataSet.dataSetFolder()),
        SourceText.kindOf(dataSet));
    List<String> entries = SourceText.ofFields(dataSet);
    for (int i = 0; i < Math.max(metaData.fields().size(), entries.size()); i++) {
      add(2, field(metaData, i) + (i < entries.size() ? " <- " + entries.get(i) : ""));
    }
    SourceText.details(dataSet).forEach(line -> add(2, line));
  }

  private static String field(DataSetMetaDataType metaData, int index) {
    if (index >= metaData.fields().size()) {
      return index + " (no field)";
    }
    FieldMetaData field = metaData.fields().get(index);
    return index
        + " "
        + quote(field.name())
        + " "
        + Words.type(field, metaData)
        + (field.maxStringLength() == 0 ? "" : " of at most " + field.maxStringLength() + " bytes");
  }

  private void subscribedDataSet(StandaloneSubscribedDataSetDataType dataSet) {
    add(
        1,
        "Subscribed data set " + quote(dataSet.name()),
        summary(dataSet.dataSetMetaData()),
        folder(dataSet.dataSetFolder()));
    fieldsAndTargets(
        2, dataSet.dataSetMetaData(), dataSet.targetVariables().orElse(ImmutableList.of()));
    dataSet.mirror().ifPresent(mirror -> add(2, SourceText.of(mirror)));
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
        NetworkAddresses.url(connection.address())
                .map(url -> Text.show(Secrets.standard().mask(url)))
                .orElse("no URL")
            + connection
                .address()
                .decoded()
                .member("NetworkInterface")
                .scalar(String.class)
                .filter(name -> !name.isEmpty())
                .map(name -> " on " + quote(name))
                .orElse(""),
        Text.show(
            TransportProfiles.STANDARD.contains(profile)
                ? profile.substring(profile.lastIndexOf('/') + 1)
                : profile),
        "publisher " + ShownValue.of(connection.publisherId()));
    details(2, connection.connectionProperties(), connection.transportSettings());
    connection.writerGroups().forEach(this::writerGroup);
    for (ReaderGroupDataType group : connection.readerGroups()) {
      add(
          2,
          "Reader group " + quote(group.name()),
          state(group.enabled()),
          size(group),
          security(group));
      details(3, group.groupProperties(), group.transportSettings(), group.messageSettings());
      group.dataSetReaders().forEach(this::reader);
    }
  }

  private void writerGroup(WriterGroupDataType group) {
    add(
        2,
        "Writer group " + quote(group.name()),
        state(group.enabled()),
        "id " + group.writerGroupId(),
        "every " + Words.milliseconds(group.publishingInterval()),
        "keep-alive " + Words.milliseconds(group.keepAliveTime()),
        layout(group.headerLayoutUri()),
        size(group),
        security(group));
    details(3, group.groupProperties(), group.transportSettings(), group.messageSettings());
    for (DataSetWriterDataType writer : group.dataSetWriters()) {
      add(
          3,
          "Writer " + quote(writer.name()),
          state(writer.enabled()),
          "id " + writer.dataSetWriterId(),
          writer.dataSetName().isEmpty() ? "heartbeat" : "sends " + quote(writer.dataSetName()),
          messages(writer.keyFrameCount(), writer.dataSetFieldContentMask()));
      details(
          4,
          writer.dataSetWriterProperties(),
          writer.transportSettings(),
          writer.messageSettings());
    }
  }

  private void reader(DataSetReaderDataType reader) {
    Optional<String> standalone = reader.standaloneDataSetName();
    add(
        3,
        "Reader " + quote(reader.name()),
        state(reader.enabled()),
        "from publisher "
            + (reader.publisherId().isNull() ? "any" : ShownValue.of(reader.publisherId())),
        "group " + filter(reader.writerGroupId()),
        "writer " + filter(reader.dataSetWriterId()),
        standalone
            .map(name -> "into " + quote(name))
            .orElseGet(() -> summary(reader.dataSetMetaData())));
    add(
        4,
        "Expects",
        messages(reader.keyFrameCount(), reader.dataSetFieldContentMask()),
        "timeout " + Words.milliseconds(reader.messageReceiveTimeout()),
        layout(reader.headerLayoutUri()),
        reader.securityMode() == 0
                && reader.securityGroupId().isEmpty()
                && reader.securityKeyServices().isEmpty()
            ? ""
            : security(
                reader.securityMode(), reader.securityGroupId(), reader.securityKeyServices()));
    details(
        4, reader.dataSetReaderProperties(), reader.transportSettings(), reader.messageSettings());
    if (standalone.isEmpty()) {
      fieldsAndTargets(
          4, reader.dataSetMetaData(), reader.targetVariables().orElse(ImmutableList.of()));
      reader.mirror().ifPresent(mirror -> add(4, SourceText.of(mirror)));
    }
  }

  private static String filter(int id) {
    return id == 0 ? "any" : Integer.toString(id);
  }
}
