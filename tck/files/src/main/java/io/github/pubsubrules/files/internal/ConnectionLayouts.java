package io.github.pubsubrules.files.internal;

import static io.github.pubsubrules.files.internal.BaseLayouts.ENDPOINT;
import static io.github.pubsubrules.files.internal.BaseLayouts.PROPERTIES;
import static io.github.pubsubrules.files.internal.DataSetLayouts.META_DATA;
import static io.github.pubsubrules.files.internal.DataSetLayouts.SUBSCRIBED_DATA_SET;
import static io.github.pubsubrules.files.internal.ExtensionObjects.EXTENSION_OBJECT;
import static io.github.pubsubrules.files.internal.Primitives.BOOLEAN;
import static io.github.pubsubrules.files.internal.Primitives.BYTE;
import static io.github.pubsubrules.files.internal.Primitives.DOUBLE;
import static io.github.pubsubrules.files.internal.Primitives.INT32;
import static io.github.pubsubrules.files.internal.Primitives.STRING;
import static io.github.pubsubrules.files.internal.Primitives.STRINGS;
import static io.github.pubsubrules.files.internal.Primitives.UINT16;
import static io.github.pubsubrules.files.internal.Primitives.UINT32;
import static io.github.pubsubrules.files.internal.Variants.VARIANT;

import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;

/** A connection and everything below it. */
final class ConnectionLayouts {
  static final Layout<DataSetWriterDataType> WRITER =
      Layout.of(15682, DataSetWriterDataType.builder().build())
          .member(STRING, DataSetWriterDataType::name, DataSetWriterDataType::withName)
          .member(BOOLEAN, DataSetWriterDataType::enabled, DataSetWriterDataType::withEnabled)
          .member(
              UINT16,
              DataSetWriterDataType::dataSetWriterId,
              DataSetWriterDataType::withDataSetWriterId)
          .member(
              UINT32,
              DataSetWriterDataType::dataSetFieldContentMask,
              DataSetWriterDataType::withDataSetFieldContentMask)
          .member(
              UINT32,
              DataSetWriterDataType::keyFrameCount,
              DataSetWriterDataType::withKeyFrameCount)
          .member(
              STRING, DataSetWriterDataType::dataSetName, DataSetWriterDataType::withDataSetName)
          .member(
              PROPERTIES,
              DataSetWriterDataType::dataSetWriterProperties,
              DataSetWriterDataType::withDataSetWriterProperties)
          .member(
              EXTENSION_OBJECT,
              DataSetWriterDataType::transportSettings,
              DataSetWriterDataType::withTransportSettings)
          .member(
              EXTENSION_OBJECT,
              DataSetWriterDataType::messageSettings,
              DataSetWriterDataType::withMessageSettings);

  static final Layout<DataSetReaderDataType> READER =
      Layout.of(15703, DataSetReaderDataType.builder().build())
          .member(STRING, DataSetReaderDataType::name, DataSetReaderDataType::withName)
          .member(BOOLEAN, DataSetReaderDataType::enabled, DataSetReaderDataType::withEnabled)
          .member(
              VARIANT, DataSetReaderDataType::publisherId, DataSetReaderDataType::withPublisherId)
          .member(
              UINT16,
              DataSetReaderDataType::writerGroupId,
              DataSetReaderDataType::withWriterGroupId)
          .member(
              UINT16,
              DataSetReaderDataType::dataSetWriterId,
              DataSetReaderDataType::withDataSetWriterId)
          .member(
              META_DATA,
              DataSetReaderDataType::dataSetMetaData,
              DataSetReaderDataType::withDataSetMetaData)
          .member(
              UINT32,
              DataSetReaderDataType::dataSetFieldContentMask,
              DataSetReaderDataType::withDataSetFieldContentMask)
          .member(
              DOUBLE,
              DataSetReaderDataType::messageReceiveTimeout,
              DataSetReaderDataType::withMessageReceiveTimeout)
          .member(
              UINT32,
              DataSetReaderDataType::keyFrameCount,
              DataSetReaderDataType::withKeyFrameCount)
          .member(
              STRING,
              DataSetReaderDataType::headerLayoutUri,
              DataSetReaderDataType::withHeaderLayoutUri)
          .member(
              INT32, DataSetReaderDataType::securityMode, DataSetReaderDataType::withSecurityMode)
          .member(
              STRING,
              DataSetReaderDataType::securityGroupId,
              DataSetReaderDataType::withSecurityGroupId)
          .member(
              ENDPOINT.array(),
              DataSetReaderDataType::securityKeyServices,
              DataSetReaderDataType::withSecurityKeyServices)
          .member(
              PROPERTIES,
              DataSetReaderDataType::dataSetReaderProperties,
              DataSetReaderDataType::withDataSetReaderProperties)
          .member(
              EXTENSION_OBJECT,
              DataSetReaderDataType::transportSettings,
              DataSetReaderDataType::withTransportSettings)
          .member(
              EXTENSION_OBJECT,
              DataSetReaderDataType::messageSettings,
              DataSetReaderDataType::withMessageSettings)
          .member(
              SUBSCRIBED_DATA_SET,
              DataSetReaderDataType::subscribedDataSet,
              DataSetReaderDataType::withSubscribedDataSet);

