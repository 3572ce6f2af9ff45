package io.github.pubsubrules.hosting;

import static io.github.pubsubrules.testing.Plant.CONTEXT;
import static io.github.pubsubrules.testing.Plant.GOOD;
import static io.github.pubsubrules.testing.Plant.LEVEL;
import static io.github.pubsubrules.testing.Plant.TANK;
import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.field;
import static io.github.pubsubrules.testing.Plant.int32;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.pair;
import static io.github.pubsubrules.testing.Plant.publish;
import static io.github.pubsubrules.testing.Plant.source;
import static io.github.pubsubrules.testing.Plant.standard;
import static io.github.pubsubrules.testing.Plant.text;
import static io.github.pubsubrules.testing.Trees.connection;
import static io.github.pubsubrules.testing.Trees.everyKind;
import static io.github.pubsubrules.testing.Trees.pushTarget;
import static io.github.pubsubrules.testing.Trees.reader;
import static io.github.pubsubrules.testing.Trees.readerGroup;
import static io.github.pubsubrules.testing.Trees.securityGroup;
import static io.github.pubsubrules.testing.Trees.tree;
import static io.github.pubsubrules.testing.Trees.writer;
import static io.github.pubsubrules.testing.Trees.writerGroup;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.check.ConfigurationCheck;
import io.github.pubsubrules.configuration.check.Finding;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.testing.Plant;
import io.github.pubsubrules.ua.ApplicationDescription;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.EndpointDescription;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.UserTokenPolicy;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecretsTest {
  private static final Secrets SECRETS = Secrets.standard();
  private static final String PASSWORD = "hunter2";
  private static final String URL = "mqtt://joe:" + PASSWORD + "@127.0.0.1:1883";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Password", "connection-password", "MQTT_PASSWD", "pwd", "ClientSecret", "SasToken",
        "api-key", "APIKEY", "SigningKey", "TlsPSK", "connection-Authentication Data", "pass",
        "BrokerPass", "Credentials", "ConnectionString", "Key2"
      })
  void aNameSuggestsACredential(String name) {
    assertThat(SECRETS.mask(pair(name, int32(1234)))).isEqualTo(pair(name, text("***")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "connection-ClientID",
        "KeyFrameCount",
        "Bypass",
        "Monkey",
        "Author",
        "MqttVersion",
        "LowPassFilter",
        "SksPullRetryInterval",
        "NotPersisted",
        ""
      })
  void anotherNameDoesNot(String name) {
    KeyValuePair pair = pair(name, text("x"));
    assertThat(SECRETS.mask(pair)).isSameAs(pair);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mqtt://joe:pw@host:1883/a              | mqtt://***@host:1883/a
          mqtt://onlyAToken@host:1883/a@b        | mqtt://***@host:1883/a@b
          mqtt://joe:p@s/s #?@host               | mqtt://***@host
          mqtt://joe@plant:p/w@host              | mqtt://***@host
          mqtt://joe:1234@[::1]:1883             | mqtt://***@[::1]:1883
          mqtt://:pw@host                        | mqtt://***@host
          joe:pw@host:1883                       | ***@host:1883
          tcp://a/x,tcp://joe:pw@b               | tcp://a/x,tcp://***@b
          wss://host/mqtt?id=7&token=abc&x=1     | wss://host/mqtt?id=7&token=***&x=1
          Endpoint=sb://h/;SharedAccessKey=a+b=  | Endpoint=sb://h/;SharedAccessKey=***
          {"user": "joe", "password": "pw"}      | {"user": "joe", "password":***
          <Login><Password>pw</Password></Login> | <Login><Password>***
          mqtt://host:1883/to/a@b                | mqtt://host:1883/to/a@b
          mqtt://[::1]:1883/a@b                  | mqtt://[::1]:1883/a@b
          urn:plant:line@hall                    | urn:plant:line@hall
          joe@example.org                        | joe@example.org
          opc.udp://127.0.0.1:4840               | opc.udp://127.0.0.1:4840
          """)
  void aStringLosesItsCredentialsAndNothingElse(String given, String shown) {
    assertThat(SECRETS.mask(given)).isEqualTo(shown);
    assertThat(SECRETS.mask(shown)).isEqualTo(shown);
  }

  @Test
  void aSentenceKeepsWhatFollowsItsUrls() {
    assertThat(SECRETS.maskText("\"" + URL + "\" and opc.tcp://h:1: ask joe@example.org"))
        .isEqualTo("\"mqtt://***@127.0.0.1:1883\" and opc.tcp://h:1: ask joe@example.org");
  }

  @Test
  void aTextThatQuotesAValueLosesThatValuesSecrets() {
    PubSubConnectionDataType connection =
        connection("C", 1)
            .withAddress(NetworkAddresses.of(URL))
            .withConnectionProperties(List.of(pair("Token", text("abcdef"))));
    assertThat(SECRETS.maskText("refused hunter2 and abcdef at 127.0.0.1", connection))
        .isEqualTo("refused *** and *** at 127.0.0.1");
  }

  private static PubSubConfiguration2DataType everyPlace(String secret, String url) {
    List<KeyValuePair> properties = List.of(pair("Password", text(secret)), pair("Via", text(url)));
    List<EndpointDescription> services =
        List.of(
            EndpointDescription.builder()
                .endpointUrl(url)
                .server(ApplicationDescription.builder().addDiscoveryUrls(url).build())
                .addUserIdentityTokens(UserTokenPolicy.builder().issuerEndpointUrl(url).build())
                .build());
    ExtensionObject address = NetworkAddresses.of(url);
    Map<String, Variant> addressed =
        Map.of("Address", Variant.of(BuiltInType.EXTENSION_OBJECT, address));
    return tree(
            connection(
                    "C",
                    1,
                    writerGroup(
                            "G",
                            1,
                            writer("W", 1)
                                .withDataSetWriterProperties(properties)
                                .withTransportSettings(
                                    ExtensionObject.of(
                                        standard(15669), Map.of("QueueName", text(url)))))
                        .withGroupProperties(properties)
                        .withSecurityKeyServices(services)
                        .withTransportSettings(ExtensionObject.of(standard(23613), addressed)),
                    readerGroup(
                            "H",
                            reader("R")
                                .withDataSetReaderProperties(properties)
                                .withSecurityKeyServices(services)
                                .withTransportSettings(
                                    ExtensionObject.of(standard(23614), addressed)))
                        .withGroupProperties(properties))
                .withAddress(address)
                .withConnectionProperties(properties),
            dataSet(metaData("D").withFields(List.of(field("F", 1).withProperties(properties))))
                .withExtensionFields(properties),
            securityGroup("S").withGroupProperties(properties),
            pushTarget("urn:p").withEndpointUrl(url).withPushTargetProperties(properties))
        .withDefaultSecurityKeyServices(services)
        .withConfigurationProperties(properties);
  }

  @Test
  void everyPlaceOfAFileIsMasked() {
    UABinaryFileDataType masked =
        SECRETS.mask(
            UABinaryFileDataType.of(everyPlace(PASSWORD, URL))
                .withFileHeader(List.of(pair("Secret", text(PASSWORD)))));
    assertThat(masked.body()).isEqualTo(everyPlace("***", "mqtt://***@127.0.0.1:1883"));
    assertThat(masked.fileHeader()).containsExactly(pair("Secret", text("***")));
  }

  private static Variant nested(String secret) {
    Variant key = Variant.of(BuiltInType.QUALIFIED_NAME, QualifiedName.of(2, "Password"));
    return Variant.ofArray(
        BuiltInType.VARIANT,
        List.of(
            structure(standard(14533), Map.of("Key", key, "Value", text(secret))),
            structure(standard(19748), Map.of("Name", text("pwd"), "Value", text(secret))),
            Variant.of(
                BuiltInType.DATA_VALUE,
                DataValue.of(
                    structure(TANK, Map.of("User", text("joe"), "Password", text(secret))),
                    GOOD))));
  }

  private static Variant structure(NodeId type, Map<String, Variant> members) {
    return Variant.of(BuiltInType.EXTENSION_OBJECT, ExtensionObject.of(type, members));
  }

  @Test
  void nestedValuesAreMasked() {
    assertThat(SECRETS.mask(nested(PASSWORD))).isEqualTo(nested("***"));
    Variant bytes = Variant.of(BuiltInType.BYTE_STRING, ByteString.of(PASSWORD.getBytes(UTF_8)));
    assertThat(SECRETS.mask(structure(standard(322), Map.of("Password", bytes))))
        .isEqualTo(structure(standard(322), Map.of()));
  }

  @Test
  void anEncodedBodyIsWithheldOnlyIfItShowsASecret() {
    for (String body : List.of("\0\0" + URL, "\10\0\0\0Password\14\7\0\0\0" + PASSWORD)) {
      assertThat(SECRETS.mask(ExtensionObject.ofBinary(TANK, ByteString.of(body.getBytes(UTF_8)))))
          .isEqualTo(ExtensionObject.withoutBody(TANK));
    }
    ExtensionObject plain = ExtensionObject.ofBinary(TANK, ByteString.parse("0102030405060708"));
    assertThat(SECRETS.mask(plain)).isSameAs(plain);
  }

  @Test
  void whatHasNoSecretStaysTheSameInstance() {
    PubSubConfiguration2DataType configuration = everyKind();
    assertThat(SECRETS.mask(configuration)).isSameAs(configuration);
    assertThat(SECRETS.mask(pair("Password", Variant.NULL)).value()).isEqualTo(Variant.NULL);
  }

  @Test
  void aHostWidensTheSet() {
    assertThat(
            SECRETS
                .withNames("Pin"::equals)
                .mask(List.of(pair("Pin", int32(1)), pair("pwd", int32(2)), pair("N", int32(3)))))
        .extracting(KeyValuePair::value)
        .containsExactly(text("***"), text("***"), int32(3));
  }

  @Test
  void aClassThatCannotBeWalkedIsRefusedAndNotPassedThrough() {
    assertThatIllegalArgumentException().isThrownBy(() -> SECRETS.mask(Optional.of(URL)));
  }

  @Test
  void findingsDoNotShowAUserPart() {
    ExtensionObject address = NetworkAddresses.of("opc.udp://joe:hunter 2@127.0.0.1");
    assertThat(
            ConfigurationCheck.findings(
                tree(
                    connection("A", 1).withAddress(address),
                    connection("B", 2).withAddress(address))))
        .extracting(Finding::reason)
        .containsExactly("the address \"opc.udp://127.0.0.1\" is also that of Connection A");
  }

  @Test
  void refusalsDoNotShowTheMembersOfAValue() {
    PublishedVariableDataType entry =
        source(LEVEL).withSubstituteValue(structure(TANK, Map.of("Password", text(PASSWORD))));
    assertThat(publish(dataSet("D"), CONTEXT, entry).results().get(0).reason())
        .contains("does not fit", "Tank")
        .doesNotContain(PASSWORD);
  }

  @Test
  void aLongTextFullOfNearMissesIsMaskedToItsEnd() {
    for (String piece : List.of("://", "://a:1", "a=", "<a", "\"a", "@", "a:")) {
      assertThat(SECRETS.mask(piece.repeat(100_000) + " " + URL)).doesNotContain(PASSWORD);
    }
  }

  @Test
  void aSecretOfAnyKindIsFoundAgainInASentence() {
    List<KeyValuePair> source =
        List.of(
            Plant.pair("Password", Plant.int32(86420)),
            Plant.pair("Token", Variant.of(BuiltInType.BYTE_STRING, ByteString.parse("c0ffee"))),
            Plant.pair("Secret", Variant.of(BuiltInType.BOOLEAN, true)),
            Plant.pair("Url", Plant.text("mqtt://operator:hunter2@broker")));

    assertThat(
            Secrets.standard().maskText("86420, c0ffee, true, operator:hunter2, hunter2", source))
        .isEqualTo("***, ***, true, ***, ***");
  }

  @Test
  void anEncodedBodyIsDroppedOnlyIfItsTextShowsASecret() {
    NodeId encoding = NodeId.of(2, 9);
    ExtensionObject harmless =
        ExtensionObject.ofBinary(encoding, ByteString.of("mqtt://broker".getBytes(UTF_8)));
    ExtensionObject telling =
        ExtensionObject.ofBinary(
            encoding, ByteString.of("mqtt://me:hunter2@broker".getBytes(UTF_8)));

    assertThat(Secrets.standard().mask(harmless)).isEqualTo(harmless);
    assertThat(Secrets.standard().mask(telling)).isEqualTo(ExtensionObject.withoutBody(encoding));
  }

  @Test
  void markupWithoutASecretStaysAndAQuoteEndsAUrl() {
    assertThat(Secrets.standard().mask("{\"host\": \"broker\"}"))
        .isEqualTo("{\"host\": \"broker\"}");
    assertThat(Secrets.standard().mask("\"password\": 1")).isEqualTo("\"password\":***");
    assertThat(Secrets.standard().mask("<password>1")).isEqualTo("<password>***");
    assertThat(Secrets.standard().maskText("\"mqtt://a:b\"@c")).isEqualTo("\"mqtt://a:b\"@c");
    assertThat(Secrets.standard().maskText("mqtt://a:b\\\"@c")).isEqualTo("mqtt://***@c");
    assertThat(Secrets.standard().maskText("mqtt://@c")).isEqualTo("mqtt://@c");
  }

  @Test
  void aSecretOfUnderFourCharactersIsNotSearchedFor() {
    List<KeyValuePair> source =
        List.of(Plant.pair("Password", Plant.text("the")), Plant.pair("Token", Plant.text("tank")));

    assertThat(Secrets.standard().maskText("the tank", source)).isEqualTo("the ***");
    assertThat(Secrets.standard().isSecretName("Token")).isTrue();
    assertThat(Secrets.standard().isSecretName("Tank")).isFalse();
  }
}
