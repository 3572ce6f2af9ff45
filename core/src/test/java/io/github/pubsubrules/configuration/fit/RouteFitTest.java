package io.github.pubsubrules.configuration.fit;

import static io.github.pubsubrules.testing.Plant.pair;
import static io.github.pubsubrules.testing.Plant.text;
import static io.github.pubsubrules.testing.Rig.MULTICAST;
import static io.github.pubsubrules.testing.Rig.ethernet;
import static io.github.pubsubrules.testing.Rig.json;
import static io.github.pubsubrules.testing.Rig.keyService;
import static io.github.pubsubrules.testing.Rig.mqttUadp;
import static io.github.pubsubrules.testing.Rig.udp;
import static io.github.pubsubrules.testing.Rig.vendors;

import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.testing.Rig;
import io.github.pubsubrules.ua.ExtensionObject;
import java.util.List;
import org.junit.jupiter.api.Test;

class RouteFitTest {
  private static Rig listening(String filter) {
    return json().brokerReader(it -> it.withQueueName(filter));
  }

  @Test
  void fit6_anotherProfileIsTheOnlyFinding() {
    json()
        .in(it -> it.withTransportProfileUri(TransportProfiles.MQTT_UADP))
        .reader(it -> it.withMessageReceiveTimeout(1))
        .fits("BLOCKS R FIT-6: *pubsub-mqtt-uadp\", but the writer *pubsub-mqtt-json");
    udp()
        .in(it -> it.withTransportProfileUri("urn:vendor"))
        .out(it -> it.withTransportProfileUri("urn:vendor"))
        .listensAt("mqtt://a")
        .readerNetworkMask(1)
        .readerMessageMask(1)
        .uadpReader(it -> it.withPublishingInterval(1))
        .datagramReader(it -> it.withTopic("a"))
        .datagramGroup(it -> it.withTopic("b"))
        .fits();
  }

  @Test
  void fit7_multicastNeedsTheSameAddressAndPort() {
    udp()
        .listensAt("opc.udp://239.0.0.1/")
        .fits()
        .listensAt("opc.udp://239.0.0.2")
        .fits(
            "BLOCKS R FIT-7: the reader listens at \"opc.udp://239.0.0.2:4840\", but the writer sends to \"opc.udp://239.0.0.1:4840\"; let the reader listen at opc.udp://239.0.0.1:4840")
        .listensAt("opc.udp://239.0.0.1:4841")
        .fits("BLOCKS R FIT-7")
        .listensAt("opc.udp://localhost")
        .fits("BLOCKS R FIT-7")
        .datagramReader(it -> it.withAddress(NetworkAddresses.of("")))
        .fits("BLOCKS R FIT-7")
        .datagramReader(it -> it.withAddress(NetworkAddresses.of(MULTICAST)))
        .fits();
    udp()
        .sendsTo("opc.udp://[ff02::1:2]")
        .listensAt("opc.udp://[FF02:0:0:0:0:0:01:0002]")
        .fits()
        .listensAt("opc.udp://[ff02::12]")
        .fits("BLOCKS R FIT-7");
    udp().listensAt("nonsense").fits();
  }

  @Test
  void fit7_unicastNeedsTheSamePort() {
    udp()
        .unicastTo("opc.udp://10.0.0.2")
        .fits("BLOCKS R FIT-7: *listen at opc.udp://localhost:4840")
        .listensAt("opc.udp://localhost:4840")
        .fits()
        .listensAt("opc.udp://localhost:4841")
        .fits("BLOCKS R FIT-7");
    udp()
        .unicastTo("opc.dtls://10.0.0.2")
        .listensAt("opc.dtls://localhost:4843")
        .fits()
        .listensAt("opc.udp://localhost:4843")
        .fits("BLOCKS R FIT-7");
  }

  @Test
  void fit8_namesAreNeverResolved() {
    udp()
        .listensAt("opc.udp://plant")
        .fits("WARNS C FIT-8: *\"opc.udp://plant:4840\"")
        .unicastTo("opc.udp://hmi")
        .fits("WARNS C FIT-8")
        .listensAt("opc.udp://localhost")
        .fits()
        .listensAt(MULTICAST)
        .fits("WARNS C FIT-8");
    udp().unicastTo("opc.udp://10.0.0.2").listensAt("opc.udp://10.0.0.1").fits("WARNS C FIT-8");
    json()
        .listensAt("mqtt://BROKER:1883/")
        .fits()
        .listensAt("mqtts://broker")
        .fits("WARNS C FIT-8: *mqtts://broker:8883");
    ethernet()
        .listensAt("opc.eth://01-00-5e-00-00-01:0.3")
        .fits()
        .listensAt("opc.eth://01-00-5e-00-00-01:5")
        .fits("WARNS C FIT-8");
  }

