package io.github.pubsubrules.milo;

import static io.github.pubsubrules.milo.TestClient.DATA_SETS;
import static io.github.pubsubrules.milo.TestClient.FILE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.publisher.OtherDataSetSource;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.ua.EndpointDescription;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseDirection;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.junit.jupiter.api.Test;

/** The nodes whose presence, type or value depends on what the configuration says. */
class NodeValuesTest extends ModelFixture {
  private static final NodeId ROOT = NodeIds.PublishSubscribe;

  private NodeId typeOf(NodeId start, String... names) throws UaException {
    return TestClient.target(
        client
            .browse(client.find(start, names), NodeIds.HasTypeDefinition, BrowseDirection.Forward)
            .get(0));
  }

  private void installConnection(PubSubConnectionDataType connection) {
    install(
        OPEN_TO_ALL.withConfiguration(
            PubSubConfiguration2DataType.builder().addConnections(connection).build()));
  }

  private void installReaders(DataSetReaderDataType... readers) {
    installConnection(
        Examples.connection("c")
            .withReaderGroups(
                List.of(
                    ReaderGroupDataType.builder()
                        .name("g")
                        .securityMode(1)
                        .securityGroupId("unused")
                        .addDataSetReaders(readers)
                        .build())));
  }

  @Test
  void securedGroupsAndReadersNameTheirKeys() throws UaException {
    install(EXAMPLE);
    NodeId line = client.find(ROOT, "Line");

    assertThat(client.read(line, "Fast", "SecurityGroupId").value()).isEqualTo("Keys");
    assertThat(
            MiloValues.decodeArray(
                client.read(line, "Fast", "SecurityKeyServices"), EndpointDescription.class))
        .map(EndpointDescription::endpointUrl)
        .containsExactly("opc.tcp://127.0.0.1:4842");
    assertThat(client.read(line, "Listen", "Direct", "SecurityMode").value()).isEqualTo(2);
    assertThat(client.read(line, "Listen", "Direct", "SecurityGroupId").value()).isEqualTo("Keys");
  }

  @Test
  void aReaderThatFollowsItsGroupHasNoSecurityOfItsOwn() throws UaException {
    installReaders(DataSetReaderDataType.builder().name("r").securityMode(0).build());

    assertThat(client.read(ROOT, "c", "g", "SecurityGroupId").isNull()).isTrue();
    assertThat(client.names(client.find(ROOT, "c", "g", "r"), NodeIds.HasProperty))
        .contains("PublisherId")
        .noneMatch(name -> name.startsWith("Security"));
  }

  @Test
  void aHeartbeatReaderHasTheBaseTypeOfSubscribedDataSet() throws UaException {
    DataSetReaderDataType heartbeat = DataSetReaderDataType.builder().name("heartbeat").build();
    installReaders(
        heartbeat, heartbeat.withName("fields").withDataSetMetaData(Examples.metaData("m")));

    assertThat(typeOf(ROOT, "c", "g", "heartbeat", "SubscribedDataSet"))
        .isEqualTo(NodeIds.SubscribedDataSetType);
    assertThat(typeOf(ROOT, "c", "g", "fields", "SubscribedDataSet"))
        .isEqualTo(NodeIds.TargetVariablesType);
  }

  @Test
  void aDataSetSaysWhetherItIsCyclic() throws UaException {
    PublishedDataSetDataType bare = PublishedDataSetDataType.builder().name("bare").build();
    List<PublishedDataSetDataType> dataSets =
        Lists.newArrayList(
            bare,
            bare.withName("items").withDataSetSource(PublishedDataItemsDataType.of(List.of())));
    Map.of(
            "cyclic",
                Examples.standard(25269, "CyclicDataSet", MiloValues.fromMilo(new Variant(true))),
            "acyclic", Examples.standard(25269),
            "events", MiloValues.fromMilo(MiloValues.toMilo(Examples.standard(15582))),
            "vendor", Examples.VENDOR)
        .forEach(
            (name, source) ->
                dataSets.add(bare.withName(name).withDataSetSource(OtherDataSetSource.of(source))));
    install(
        OPEN_TO_ALL.withConfiguration(
            PubSubConfiguration2DataType.empty().withPublishedDataSets(dataSets)));

    for (String name : List.of("bare", "items", "cyclic")) {
      assertThat(client.read(DATA_SETS, name, "CyclicDataSet").value()).as(name).isEqualTo(true);
    }
    for (String name : List.of("acyclic", "events")) {
      assertThat(client.read(DATA_SETS, name, "CyclicDataSet").value()).as(name).isEqualTo(false);
    }
    assertRefused(StatusCodes.Bad_NoMatch, () -> client.find(DATA_SETS, "vendor", "CyclicDataSet"));
  }

