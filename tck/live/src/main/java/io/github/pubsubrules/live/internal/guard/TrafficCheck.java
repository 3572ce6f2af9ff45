package io.github.pubsubrules.live.internal.guard;

import static io.github.pubsubrules.internal.Text.quote;
import static io.github.pubsubrules.live.internal.guard.Guard.require;

import com.google.common.collect.Iterables;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.ua.EndpointDescription;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.stream.Stream;

/**
 * Makes sure that nothing in a file can send or receive: each connection is disabled, and each
 * address is one of loopback. Unreferenced elements count too, since a faulty server may add them.
 */
final class TrafficCheck {
  private TrafficCheck() {}

  static void checkAddresses(PubSubConfiguration2DataType file) {
    checkServices(file.defaultSecurityKeyServices());
    file.pubSubKeyPushTargets().forEach(target -> checkUrl(target.endpointUrl()));
    for (PubSubConnectionDataType connection : file.connections()) {
      checkAddressesIn(connection.transportSettings());
      checkUrl(NetworkAddresses.url(connection.address()).orElse(""));
      checkAddressesIn(connection.address());
      for (WriterGroupDataType group : connection.writerGroups()) {
        checkAddressesIn(group.transportSettings());
        checkServices(group.securityKeyServices());
        for (DataSetWriterDataType writer : group.dataSetWriters()) {
          checkAddressesIn(writer.transportSettings());
        }
      }
      for (ReaderGroupDataType group : connection.readerGroups()) {
        checkAddressesIn(group.transportSettings());
        checkServices(group.securityKeyServices());
        for (DataSetReaderDataType reader : group.dataSetReaders()) {
          checkAddressesIn(reader.transportSettings());
          checkServices(reader.securityKeyServices());
        }
      }
    }
  }

  /**
   * All beneath a disabled connection is Paused at most, whatever its own Enabled says. But a
   * reader that turns Paused writes to its targets.
   */
  static void checkDisabled(PubSubConfiguration2DataType file) {
    for (PubSubConnectionDataType connection : file.connections()) {
      require(!connection.enabled(), "the connection " + quote(connection.name()) + " is enabled");
      connection.readerGroups().stream()
          .flatMap(group -> group.dataSetReaders().stream())
          .forEach(
              reader ->
                  require(!reader.enabled(), "the reader " + quote(reader.name()) + " is enabled"));
    }
  }

  private static void checkAddressesIn(ExtensionObject settings) {
    require(settings.body().length() == 0, "encoded transport settings could hide an address");
    settings
        .member("Url")
        .scalar(String.class)
        .filter(url -> !url.isEmpty())
        .ifPresent(TrafficCheck::checkUrl);
    String networkInterface = settings.member("NetworkInterface").scalar(String.class).orElse("");
    require(
        Loopback.isInterface(networkInterface),
        "the network interface " + quote(networkInterface) + " is not loopback");
    for (Variant member : settings.members().values()) {
      Iterables.filter(member.elements(), ExtensionObject.class)
          .forEach(TrafficCheck::checkAddressesIn);
    }
  }

  private static void checkServices(List<EndpointDescription> services) {
    for (EndpointDescription service : services) {
      Stream.concat(Stream.of(service.endpointUrl()), service.server().discoveryUrls().stream())
          .filter(url -> !url.isEmpty())
          .forEach(TrafficCheck::checkUrl);
    }
  }

  static void checkUrl(String url) {
    require(Loopback.isUrl(url), "the address " + quote(url) + " is not loopback");
  }
}
