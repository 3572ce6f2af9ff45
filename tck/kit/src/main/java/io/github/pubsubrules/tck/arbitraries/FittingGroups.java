package io.github.pubsubrules.tck.arbitraries;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.settings.BrokerDataSetReaderTransportDataType;
import io.github.pubsubrules.settings.BrokerDataSetWriterTransportDataType;
import io.github.pubsubrules.settings.BrokerTransportQualityOfService;
import io.github.pubsubrules.settings.BrokerWriterGroupTransportDataType;
import io.github.pubsubrules.settings.DataSetOrderingType;
import io.github.pubsubrules.settings.DatagramWriterGroupTransportDataType;
import io.github.pubsubrules.settings.JsonDataSetReaderMessageDataType;
import io.github.pubsubrules.settings.JsonDataSetWriterMessageDataType;
import io.github.pubsubrules.settings.JsonWriterGroupMessageDataType;
import io.github.pubsubrules.settings.UadpDataSetReaderMessageDataType;
import io.github.pubsubrules.settings.UadpDataSetWriterMessageDataType;
import io.github.pubsubrules.settings.UadpNetworkMessageContentMask;
import io.github.pubsubrules.settings.UadpWriterGroupMessageDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.ua.ApplicationDescription;
import io.github.pubsubrules.ua.EndpointDescription;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;

/** A writer group with its data sets, and the reader group that hears it. */
final class FittingGroups {
  private static final int NONE = 1;
  private static final int SIGN_AND_ENCRYPT = 3;
  private static final VersionTime GROUP_VERSION = VersionTime.of(789_004_800L);
  private static final int KEEP_ALIVE_INTERVALS = 10;
  private static final ImmutableList<EndpointDescription> KEY_SERVICES =
      ImmutableList.of(
          EndpointDescription.builder()
              .server(ApplicationDescription.builder().applicationUri("urn:keys").build())
              .securityMode(SIGN_AND_ENCRYPT)
              .build());

  private final Variant publisherId;
  private final boolean hasBroker;
  private final MessageFormat format;
  private final WriterGroupDataType group;
  private final List<PublishedDataSetDataType> dataSets = new ArrayList<>();
  private final List<DataSetReaderDataType> readers = new ArrayList<>();
  private final List<DataSetWriterDataType> writers;
  private int nextOffset;

  /**
   * @param destination nothing for a broker
   * @param numbers gives the names and ids, none of them twice
   */
  FittingGroups(
      Choices c,
      PubSubConnectionDataType connection,
      Optional<ExtensionObject> destination,
      IntSupplier numbers) {
    publisherId = connection.publisherId();
    hasBroker = destination.isEmpty();
    boolean isJson = connection.transportProfileUri().equals(TransportProfiles.MQTT_JSON);
    format =
        c.part(
            f ->
                isJson
                    ? MessageFormat.json(f)
                    : MessageFormat.uadp(f, connection.publisherId().type()));
    group = emptyGroup(c, format, numbers.getAsInt(), destination);
    nextOffset = format.networkHeaderSize(publisherId, group.securityMode() != NONE);
    writers = c.list(1, 3, w -> writer(w, numbers.getAsInt()));
  }

  List<PublishedDataSetDataType> dataSets() {
    return dataSets;
  }

  WriterGroupDataType writerGroup() {
    return group.withDataSetWriters(writers);
  }

  ReaderGroupDataType readerGroup() {
    return ReaderGroupDataType.builder()
        .name(group.name())
        .securityMode(group.securityMode())
        .securityGroupId(group.securityGroupId())
        .securityKeyServices(group.securityKeyServices())
        .maxNetworkMessageSize(group.maxNetworkMessageSize())
        .dataSetReaders(readers)
        .build();
  }

  private static WriterGroupDataType emptyGroup(
      Choices c, MessageFormat format, int id, Optional<ExtensionObject> destination) {
    double interval = c.pick(100.0, 1000.0, 0.5);
    int securityMode = format.isJson() ? NONE : c.pick(NONE, NONE, 2, SIGN_AND_ENCRYPT);
    return WriterGroupDataType.builder()
        .name("G" + id)
        .writerGroupId(id)
        .publishingInterval(interval)
        .keepAliveTime(KEEP_ALIVE_INTERVALS * interval)
        .maxNetworkMessageSize(c.pick(1400L, 8000L))
        .securityMode(securityMode)
        .securityGroupId(securityMode == NONE ? "" : "Keys")
        .securityKeyServices(securityMode == NONE ? List.of() : KEY_SERVICES)
        .headerLayoutUri(format.layout())
        .transportSettings(
            destination.isPresent()
                ? DatagramWriterGroupTransportDataType.empty()
                    .withAddress(destination.get())
                    .toExtensionObject()
                : BrokerWriterGroupTransportDataType.empty()
                    .withQueueName(queueOf("G" + id))
                    .withRequestedDeliveryGuarantee(1 + c.index(4))
                    .toExtensionObject())
        .messageSettings(
            format.isJson()
                ? JsonWriterGroupMessageDataType.empty()
                    .withNetworkMessageContentMask(format.network())
                    .toExtensionObject()
                : UadpWriterGroupMessageDataType.empty()
                    .withNetworkMessageContentMask(format.network())
                    .withGroupVersion(GROUP_VERSION)
                    .withDataSetOrdering(DataSetOrderingType.ASCENDING_WRITER_ID)
                    .withSamplingOffset(-1)
                    .toExtensionObject())
        .build();
  }

