package io.github.pubsubrules.cli;

import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.fit.FitCheck;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.settings.BrokerTransportQualityOfService;
import io.github.pubsubrules.settings.BrokerWriterGroupTransportDataType;
import io.github.pubsubrules.settings.JsonDataSetWriterMessageDataType;
import io.github.pubsubrules.settings.JsonWriterGroupMessageDataType;
import io.github.pubsubrules.settings.Settings;
import io.github.pubsubrules.settings.UadpDataSetMessageContentMask;
import io.github.pubsubrules.settings.UadpDataSetWriterMessageDataType;
import io.github.pubsubrules.settings.UadpNetworkMessageContentMask;
import io.github.pubsubrules.settings.UadpWriterGroupMessageDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.UUID;

/**
 * The manual's example: a press and an oven, and a panel with one reader that works and two that do
 * not.
 */
final class PressLine {
  static final ElementPath PRESS = ElementPath.of(ElementKind.WRITER, "Line", "Fast", "Press");
  static final ElementPath OVEN = ElementPath.of(ElementKind.WRITER, "Cloud", "Slow", "Oven");

  private PressLine() {}

  private static PublishedDataSetDataType dataSet(String name, String field) {
    return PublishedDataSetDataType.builder()
        .name(name)
        .dataSetMetaData(
            DataSetMetaDataType.builder()
                .name(name)
                .configurationVersion(ConfigurationVersionDataType.of(10, 10))
                .addFields(
                    FieldMetaData.builder()
                        .name(field)
                        .dataSetFieldId(new UUID(0, 1))
                        .dataType(BuiltInType.DOUBLE.dataType())
                        .builtInType(BuiltInType.DOUBLE.id())
                        .build())
                .build())
        .dataSetSource(
            PublishedDataItemsDataType.of(
                List.of(PublishedVariableDataType.of(NodeId.of(1, field)))))
        .build();
  }

  private static PubSubConnectionDataType connection(
      ElementPath path,
      String profile,
      String url,
      WriterGroupDataType.Builder group,
      int writerId,
      Settings messages) {
    DataSetWriterDataType writer =
        DataSetWriterDataType.builder()
            .name(path.name())
            .enabled(true)
            .dataSetWriterId(writerId)
            .dataSetName(path.name())
            .keyFrameCount(1)
            .messageSettings(messages.toExtensionObject())
            .build();
    return PubSubConnectionDataType.builder()
        .name(path.names().get(0))
        .enabled(true)
        .publisherId(Variant.of(BuiltInType.UINT32, 7))
        .transportProfileUri(profile)
        .address(NetworkAddresses.of(url))
        .addWriterGroups(
            group
                .name(path.names().get(1))
                .enabled(true)
                .keepAliveTime(1000)
                .addDataSetWriters(writer)
                .build())
        .build();
  }

  static PubSubConfiguration2DataType plc() {
    ExtensionObject uadp =
        UadpWriterGroupMessageDataType.empty()
            .withNetworkMessageContentMask(
                UadpNetworkMessageContentMask.PUBLISHER_ID
                    | UadpNetworkMessageContentMask.PAYLOAD_HEADER)
            .toExtensionObject();
    return PubSubConfiguration2DataType.builder()
        .enabled(true)
        .addPublishedDataSets(dataSet("Press", "Force"), dataSet("Oven", "Heat"))
        .addConnections(
            connection(
                PRESS,
                TransportProfiles.UDP_UADP,
                "opc.udp://239.0.0.1:4840",
                WriterGroupDataType.builder()
                    .writerGroupId(20)
                    .publishingInterval(100)
                    .messageSettings(uadp),
                300,
                UadpDataSetWriterMessageDataType.empty()
                    .withDataSetMessageContentMask(UadpDataSetMessageContentMask.MAJOR_VERSION)),
            connection(
                OVEN,
                TransportProfiles.MQTT_JSON,
                "mqtts://broker.example",
                WriterGroupDataType.builder()
                    .writerGroupId(21)
                    .publishingInterval(1000)
                    .messageSettings(
                        JsonWriterGroupMessageDataType.empty()
                            .withNetworkMessageContentMask(0xB)
                            .toExtensionObject())
                    .transportSettings(
                        BrokerWriterGroupTransportDataType.empty()
                            .withQueueName("plant/oven")
                            .withRequestedDeliveryGuarantee(
                                BrokerTransportQualityOfService.AT_LEAST_ONCE)
                            .toExtensionObject()),
                301,
                JsonDataSetWriterMessageDataType.empty().withDataSetMessageContentMask(0x803)))
        .build();
  }

  static PubSubConfiguration2DataType panel() {
    PubSubConnectionDataType line = FitCheck.deriveReader(plc(), PRESS).connections().get(0);
    PubSubConnectionDataType cloud = FitCheck.deriveReader(plc(), OVEN).connections().get(0);
    DataSetReaderDataType press = line.readerGroups().get(0).dataSetReaders().get(0);
    DataSetReaderDataType oven = cloud.readerGroups().get(0).dataSetReaders().get(0);
    return PubSubConfiguration2DataType.builder()
        .enabled(true)
        .addConnections(
            with(
                line,
                press.withName("Gauge"),
                press.withName("Trend").withPublisherId(Variant.of(BuiltInType.UINT16, 7))),
            with(cloud, oven.withName("Alarm").withMessageReceiveTimeout(500)))
        .build();
  }

  private static PubSubConnectionDataType with(
      PubSubConnectionDataType connection, DataSetReaderDataType... readers) {
    return connection.withReaderGroups(
        List.of(connection.readerGroups().get(0).withDataSetReaders(List.of(readers))));
  }
}
