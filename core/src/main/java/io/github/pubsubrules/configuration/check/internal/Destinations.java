package io.github.pubsubrules.configuration.check.internal;

import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.settings.DatagramWriterGroupTransportDataType;
import io.github.pubsubrules.ua.ExtensionObject;
import java.util.Optional;

/**
 * Where a UDP writer group must have its destination, and where it must not (SET-33; 7.3.2.2,
 * 7.3.2.3).
 */
public final class Destinations {
  private Destinations() {}

  /**
   * Returns what is wrong with the group's Address, as a sentence. A vendor's settings are not
   * judged.
   */
  public static Optional<String> fault(
      PubSubConnectionDataType connection, WriterGroupDataType group) {
    Profile profile = Profile.of(connection);
    Optional<Url> url =
        Structures.url(connection.address()).flatMap(text -> Url.parse(profile, text));
    ExtensionObject settings = group.transportSettings();
    Optional<ExtensionObject> address =
        Structures.isBlank(settings)
            ? Optional.of(ExtensionObject.NULL)
            : DatagramWriterGroupTransportDataType.from(settings)
                .map(DatagramWriterGroupTransportDataType::address);
    return profile == Profile.UDP_UADP && url.isPresent()
        ? address.flatMap(own -> fault(url.get(), own))
        : Optional.empty();
  }

  private static Optional<String> fault(Url connection, ExtensionObject address) {
    String subject = "the connection " + Text.quote(connection);
    if (connection.cast() == Url.Cast.LOCALHOST && !Structures.isAddress(address)) {
      return Optional.of(subject + " is unicast, but the group has no Address to send to");
    }
    // Multicast with DTLS is a fault of the connection (SET-34).
    return connection.cast() == Url.Cast.MULTICAST
            && !connection.scheme().equals(Url.DTLS)
            && Structures.isAddress(address)
        ? Optional.of(
            subject
                + " is multicast or broadcast, but the group has an Address of its own"
                + Structures.url(address).map(url -> ", " + Url.quote(url)).orElse(""))
        : Optional.empty();
  }
}
