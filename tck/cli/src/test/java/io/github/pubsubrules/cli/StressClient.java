package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.file.FileRules;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.milo.client.internal.Answer;
import io.github.pubsubrules.milo.client.internal.WireValue;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;

/** Makes mixed calls, and remembers each change that the server accepted. */
final class StressClient implements Callable<StressClient> {
  static final List<String> DATA_SETS = List.of("Set0", "Set1");
  private static final NodeId PUBLISH_SUBSCRIBE = NodeId.of(0, 14443);
  static final NodeId COUNTER = NodeId.of(2, "Counter");

  final String name;
  final Set<String> fields = new HashSet<>();
  final Map<String, Long> writerIds = new HashMap<>();
  final StressElements elements;
  boolean hasTarget;
  int accepted;
  int disconnects;
  int calls;

  private final String url;
  private final int callsToMake;
  private final Random random;
  private final Map<List<String>, NodeId> nodes = new HashMap<>();
  private FileClient client;

  StressClient(String url, int number, int callsToMake) {
    this.url = url;
    this.callsToMake = callsToMake;
    name = "Client" + number;
    random = new Random(number);
    elements = new StressElements(name, random);
  }

  /** Returns a client's connection with a group that has the writers, and a reader. */
  static PubSubConnectionDataType connection(String name, DataSetWriterDataType... writers) {
    FieldMetaData field =
        FieldMetaData.builder()
            .name("A")
            .builtInType(7)
            .dataType(BuiltInType.UINT32.dataType())
            .dataSetFieldId(new UUID(1, 1))
            .build();
    return Plant.connection(name, 49321)
        .publisherId(Variant.of(BuiltInType.STRING, name))
        .addWriterGroups(
            WriterGroupDataType.builder()
                .name("Writers")
                .writerGroupId(1)
                .addDataSetWriters(writers)
                .build())
        .addReaderGroups(
            ReaderGroupDataType.builder()
                .name("Readers")
                .addDataSetReaders(
                    DataSetReaderDataType.builder()
                        .name("Reader")
                        .dataSetMetaData(DataSetMetaDataType.builder().addFields(field).build())
                        .subscribedDataSet(TargetVariablesDataType.of(List.of()))
                        .build())
                .build())
        .build();
  }

  @Override
  public StressClient call() throws IOException {
    client = new FileClient(url);
    try {
      while (calls + client.calls < callsToMake) {
        int choice = random.nextInt(100);
        if (choice < 30) {
          changeFields(DATA_SETS.get(random.nextInt(DATA_SETS.size())));
        } else if (choice < 40) {
          toggleTarget();
        } else if (choice < 72) {
          elements.step(client);
          accepted++;
        } else if (choice < 75) {
          client.read().ifPresent(StressTest::assertSound);
        } else {
          useFile();
        }
      }
    } finally {
      calls += client.calls;
      client.close();
    }
    return this;
  }

  private void changeFields(String dataSet) throws IOException {
    DataSetMetaDataType seen =
        client
            .session
            .read(node("PublishedDataSets", dataSet, "DataSetMetaData"))
            .value(0)
            .structure(DataSetMetaDataType.class)
            .orElseThrow();
    WireValue version = WireValue.ofStructure(seen.configurationVersion());
    int own = Iterables.indexOf(seen.fields(), field -> fields.contains(field.name()));
    boolean removes = own >= 0 && random.nextInt(5) < 2;
    String alias = removes ? seen.fields().get(own).name() : name + "-" + accepted;
    NodeId object = node("PublishedDataSets", dataSet);
    Answer answer =
        removes
            ? client.call(
                object,
                node("PublishedDataSets", dataSet, "RemoveVariables"),
                version,
                WireValue.ofArray(BuiltInType.UINT32, List.of(own)))
            : client.call(
                object,
                node("PublishedDataSets", dataSet, "AddVariables"),
                version,
                WireValue.ofArray(BuiltInType.STRING, List.of(alias)),
                WireValue.ofArray(BuiltInType.BOOLEAN, List.of(false)),
                WireValue.ofStructures(List.of(PublishedVariableDataType.of(COUNTER))));
    if (!answer.status().equals(StatusCode.BAD_INVALID_STATE)) {
      accept(answer.value(1));
      assertThat(removes ? fields.remove(alias) : fields.add(alias)).isTrue();
    }
  }

  private void toggleTarget() throws IOException {
    String method = hasTarget ? "RemoveTargetVariables" : "AddTargetVariables";
    Answer answer =
        client.call(
            node(name, "Readers", "Reader", "SubscribedDataSet"),
            node(name, "Readers", "Reader", "SubscribedDataSet", method),
            WireValue.ofStructure(ConfigurationVersionDataType.of(0, 0)),
            hasTarget
                ? WireValue.ofArray(BuiltInType.UINT32, List.of(0))
                : WireValue.ofStructures(List.of(FieldTargetDataType.of(new UUID(1, 1), COUNTER))));
    accept(answer.value(0));
    hasTarget = !hasTarget;
  }

  private void useFile() throws IOException {
    Optional<WireValue> handle = client.open(FileRules.WRITE_ERASE_EXISTING);
    if (handle.isEmpty()) {
      return;
    }
    // The second id stays reserved until the Session ends.
    long id =
        client
            .call(
                FileClient.FILE,
                FileClient.RESERVE_IDS,
                WireValue.of(BuiltInType.STRING, TransportProfiles.UDP_UADP),
                WireValue.of(BuiltInType.UINT16, 1),
                WireValue.of(BuiltInType.UINT16, 2))
            .value(2)
            .list(Long.class)
            .get(0);
    boolean removes = !writerIds.isEmpty() && random.nextInt(3) == 0;
    String writer = removes ? Collections.min(writerIds.keySet()) : "Writer" + accepted;
    DataSetWriterDataType element =
        DataSetWriterDataType.builder()
            .name(writer)
            .dataSetWriterId((int) id)
            .dataSetName("Set0")
            .build();
    client.write(
        handle.get(),
        PubSubConfiguration2DataType.builder().addConnections(connection(name, element)).build());
    if (random.nextInt(6) == 0) {
      calls += client.calls;
      client.close();
      client = new FileClient(url);
      disconnects++;
      return;
    }
    PubSubConfigurationRefDataType reference =
        PubSubConfigurationRefDataType.writer(0, 0, 0)
            .withOperations(removes ? ElementOperation.REMOVE : ElementOperation.ADD);
    Answer answer =
        client.call(
            FileClient.FILE,
            FileClient.CLOSE_AND_UPDATE,
            handle.get(),
            WireValue.of(BuiltInType.BOOLEAN, true),
            WireValue.ofStructures(List.of(reference)));
    accept(answer.value(1));
    writerIds.compute(writer, (key, old) -> removes ? null : id);
  }

  private void accept(WireValue results) {
    assertThat(results.list(StatusCode.class)).containsExactly(StatusCode.GOOD);
    accepted++;
  }

  private NodeId node(String... names) throws IOException {
    NodeId node = nodes.get(List.of(names));
    if (node == null) {
      node = PUBLISH_SUBSCRIBE;
      for (String step : names) {
        node =
            Iterables.find(
                    client.session.browse(List.of(node)).get(0),
                    child -> child.browseName().name().equals(step))
                .nodeId();
      }
      nodes.put(List.of(names), node);
    }
    return node;
  }
}