  @Test
  void theStandardsSettingsHaveObjectsAndOthersHaveNone() throws UaException {
    install(EXAMPLE);
    NodeId line = client.find(ROOT, "Line");

    assertThat(client.read(line, "TransportSettings", "DiscoveryAnnounceRate").value())
        .isEqualTo(uint(7));
    assertThat(
            client.read(line, "TransportSettings", "DiscoveryAddress", "NetworkInterface").value())
        .isEqualTo("lo");
    assertThat(typeOf(line, "Fast", "MessageSettings"))
        .isEqualTo(NodeIds.UadpWriterGroupMessageType);
    assertThat(client.read(line, "Fast", "MessageSettings", "PublishingOffset").value())
        .isEqualTo(new Double[] {1.0, 2.0});
    assertThat(typeOf(line, "Fast", "TankWriter", "MessageSettings"))
        .isEqualTo(NodeIds.JsonDataSetWriterMessageType);
    assertRefused(StatusCodes.Bad_NoMatch, () -> client.find(line, "Fast", "TransportSettings"));
    assertRefused(
        StatusCodes.Bad_NoMatch, () -> client.find(line, "Fast", "Heartbeat", "MessageSettings"));
  }

  @Test
  void settingsOfAnotherKindOfElementHaveNoObject() {
    installConnection(Examples.connection("c").withTransportSettings(Examples.standard(15645)));

    assertRefused(StatusCodes.Bad_NoMatch, () -> client.find(ROOT, "c", "TransportSettings"));
  }

  @Test
  void theFileHasItsMediaTypeWhileTheModelIsThere() throws UaException {
    install(OPEN_TO_ALL);
    assertThat(client.read(FILE, "MimeType").value()).isEqualTo("application/opcua+uabinary");

    model.close();
    assertRefused(StatusCodes.Bad_NoMatch, () -> client.find(FILE, "MimeType"));
  }

  @Test
  void keysAreNotSupportedUnlessTheHostSaysSo() throws UaException {
    var pull =
        (UaVariableNode)
            TestServer.SERVER
                .getAddressSpaceManager()
                .getManagedNode(NodeIds.PublishSubscribe_PubSubCapablities_SupportSecurityKeyPull)
                .orElseThrow();
    DataValue before = pull.getValue();
    pull.setValue(new DataValue(new Variant(true)));
    try {
      install(OPEN_TO_ALL);
      assertThat(client.read(ROOT, "PubSubCapablities", "SupportSecurityKeyPull").value())
          .isEqualTo(true);
      assertThat(client.read(ROOT, "PubSubCapablities", "SupportSecurityKeyPush").value())
          .isEqualTo(false);
      assertThat(client.read(ROOT, "PubSubCapablities", "SupportSecurityKeyServer").value())
          .isEqualTo(false);
    } finally {
      pull.setValue(before);
    }
  }

  @Test
  void noBrowseNameHasAControlCharacterOrHalfACharacter() throws UaException {
    List<String> names =
        List.of("a\nb", "a\tb", "a\u0085b", "a\uFFFDb", "\0", "\uD83D\uDE00".repeat(300));
    install(
        OPEN_TO_ALL.withConfiguration(
            PubSubConfiguration2DataType.empty()
                .withConnections(Lists.transform(names, Examples::connection))
                .withPublishedDataSets(
                    Lists.transform(
                        names,
                        name ->
                            PublishedDataSetDataType.builder()
                                .name(name)
                                .addDataSetFolder(name)
                                .build()))));

    for (List<String> shown :
        List.of(
            client.names(ROOT, NodeIds.HasPubSubConnection),
            client.names(DATA_SETS, NodeIds.Organizes))) {
      assertThat(shown)
          .hasSameSizeAs(names)
          .doesNotHaveDuplicates()
          .contains("a\uFFFDb")
          .noneMatch(CharMatcher.javaIsoControl().or(CharMatcher.is('?'))::matchesAnyOf);
    }
  }

  @Test
  void aSourceTimestampMovesOnlyWithAChange() throws UaException {
    install(EXAMPLE);
    NodeId version = NodeIds.PublishSubscribe_ConfigurationVersion;
    NodeId size = NodeIds.PublishSubscribe_PubSubConfiguration_Size;
    List<NodeId> variables = Lists.newArrayList(NodeIds.PublishSubscribe_Status_State);
    for (NodeId object : List.of(ROOT, FILE, NodeIds.PublishSubscribe_PubSubCapablities)) {
      client
          .browse(object, NodeIds.HasProperty, BrowseDirection.Forward)
          .forEach(property -> variables.add(TestClient.target(property)));
    }
    Map<NodeId, Long> first = sourceTimes(variables);

    assertThat(sourceTimes(variables)).isEqualTo(first);

    addLevel(client, Examples.VERSION, "a");
    Map<NodeId, Long> later = sourceTimes(variables);
    assertThat(later.get(version)).isGreaterThan(first.get(version));
    assertThat(later.get(size)).isGreaterThan(first.get(size));
  }

  private Map<NodeId, Long> sourceTimes(List<NodeId> variables) throws UaException {
    Map<NodeId, Long> times = new HashMap<>();
    for (NodeId variable : variables) {
      times.put(
          variable,
          client.milo.readValue(0, TimestampsToReturn.Source, variable).sourceTime().getUtcTime());
    }
    return times;
  }
}