  @Test
  void fit8_topicsAndMetaDataQueuesWarnIfBothAreSet() {
    udp()
        .datagramReader(it -> it.withTopic("a"))
        .fits()
        .datagramGroup(it -> it.withTopic("a"))
        .fits()
        .datagramGroup(it -> it.withTopic("b"))
        .fits("WARNS C FIT-8: the reader has the Topic \"a\", but the writer \"b\"");
    json()
        .brokerWriter(it -> it.withMetaDataQueueName("meta/a"))
        .fits()
        .brokerReader(it -> it.withMetaDataQueueName("meta/+"))
        .fits()
        .brokerReader(it -> it.withMetaDataQueueName("meta/b"))
        .fits("WARNS C FIT-8: *MetaDataQueueName");
  }

  @Test
  void fit9_theReadersQueueCoversTheWriters() {
    List.of("#", "plant/#", "plant/press/#", "+/press", "+/+", "$share/hmis/plant/+")
        .forEach(filter -> listening(filter).fits());
    List.of(
            "plant",
            "+",
            "plant/press/",
            "plant/press/+",
            "plant/press/+/#",
            "Plant/press",
            "#/press",
            "plant/p+",
            "office/#")
        .forEach(filter -> listening(filter).fits("BLOCKS R FIT-9"));
    listening("")
        .fits(
            "WARNS C FIT-9: the reader has no QueueName, and the writer publishes to \"plant/press\"");
    listening("x")
        .group(it -> it.withTransportSettings(vendors()))
        .fits()
        .brokerWriter(it -> it.withQueueName("y"))
        .fits("BLOCKS R FIT-9")
        .reader(it -> it.withTransportSettings(vendors()))
        .fits();
  }

  @Test
  void fit9_theWritersQueueIsItsOwnTheGroupsOrTheDefault() {
    listening("own").brokerWriter(it -> it.withQueueName("own")).fits();
    listening("x")
        .group(it -> it.withTransportSettings(ExtensionObject.NULL))
        .fits("BLOCKS R FIT-9: *\"opcua/json/data/7/Fast\"")
        .out(it -> it.withConnectionProperties(List.of(pair("MqttTopicPrefix", text("site")))))
        .fits("BLOCKS R FIT-9: *\"site/json/data/7/Fast\"");
    mqttUadp()
        .brokerGroup(it -> it.withQueueName(""))
        .out(it -> it.withConnectionProperties(List.of(pair("MqttTopicPrefix", text("")))))
        .fits("BLOCKS R FIT-9: *\"opcua/uadp/data/7/Fast\"");
  }

  @Test
  void fit10_aLowerModeIsDroppedAndAHigherMayBe() {
    udp()
        .readerSecured(2)
        .fits("BLOCKS R FIT-10: the reader has the SecurityMode Sign, but the writer None")
        .secured(2)
        .fits()
        .secured(3)
        .fits("WARNS C FIT-10")
        .readerSecured(3)
        .fits()
        .secured(2)
        .fits("BLOCKS R FIT-10");
    udp().secured(2).fits("WARNS C FIT-10").secured(3).fits("BLOCKS C FIT-10");
    udp()
        .readerSecured(3)
        .reader(it -> it.withSecurityMode(1))
        .group(it -> it.withSecurityMode(0))
        .fits();
  }

  @Test
  void fit11_bothTakeTheirKeysFromOneGroupOfOneService() {
    udp()
        .secured(2)
        .readerSecured(2)
        .reader(it -> it.withSecurityMode(2).withSecurityGroupId("Other"))
        .fits(
            "BLOCKS R FIT-11: the reader has the SecurityGroupId \"Other\", but the writer \"Keys\"")
        .reader(
            it ->
                it.withSecurityGroupId("Keys")
                    .withSecurityKeyServices(List.of(keyService("urn:b"))))
        .fits("BLOCKS R FIT-11: *\"urn:b\", but the writer \"urn:sks\"")
        .group(it -> it.withSecurityKeyServices(List.of()))
        .fits()
        .publisher(it -> it.withDefaultSecurityKeyServices(List.of(keyService("urn:c"))))
        .fits("BLOCKS R FIT-11")
        .publisher(
            it ->
                it.withDefaultSecurityKeyServices(
                    List.of(keyService("urn:c"), keyService("urn:b"))))
        .fits();
    udp()
        .secured(2)
        .readerSecured(2)
        .readerGroup(it -> it.withSecurityKeyServices(List.of()))
        .fits();
  }
}
