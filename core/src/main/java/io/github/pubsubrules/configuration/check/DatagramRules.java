package io.github.pubsubrules.configuration.check;

import com.google.common.base.Ascii;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.check.internal.Connection;
import io.github.pubsubrules.configuration.check.internal.Destinations;
import io.github.pubsubrules.configuration.check.internal.Profile;
import io.github.pubsubrules.configuration.check.internal.Reader;
import io.github.pubsubrules.configuration.check.internal.Structures;
import io.github.pubsubrules.configuration.check.internal.Url;
import io.github.pubsubrules.configuration.check.internal.WriterGroup;
import io.github.pubsubrules.configuration.internal.OwnBreaches;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.settings.DatagramConnectionTransportDataType;
import io.github.pubsubrules.settings.DatagramDataSetReaderTransportDataType;
import io.github.pubsubrules.settings.DatagramQos;
import io.github.pubsubrules.settings.DatagramWriterGroupTransportDataType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.internal.StandardType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The rules on UDP and Ethernet (SET-32 to SET-38). An instance keeps the Topics of one
 * configuration.
 */
final class DatagramRules {
  private static final String DISCOVERY_HOST = "224.0.2.14";
  private static final long MAX_UDP = 65_507;
  private static final long MAX_ETHERNET = 1500;
  private static final long VLAN_TAG = 4;

  private final Map<String, ElementPath> topicOwners = new HashMap<>();

  static void onConnection(Report report, Connection connection) {
    PubSubConnectionDataType value = connection.value();
    udpUrl(connection, value.address())
        .ifPresent(
            url -> {
              if (url.cast() == Url.Cast.UNICAST || url.cast() == Url.Cast.NAME) {
                report.advise(
                    RuleId.SET_32,
                    "the host of "
                        + Text.quote(url)
                        + " is neither localhost nor a multicast address",
                    "for unicast write "
                        + url.onLocalhost()
                        + " here, and the destination in each writer group's Address");
              }
              if (!value.writerGroups().isEmpty()
                  || !value.readerGroups().isEmpty()
                  || url.scheme().equals(Url.DTLS)) {
                onDataAddress(report, url);
              }
            });
    DatagramConnectionTransportDataType.from(value.transportSettings())
        .ifPresent(
            settings -> {
              StructureRules.onAddress(
                  report, connection.profile(), "DiscoveryAddress", settings.discoveryAddress());
              if (connection.profile() == Profile.ETH_UADP) {
                onSize(
                    report,
                    Profile.ETH_UADP,
                    "DiscoveryMaxMessageSize",
                    settings.discoveryMaxMessageSize());
              }
              onQos(report, settings.qosCategory(), settings.datagramQos(), "");
            });
  }

  void onGroup(Report report, WriterGroup group) {
    Connection connection = group.connection();

    onSize(
        report,
        connection.profile(),
        "MaxNetworkMessageSize",
        group.value().maxNetworkMessageSize());
    Destinations.fault(connection.value(), group.value())
        .ifPresent(
            reason ->
                report.breach(
                    RuleId.SET_33,
                    reason,
                    "for unicast put the destination into the Address of the group's TransportSettings, and for multicast leave that null"));
    DatagramWriterGroupTransportDataType.from(group.value().transportSettings())
        .ifPresent(
            settings -> {
              onOwnAddress(report, connection, settings.address());
              ValueRules.onDuration(report, "MessageRepeatDelay", settings.messageRepeatDelay());
              onQos(report, settings.qosCategory(), settings.datagramQos(), "Transmit");
              ElementPath owner =
                  settings.topic().isEmpty()
                      ? null
                      : topicOwners.putIfAbsent(settings.topic(), group.path());
              if (owner != null) {
                report.advise(
                    RuleId.SET_38,
                    "the Topic " + Text.quote(settings.topic()) + " is also that of " + owner,
                    "give each group its own, such as PublisherId.WriterGroupId");
              }
            });
  }

  static void onReader(Report report, Reader reader) {
    DatagramDataSetReaderTransportDataType.from(reader.value().transportSettings())
        .ifPresent(
            settings -> {
              onOwnAddress(report, reader.connection(), settings.address());
              onQos(report, settings.qosCategory(), settings.datagramQos(), "Receive");
            });
  }

  private static Optional<Url> udpUrl(Connection connection, ExtensionObject address) {
    return connection.profile() == Profile.UDP_UADP ? connection.urlOf(address) : Optional.empty();
  }

  private static void onOwnAddress(Report report, Connection connection, ExtensionObject address) {
    StructureRules.onAddress(report, connection.profile(), "Address", address);
    udpUrl(connection, address).ifPresent(url -> onDataAddress(report, url));
  }

  private static void onDataAddress(Report report, Url url) {
    if (url.scheme().equals(Url.DTLS) && url.cast() == Url.Cast.MULTICAST) {
      report.breach(
          RuleId.SET_34,
          Text.quote(url) + " is multicast, which DTLS cannot do",
          "use a unicast address, or opc.udp with message security");
    } else if (url.host().equals(DISCOVERY_HOST)) {
      report.breach(
          RuleId.SET_34,
          Text.quote(url) + " is the address for discovery, and carries no data",
          "use another multicast address, such as one in 239.0.0.0/8");
    }
  }

  static void onSize(Report report, Profile profile, String member, long size) {
    boolean isEthernet = profile == Profile.ETH_UADP;
    long max = isEthernet ? MAX_ETHERNET : MAX_UDP;
    if (profile.isDatagram() && size > max) {
      // A frame without a VLAN tag has room for a little more.
      report.add(
          RuleId.SET_35,
          isEthernet && size <= max + VLAN_TAG,
          "the "
              + member
              + " "
              + size
              + " leaves no room for the headers in "
              + (isEthernet ? "a frame of 1522" : "a datagram of 65535")
              + " bytes",
          "set it to " + max + " or less");
    }
  }

  /** Judges QoS elements, whose standard types start with the direction if they suit it. */
  private static void onQos(
      Report report, String category, List<ExtensionObject> given, String direction) {
    List<ExtensionObject> elements = given.stream().filter(element -> !element.isNull()).toList();
    List<String> types =
        elements.stream()
            .flatMap(element -> Structures.typeOf(element).stream())
            .map(StandardType::name)
            .toList();
    if (category.isEmpty() && !elements.isEmpty()) {
      report.breach(
          RuleId.SET_36,
          "it has a DatagramQos without a QosCategory",
          "name the category, such as " + DatagramQos.PRIORITY + ", or empty the DatagramQos");
    } else if (Ascii.equalsIgnoreCase(category, DatagramQos.PRIORITY)
        && types.size() == elements.size()
        && types.stream().noneMatch(type -> type.contains("QosPriority"))) {
      report.breach(
          RuleId.SET_36,
          "the QosCategory is "
              + Text.quote(category)
              + ", but the DatagramQos has no priority element",
          "add one with a PriorityLabel, or empty the category");
    }
    OwnBreaches.repeated(types)
        .forEach(
            type ->
                report.breach(
                    RuleId.SET_37,
                    "the DatagramQos holds a " + type + " more than once",
                    "keep one"));
    types.stream()
        .filter(type -> !type.startsWith(direction))
        .distinct()
        .forEach(
            type ->
                report.breach(
                    RuleId.SET_37,
                    "the DatagramQos holds a "
                        + type
                        + ", which is no "
                        + direction
                        + "QosDataType",
                    "use a " + direction + "QosPriorityDataType"));
  }
}
