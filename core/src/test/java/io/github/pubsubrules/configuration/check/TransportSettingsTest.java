package io.github.pubsubrules.configuration.check;

import static io.github.pubsubrules.testing.Plant.text;
import static io.github.pubsubrules.testing.Rig.MULTICAST;
import static io.github.pubsubrules.testing.Rig.assertSettings;
import static io.github.pubsubrules.testing.Rig.ethernet;
import static io.github.pubsubrules.testing.Rig.json;
import static io.github.pubsubrules.testing.Rig.mqttUadp;
import static io.github.pubsubrules.testing.Rig.structure;
import static io.github.pubsubrules.testing.Rig.udp;
import static io.github.pubsubrules.testing.Rig.vendors;

import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.settings.DatagramQos;
import io.github.pubsubrules.settings.DatagramWriterGroupTransportDataType;
import io.github.pubsubrules.testing.Rig;
import io.github.pubsubrules.testing.Trees;
import io.github.pubsubrules.ua.ExtensionObject;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class TransportSettingsTest {
  private static final ExtensionObject TRANSMIT = DatagramQos.transmitPriority("high");
  private static final ExtensionObject RECEIVE = DatagramQos.receivePriority("high");

  @Test
  void set32_aConnectionsHostIsLocalhostOrAGroup() {
    for (String host :
        List.of(
            "localhost",
            "224.0.0.0",
            "239.255.255.255",
            "255.255.255.255",
            "192.168.0.255",
            "[FF02::1]")) {
      udp().listensAt("opc.udp://" + host).readerHas();
    }
    for (String host :
        List.of("223.0.0.1", "240.0.0.1", "127.0.0.1", "[fe80::1]", "[ff::1]", "plc7")) {
      udp()
          .sendsTo("opc.udp://" + host + ":5000")
          .has("C SET-32 Connection: *write opc.udp://localhost:5000")
          .datagramGroup(it -> it.withAddress(NetworkAddresses.of(MULTICAST)))
          .has("C SET-32");
    }
  }

  @Test
  void set33_aGroupHasADestinationForUnicastAlone() {
    udp()
        .sendsTo("opc.udp://localhost")
        .has("R SET-33 WriterGroup: *\"opc.udp://localhost:4840\" is unicast")
        .datagramGroup(it -> it.withAddress(NetworkAddresses.of("")))
        .has("R SET-33")
        .group(it -> it.withTransportSettings(vendors()))
        .has()
        .datagramGroup(it -> it.withAddress(vendors()))
        .has()
        .unicastTo("opc.udp://10.0.0.2")
        .has()
        .sendsTo(MULTICAST)
        .has("R SET-33 *an Address of its own, \"opc.udp://10.0.0.2\"")
        .datagramGroup(it -> it.withAddress(structure(15502, Map.of())))
        .has();
    ethernet().sendsTo("opc.eth://localhost").has();
  }

  @Test
  void set34_discoveryAndDtlsLimitTheAddresses() {
    String discovery = "opc.udp://224.0.2.14:4840";
    udp().sendsTo(discovery).listensAt(discovery).bothHave("R SET-34 Connection: *for discovery");
    udp()
        .unicastTo(discovery)
        .datagramReader(it -> it.withAddress(NetworkAddresses.of(discovery)))
        .bothHave("R SET-34");
    udp().datagramOut(it -> it.withDiscoveryAddress(NetworkAddresses.of(discovery))).has();
    assertSettings(
        Trees.tree(Trees.connection("C", 1).withAddress(NetworkAddresses.of(discovery))));
    assertSettings(
        Trees.tree(
            Trees.connection("C", 1).withAddress(NetworkAddresses.of("opc.dtls://239.0.0.1:4843"))),
        "R SET-34");
    udp()
        .unicastTo("opc.dtls://10.0.0.2:4843")
        .sendsTo("opc.dtls://localhost:4843")
        .has()
        .sendsTo("opc.dtls://239.0.0.1:4843")
        .has("R SET-34 Connection: *DTLS");
  }

  private static Rig sized(Rig rig, long size) {
    return rig.group(it -> it.withMaxNetworkMessageSize(size))
        .readerGroup(it -> it.withMaxNetworkMessageSize(size));
  }

  @Test
  void set35_aMessageFitsADatagramOrFrame() {
    sized(udp(), 65507).bothHave().datagramOut(it -> it.withDiscoveryMaxMessageSize(70_000)).has();
    sized(udp(), 65508).bothHave("R SET-35 *65508 *a datagram of 65535 bytes; set it to 65507");
    sized(ethernet(), 1500)
        .bothHave()
        .datagramOut(it -> it.withDiscoveryMaxMessageSize(4096))
        .has("R SET-35 Connection: the DiscoveryMaxMessageSize 4096");
    sized(ethernet(), 1504).bothHave("C SET-35");
    sized(ethernet(), 1505).bothHave("R SET-35 *a frame of 1522");
    sized(json(), 1_000_000).bothHave();
  }

  @Test
  void set36_aCategoryAndItsElementsGoTogether() {
    udp()
        .datagramGroup(it -> it.withDatagramQos(List.of(TRANSMIT)))
        .has("R SET-36 WriterGroup: *without a QosCategory")
        .datagramGroup(it -> it.withQosCategory("Opc.qos.cat://priority"))
        .has()
        .datagramGroup(it -> it.withDatagramQos(List.of(ExtensionObject.NULL)))
        .has("R SET-36 *no priority element")
        .datagramGroup(it -> it.withDatagramQos(List.of(structure(23604, Map.of()))))
        .has("R SET-36 *no priority element")
        .datagramGroup(it -> it.withDatagramQos(List.of(vendors())))
        .has()
        .datagramGroup(it -> it.withDatagramQos(List.of()).withQosCategory("urn:vendor"))
        .has();
  }

  @Test
  void set37_elementsAreUniqueAndOfTheirDirection() {
    udp()
        .datagramOut(
            it ->
                it.withQosCategory(DatagramQos.PRIORITY)
                    .withDatagramQos(List.of(TRANSMIT, RECEIVE)))
        .has()
        .datagramOut(
            it -> it.withDatagramQos(List.of(TRANSMIT, DatagramQos.transmitPriority("low"))))
        .has("R SET-37 Connection: *TransmitQosPriorityDataType more than once");
    udp()
        .datagramGroup(
            it -> it.withQosCategory(DatagramQos.PRIORITY).withDatagramQos(List.of(RECEIVE)))
        .has("R SET-37 WriterGroup: *no TransmitQosDataType")
        .datagramReader(
            it -> it.withQosCategory(DatagramQos.PRIORITY).withDatagramQos(List.of(RECEIVE)))
        .readerHas()
        .datagramReader(it -> it.withDatagramQos(List.of(TRANSMIT)))
        .readerHas("R SET-37 Reader: *no ReceiveQosDataType");
  }

  @Test
  void set38_aTopicBelongsToOneGroup() {
    Function<String, Rig> withSecond =
        topic ->
            udp()
                .out(
                    it ->
                        it.withWriterGroups(
                            List.of(
                                Trees.writerGroup("Second", 21)
                                    .withTransportSettings(
                                        DatagramWriterGroupTransportDataType.empty()
                                            .withTopic(topic)
                                            .toExtensionObject()))));
    withSecond
        .apply("a")
        .datagramGroup(it -> it.withTopic("b"))
        .has()
        .datagramGroup(it -> it.withTopic("a"))
        .has("C SET-38 *\"a\" is also that of WriterGroup Out/Fast");
    withSecond.apply("").datagramGroup(it -> it.withTopic("")).has();
  }

  @Test
  void set39_groupsAndReadersNameTheirGuarantee() {
    json()
        .brokerGroup(it -> it.withRequestedDeliveryGuarantee(0))
        .brokerReader(it -> it.withRequestedDeliveryGuarantee(0))
        .bothHave("R SET-39 *NotSpecified")
        .group(it -> it.withTransportSettings(ExtensionObject.NULL))
        .has();
  }

  @Test
  void set40_aWritersGuaranteeNeedsItsOwnQueue() {
    json()
        .brokerWriter(it -> it)
        .has()
        .brokerWriter(it -> it.withRequestedDeliveryGuarantee(4))
        .has("R SET-40 Writer: *ExactlyOnce")
        .brokerWriter(it -> it.withQueueName("own"))
        .has();
  }

  @Test
  void set41_aWritersQueueNeedsMessagesToItself() {
    json()
        .another(it -> it)
        .brokerWriter(it -> it.withQueueName("own"))
        .has("C SET-41 Writer: *\"own\"*set SingleDataSetMessage")
        .networkMask(0xF)
        .has()
        .group(it -> it.withMessageSettings(vendors()))
        .has();
    mqttUadp()
        .another(it -> it)
        .brokerWriter(it -> it.withQueueName("own"))
        .has("C SET-41 *AscendingWriterIdSingle")
        .uadpGroup(it -> it.withDataSetOrdering(2))
        .has();
  }

  @Test
  void set42_whatGoesIntoATopicCanBeALevel() {
    json().publisherIds(text("Line 1$é")).has();
    for (String id : List.of("$a", "a/b", "a+", "#", "a\u0001", "a\u00a0b")) {
      json().publisherIds(text(id)).has("R SET-42 Connection: the PublisherId").readerHas();
      udp().publisherIds(text(id)).has();
    }
    json()
        .group(it -> it.withName("a/b"))
        .has()
        .brokerGroup(it -> it.withQueueName(""))
        .has("C SET-42 WriterGroup: without a QueueName *\"a/b\"")
        .brokerWriter(it -> it.withQueueName("own"))
        .has()
        .writer(it -> it.withTransportSettings(vendors()))
        .has();
    json()
        .writer(it -> it.withName("a/b"))
        .has("C SET-42 Writer: without a MetaDataQueueName")
        .brokerWriter(it -> it.withMetaDataQueueName("meta"))
        .has()
        .writer(it -> it.withTransportSettings(vendors()))
        .has();
  }

  @Test
  void set43_readersNameAQueueAndPublishersUseNoWildcard() {
    json()
        .brokerReader(it -> it.withQueueName("plant/#"))
        .readerHas()
        .brokerReader(it -> it.withQueueName(""))
        .readerHas("C SET-43 Reader: it has no QueueName")
        .reader(it -> it.withTransportSettings(ExtensionObject.NULL))
        .readerHas("C SET-43")
        .reader(it -> it.withTransportSettings(vendors()))
        .readerHas();
    json()
        .brokerGroup(it -> it.withQueueName("a/#"))
        .brokerWriter(it -> it.withQueueName("+").withMetaDataQueueName("a/+"))
        .has(
            "C SET-43 WriterGroup: the QueueName \"a/#\"",
            "C SET-43 Writer: the QueueName",
            "C SET-43 Writer: the MetaDataQueueName");
  }
}
