package io.github.pubsubrules.configuration;

import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.WellKnownExtensionField;
import io.github.pubsubrules.settings.BrokerDataSetWriterTransportDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import java.util.Optional;
import java.util.function.Function;

/** What a writer sends for an extension field of its data set (EXT-4, EXT-5). */
public final class ExtensionFieldValues {
  private ExtensionFieldValues() {}

  /**
   * Returns the current setting for a {@link WellKnownExtensionField}, and else the value that the
   * data set holds; nothing if the data set has no such extension field. A writer's id is a UInt16,
   * and the queue names of a writer without a broker are null.
   *
   * @throws IllegalArgumentException if the sequence number is asked for and is no UInt16
   */
  public static Optional<Variant> currentValue(
      QualifiedName fieldName,
      PublishedDataSetDataType dataSet,
      PubSubConnectionDataType connection,
      DataSetWriterDataType writer,
      int messageSequenceNumber) {
    Optional<Variant> stored = dataSet.extensionField(fieldName);
    Optional<WellKnownExtensionField> known = WellKnownExtensionField.from(fieldName);
    if (stored.isEmpty() || known.isEmpty()) {
      return stored;
    }
    DataSetMetaDataType metaData = dataSet.dataSetMetaData();
    BuiltInType type = known.get().type();
    return Optional.of(
        switch (known.get()) {
          case PUBLISHER_ID -> connection.publisherId();
          case DATA_SET_NAME -> Variant.of(type, metaData.name());
          case DATA_SET_CLASS_ID -> Variant.of(type, metaData.dataSetClassId());
          case MAJOR_VERSION ->
              Variant.of(type, metaData.configurationVersion().majorVersion().value());
          case MINOR_VERSION ->
              Variant.of(type, metaData.configurationVersion().minorVersion().value());
          case DATA_SET_WRITER_ID -> Variant.of(BuiltInType.UINT16, writer.dataSetWriterId());
          case MESSAGE_SEQUENCE_NUMBER -> Variant.of(type, messageSequenceNumber);
          case QUEUE_NAME -> queue(writer, BrokerDataSetWriterTransportDataType::queueName);
          case META_DATA_QUEUE_NAME ->
              queue(writer, BrokerDataSetWriterTransportDataType::metaDataQueueName);
        });
  }

  private static Variant queue(
      DataSetWriterDataType writer, Function<BrokerDataSetWriterTransportDataType, String> name) {
    return BrokerDataSetWriterTransportDataType.from(writer.transportSettings())
        .map(broker -> Variant.of(BuiltInType.STRING, name.apply(broker)))
        .orElse(Variant.NULL);
  }
}
