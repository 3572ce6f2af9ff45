package io.github.pubsubrules.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.check.SettingsCheck;
import io.github.pubsubrules.configuration.fit.FitCheck;
import io.github.pubsubrules.configuration.fit.FitReport;
import io.github.pubsubrules.configuration.internal.UadpSettings;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.OtherDataSetSource;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.settings.BrokerDataSetReaderTransportDataType;
import io.github.pubsubrules.settings.BrokerDataSetWriterTransportDataType;
import io.github.pubsubrules.settings.BrokerWriterGroupTransportDataType;
import io.github.pubsubrules.settings.DatagramConnectionTransportDataType;
import io.github.pubsubrules.settings.DatagramDataSetReaderTransportDataType;
import io.github.pubsubrules.settings.DatagramWriterGroupTransportDataType;
import io.github.pubsubrules.settings.JsonDataSetReaderMessageDataType;
import io.github.pubsubrules.settings.JsonDataSetWriterMessageDataType;
import io.github.pubsubrules.settings.JsonWriterGroupMessageDataType;
import io.github.pubsubrules.settings.UadpDataSetReaderMessageDataType;
import io.github.pubsubrules.settings.UadpDataSetWriterMessageDataType;
import io.github.pubsubrules.settings.UadpWriterGroupMessageDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.ua.ApplicationDescription;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.EndpointDescription;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * A publisher and a subscriber that fit, for a test to spoil step by step.
 *
 * <p>A finding is expected by a pattern in which {@code *} stands for any text, and which may end
 * early. The line of SET is {@code R SET-1 Connection: reason; remedy}, with C for advice, and that
 * of FIT is {@code BLOCKS R FIT-6: reason; remedy}.
 */
public final class Rig {
  public static final String MULTICAST = "opc.udp://239.0.0.1:4840";
  public static final ElementPath WRITER =
      ElementPath.of(ElementKind.WRITER, "Out", "Fast", "Press");
  public static final Variant PUBLISHER_ID = Variant.of(BuiltInType.UINT16, 7);

  private final boolean isJson;
  private PubSubConfiguration2DataType publisher =
      PubSubConfiguration2DataType.empty().withEnabled(true);
  private PubSubConfiguration2DataType subscriber = publisher;
  private PublishedDataSetDataType dataSet;
  private PubSubConnectionDataType out;
  private PubSubConnectionDataType in;
  private WriterGroupDataType group;
  private DataSetWriterDataType writer;
  private final List<DataSetWriterDataType> otherWriters = new ArrayList<>();
  private ReaderGroupDataType readerGroup =
      ReaderGroupDataType.builder().name("Slow").enabled(true).build();
  private DataSetReaderDataType reader;

  private Rig(String profile, String url) {
    isJson = profile.equals(TransportProfiles.MQTT_JSON);
    DataSetMetaDataType metaData =
        DataSetMetaDataType.builder()
            .name("Data")
            .configurationVersion(Plant.version(10, 10))
            .addFields(fieldOf("Force", BuiltInType.DOUBLE), fieldOf("Batch", BuiltInType.UINT32))
            .build();
    dataSet = PublishedDataSetDataType.builder().name("Data").dataSetMetaData(metaData).build();
    in =
        PubSubConnectionDataType.builder()
            .name("In")
            .enabled(true)
            .transportProfileUri(profile)
            .address(NetworkAddresses.of(url))
            .build();
    out = in.withName("Out").withPublisherId(PUBLISHER_ID);
    group = Trees.writerGroup("Fast", 20).withEnabled(true);
    writer = Trees.writer("Press", 300, "Data").withEnabled(true);
    reader =
        DataSetReaderDataType.builder()
            .name("Panel")
            .enabled(true)
            .publisherId(PUBLISHER_ID)
            .dataSetWriterId(300)
            .dataSetMetaData(metaData)
            .keyFrameCount(1)
            .messageReceiveTimeout(500)
            .securityMode(0)
            .build();
  }

