package io.github.pubsubrules.configuration.check.internal;

import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.internal.UadpSettings;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.settings.BrokerDataSetWriterTransportDataType;
import io.github.pubsubrules.settings.BrokerWriterGroupTransportDataType;
import io.github.pubsubrules.settings.DatagramWriterGroupTransportDataType;
import io.github.pubsubrules.settings.UadpDataSetWriterMessageDataType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.Variant;
import java.util.Optional;
import java.util.UUID;

/**
 * A writer with all that it inherits.
 *
 * @param dataSet nothing for a heartbeat, and if the data set is missing
 */
public record Writer(
    ElementPath path,
    Connection connection,
    WriterGroupDataType group,
    DataSetWriterDataType value,
    Optional<PublishedDataSetDataType> dataSet,
    Masks masks) {
  public boolean isHeartbeat() {
    return value.dataSetName().isEmpty();
  }

  /** Returns the metadata, which is empty for a heartbeat; nothing if the data set is missing. */
  public Optional<DataSetMetaDataType> metaData() {
    return isHeartbeat()
        ? Optional.of(DataSetMetaDataType.empty())
        : dataSet.map(PublishedDataSetDataType::dataSetMetaData);
  }

  public UUID dataSetClassId() {
    return metaData().map(DataSetMetaDataType::dataSetClassId).orElse(Guids.NULL);
  }

  public Source source() {
    return isHeartbeat() ? Source.CYCLIC : dataSet.map(Source::of).orElse(Source.UNKNOWN);
  }

  public Variant publisherId() {
    return connection.value().publisherId();
  }

  public Security security() {
    return Security.of(connection.configuration(), group);
  }

  public UadpDataSetWriterMessageDataType uadp() {
    return UadpSettings.of(value);
  }

  public BrokerDataSetWriterTransportDataType broker() {
    return BrokerDataSetWriterTransportDataType.from(value.transportSettings())
        .orElseGet(BrokerDataSetWriterTransportDataType::empty);
  }

  public BrokerWriterGroupTransportDataType groupBroker() {
    return BrokerWriterGroupTransportDataType.from(group.transportSettings())
        .orElseGet(BrokerWriterGroupTransportDataType::empty);
  }

  /** Returns whether the queue is known, which it is not with a vendor's transport settings. */
  public boolean hasKnownQueue() {
    return !broker().queueName().isEmpty()
        || ((Structures.isBlank(value.transportSettings())
                || BrokerDataSetWriterTransportDataType.from(value.transportSettings()).isPresent())
            && (Structures.isBlank(group.transportSettings())
                || BrokerWriterGroupTransportDataType.from(group.transportSettings()).isPresent()));
  }

  public boolean hasDefaultQueue() {
    return hasKnownQueue() && broker().queueName().isEmpty() && groupBroker().queueName().isEmpty();
  }

  /** Returns the writer's queue, the group's, or the default topic (7.3.4.7.3). */
  public String queue() {
    String named =
        broker().queueName().isEmpty() ? groupBroker().queueName() : broker().queueName();
    if (!named.isEmpty()) {
      return named;
    }
    String prefix =
        Structures.property(connection.value().connectionProperties(), "MqttTopicPrefix")
            .scalar(String.class)
            .filter(text -> !text.isEmpty())
            .orElse("opcua");
    return String.join(
        "/",
        prefix,
        connection.profile().isJson() ? "json" : "uadp",
        "data",
        Words.textOf(publisherId()),
        group.name());
  }

  public ExtensionObject address() {
    return connection.addressOr(
        DatagramWriterGroupTransportDataType.from(group.transportSettings())
            .map(DatagramWriterGroupTransportDataType::address));
  }
}
