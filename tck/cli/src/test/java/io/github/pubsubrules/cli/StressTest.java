package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.check.ConfigurationCheck;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.live.internal.reference.ReferenceServer;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.method.ObjectType;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.milo.MiloValues;
import io.github.pubsubrules.milo.internal.nodes.ElementTree;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.PubSubState;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StressTest {
  private static final int CLIENTS = 16;
  private static final int CALLS = 10_000;

  static void assertSound(PubSubConfiguration2DataType configuration) {
    assertThat(ConfigurationCheck.findings(configuration))
        .filteredOn(finding -> finding.rule() != RuleId.TREE_5)
        .isEmpty();
  }

  private static PubSubConfiguration2DataType start() {
    PubSubConfiguration2DataType.Builder start =
        PubSubConfiguration2DataType.builder().enabled(true);
    for (String name : StressClient.DATA_SETS) {
      start.addPublishedDataSets(
          PublishedDataSetDataType.builder()
              .name(name)
              .dataSetSource(PublishedDataItemsDataType.of(List.of()))
              .build());
    }
    IntStream.range(0, CLIENTS)
        .forEach(i -> start.addConnections(StressClient.connection("Client" + i)));
    return start.build();
  }

  @Test
  void sixteenClientsLoseNoChangeAndLeakNothing() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
    try (ReferenceServer server =
        ReferenceServer.start(
            0,
            List.of(),
            options ->
                options.withConfiguration(start()).withStateListener(ServeCommand::reportReady))) {
      List<StressClient> clients =
          IntStream.range(0, CLIENTS)
              .mapToObj(i -> new StressClient(server.url(), i, CALLS / CLIENTS))
              .toList();
      for (Future<StressClient> client : threads.invokeAll(clients)) {
        client.get();
      }

      ConfigurationState end = server.model().state();
      assertSound(end.configuration());
      assertThat(end.configuration().publishedDataSets())
          .flatMap(dataSet -> dataSet.dataSetMetaData().fields())
          .map(FieldMetaData::name)
          .isNotEmpty()
          .containsExactlyInAnyOrderElementsOf(
              clients.stream().flatMap(client -> client.fields.stream()).toList());
      for (int i = 0; i < CLIENTS; i++) {
        assertKept(clients.get(i), end.configuration().connections().get(i));
      }
      assertKept(Lists.transform(clients, client -> client.elements), end);
      // Reserved ids come from one pool, so they differ across publishers too.
      assertThat(clients)
          .flatMap(client -> client.writerIds.values())
          .isNotEmpty()
          .doesNotHaveDuplicates();
      awaitNoLeak(server);
      int calls = clients.stream().mapToInt(client -> client.calls).sum();
      int disconnects = clients.stream().mapToInt(client -> client.disconnects).sum();
      assertThat(calls).isGreaterThanOrEqualTo(CALLS);
      assertThat(disconnects).isPositive();
      System.out.printf(
          "%d calls, %d accepted changes, %d disconnects with the file open%n",
          calls, clients.stream().mapToInt(client -> client.accepted).sum(), disconnects);
    } finally {
      threads.shutdownNow();
    }
  }

  private static void awaitNoLeak(ReferenceServer server) throws InterruptedException {
    for (int tries = 0; tries < 600 && !held(server).equals(List.of(0, 0, 0)); tries++) {
      Thread.sleep(50);
    }
    assertThat(held(server))
        .as("handles, WriterGroupIds, DataSetWriterIds")
        .containsExactly(0, 0, 0);
  }

  private static List<Integer> held(ReferenceServer server) {
    ConfigurationState state = server.model().state();
    return List.of(
        server.model().openHandles(),
        state.reservedWriterGroupIds().size(),
        state.reservedDataSetWriterIds().size());
  }

  private static void assertKept(List<StressElements> clients, ConfigurationState end) {
    Set<ObjectPath> made = new HashSet<>();
    Set<ObjectPath> enabled = new HashSet<>(Set.of(ObjectPath.ROOT));
    Set<PubSubMethod> called = new HashSet<>();
    for (StressElements client : clients) {
      made.addAll(client.objects());
      enabled.addAll(client.enabled);
      called.addAll(client.called);
    }
    assertThat(called).as("the methods of ONE, DIR and STATE").hasSize(17);

    List<ObjectPath> found = new ArrayList<>(end.folders());
    ElementTree.forEach(end, path -> found.add(ObjectPath.of(path)));
    assertThat(found)
        .filteredOn(object -> object.names().get(0).matches("Client[0-9]+-[0-9]+"))
        .containsExactlyInAnyOrderElementsOf(made);
    for (ObjectPath object : Sets.filter(made, ObjectType.STATUS::suits)) {
      assertThat(end.stateOf(object)).as("%s", object).contains(expectedState(object, enabled));
    }
  }

  /** The host has reported all but the readers ready. */
  private static PubSubState expectedState(ObjectPath object, Set<ObjectPath> enabled) {
    if (!enabled.contains(object)) {
      return PubSubState.DISABLED;
    }
    if (object
        .parent()
        .filter(parent -> expectedState(parent, enabled) != PubSubState.OPERATIONAL)
        .isPresent()) {
      return PubSubState.PAUSED;
    }
    return ObjectType.DATA_SET_READER.suits(object)
        ? PubSubState.PRE_OPERATIONAL
        : PubSubState.OPERATIONAL;
  }

  private static void assertKept(StressClient client, PubSubConnectionDataType connection) {
    assertThat(
            connection.writerGroups().get(0).dataSetWriters().stream()
                .collect(
                    Collectors.toMap(
                        DataSetWriterDataType::name, writer -> (long) writer.dataSetWriterId())))
        .isEqualTo(client.writerIds);
    assertThat(
            connection
                .readerGroups()
                .get(0)
                .dataSetReaders()
                .get(0)
                .targetVariables()
                .orElseThrow())
        .hasSize(client.hasTarget ? 1 : 0);
  }

  @Test
  @EnabledIfSystemProperty(named = "pubsubrules.slow", matches = ".*")
  void aClientThatVanishesHoldsTheFileOnlyUntilItsSessionTimesOut() throws Exception {
    try (ReferenceServer server = ReferenceServer.start(0, start())) {
      OpcUaClient client =
          OpcUaClient.create(
              server.url(),
              endpoints -> endpoints.stream().findFirst(),
              transport -> {},
              config -> config.setSessionTimeout(UInteger.valueOf(5000)));
      client
          .connect()
          .call(
              List.of(
                  new CallMethodRequest(
                      MiloValues.toMilo(FileClient.FILE),
                      MiloValues.toMilo(FileClient.OPEN),
                      new org.eclipse.milo.opcua.stack.core.types.builtin.Variant[] {
                        MiloValues.toMilo(Variant.of(BuiltInType.BYTE, 6))
                      })));
      assertThat(server.model().openHandles()).isOne();
      client.getTransport().disconnect().get();

      awaitNoLeak(server);
      try (FileClient next = new FileClient(server.url())) {
        assertThat(next.read()).contains(start());
      }
      var unused = client.disconnectAsync();
    }
  }
}