  /** Returns UDP multicast with a PayloadHeader, and the major version in each message. */
  public static Rig udp() {
    return new Rig(TransportProfiles.UDP_UADP, MULTICAST).networkMasks(0x47).messageMasks(0x8);
  }

  public static Rig ethernet() {
    return new Rig(TransportProfiles.ETH_UADP, "opc.eth://01-00-5E-00-00-01")
        .networkMasks(0x47)
        .messageMasks(0x8);
  }

  /**
   * Returns the values of UADP-Periodic-Fixed, without naming it: a header of 15 bytes, and a
   * message of 17.
   */
  public static Rig fixed() {
    return udp()
        .networkMasks(0x3F)
        .messageMasks(0x24)
        .fieldMasks(0x20)
        .uadpGroup(it -> it.withDataSetOrdering(1).withGroupVersion(VersionTime.of(5)))
        .uadpWriter(it -> it.withNetworkMessageNumber(1).withDataSetOffset(15))
        .uadpReader(
            it ->
                it.withGroupVersion(VersionTime.of(5))
                    .withNetworkMessageNumber(1)
                    .withDataSetOffset(15));
  }

  public static Rig json() {
    return broker(TransportProfiles.MQTT_JSON).networkMasks(0xB).messageMasks(0x803);
  }

  public static Rig mqttUadp() {
    return broker(TransportProfiles.MQTT_UADP).networkMasks(0x47).messageMasks(0x8);
  }

  private static Rig broker(String profile) {
    return new Rig(profile, "mqtt://broker")
        .brokerGroup(it -> it.withQueueName("plant/press").withRequestedDeliveryGuarantee(2))
        .brokerReader(it -> it.withQueueName("plant/press").withRequestedDeliveryGuarantee(2));
  }

  public static FieldMetaData fieldOf(String name, BuiltInType type) {
    return FieldMetaData.builder()
        .name(name)
        .builtInType(type.id())
        .dataType(type.dataType())
        .dataSetFieldId(Plant.guid(name.hashCode()))
        .build();
  }

  public static EndpointDescription keyService(String uri) {
    return EndpointDescription.builder()
        .securityMode(3)
        .server(ApplicationDescription.builder().applicationUri(uri).build())
        .build();
  }

  /** Returns a standard structure with at most these members set. */
  public static ExtensionObject structure(long dataType, Map<String, Variant> members) {
    return ExtensionObject.of(NodeId.of(0, dataType), members);
  }

  public static ExtensionObject vendors() {
    return ExtensionObject.ofBinary(NodeId.of(1, 5001), ByteString.of((byte) 1));
  }

  public Rig publisher(UnaryOperator<PubSubConfiguration2DataType> change) {
    publisher = change.apply(publisher);
    return this;
  }

  /** Returns the publisher's configuration. */
  public PubSubConfiguration2DataType publisher() {
    return publisher
        .withPublishedDataSets(Iterables.concat(List.of(dataSet), publisher.publishedDataSets()))
        .withConnections(
            List.of(
                out.withWriterGroups(
                    Iterables.concat(
                        List.of(
                            group.withDataSetWriters(
                                Iterables.concat(List.of(writer), otherWriters))),
                        out.writerGroups()))));
  }

  public Rig subscriber(UnaryOperator<PubSubConfiguration2DataType> change) {
    subscriber = change.apply(subscriber);
    return this;
  }

  /** Returns the subscriber's configuration. */
  public PubSubConfiguration2DataType subscriber() {
    return subscriber.withConnections(
        List.of(in.withReaderGroups(List.of(readerGroup.withDataSetReaders(List.of(reader))))));
  }

  public Rig out(UnaryOperator<PubSubConnectionDataType> change) {
    out = change.apply(out);
    return this;
  }

  public Rig in(UnaryOperator<PubSubConnectionDataType> change) {
    in = change.apply(in);
    return this;
  }

