package io.github.pubsubrules.settings;

import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.Optional;

/** A reader's transport settings for a broker. */
public final class BrokerDataSetReaderTransportDataType extends Settings {
  private static final NodeId TYPE = NodeId.of(0, 15670);

  private BrokerDataSetReaderTransportDataType(ExtensionObject structure) {
    super(structure);
  }

  /** Returns the settings in which every member is 0, empty or null. */
  public static BrokerDataSetReaderTransportDataType empty() {
    return new BrokerDataSetReaderTransportDataType(blank(TYPE));
  }

  /** Returns a view of the structure, if it is decoded and of this type. */
  public static Optional<BrokerDataSetReaderTransportDataType> from(ExtensionObject structure) {
    return decoded(structure, TYPE).map(BrokerDataSetReaderTransportDataType::new);
  }

  /** Returns the queue or topic that the messages come from. */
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

  /** Returns the queue or topic that the metadata comes from. */
  public String metaDataQueueName() {
    return text("MetaDataQueueName");
  }

  /** Returns a copy with another {@link #queueName()}. */
  public BrokerDataSetReaderTransportDataType withQueueName(String value) {
    return new BrokerDataSetReaderTransportDataType(
        with("QueueName", Variant.of(BuiltInType.STRING, value)));
  }

  /** Returns a copy with another {@link #resourceUri()}. */
  public BrokerDataSetReaderTransportDataType withResourceUri(String value) {
    return new BrokerDataSetReaderTransportDataType(
        with("ResourceUri", Variant.of(BuiltInType.STRING, value)));
  }

  /** Returns a copy with another {@link #authenticationProfileUri()}. */
  public BrokerDataSetReaderTransportDataType withAuthenticationProfileUri(String value) {
    return new BrokerDataSetReaderTransportDataType(
        with("AuthenticationProfileUri", Variant.of(BuiltInType.STRING, value)));
  }

  /** Returns a copy with another {@link #requestedDeliveryGuarantee()}. */
  public BrokerDataSetReaderTransportDataType withRequestedDeliveryGuarantee(int value) {
    return new BrokerDataSetReaderTransportDataType(
        with("RequestedDeliveryGuarantee", Variant.of(BuiltInType.INT32, value)));
  }

  /** Returns a copy with another {@link #metaDataQueueName()}. */
  public BrokerDataSetReaderTransportDataType withMetaDataQueueName(String value) {
    return new BrokerDataSetReaderTransportDataType(
        with("MetaDataQueueName", Variant.of(BuiltInType.STRING, value)));
  }
}