  static final Layout<WriterGroupDataType> WRITER_GROUP =
      Layout.of(21150, WriterGroupDataType.builder().build())
          .member(STRING, WriterGroupDataType::name, WriterGroupDataType::withName)
          .member(BOOLEAN, WriterGroupDataType::enabled, WriterGroupDataType::withEnabled)
          .member(INT32, WriterGroupDataType::securityMode, WriterGroupDataType::withSecurityMode)
          .member(
              STRING,
              WriterGroupDataType::securityGroupId,
              WriterGroupDataType::withSecurityGroupId)
          .member(
              ENDPOINT.array(),
              WriterGroupDataType::securityKeyServices,
              WriterGroupDataType::withSecurityKeyServices)
          .member(
              UINT32,
              WriterGroupDataType::maxNetworkMessageSize,
              WriterGroupDataType::withMaxNetworkMessageSize)
          .member(
              PROPERTIES,
              WriterGroupDataType::groupProperties,
              WriterGroupDataType::withGroupProperties)
          .member(
              UINT16, WriterGroupDataType::writerGroupId, WriterGroupDataType::withWriterGroupId)
          .member(
              DOUBLE,
              WriterGroupDataType::publishingInterval,
              WriterGroupDataType::withPublishingInterval)
          .member(
              DOUBLE, WriterGroupDataType::keepAliveTime, WriterGroupDataType::withKeepAliveTime)
          .member(BYTE, WriterGroupDataType::priority, WriterGroupDataType::withPriority)
          .member(STRINGS, WriterGroupDataType::localeIds, WriterGroupDataType::withLocaleIds)
          .member(
              STRING,
              WriterGroupDataType::headerLayoutUri,
              WriterGroupDataType::withHeaderLayoutUri)
          .member(
              EXTENSION_OBJECT,
              WriterGroupDataType::transportSettings,
              WriterGroupDataType::withTransportSettings)
          .member(
              EXTENSION_OBJECT,
              WriterGroupDataType::messageSettings,
              WriterGroupDataType::withMessageSettings)
          .member(
              WRITER.array(),
              WriterGroupDataType::dataSetWriters,
              WriterGroupDataType::withDataSetWriters);

  static final Layout<ReaderGroupDataType> READER_GROUP =
      Layout.of(21153, ReaderGroupDataType.builder().build())
          .member(STRING, ReaderGroupDataType::name, ReaderGroupDataType::withName)
          .member(BOOLEAN, ReaderGroupDataType::enabled, ReaderGroupDataType::withEnabled)
          .member(INT32, ReaderGroupDataType::securityMode, ReaderGroupDataType::withSecurityMode)
          .member(
              STRING,
              ReaderGroupDataType::securityGroupId,
              ReaderGroupDataType::withSecurityGroupId)
          .member(
              ENDPOINT.array(),
              ReaderGroupDataType::securityKeyServices,
              ReaderGroupDataType::withSecurityKeyServices)
          .member(
              UINT32,
              ReaderGroupDataType::maxNetworkMessageSize,
              ReaderGroupDataType::withMaxNetworkMessageSize)
          .member(
              PROPERTIES,
              ReaderGroupDataType::groupProperties,
              ReaderGroupDataType::withGroupProperties)
          .member(
              EXTENSION_OBJECT,
              ReaderGroupDataType::transportSettings,
              ReaderGroupDataType::withTransportSettings)
          .member(
              EXTENSION_OBJECT,
              ReaderGroupDataType::messageSettings,
              ReaderGroupDataType::withMessageSettings)
          .member(
              READER.array(),
              ReaderGroupDataType::dataSetReaders,
              ReaderGroupDataType::withDataSetReaders);

  static final Layout<PubSubConnectionDataType> CONNECTION =
      Layout.of(15694, PubSubConnectionDataType.builder().build())
          .member(STRING, PubSubConnectionDataType::name, PubSubConnectionDataType::withName)
          .member(BOOLEAN, PubSubConnectionDataType::enabled, PubSubConnectionDataType::withEnabled)
          .member(
              VARIANT,
              PubSubConnectionDataType::publisherId,
              PubSubConnectionDataType::withPublisherId)
          .member(
              STRING,
              PubSubConnectionDataType::transportProfileUri,
              PubSubConnectionDataType::withTransportProfileUri)
          .member(
              EXTENSION_OBJECT,
              PubSubConnectionDataType::address,
              PubSubConnectionDataType::withAddress)
          .member(
              PROPERTIES,
              PubSubConnectionDataType::connectionProperties,
              PubSubConnectionDataType::withConnectionProperties)
          .member(
              EXTENSION_OBJECT,
              PubSubConnectionDataType::transportSettings,
              PubSubConnectionDataType::withTransportSettings)
          .member(
              WRITER_GROUP.array(),
              PubSubConnectionDataType::writerGroups,
              PubSubConnectionDataType::withWriterGroups)
          .member(
              READER_GROUP.array(),
              PubSubConnectionDataType::readerGroups,
              PubSubConnectionDataType::withReaderGroups);

  private ConnectionLayouts() {}
}
