package io.github.pubsubrules.configuration.fit;

import static com.google.common.base.Preconditions.checkArgument;

import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.check.internal.Connection;
import io.github.pubsubrules.configuration.check.internal.DataSets;
import io.github.pubsubrules.configuration.check.internal.Masks;
import io.github.pubsubrules.configuration.check.internal.Masks.Part;
import io.github.pubsubrules.configuration.check.internal.Profile;
import io.github.pubsubrules.configuration.check.internal.Security;
import io.github.pubsubrules.configuration.check.internal.Source;
import io.github.pubsubrules.configuration.check.internal.Structures;
import io.github.pubsubrules.configuration.check.internal.Url;
import io.github.pubsubrules.configuration.check.internal.Writer;
import io.github.pubsubrules.configuration.internal.UadpSettings;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.settings.BrokerDataSetReaderTransportDataType;
import io.github.pubsubrules.settings.BrokerTransportQualityOfService;
import io.github.pubsubrules.settings.JsonDataSetReaderMessageDataType;
import io.github.pubsubrules.settings.Settings;
import io.github.pubsubrules.settings.UadpDataSetReaderMessageDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import java.util.UUID;
import java.util.stream.IntStream;

/** Builds the subscriber's side for a writer (FIT-23). */
final class DerivedReader {
  private static final double NOT_SET = -1;

  private DerivedReader() {}

  static PubSubConfiguration2DataType of(PubSubConfiguration2DataType publisher, ElementPath path) {
    DataSets dataSets = new DataSets(publisher);
    Writer writer =
        Connection.allOf(publisher).stream()
            .flatMap(connection -> connection.writerGroups(dataSets).stream())
            .flatMap(group -> group.writers().stream())
            .filter(each -> each.path().equals(path))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("there is no writer at " + path));
    checkArgument(
        writer.source() != Source.ACTION, "%s sends actions, which have no readers", path);
    checkArgument(
        writer.metaData().isPresent(),
        "%s names the data set %s, which is missing",
        path,
        Text.quote(writer.value().dataSetName()));
    PubSubConnectionDataType connection = writer.connection().value();
    return PubSubConfiguration2DataType.builder()
        .enabled(publisher.enabled())
        .addConnections(
            PubSubConnectionDataType.builder()
                .name(connection.name())
                .enabled(connection.enabled())
                .transportProfileUri(connection.transportProfileUri())
                .address(address(writer))
                .addReaderGroups(group(writer))
                .build())
        .build();
  }

  private static ExtensionObject address(Writer writer) {
    Connection connection = writer.connection();
    ExtensionObject address = writer.address();
    boolean isOnLocalhost =
        connection
            .urlOf(connection.value().address())
            .filter(url -> url.cast() == Url.Cast.LOCALHOST)
            .isPresent();
    return connection
        .urlOf(address)
        .filter(
            url ->
                connection.profile() == Profile.UDP_UADP
                    && (url.isUnicast() || (isOnLocalhost && url.cast() != Url.Cast.MULTICAST)))
        .map(url -> url.onLocalhost().toString())
        .or(() -> Structures.url(address).map(Url::withoutUser))
        .map(NetworkAddresses::of)
        .orElse(address);
  }

  private static ReaderGroupDataType group(Writer writer) {
    WriterGroupDataType group = writer.group();
    Security security = writer.security();
    ReaderGroupDataType.Builder derived =
        ReaderGroupDataType.builder()
            .name(group.name())
            .enabled(group.enabled())
            .securityMode(security.mode())
            .maxNetworkMessageSize(group.maxNetworkMessageSize())
            .addDataSetReaders(reader(writer));
    if (security.isSecured()) {
      derived.securityGroupId(security.groupId()).securityKeyServices(security.keyServices());
    }
    return derived.build();
  }

  private static DataSetReaderDataType reader(Writer writer) {
    DataSetWriterDataType value = writer.value();
    Masks masks = writer.masks();
    UUID classId = masks.carries(Part.DATA_SET_CLASS_ID) ? writer.dataSetClassId() : Guids.NULL;
    double timeout = 3 * TimingFit.longestSilence(writer);
    DataSetReaderDataType.Builder reader =
        DataSetReaderDataType.builder()
            .name(value.name())
            .enabled(value.enabled())
            .publisherId(masks.carries(Part.PUBLISHER_ID) ? writer.publisherId() : Variant.NULL)
            .writerGroupId(masks.carries(Part.WRITER_GROUP_ID) ? writer.group().writerGroupId() : 0)
            .dataSetWriterId(value.dataSetWriterId())
            .dataSetMetaData(
                writer
                    .metaData()
                    .filter(metaData -> !metaData.fields().isEmpty())
                    .orElse(DataSetMetaDataType.empty()))
            .dataSetFieldContentMask(value.dataSetFieldContentMask())
            .messageReceiveTimeout(Double.isFinite(timeout) ? timeout : 0)
            .keyFrameCount(value.keyFrameCount())
            .headerLayoutUri(writer.group().headerLayoutUri())
            .securityMode(Security.INVALID);
    masks
        .network()
        .ifPresent(
            network ->
                masks
                    .message()
                    .ifPresent(
                        message ->
                            reader.messageSettings(
                                messageSettings(writer, network.bits(), message.bits(), classId)
                                    .toExtensionObject())));
    if (masks.profile().isJson() && !classId.equals(Guids.NULL)) {
      reader.addDataSetReaderProperties(
          KeyValuePair.of(
              QualifiedName.of(0, "DataSetClassId"), Variant.of(BuiltInType.GUID, classId)));
    }
    if (masks.profile().isBroker() && writer.hasKnownQueue()) {
      reader.transportSettings(brokerSettings(writer).toExtensionObject());
    }
    return reader.build();
  }

  private static Settings messageSettings(Writer writer, long network, long message, UUID classId) {
    if (writer.connection().profile().isJson()) {
      return JsonDataSetReaderMessageDataType.empty()
          .withNetworkMessageContentMask(network)
          .withDataSetMessageContentMask(message);
    }
    return UadpDataSetReaderMessageDataType.empty()
        .withNetworkMessageContentMask(network)
        .withDataSetMessageContentMask(message)
        .withGroupVersion(UadpSettings.groupVersion(writer.group()))
        .withNetworkMessageNumber(writer.uadp().networkMessageNumber())
        .withDataSetOffset(writer.uadp().dataSetOffset())
        .withDataSetClassId(classId)
        .withPublishingInterval(writer.group().publishingInterval())
        .withReceiveOffset(NOT_SET)
        .withProcessingOffset(NOT_SET);
  }

  private static Settings brokerSettings(Writer writer) {
    int guarantee =
        IntStream.of(
                writer.broker().requestedDeliveryGuarantee(),
                writer.groupBroker().requestedDeliveryGuarantee())
            .filter(given -> given != BrokerTransportQualityOfService.NOT_SPECIFIED)
            .findFirst()
            .orElse(BrokerTransportQualityOfService.BEST_EFFORT);
    return BrokerDataSetReaderTransportDataType.empty()
        .withQueueName(writer.queue())
        .withMetaDataQueueName(writer.broker().metaDataQueueName())
        .withRequestedDeliveryGuarantee(guarantee);
  }
}
