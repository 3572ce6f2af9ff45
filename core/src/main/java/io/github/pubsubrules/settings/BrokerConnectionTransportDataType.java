package io.github.pubsubrules.settings;

import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.Optional;

/** A connection's transport settings for a broker. */
public final class BrokerConnectionTransportDataType extends Settings {
  private static final NodeId TYPE = NodeId.of(0, 15007);

  private BrokerConnectionTransportDataType(ExtensionObject structure) {
    super(structure);
  }

  /** Returns the settings in which every member is 0, empty or null. */
  public static BrokerConnectionTransportDataType empty() {
    return new BrokerConnectionTransportDataType(blank(TYPE));
  }

  /** Returns a view of the structure, if it is decoded and of this type. */
  public static Optional<BrokerConnectionTransportDataType> from(ExtensionObject structure) {
    return decoded(structure, TYPE).map(BrokerConnectionTransportDataType::new);
  }

  /** Returns the URI by which the credentials are looked up. */
  public String resourceUri() {
    return text("ResourceUri");
  }

  /** Returns the URI of the way to authenticate. */
  public String authenticationProfileUri() {
    return text("AuthenticationProfileUri");
  }

  /** Returns a copy with another {@link #resourceUri()}. */
  public BrokerConnectionTransportDataType withResourceUri(String value) {
    return new BrokerConnectionTransportDataType(
        with("ResourceUri", Variant.of(BuiltInType.STRING, value)));
  }

  /** Returns a copy with another {@link #authenticationProfileUri()}. */
  public BrokerConnectionTransportDataType withAuthenticationProfileUri(String value) {
    return new BrokerConnectionTransportDataType(
        with("AuthenticationProfileUri", Variant.of(BuiltInType.STRING, value)));
  }
}
