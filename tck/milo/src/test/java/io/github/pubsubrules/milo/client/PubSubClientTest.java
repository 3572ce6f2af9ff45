package io.github.pubsubrules.milo.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConfigurationValueDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.milo.PubSubModel;
import io.github.pubsubrules.milo.PubSubOptions;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.sdk.server.EndpointConfig;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig;
import org.eclipse.milo.opcua.sdk.server.SessionManager;
import org.eclipse.milo.opcua.stack.core.security.DefaultCertificateManager;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransportConfig;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class PubSubClientTest {
  private static final String URI = "urn:plant:server";
  private static final NodeId CURRENT_TIME = NodeId.of(0, 2258);
  private static final ElementPath TANK = ElementPath.of(ElementKind.PUBLISHED_DATA_SET, "Tank");
  private static final PubSubOptions OPEN_TO_ALL =
      PubSubOptions.defaults().withMayConfigure(session -> true);

  private static OpcUaServer server;
  private static String url;

  private PubSubModel model;
  private PubSubClient client;

  @BeforeAll
  static void start() throws Exception {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    url = "opc.tcp://127.0.0.1:" + port;
    EndpointConfig endpoint =
        EndpointConfig.newBuilder()
            .setBindAddress("127.0.0.1")
            .setHostname("127.0.0.1")
            .setBindPort(port)
            .addTokenPolicy(OpcUaServerConfig.USER_TOKEN_POLICY_ANONYMOUS)
            .build();
    server =
        new OpcUaServer(
            OpcUaServerConfig.builder()
                .setApplicationUri(URI)
                .setCertificateManager(
                    new DefaultCertificateManager(new MemoryCertificateQuarantine()))
                .setEndpoints(Set.of(endpoint))
                .build(),
            profile -> new OpcTcpServerTransport(OpcTcpServerTransportConfig.newBuilder().build()));
    server.startup().get();
  }

  @AfterAll
  static void stop() {
    server.shutdown().join();
  }

  private void connect(PubSubOptions options) throws IOException {
    model = PubSubModel.install(server, options);
    client = PubSubClient.connect(url, ClientOptions.defaults());
  }

  @AfterEach
  void noHandleStaysOpen() {
    try (PubSubModel installed = model;
        PubSubClient unused = client) {
      assertThat(installed.openHandles()).isZero();
    }
  }

  private static PubSubConnectionDataType.Builder connection(String name) {
    return PubSubConnectionDataType.builder()
        .name(name)
        .publisherId(Variant.of(BuiltInType.STRING, name))
        .transportProfileUri(TransportProfiles.UDP_UADP)
        .address(NetworkAddresses.of("opc.udp://localhost:49330"));
  }

  private static PubSubConfiguration2DataType configuration(
      PubSubConnectionDataType... connections) {
    return PubSubConfiguration2DataType.builder().addConnections(connections).build();
  }

  private static MethodCall removal(ObjectPath dataSet) {
    return MethodCall.of(
        PubSubMethod.REMOVE_PUBLISHED_DATA_SET, ObjectPath.PUBLISHED_DATA_SETS, List.of(dataSet));
  }

  private static MethodCall addition(ConfigurationVersionDataType version, NodeId variable) {
    return MethodCall.of(
        PubSubMethod.ADD_VARIABLES,
        ObjectPath.of(TANK),
        List.of(
            version,
            List.of("More"),
            List.of(false),
            List.of(PublishedVariableDataType.of(variable))));
  }

  @Test
  void aPlanTooLargeForOneRequestConverges() throws IOException {
    connect(OPEN_TO_ALL.withConfiguration(configuration(connection("Old").build())));
    PubSubConfiguration2DataType desired =
        configuration(
            IntStream.range(0, 70)
                .mapToObj(
                    i ->
                        connection("Line" + i)
                            .publisherId(Variant.of(BuiltInType.STRING, i + "x".repeat(1000)))
                            .build())
                .toArray(PubSubConnectionDataType[]::new));

    UpdateResult first = client.apply(Plan.between(client.read().body(), desired));
    PubSubConfiguration2DataType after = client.read().body();
    UpdateResult second = client.apply(Plan.between(after, desired));

    assertThat(first.succeeded()).isTrue();
    assertThat(first.changesApplied()).contains(true);
    assertThat(first.results()).hasSize(71);
    assertThat(after.connections()).containsExactlyInAnyOrderElementsOf(desired.connections());
    assertThat(second.succeeded()).isTrue();
    assertThat(second.changesApplied()).contains(false);
    assertThat(model.state().configuration()).isEqualTo(after);
  }

  @Test
  void aPlanIsAppliedInFullOrNotAtAll() throws IOException {
    PubSubConfiguration2DataType before = configuration(connection("Taken").build());
    connect(OPEN_TO_ALL.withConfiguration(before));

    UpdateResult result =
        client.apply(
            Plan.between(
                configuration(),
                configuration(connection("Free").build(), connection("Taken").build())));

    assertThat(result.succeeded()).isFalse();
    assertThat(result.results()).contains(StatusCode.BAD_BROWSE_NAME_DUPLICATED);
    assertThat(client.read().body().connections()).isEqualTo(before.connections());
  }

  @Test
  void anUpdateReturnsWhatTheServerAssigned() throws IOException {
    connect(OPEN_TO_ALL);

    UpdateResult result =
        client.update(
            configuration(connection("Line").name("").build()),
            false,
            List.of(
                PubSubConfigurationRefDataType.connection(0).withOperations(ElementOperation.ADD)));

    assertThat(result.values())
        .extracting(PubSubConfigurationValueDataType::name)
        .containsExactly(model.state().configuration().connections().get(0).name());
    assertThat(client.namespaces()).containsExactly("http://opcfoundation.org/UA/", URI);
  }

  @Test
  void methodsOfTheTableTakeAndReturnTheCoresTypes() throws IOException {
    connect(OPEN_TO_ALL);

    MethodResult created =
        client.call(
            MethodCall.of(
                PubSubMethod.ADD_PUBLISHED_DATA_ITEMS,
                ObjectPath.PUBLISHED_DATA_SETS,
                List.of(
                    "Tank",
                    List.of("Time"),
                    List.of(0),
                    List.of(PublishedVariableDataType.of(CURRENT_TIME)))));
    ConfigurationVersionDataType version =
        created.output(1, ConfigurationVersionDataType.class).orElseThrow();
    MethodResult unknown = client.call(addition(version, NodeId.of(1, "Nowhere")));
    MethodResult stale = client.call(addition(ConfigurationVersionDataType.of(1, 1), CURRENT_TIME));
    MethodResult reserved =
        client.call(
            MethodCall.of(
                PubSubMethod.RESERVE_IDS,
                ObjectPath.ROOT,
                List.of(TransportProfiles.UDP_UADP, 2, 0)));

    assertThat(created.output(0, ObjectPath.class)).contains(ObjectPath.of(TANK));
    assertThat(created.results()).containsExactly(StatusCode.GOOD);
    assertThat(unknown.results()).containsExactly(StatusCode.BAD_NODE_ID_UNKNOWN);
    assertThat(stale.status()).isEqualTo(StatusCode.BAD_INVALID_STATE);
    assertThat(stale.outputs()).containsExactly(Optional.empty(), Optional.empty());
    assertThat(reserved.arrayOutput(1, Integer.class))
        .hasSize(2)
        .doesNotHaveDuplicates()
        .allMatch(id -> id >= 0x8000);
    assertThat(client.call(removal(ObjectPath.of(TANK))).status()).isEqualTo(StatusCode.GOOD);
    assertThat(client.call(removal(ObjectPath.of(TANK))).status())
        .isEqualTo(StatusCode.BAD_NODE_ID_UNKNOWN);
    assertThatThrownBy(() -> client.call(addition(version, CURRENT_TIME)))
        .isInstanceOf(RefusedException.class)
        .hasMessageContainingAll("no node", "Tank");
  }

  @Test
  void anElementIsFoundInItsFolderAndBesideOthersOfItsName() throws IOException {
    PublishedDataSetDataType tank =
        PublishedDataSetDataType.builder()
            .name("Tank")
            .addDataSetFolder("Tank", "Hall")
            .dataSetSource(PublishedDataItemsDataType.of(List.of()))
            .build();
    ReaderGroupDataType readers =
        ReaderGroupDataType.builder()
            .name("Status")
            .addDataSetReaders(DataSetReaderDataType.builder().name("Status").build())
            .build();
    connect(
        OPEN_TO_ALL.withConfiguration(
            configuration(connection("PublishedDataSets").addReaderGroups(readers).build())
                .withPublishedDataSets(List.of(tank))));

    MethodResult added = client.call(addition(tank.configurationVersion(), CURRENT_TIME));
    MethodResult onReader =
        client.call(
            MethodCall.of(
                PubSubMethod.CREATE_TARGET_VARIABLES,
                ObjectPath.of(
                    ElementPath.of(ElementKind.READER, "PublishedDataSets", "Status", "Status")),
                List.of(
                    ConfigurationVersionDataType.of(1, 1),
                    List.of(FieldTargetDataType.of(new UUID(0, 1), CURRENT_TIME)))));

    assertThat(added.results()).containsExactly(StatusCode.GOOD);
    assertThat(onReader.status()).isEqualTo(StatusCode.BAD_INVALID_STATE);
  }

  @Test
  void aRefusedStepIsNamed() throws IOException {
    connect(PubSubOptions.defaults());

    assertThatThrownBy(
            () ->
                client.apply(
                    Plan.between(configuration(), configuration(connection("Line").build()))))
        .hasMessageStartingWith("the server's Open answers Bad_UserAccessDenied")
        .hasMessageContaining("takes no user names")
        .isInstanceOfSatisfying(
            RefusedException.class,
            e -> assertThat(e.status()).isEqualTo(StatusCode.BAD_USER_ACCESS_DENIED));
  }

  @Test
  void aSessionThatHasEndedIsNotReplaced() throws IOException {
    connect(OPEN_TO_ALL);
    SessionManager sessions = server.getSessionManager();
    sessions
        .getAllSessions()
        .forEach(session -> sessions.killSession(session.getSessionId(), true));

    assertThatThrownBy(client::read).isInstanceOf(NoAnswerException.class);
    client.close();
    assertThatThrownBy(client::namespaces).hasMessage("the Session is closed");
  }
}
