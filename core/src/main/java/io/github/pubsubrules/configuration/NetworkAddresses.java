package io.github.pubsubrules.configuration;

import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.Optional;

/**
 * Makes and reads a connection's NetworkAddressUrlDataType, such as {@code
 * opc.udp://127.0.0.1:4840}.
 */
public final class NetworkAddresses {
  private static final NodeId DATA_TYPE = NodeId.of(0, 15510);

  private NetworkAddresses() {}

  /** Returns the address of a URL on any network interface. The URL is not checked. */
  public static ExtensionObject of(String url) {
    return of("", url);
  }

  /** Returns the address of a URL on one network interface. The URL is not checked. */
  public static ExtensionObject of(String networkInterface, String url) {
    return ExtensionObject.of(
        DATA_TYPE,
        ImmutableMap.of(
            "NetworkInterface",
            Variant.of(BuiltInType.STRING, networkInterface),
            "Url",
            Variant.of(BuiltInType.STRING, url)));
  }

  /** Returns the URL of an address, unless it has none. */
  public static Optional<String> url(ExtensionObject address) {
    return address.decoded().member("Url").scalar(String.class).filter(url -> !url.isEmpty());
  }
}