  public Rig group(UnaryOperator<WriterGroupDataType> change) {
    group = change.apply(group);
    return this;
  }

  public Rig writer(UnaryOperator<DataSetWriterDataType> change) {
    writer = change.apply(writer);
    return this;
  }

  public Rig readerGroup(UnaryOperator<ReaderGroupDataType> change) {
    readerGroup = change.apply(readerGroup);
    return this;
  }

  public Rig reader(UnaryOperator<DataSetReaderDataType> change) {
    reader = change.apply(reader);
    return this;
  }

  public Rig dataSet(UnaryOperator<PublishedDataSetDataType> change) {
    dataSet = change.apply(dataSet);
    return this;
  }

  public Rig metaData(UnaryOperator<DataSetMetaDataType> change) {
    return dataSet(it -> it.withDataSetMetaData(change.apply(it.dataSetMetaData())));
  }

  public Rig readerMetaData(UnaryOperator<DataSetMetaDataType> change) {
    return reader(it -> it.withDataSetMetaData(change.apply(it.dataSetMetaData())));
  }

  /** Changes the writer's last field. */
  public Rig field(UnaryOperator<FieldMetaData> change) {
    return metaData(it -> withLastField(it, change));
  }

  public Rig readerField(UnaryOperator<FieldMetaData> change) {
    return readerMetaData(it -> withLastField(it, change));
  }

  private static DataSetMetaDataType withLastField(
      DataSetMetaDataType metaData, UnaryOperator<FieldMetaData> change) {
    return metaData.withFields(
        List.of(metaData.fields().get(0), change.apply(metaData.fields().get(1))));
  }

  public Rig source(long dataType, Map<String, Variant> members) {
    return dataSet(it -> it.withDataSetSource(OtherDataSetSource.of(structure(dataType, members))));
  }

  /** Makes the data set one of events, with an operand for each field. */
  public Rig events() {
    return source(
            15582,
            Map.of(
                "EventNotifier",
                Variant.of(BuiltInType.NODE_ID, Plant.TANK),
                "SelectedFields",
                Variant.ofArray(
                    BuiltInType.EXTENSION_OBJECT,
                    Collections.nCopies(2, structure(601, Map.of())))))
        .writer(it -> it.withKeyFrameCount(0))
        .reader(it -> it.withKeyFrameCount(0));
  }

  /** Adds a copy of the writer as it is now, with the next id, named W301 and so on. */
  public Rig another(UnaryOperator<DataSetWriterDataType> change) {
    int id = 301 + otherWriters.size();
    otherWriters.add(change.apply(writer.withName("W" + id).withDataSetWriterId(id)));
    return this;
  }

  public Rig anotherAt(int number, int offset) {
    return another(
        it ->
            it.withMessageSettings(
                UadpSettings.of(it)
                    .withNetworkMessageNumber(number)
                    .withDataSetOffset(offset)
                    .toExtensionObject()));
  }

  /** Adds a changed copy of the data set, named Other. */
  public Rig otherDataSet(UnaryOperator<DataSetMetaDataType> change) {
    return publisher(
        it ->
            it.withPublishedDataSets(
                List.of(
                    dataSet
                        .withName("Other")
                        .withDataSetMetaData(change.apply(dataSet.dataSetMetaData())))));
  }

  public Rig sendsTo(String url) {
    return out(it -> it.withAddress(NetworkAddresses.of(url)));
  }

  public Rig listensAt(String url) {
    return in(it -> it.withAddress(NetworkAddresses.of(url)));
  }

  public Rig unicastTo(String url) {
    return sendsTo("opc.udp://localhost")
        .datagramGroup(it -> it.withAddress(NetworkAddresses.of(url)));
  }

  public Rig layouts(String uri) {
    return group(it -> it.withHeaderLayoutUri(uri)).reader(it -> it.withHeaderLayoutUri(uri));
  }

  public Rig publisherIds(Variant id) {
    return out(it -> it.withPublisherId(id)).reader(it -> it.withPublisherId(id));
  }

