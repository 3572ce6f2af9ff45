package io.github.pubsubrules.configuration.check;

import static io.github.pubsubrules.testing.Plant.guid;
import static io.github.pubsubrules.testing.Plant.int32;
import static io.github.pubsubrules.testing.Plant.pair;
import static io.github.pubsubrules.testing.Plant.text;
import static io.github.pubsubrules.testing.Rig.assertSettings;
import static io.github.pubsubrules.testing.Rig.ethernet;
import static io.github.pubsubrules.testing.Rig.fixed;
import static io.github.pubsubrules.testing.Rig.json;
import static io.github.pubsubrules.testing.Rig.keyService;
import static io.github.pubsubrules.testing.Rig.mqttUadp;
import static io.github.pubsubrules.testing.Rig.structure;
import static io.github.pubsubrules.testing.Rig.udp;
import static io.github.pubsubrules.testing.Rig.vendors;
import static io.github.pubsubrules.ua.BuiltInType.BOOLEAN;
import static io.github.pubsubrules.ua.BuiltInType.DOUBLE;
import static io.github.pubsubrules.ua.BuiltInType.GUID;
import static io.github.pubsubrules.ua.BuiltInType.UINT16;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.settings.JsonDataSetWriterMessageDataType;
import io.github.pubsubrules.testing.Trees;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.EndpointDescription;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.UserTokenPolicy;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GeneralSettingsTest {
  @Test
  void pairsThatWorkHaveNoFinding() {
    List.of(udp(), ethernet(), fixed(), json(), mqttUadp(), udp().events())
        .forEach(rig -> rig.bothHave());
  }

  @Test
  void otherProfilesAndGroupsOfActionsAreNotJudged() {
    udp()
        .out(it -> it.withPublisherId(Variant.NULL))
        .group(it -> it.withWriterGroupId(0))
        .source(18594, Map.of())
        .has()
        .source(18793, Map.of())
        .has();
    json().out(it -> it.withPublisherId(text("a/b"))).source(18594, Map.of()).has();
    udp()
        .group(it -> it.withWriterGroupId(0))
        .out(it -> it.withTransportProfileUri("urn:vendor"))
        .has();
  }

  @Test
  void aFindingPrintsItsPathRuleReasonAndRemedy() {
    assertThat(
            Trees.printed(
                SettingsCheck.findings(
                    udp()
                        .writer(it -> it.withDataSetWriterId(0))
                        .publisher(
                            it ->
                                it.withConfigurationProperties(
                                    List.of(pair("NotPersisted", int32(1)))))
                        .publisher())))
        .containsExactly(
            "Configuration [SET-8]: the property NotPersisted has the type Int32; give it a single Boolean",
            "Writer Out/Fast/Press [SET-1]: the DataSetWriterId is 0, which means none; give it an id from 1 to 32767");
  }

  @Test
  void set1_idsAreNotNull() {
    for (Variant id : List.of(Variant.NULL, Variant.of(UINT16, 0), text(""))) {
      udp()
          .out(it -> it.withPublisherId(id))
          .has("R SET-1 Connection: it publishes with the PublisherId " + id);
    }
    udp()
        .group(it -> it.withWriterGroupId(0))
        .writer(it -> it.withDataSetWriterId(0))
        .has(
            "R SET-1 WriterGroup: the WriterGroupId is 0",
            "R SET-1 Writer: the DataSetWriterId is 0");
    udp()
        .reader(it -> it.withPublisherId(int32(7)))
        .readerHas("R SET-1 Reader: the PublisherId Int32 7")
        .reader(it -> it.withPublisherId(Variant.NULL))
        .readerHas();
  }

  @Test
  void set2_anIntervalIsPositiveOrForEventsAlone() {
    udp()
        .group(it -> it.withPublishingInterval(-0.5))
        .has("R SET-2 WriterGroup: the PublishingInterval is -0.5 ms")
        .group(it -> it.withPublishingInterval(0))
        .has("R SET-2 WriterGroup: *is 0, but the KeyFrameCount of \"Press\" is not")
        .events()
        .has();
    udp()
        .group(it -> it.withPublishingInterval(0))
        .another(it -> it)
        .another(it -> it)
        .has("R SET-2 *\"Press\", \"W301\", \"W302\" is not")
        .another(it -> it)
        .has("R SET-2 *\"W302\" and 1 more is not");
  }

  @Test
  void set2_durationsAreFinite() {
    double nan = Double.NaN;
    udp()
        .group(it -> it.withPublishingInterval(nan).withKeepAliveTime(Double.POSITIVE_INFINITY))
        .datagramGroup(it -> it.withMessageRepeatDelay(nan))
        .has(
            "C SET-2 WriterGroup: the PublishingInterval is NaN",
            "C SET-2 *KeepAliveTime is Infinity",
            "C SET-2 *MessageRepeatDelay");
    udp()
        .uadpGroup(it -> it.withSamplingOffset(Double.POSITIVE_INFINITY))
        .has("C SET-2 *SamplingOffset");
    udp()
        .reader(it -> it.withMessageReceiveTimeout(nan))
        .uadpReader(it -> it.withPublishingInterval(nan))
        .readerHas(
            "C SET-2 Reader: the MessageReceiveTimeout", "C SET-2 Reader: the PublishingInterval");
    json()
        .brokerWriter(it -> it.withMetaDataUpdateTime(nan))
        .has("C SET-2 Writer: the MetaDataUpdateTime");
    assertSettings(
        Trees.tree(
            Trees.securityGroup("Keys").withKeyLifetime(nan),
            Trees.pushTarget("urn:a").withRequestedKeyCount(3).withRetryInterval(nan)),
        "C SET-2 SecurityGroup: the KeyLifetime",
        "C SET-2 PushTarget: the RetryInterval");
  }

  @Test
  void set3_settingsAreTheElementsOwn() {
    ExtensionObject ofWriter = JsonDataSetWriterMessageDataType.empty().toExtensionObject();
    json()
        .group(it -> it.withMessageSettings(ofWriter))
        .has(
            "R SET-3 WriterGroup: its MessageSettings are a JsonDataSetWriterMessageDataType, but with pubsub-mqtt-json a WriterGroup has a JsonWriterGroupMessageDataType; replace");
    udp()
        .writer(it -> it.withMessageSettings(ofWriter))
        .has("R SET-3 Writer: *has a UadpDataSetWriterMessageDataType");
    udp()
        .brokerWriter(it -> it)
        .has("R SET-3 Writer: its TransportSettings *has none; set them to null");
    udp().brokerGroup(it -> it).brokerReader(it -> it).bothHave("R SET-3 *has a Datagram");
    json()
        .datagramOut(it -> it)
        .has("R SET-3 Connection: *has a BrokerConnectionTransportDataType");
    udp().jsonReader(it -> it).readerHas("R SET-3 Reader: its MessageSettings");
    udp()
        .readerGroup(it -> it.withMessageSettings(ofWriter).withTransportSettings(ofWriter))
        .readerHas(
            "R SET-3 ReaderGroup: its TransportSettings *none",
            "R SET-3 ReaderGroup: its MessageSettings *none");
    udp()
        .group(
            it ->
                it.withMessageSettings(
                    ExtensionObject.ofBinary(NodeId.of(0, 15719), ByteString.EMPTY)))
        .has("R SET-3 *are a JsonWriterGroupMessageDataType");
  }

  @Test
  void set3_nullAbstractAndVendorSettingsPass() {
    for (ExtensionObject settings :
        List.of(ExtensionObject.NULL, structure(15616, Map.of()), vendors())) {
      fixed().group(it -> it.withMessageSettings(settings)).has();
    }
    udp()
        .readerGroup(it -> it.withMessageSettings(structure(15622, Map.of())))
        .readerHas()
        .datagramOut(it -> it.withDiscoveryAnnounceRate(1))
        .has();
  }

  @Test
  void set4_aConnectionHasAnAddress() {
    for (ExtensionObject none :
        List.of(ExtensionObject.NULL, NetworkAddresses.of(""), structure(15502, Map.of()))) {
      udp()
          .out(it -> it.withAddress(none))
          .has("R SET-4 Connection: it has no address; *opc.udp://host[:port]");
    }
    udp()
        .out(it -> it.withAddress(vendors()))
        .has()
        .out(it -> it.withAddress(ExtensionObject.of(NodeId.of(1, 1), Map.of("Url", text("x")))))
        .has();
  }

  @Test
  void set4_urlsHaveTheirProfilesForm() {
    for (String url :
        List.of("opc.udp://239.0.0.1", "OPC.UDP://239.0.0.1:65535/", "opc.udp://[ff02::1]:1")) {
      udp().sendsTo(url).has();
    }
    for (String url :
        List.of(
            "239.0.0.1:4840",
            "opc.tcp://239.0.0.1",
            "opc.udp://239.0.0.1:65536",
            "opc.udp://239.0.0.1/a",
            "opc.udp://239.0.0.1:1.2",
            "opc.udp://",
            "opc.udp://ff02::1")) {
      udp()
          .sendsTo(url)
          .has(
              "R SET-4 Connection: the Address \""
                  + url
                  + "\" does not suit the profile pubsub-udp-uadp");
    }
    ethernet()
        .sendsTo("opc.eth://01-23-45-67-89-ab:4095.7")
        .has()
        .sendsTo("opc.eth://plc7")
        .has()
        .sendsTo("opc.eth://01-23-45-67-89-ab:4096")
        .has("R SET-4")
        .sendsTo("opc.eth://01-23-45-67-89-ab:1.8")
        .has("R SET-4")
        .sendsTo("opc.eth://01:23:45:67:89:ab")
        .has("R SET-4");
    json()
        .sendsTo("mqtts://broker:8883")
        .has()
        .sendsTo("wss://broker/mqtt")
        .has()
        .sendsTo("tcp://broker")
        .has("R SET-4");
    udp()
        .unicastTo("opc.dtls://10.0.0.2:4843")
        .has()
        .unicastTo("udp://10.0.0.2")
        .has("R SET-4 WriterGroup");
    udp()
        .datagramOut(it -> it.withDiscoveryAddress(NetworkAddresses.of("x")))
        .has("R SET-4 Connection: the DiscoveryAddress")
        .datagramReader(it -> it.withAddress(NetworkAddresses.of("x")))
        .readerHas("R SET-4 Reader");
  }

  @Test
  void set4_aUserPartIsReportedAndNeverShown() {
    json()
        .sendsTo("mqtts://ann:hunter/2@broker")
        .has("C SET-4 Connection: the Address \"mqtts://*broker\" has a user part*ResourceUri");
    udp().sendsTo("opc.udp://ann@239.0.0.1").has("R SET-4 *has a user part");
    for (String url :
        List.of("mqtts://ann:hunter/2@broker", "tcp://ann:hunter2@broker", "ann:hunter2@broker")) {
      assertThat(SettingsCheck.findings(json().sendsTo(url).publisher()))
          .singleElement()
          .asString()
          .contains("broker")
          .doesNotContain("ann:", "hunter");
    }
  }

  @Test
  void set4_theTreesCheckComparesAddressesByWhatTheyMean() {
    PubSubConnectionDataType first =
        Trees.connection("A", 1).withAddress(NetworkAddresses.of("opc.udp://239.0.0.1"));
    PubSubConnectionDataType second = first.withName("B");
    assertThat(
            ConfigurationCheck.findings(
                Trees.tree(
                    first, second.withAddress(NetworkAddresses.of("opc.udp://239.0.0.1:4840/")))))
        .extracting(Finding::rule)
        .containsExactly(RuleId.TREE_5);
    assertThat(
            ConfigurationCheck.findings(
                Trees.tree(
                    first, second.withAddress(NetworkAddresses.of("opc.udp://239.0.0.1:4841")))))
        .isEmpty();
    assertThat(
            ConfigurationCheck.findings(
                Trees.tree(
                    first, second.withAddress(NetworkAddresses.of("eth1", "opc.udp://239.0.0.1")))))
        .isEmpty();
  }

  @Test
  void set5_keysComeWithASecureModeAndOnlyWithIt() {
    udp()
        .secured(1)
        .has(
            "R SET-5 WriterGroup: the SecurityMode is None, but it has the SecurityGroupId \"Keys\" and key services")
        .group(it -> it.withSecurityGroupId(""))
        .has("R SET-5 *it has key services;");
    udp()
        .readerGroup(it -> it.withSecurityGroupId("Keys"))
        .readerHas("R SET-5 ReaderGroup: *\"Keys\";");
    udp()
        .secured(2)
        .has()
        .secured(3)
        .has()
        .group(it -> it.withSecurityGroupId(""))
        .has("R SET-5 *SignAndEncrypt, but it has no SecurityGroupId");
    udp()
        .secured(2)
        .group(it -> it.withSecurityKeyServices(List.of()))
        .has("R SET-5 *Sign, but it has no key service")
        .publisher(it -> it.withDefaultSecurityKeyServices(List.of(keyService("urn:sks"))))
        .has();
    udp()
        .reader(it -> it.withSecurityMode(2).withSecurityGroupId("Own"))
        .readerHas("R SET-5 Reader: *no key service")
        .readerSecured(2)
        .readerHas();
  }

  @Test
  void set6_invalidLeavesSecurityToTheGroup() {
    udp().reader(it -> it.withSecurityGroupId("Keys")).readerHas("R SET-6 Reader: *\"Keys\"");
    udp()
        .reader(it -> it.withSecurityKeyServices(List.of(keyService("urn:sks"))))
        .readerHas("R SET-6 Reader: *key services");
    udp()
        .group(it -> it.withSecurityMode(0))
        .has("C SET-6 WriterGroup: the SecurityMode is Invalid, which is read as None")
        .group(it -> it.withSecurityMode(4))
        .has("C SET-6 *is 4,")
        .group(it -> it.withSecurityMode(-1))
        .has("C SET-6 *is -1,");
    json().secured(2).readerSecured(3).bothHave("C SET-6 *JSON");
    mqttUadp().secured(2).has();
  }

  private static void assertService(EndpointDescription service, String... patterns) {
    udp().secured(2).group(it -> it.withSecurityKeyServices(List.of(service))).has(patterns);
  }

  @Test
  void set7_aKeyServiceNamesAnApplicationAndNoEndpoint() {
    EndpointDescription server = keyService("urn:sks");
    EndpointDescription client = server.withServer(server.server().withApplicationType(1));
    List<UserTokenPolicy> tokens = List.of(UserTokenPolicy.builder().build());
    assertService(server.withSecurityPolicyUri("urn:policy").withUserIdentityTokens(tokens));
    assertService(client);
    Map.of(
            server.withSecurityMode(2),
            "the SecurityMode Sign (not SignAndEncrypt)",
            server.withSecurityLevel(1),
            "the SecurityLevel 1 (not 0)",
            server.withEndpointUrl("opc.tcp://sks"),
            "an EndpointUrl",
            server.withServerCertificate(ByteString.of((byte) 1)),
            "a ServerCertificate",
            server.withServer(server.server().withGatewayServerUri("a")),
            "a GatewayServerUri",
            server.withServer(server.server().withDiscoveryProfileUri("a")),
            "a DiscoveryProfileUri",
            server.withServer(server.server().withApplicationType(2)),
            "the ApplicationType 2 (not Server or Client)",
            client.withSecurityPolicyUri("a"),
            "a SecurityPolicyUri as a Client",
            client.withUserIdentityTokens(tokens),
            "UserIdentityTokens as a Client")
        .forEach(
            (service, fault) ->
                assertService(
                    service,
                    "R SET-7 WriterGroup: the key service \"urn:sks\" has " + fault + ";"));
    udp()
        .publisher(it -> it.withDefaultSecurityKeyServices(List.of(server.withSecurityLevel(1))))
        .has("R SET-7 Configuration");
  }

  private static void assertProperty(KeyValuePair property, String... patterns) {
    json().out(it -> it.withConnectionProperties(List.of(property))).has(patterns);
  }

  @Test
  void set8_standardPropertiesHaveTheirTypes() {
    Map.of(
            "NotPersisted",
            Variant.of(BOOLEAN, true),
            "ErrorDelay",
            Variant.of(DOUBLE, 1.0),
            "SksPullRetryInterval",
            Variant.of(DOUBLE, 1.0),
            "DataSetClassId",
            Variant.of(GUID, guid(1)),
            "MqttTopicPrefix",
            text("a"),
            "MqttVersion",
            text("5.0"))
        .forEach(
            (name, value) -> {
              assertProperty(pair(name, value));
              assertProperty(pair(name, Variant.NULL));
              assertProperty(KeyValuePair.of(QualifiedName.of(1, name), int32(1)));
              assertProperty(
                  pair(name, int32(1)),
                  "R SET-8 Connection: the property "
                      + name
                      + " has the type Int32; give it a single "
                      + value.type());
              assertProperty(
                  pair(name, Variant.ofArray(value.type(), value.elements())), "R SET-8 *[];");
            });
    assertProperty(pair("Other", int32(1)));
    assertProperty(
        pair("MqttVersion", text("5")),
        "R SET-8 *is \"5\"; write one of 3.1.1, 5.0, BestAvailable");
    assertProperty(
        pair("ErrorDelay", Variant.of(DOUBLE, Double.NaN)), "C SET-2 *property ErrorDelay");
  }

  @Test
  void set8_holdsForEveryElement() {
    List<KeyValuePair> wrong = List.of(pair("NotPersisted", int32(1)));
    udp()
        .group(it -> it.withGroupProperties(wrong))
        .writer(it -> it.withDataSetWriterProperties(wrong))
        .has("R SET-8 WriterGroup", "R SET-8 Writer:")
        .readerGroup(it -> it.withGroupProperties(wrong))
        .reader(it -> it.withDataSetReaderProperties(wrong))
        .readerHas("R SET-8 ReaderGroup", "R SET-8 Reader:");
    assertSettings(
        Trees.tree(
            Trees.securityGroup("Keys").withGroupProperties(wrong),
            Trees.pushTarget("urn:a").withRequestedKeyCount(3).withPushTargetProperties(wrong)),
        "R SET-8 SecurityGroup",
        "R SET-8 PushTarget");
  }

  @Test
  void set15_aPushTargetAsksForThreeKeysOfGroupsThatExist() {
    PubSubKeyPushTargetDataType target = Trees.pushTarget("urn:a", "Keys").withRequestedKeyCount(3);
    assertSettings(Trees.tree(target, Trees.securityGroup("Keys")));
    assertSettings(
        Trees.tree(target.withRequestedKeyCount(2)),
        "R SET-15 PushTarget: the RequestedKeyCount is 2",
        "C SET-15 PushTarget: there is no security group \"Keys\"");
  }
}
