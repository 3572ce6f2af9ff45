package io.github.pubsubrules.settings;

import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.Optional;

/** A writer's transport settings for a broker. */
public final class BrokerDataSetWriterTransportDataType extends Settings {
  private static final NodeId TYPE = NodeId.of(0, 15669);

  private BrokerDataSetWriterTransportDataType(ExtensionObject structure) {
    super(structure);
  }

  /** Returns the settings in which every member is 0, empty or null. */
  public static BrokerDataSetWriterTransportDataType empty() {
    return new BrokerDataSetWriterTransportDataType(blank(TYPE));
  }

  /** Returns a view of the structure, if it is decoded and of this type. */
  public static Optional<BrokerDataSetWriterTransportDataType> from(ExtensionObject structure) {
    return decoded(structure, TYPE).map(BrokerDataSetWriterTransportDataType::new);
  }

  /** Returns the queue or topic that the messages go to; empty for the group's. */
  public String queueName() {
    return text("QueueName");
  }

  /** Returns the URI by which the credentials are looked up. */
  public String resourceUri() {
    return text("ResourceUri");
  }

  /** Returns the URI of the way to authenticate. */
  public String authenticationProfileUri() {
    return text("AuthenticationProfileUri");
  }

  /** Returns a value of {@link BrokerTransportQualityOfService}. */
  public int requestedDeliveryGuarantee() {
    return (int) number("RequestedDeliveryGuarantee");
  }

  /** Returns the queue or topic that the metadata goes to. */
  public String metaDataQueueName() {
    return text("MetaDataQueueName");
  }

  /** Returns the milliseconds after which the metadata is sent again; 0 or less for never. */
  public double metaDataUpdateTime() {
    return duration("MetaDataUpdateTime");
  }

  /** Returns a copy with another {@link #queueName()}. */
  public BrokerDataSetWriterTransportDataType withQueueName(String value) {
    return new BrokerDataSetWriterTransportDataType(
        with("QueueName", Variant.of(BuiltInType.STRING, value)));
  }

  /** Returns a copy with another {@link #resourceUri()}. */
  public BrokerDataSetWriterTransportDataType withResourceUri(String value) {
    return new BrokerDataSetWriterTransportDataType(
        with("ResourceUri", Variant.of(BuiltInType.STRING, value)));
  }

  /** Returns a copy with another {@link #authenticationProfileUri()}. */
  public BrokerDataSetWriterTransportDataType withAuthenticationProfileUri(String value) {
    return new BrokerDataSetWriterTransportDataType(
        with("AuthenticationProfileUri", Variant.of(BuiltInType.STRING, value)));
  }

  /** Returns a copy with another {@link #requestedDeliveryGuarantee()}. */
  public BrokerDataSetWriterTransportDataType withRequestedDeliveryGuarantee(int value) {
    return new BrokerDataSetWriterTransportDataType(
        with("RequestedDeliveryGuarantee", Variant.of(BuiltInType.INT32, value)));
  }

  /** Returns a copy with another {@link #metaDataQueueName()}. */
  public BrokerDataSetWriterTransportDataType withMetaDataQueueName(String value) {
    return new BrokerDataSetWriterTransportDataType(
        with("MetaDataQueueName", Variant.of(BuiltInType.STRING, value)));
  }

  /** Returns a copy with another {@link #metaDataUpdateTime()}. */
  public BrokerDataSetWriterTransportDataType withMetaDataUpdateTime(double value) {
    return new BrokerDataSetWriterTransportDataType(
        with("MetaDataUpdateTime", Variant.of(BuiltInType.DOUBLE, value)));
  }
}