  public Rig secured(int mode) {
    return group(
        it ->
            it.withSecurityMode(mode)
                .withSecurityGroupId("Keys")
                .withSecurityKeyServices(List.of(keyService("urn:sks"))));
  }

  public Rig readerSecured(int mode) {
    return readerGroup(
        it ->
            it.withSecurityMode(mode)
                .withSecurityGroupId("Keys")
                .withSecurityKeyServices(List.of(keyService("urn:sks"))));
  }

  public Rig networkMask(long mask) {
    return isJson
        ? group(
            it ->
                it.withMessageSettings(
                    JsonWriterGroupMessageDataType.empty()
                        .withNetworkMessageContentMask(mask)
                        .toExtensionObject()))
        : uadpGroup(it -> it.withNetworkMessageContentMask(mask));
  }

  public Rig messageMask(long mask) {
    return isJson
        ? writer(
            it ->
                it.withMessageSettings(
                    JsonDataSetWriterMessageDataType.empty()
                        .withDataSetMessageContentMask(mask)
                        .toExtensionObject()))
        : uadpWriter(it -> it.withDataSetMessageContentMask(mask));
  }

  public Rig readerNetworkMask(long mask) {
    return isJson
        ? jsonReader(it -> it.withNetworkMessageContentMask(mask))
        : uadpReader(it -> it.withNetworkMessageContentMask(mask));
  }

  public Rig readerMessageMask(long mask) {
    return isJson
        ? jsonReader(it -> it.withDataSetMessageContentMask(mask))
        : uadpReader(it -> it.withDataSetMessageContentMask(mask));
  }

  public Rig networkMasks(long mask) {
    return networkMask(mask).readerNetworkMask(mask);
  }

  public Rig messageMasks(long mask) {
    return messageMask(mask).readerMessageMask(mask);
  }

  public Rig fieldMasks(long mask) {
    return writer(it -> it.withDataSetFieldContentMask(mask))
        .reader(it -> it.withDataSetFieldContentMask(mask));
  }

  public Rig uadpGroup(UnaryOperator<UadpWriterGroupMessageDataType> change) {
    return group(
        it ->
            it.withMessageSettings(
                change
                    .apply(
                        UadpWriterGroupMessageDataType.from(it.messageSettings())
                            .orElse(UadpWriterGroupMessageDataType.empty()))
                    .toExtensionObject()));
  }

  public Rig uadpWriter(UnaryOperator<UadpDataSetWriterMessageDataType> change) {
    return writer(
        it ->
            it.withMessageSettings(
                change
                    .apply(
                        UadpDataSetWriterMessageDataType.from(it.messageSettings())
                            .orElse(UadpDataSetWriterMessageDataType.empty()))
                    .toExtensionObject()));
  }

  public Rig uadpReader(UnaryOperator<UadpDataSetReaderMessageDataType> change) {
    return reader(
        it ->
            it.withMessageSettings(
                change
                    .apply(
                        UadpDataSetReaderMessageDataType.from(it.messageSettings())
                            .orElse(UadpDataSetReaderMessageDataType.empty()))
                    .toExtensionObject()));
  }

  public Rig jsonReader(UnaryOperator<JsonDataSetReaderMessageDataType> change) {
    return reader(
        it ->
            it.withMessageSettings(
                change
                    .apply(
                        JsonDataSetReaderMessageDataType.from(it.messageSettings())
                            .orElse(JsonDataSetReaderMessageDataType.empty()))
                    .toExtensionObject()));
  }

  public Rig datagramOut(UnaryOperator<DatagramConnectionTransportDataType> change) {
    return out(
        it ->
            it.withTransportSettings(
                change
                    .apply(
                        DatagramConnectionTransportDataType.from(it.transportSettings())
                            .orElse(DatagramConnectionTransportDataType.empty()))
                    .toExtensionObject()));
  }

