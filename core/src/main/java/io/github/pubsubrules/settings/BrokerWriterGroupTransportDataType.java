package io.github.pubsubrules.settings;

import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.Optional;

/** A writer group's transport settings for a broker. */
public final class BrokerWriterGroupTransportDataType extends Settings {
  private static final NodeId TYPE = NodeId.of(0, 15667);

  private BrokerWriterGroupTransportDataType(ExtensionObject structure) {
    super(structure);
  }

  /** Returns the settings in which every member is 0, empty or null. */
  public static BrokerWriterGroupTransportDataType empty() {
    return new BrokerWriterGroupTransportDataType(blank(TYPE));
  }

  /** Returns a view of the structure, if it is decoded and of this type. */
  public static Optional<BrokerWriterGroupTransportDataType> from(ExtensionObject structure) {
    return decoded(structure, TYPE).map(BrokerWriterGroupTransportDataType::new);
  }

  /** Returns the queue or topic that the messages go to; empty for the default. */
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

  /** Returns a copy with another {@link #queueName()}. */
  public BrokerWriterGroupTransportDataType withQueueName(String value) {
    return new BrokerWriterGroupTransportDataType(
        with("QueueName", Variant.of(BuiltInType.STRING, value)));
  }

  /** Returns a copy with another {@link #resourceUri()}. */
  public BrokerWriterGroupTransportDataType withResourceUri(String value) {
    return new BrokerWriterGroupTransportDataType(
        with("ResourceUri", Variant.of(BuiltInType.STRING, value)));
  }

  /** Returns a copy with another {@link #authenticationProfileUri()}. */
  public BrokerWriterGroupTransportDataType withAuthenticationProfileUri(String value) {
    return new BrokerWriterGroupTransportDataType(
        with("AuthenticationProfileUri", Variant.of(BuiltInType.STRING, value)));
  }

  /** Returns a copy with another {@link #requestedDeliveryGuarantee()}. */
  public BrokerWriterGroupTransportDataType withRequestedDeliveryGuarantee(int value) {
    return new BrokerWriterGroupTransportDataType(
        with("RequestedDeliveryGuarantee", Variant.of(BuiltInType.INT32, value)));
  }
}
