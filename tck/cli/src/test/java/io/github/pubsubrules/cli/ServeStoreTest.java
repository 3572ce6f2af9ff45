package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.google.common.collect.Lists;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.milo.client.ClientOptions;
import io.github.pubsubrules.milo.client.PubSubClient;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** {@code serve --store} and {@code serve --config}, across restarts, failures and crashes. */
class ServeStoreTest {
  private static final String LISTENING = "Listening on ";
  private static final String PLANT = "urn:pubsub-rules:plant";

  @TempDir Path folder;

  private Path store() {
    return folder.resolve("plant.uabinary");
  }

  private static PubSubConfiguration2DataType publishing(String name, NodeId node) {
    return PubSubConfiguration2DataType.builder()
        .addPublishedDataSets(
            PublishedDataSetDataType.builder()
                .name(name)
                .dataSetMetaData(
                    DataSetMetaDataType.builder()
                        .addFields(FieldMetaData.builder().name("F").build())
                        .build())
                .dataSetSource(
                    PublishedDataItemsDataType.of(List.of(PublishedVariableDataType.of(node))))
                .build())
        .build();
  }

  private static StatusCode add(PubSubClient client, String dataSet) throws IOException {
    return add(client, dataSet, "Counter");
  }

  private static StatusCode add(PubSubClient client, String dataSet, String variable)
      throws IOException {
    var answer =
        client.update(
            publishing(dataSet, NodeId.of(2, variable)),
            true,
            List.of(
                PubSubConfigurationRefDataType.publishedDataSet(0)
                    .withOperations(ElementOperation.ADD)));
    return answer.status().isBad() ? answer.status() : answer.results().get(0);
  }

  private static PubSubClient connect(String url) throws IOException {
    return PubSubClient.connect(url, ClientOptions.defaults().withTimeout(Duration.ofMinutes(1)));
  }

  private static List<String> names(PubSubConfiguration2DataType configuration) {
    return Lists.transform(configuration.publishedDataSets(), PublishedDataSetDataType::name);
  }

  /** Writes a file whose one source is in its namespace 1. */
  private Path fileIn(String namespace, String name) throws IOException {
    Path file = folder.resolve(name);
    PubSubFiles.write(
        file,
        UABinaryFileDataType.of(publishing("Tank", NodeId.of(1, "Counter")))
            .withNamespaces(List.of(namespace)));
    return file;
  }

  @Test
  void theStoreStartsFromTheTranslatedFileAndThenCountsInItsPlace() throws IOException {
    String[] options = {
      "--config", fileIn(PLANT, "first").toString(), "--store", store().toString()
    };
    try (Serving server = new Serving(options);
        PubSubClient client = connect(server.url)) {
      assertThat(server.greeting.get(2)).startsWith("Changes are kept in " + store());
      assertThat(server.configuration()).isEqualTo(publishing("Tank", NodeId.of(2, "Counter")));
      assertThat(add(client, "Pump")).isEqualTo(StatusCode.GOOD);
    }
    try (Serving server = new Serving(options)) {
      assertThat(server.greeting.get(2)).contains("first is not used");
      assertThat(names(server.configuration())).containsExactly("Tank", "Pump");
    }
  }

  @Test
  void aStoreThatCannotBeUsedEndsTheStartAndStaysAsItIs() throws IOException {
    Path foreign = fileIn("urn:gone", "foreign");
    byte[] before = Files.readAllBytes(foreign);
    Run.of("serve", "--port", 0, "--store", foreign).assertCannotRun("PubDataset Tank", "urn:gone");
    assertThat(foreign).hasBinaryContent(before);
    Run.of("serve", "--port", 0, "--config", foreign, "--store", store())
        .assertCannotRun("PubDataset Tank", "urn:gone");
    assertThat(store()).doesNotExist();

    Files.writeString(store(), "damaged");
    Run.of("serve", "--port", 0, "--store", store()).assertCannotRun(store().toString());
    assertThat(store()).hasContent("damaged");
  }

  @Test
  void anotherServersFileIsServedWithAWarningAndKeepsItsNamespace() throws IOException {
    try (ChildProcess server =
        ChildProcess.commandLine(
            Map.of(), "serve", "--port", 0, "--config", fileIn("urn:gone", "foreign"))) {
      assertThat(server.await("warning: "))
          .startsWith("PubDataset Tank needs the namespace \"urn:gone\"");
      try (PubSubClient client = connect(server.await(LISTENING))) {
        assertThat(client.read().body())
            .isEqualTo(
                publishing("Tank", NodeId.of(client.namespaces().indexOf("urn:gone"), "Counter")));
      }
    }
  }

  /** The limit on a file's size fails a write in the middle, as a full disk does. */
  @Test
  void aFullDiskRefusesTheChangeAndASecondServerIsRefused() throws IOException {
    try (ChildProcess server =
            ChildProcess.shell(
                Map.of("STORE", store().toString()),
                "ulimit -f 200; exec \"$@\" serve --port 0 --store \"$STORE\"");
        PubSubClient client = connect(server.await(LISTENING))) {
      assertThat(add(client, "Small")).isEqualTo(StatusCode.GOOD);
      assertThat(add(client, "Large", "x".repeat(300_000)))
          .isEqualTo(StatusCode.BAD_RESOURCE_UNAVAILABLE);
      assertThat(names(PubSubFiles.read(store()).body())).containsExactly("Small");
      assertThat(names(client.read().body())).containsExactly("Small");
      assertThat(add(client, "Next")).isEqualTo(StatusCode.GOOD);

      Run.of("serve", "--port", 0, "--store", store()).assertCannotRun("another server");
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "pubsubrules.slow", matches = ".*")
  void aKilledServerLeavesEveryChangeThatItAnsweredGood() throws Exception {
    Map<String, String> quickStart = quickStart();
    Random random = new Random(11);
    List<String> expected = new ArrayList<>();
    // Each kill costs the start of a JVM, so the full 200 are asked for by name.
    int kills = Integer.getInteger("pubsubrules.kills", 10);
    for (int kill = 0; kill < kills; kill++) {
      try (ChildProcess server =
          ChildProcess.commandLine(quickStart, "serve", "--port", 0, "--store", store())) {
        changeUntilKilled(server, random.nextInt(100_000), expected);
      }
      List<String> stored = names(PubSubFiles.read(store()).body());
      // The change that was under way may or may not have been stored.
      String unanswered = "Set" + expected.size();
      if (stored.contains(unanswered)) {
        expected.add(unanswered);
      }
      assertThat(stored).as("after kill %s", kill).isEqualTo(expected);
    }
    assertThat(expected).hasSizeGreaterThan(kills);
  }

  private static void changeUntilKilled(
      ChildProcess server, int microseconds, List<String> answered) throws IOException {
    try (PubSubClient client = connect(server.await(LISTENING))) {
      addNext(client, answered);
      CompletableFuture.delayedExecutor(microseconds, TimeUnit.MICROSECONDS).execute(server::close);
      assertThatIOException()
          .isThrownBy(
              () -> {
                while (true) {
                  addNext(client, answered);
                }
              });
    }
  }

  private static void addNext(PubSubClient client, List<String> answered) throws IOException {
    String name = "Set" + answered.size();
    assertThat(add(client, name)).isEqualTo(StatusCode.GOOD);
    answered.add(name);
  }

  private static Map<String, String> quickStart() {
    return Map.of("JAVA_TOOL_OPTIONS", "-XX:+UseSerialGC -Xmn128m -XX:-UsePerfData");
  }
}