  public Rig datagramGroup(UnaryOperator<DatagramWriterGroupTransportDataType> change) {
    return group(
        it ->
            it.withTransportSettings(
                change
                    .apply(
                        DatagramWriterGroupTransportDataType.from(it.transportSettings())
                            .orElse(DatagramWriterGroupTransportDataType.empty()))
                    .toExtensionObject()));
  }

  public Rig datagramReader(UnaryOperator<DatagramDataSetReaderTransportDataType> change) {
    return reader(
        it ->
            it.withTransportSettings(
                change
                    .apply(
                        DatagramDataSetReaderTransportDataType.from(it.transportSettings())
                            .orElse(DatagramDataSetReaderTransportDataType.empty()))
                    .toExtensionObject()));
  }

  public Rig brokerGroup(UnaryOperator<BrokerWriterGroupTransportDataType> change) {
    return group(
        it ->
            it.withTransportSettings(
                change
                    .apply(
                        BrokerWriterGroupTransportDataType.from(it.transportSettings())
                            .orElse(BrokerWriterGroupTransportDataType.empty()))
                    .toExtensionObject()));
  }

  public Rig brokerWriter(UnaryOperator<BrokerDataSetWriterTransportDataType> change) {
    return writer(
        it ->
            it.withTransportSettings(
                change
                    .apply(
                        BrokerDataSetWriterTransportDataType.from(it.transportSettings())
                            .orElse(BrokerDataSetWriterTransportDataType.empty()))
                    .toExtensionObject()));
  }

  public Rig brokerReader(UnaryOperator<BrokerDataSetReaderTransportDataType> change) {
    return reader(
        it ->
            it.withTransportSettings(
                change
                    .apply(
                        BrokerDataSetReaderTransportDataType.from(it.transportSettings())
                            .orElse(BrokerDataSetReaderTransportDataType.empty()))
                    .toExtensionObject()));
  }

  /** Asserts the findings of SET on the publisher. */
  public Rig has(String... patterns) {
    assertSettings(publisher(), patterns);
    return this;
  }

  public Rig readerHas(String... patterns) {
    assertSettings(subscriber(), patterns);
    return this;
  }

  public Rig bothHave(String... patterns) {
    return has(patterns).readerHas(patterns);
  }

  public static void assertSettings(
      PubSubConfiguration2DataType configuration, String... patterns) {
    assertLines(
        SettingsCheck.findings(configuration).stream()
            .map(
                finding ->
                    (finding.isAdvice() ? "C " : "R ")
                        + finding.rule()
                        + " "
                        + finding.path().map(path -> path.kind().toString()).orElse("Configuration")
                        + ": "
                        + finding.reason()
                        + "; "
                        + finding.remedy())
            .toList(),
        patterns);
  }

  public FitReport report() {
    return FitCheck.report(ImmutableMap.of("plc", publisher(), "hmi", subscriber()));
  }

  /** Asserts the findings of FIT. */
  public Rig fits(String... patterns) {
    assertFit(report(), patterns);
    return this;
  }

  public static void assertFit(FitReport report, String... patterns) {
    assertLines(
        report.findings().stream()
            .map(
                finding ->
                    (finding.isBlocking() ? "BLOCKS " : "WARNS ")
                        + (finding.isAdvice() ? "C " : "R ")
                        + finding.rule()
                        + ": "
                        + finding.reason()
                        + "; "
                        + finding.remedy())
            .toList(),
        patterns);
    assertThat(report.isBlocked())
        .isEqualTo(Arrays.stream(patterns).anyMatch(pattern -> pattern.startsWith("BLOCKS")));
  }

  private static void assertLines(List<String> lines, String... patterns) {
    assertThat(lines).hasSameSizeAs(patterns);
    for (int i = 0; i < patterns.length; i++) {
      assertThat(lines.get(i))
          .matches(Pattern.quote(patterns[i]).replace("*", "\\E.*\\Q") + "(?![0-9]).*");
    }
  }
}