  private static String queueOf(String name) {
    return "plant/" + name;
  }

  /** Returns a writer of items, events or heartbeats, and notes its data set and reader. */
  private DataSetWriterDataType writer(Choices c, int id) {
    int kind = format.field() == 0 ? c.index(3) : 0;
    Optional<PublishedDataSetDataType> dataSet =
        kind == 2
            ? Optional.empty()
            : Optional.of(
                c.part(
                    d ->
                        kind == 0
                            ? BoundedDataSets.items(d, "D" + id)
                            : Events.dataSet(d, "D" + id)));
    dataSet.ifPresent(dataSets::add);
    DataSetMetaDataType metaData =
        dataSet.map(PublishedDataSetDataType::dataSetMetaData).orElse(DataSetMetaDataType.empty());
    long keyFrames = kind == 0 && !format.isRaw() ? c.pick(1L, 5L) : 1;
    int offset = 0;
    if (format.isFixed()) {
      offset = nextOffset;
      nextOffset += format.messageSize(metaData);
    }
    // Without ids in the messages, only a queue of its own tells a writer from the others.
    String queue = queueOf(format.hasIds() ? group.name() : "W" + id);
    DataSetWriterDataType writer =
        DataSetWriterDataType.builder()
            .name("W" + id)
            .dataSetWriterId(id)
            .dataSetName(metaData.name())
            .dataSetFieldContentMask(format.field())
            .keyFrameCount(kind == 1 ? 0 : keyFrames)
            .transportSettings(
                format.hasIds()
                    ? ExtensionObject.NULL
                    : BrokerDataSetWriterTransportDataType.empty()
                        .withQueueName(queue)
                        .toExtensionObject())
            .messageSettings(writerMessage(offset))
            .build();
    readers.add(
        c.about("reader", r -> reader(r, writer, metaData, queue))
            .withMessageSettings(readerMessage(offset)));
    return writer;
  }

  private ExtensionObject writerMessage(int offset) {
    return format.isJson()
        ? JsonDataSetWriterMessageDataType.empty()
            .withDataSetMessageContentMask(format.message())
            .toExtensionObject()
        : UadpDataSetWriterMessageDataType.empty()
            .withDataSetMessageContentMask(format.message())
            .withNetworkMessageNumber(format.isFixed() ? 1 : 0)
            .withDataSetOffset(offset)
            .toExtensionObject();
  }

  private DataSetReaderDataType reader(
      Choices c, DataSetWriterDataType writer, DataSetMetaDataType metaData, String queue) {
    boolean filtersPublisher = format.hasIds() && !c.oneIn(4);
    boolean filtersGroup =
        format.hasUadp(UadpNetworkMessageContentMask.WRITER_GROUP_ID) && !c.oneIn(4);
    return DataSetReaderDataType.builder()
        .name("R" + writer.dataSetWriterId())
        .publisherId(filtersPublisher ? publisherId : Variant.NULL)
        .writerGroupId(filtersGroup ? group.writerGroupId() : 0)
        .dataSetWriterId(format.hasIds() ? writer.dataSetWriterId() : 0)
        .dataSetMetaData(metaData)
        .dataSetFieldContentMask(format.field())
        .keyFrameCount(writer.keyFrameCount())
        .messageReceiveTimeout(c.pick(3, 100, 0) * group.keepAliveTime())
        .headerLayoutUri(format.layout())
        .securityMode(0)
        .transportSettings(
            hasBroker
                ? BrokerDataSetReaderTransportDataType.empty()
                    .withQueueName(c.pick(queue, queue + "/#"))
                    .withRequestedDeliveryGuarantee(BrokerTransportQualityOfService.BEST_EFFORT)
                    .toExtensionObject()
                : ExtensionObject.NULL)
        .build();
  }

  private ExtensionObject readerMessage(int offset) {
    return format.isJson()
        ? JsonDataSetReaderMessageDataType.empty()
            .withNetworkMessageContentMask(format.network())
            .withDataSetMessageContentMask(format.message())
            .toExtensionObject()
        : UadpDataSetReaderMessageDataType.empty()
            .withNetworkMessageContentMask(format.network())
            .withDataSetMessageContentMask(format.message())
            .withGroupVersion(
                format.hasUadp(UadpNetworkMessageContentMask.GROUP_VERSION)
                    ? GROUP_VERSION
                    : VersionTime.NONE)
            .withNetworkMessageNumber(format.isFixed() ? 1 : 0)
            .withDataSetOffset(offset)
            .withPublishingInterval(group.publishingInterval())
            .withReceiveOffset(-1)
            .withProcessingOffset(-1)
            .toExtensionObject();
  }
}
