package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.file.FileRules;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.files.FileFormat;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.milo.client.ClientOptions;
import io.github.pubsubrules.milo.client.PubSubClient;
import io.github.pubsubrules.milo.client.RefusedException;
import io.github.pubsubrules.milo.client.UpdateResult;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.SubscribedDataSetMirrorDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Large input on the heap of a small device, in a process of its own. */
class MemoryTest {
  private static final String LISTENING = "Listening on ";
  private static final int FIELDS = 1000;

  @TempDir Path folder;

  private static ChildProcess withHeap(int mebibytes, Object... arguments) throws IOException {
    return ChildProcess.commandLine(
        Map.of("JAVA_TOOL_OPTIONS", "-Xmx" + mebibytes + "m"), arguments);
  }

  /**
   * Returns data sets of about this many MB in a file. Short descriptions make many objects of few
   * bytes, which is what takes most memory.
   */
  private static PubSubConfiguration2DataType plant(int megabytes, int descriptionLength) {
    return plant(megabytes, descriptionLength, FileFormat.BINARY);
  }

  private static PubSubConfiguration2DataType plant(
      int megabytes, int descriptionLength, FileFormat format) {
    List<FieldMetaData> fields = new ArrayList<>();
    List<PublishedVariableDataType> variables = new ArrayList<>();
    for (int i = 0; i < FIELDS; i++) {
      fields.add(
          FieldMetaData.builder()
              .name("Field" + i)
              .description(LocalizedText.of("d".repeat(descriptionLength)))
              .dataSetFieldId(new UUID(1, i))
              .dataType(BuiltInType.DOUBLE.dataType())
              .builtInType(BuiltInType.DOUBLE.id())
              .build());
      variables.add(PublishedVariableDataType.of(NodeId.of(2, "Plant.Line.Value" + i)));
    }
    PublishedDataSetDataType dataSet =
        PublishedDataSetDataType.builder()
            .dataSetMetaData(
                DataSetMetaDataType.builder()
                    .fields(fields)
                    .configurationVersion(ConfigurationVersionDataType.of(1, 1))
                    .build())
            .dataSetSource(PublishedDataItemsDataType.of(variables))
            .build();
    PubSubConfiguration2DataType empty = PubSubConfiguration2DataType.empty();
    int bytesEach =
        PubSubFiles.encode(
                UABinaryFileDataType.of(empty.withPublishedDataSets(List.of(dataSet))), format)
            .length;
    return empty.withPublishedDataSets(
        IntStream.range(0, megabytes * 1_000_000 / bytesEach)
            .mapToObj(i -> dataSet.withName("Set" + i))
            .toList());
  }

  private Path write(String name, PubSubConfiguration2DataType configuration) throws IOException {
    PubSubFiles.write(folder.resolve(name), UABinaryFileDataType.of(configuration));
    return folder.resolve(name);
  }

  private static UpdateResult addAll(String url, PubSubConfiguration2DataType dataSets)
      throws IOException {
    try (PubSubClient client =
        PubSubClient.connect(url, ClientOptions.defaults().withTimeout(Duration.ofMinutes(2)))) {
      return client.update(
          dataSets,
          true,
          IntStream.range(0, dataSets.publishedDataSets().size())
              .mapToObj(
                  i ->
                      PubSubConfigurationRefDataType.publishedDataSet(i)
                          .withOperations(ElementOperation.ADD))
              .toList());
    }
  }

  /** Depending on the collector, a heap is found too small in a Write or only in the update. */
  private static StatusCode answerTo(String url, PubSubConfiguration2DataType dataSets)
      throws IOException {
    try {
      return addAll(url, dataSets).status();
    } catch (RefusedException e) {
      return e.status();
    }
  }

  private static void assertServesTheNextClient(String url) throws IOException {
    PublishedDataSetDataType small = PublishedDataSetDataType.builder().name("Next").build();
    assertThat(
            addAll(url, PubSubConfiguration2DataType.builder().addPublishedDataSets(small).build())
                .results())
        .containsExactly(StatusCode.GOOD);
    try (FileClient client = new FileClient(url)) {
      assertThat(client.open(FileRules.READ)).isPresent();
    }
  }

  @Test
  void aCommandThatRunsOutOfMemorySaysSoInOneLine() throws Exception {
    try (ChildProcess check = withHeap(24, "check", write("large", plant(20, 10)))) {
      assertThat(check.remainingLines())
          .filteredOn(line -> !line.startsWith("Picked up"))
          .singleElement()
          .asString()
          .startsWith("pubsub-rules: out of memory")
          .contains("-Xmx");
      assertThat(check.process.waitFor()).isEqualTo(2);
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "pubsubrules.slow", matches = ".*")
  void everyHandleOpensOnALargeConfiguration() throws IOException {
    try (ChildProcess server =
        withHeap(256, "serve", "--port", 0, "--config", write("large", plant(10, 10)))) {
      String url = server.await(LISTENING);
      try (FileClient client = new FileClient(url)) {
        for (int i = 0; i < 64; i++) {
          assertThat(client.open(FileRules.READ)).isPresent();
        }
      }
      assertServesTheNextClient(url);
    }
  }

  /** The rows with both answers fill most of the heap, where the collector has the last word. */
  @ParameterizedTest
  @CsvSource({
    "256, 44, 1000, Good",
    "256, 67, 1000, Good|Bad_ResourceUnavailable",
    "256, 44, 10, Good|Bad_ResourceUnavailable",
    "128, 44, 10, Bad_ResourceUnavailable"
  })
  @EnabledIfSystemProperty(named = "pubsubrules.slow", matches = ".*")
  void aLargeUpdateIsStoredOrRefused(int heap, int megabytes, int descriptionLength, String answers)
      throws IOException {
    try (ChildProcess server =
        withHeap(heap, "serve", "--port", 0, "--store", folder.resolve("store"))) {
      String url = server.await(LISTENING);
      StatusCode answer = answerTo(url, plant(megabytes, descriptionLength));
      assertThat(answer.toString()).matches(answers);
      assertThat(Files.size(folder.resolve("store")) > 40_000_000).isEqualTo(answer.isGood());
      assertServesTheNextClient(url);
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "pubsubrules.slow", matches = ".*")
  void theLargestFileOfTinyFieldsIsCheckedOrRefused() throws Exception {
    try (ChildProcess check = withHeap(256, "check", write("largest", plant(67, 40)))) {
      String last = Iterables.getLast(check.remainingLines());

      assertThat(last)
          .startsWith(check.process.waitFor() == 0 ? "Sound" : "pubsub-rules: out of memory");
    }
  }

  @ParameterizedTest
  @CsvSource({"BINARY, 1000", "BINARY, 100", "JSON, 10", "XML, 10"})
  @EnabledIfSystemProperty(named = "pubsubrules.slow", matches = ".*")
  void theLargestFileIsCheckedAndTwoLargeOnesAreCompared(FileFormat format, int descriptionLength)
      throws Exception {
    try (ChildProcess check =
        withHeap(256, "check", write("largest." + format, plant(67, descriptionLength, format)))) {
      assertThat(check.remainingLines()).last().asString().startsWith("Sound");
    }
    try (ChildProcess diff =
        withHeap(
            256,
            "diff",
            write("old." + format, plant(30, descriptionLength, format)),
            write("new." + format, plant(32, descriptionLength, format)))) {
      assertThat(diff.remainingLines()).anyMatch(line -> line.contains("PubDataset Set"));
      assertThat(diff.process.waitFor()).isEqualTo(1);
    }
  }

  /** Returns a data set whose mirror has this many Variables, each with this many Properties. */
  private static StandaloneSubscribedDataSetDataType mirror(int fields, int properties) {
    FieldMetaData field =
        FieldMetaData.builder()
            .dataType(BuiltInType.DOUBLE.dataType())
            .builtInType(BuiltInType.DOUBLE.id())
            .properties(pairs(properties))
            .build();
    return StandaloneSubscribedDataSetDataType.builder()
        .name("Mirror")
        .dataSetMetaData(
            DataSetMetaDataType.builder()
                .fields(
                    IntStream.range(0, fields)
                        .mapToObj(i -> field.withName("F" + i).withDataSetFieldId(new UUID(1, i)))
                        .toList())
                .build())
        .subscribedDataSet(
            SubscribedDataSetMirrorDataType.of("Parent", List.of()).toSubscribedDataSet())
        .build();
  }

  private static List<KeyValuePair> pairs(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> KeyValuePair.of(QualifiedName.of(0, "P" + i), Variant.NULL))
        .toList();
  }

  private static StatusCode add(String url, Object dataSet) throws IOException {
    PubSubConfiguration2DataType empty = PubSubConfiguration2DataType.empty();
    Plan plan =
        Plan.between(
            empty,
            dataSet instanceof PublishedDataSetDataType published
                ? empty.withPublishedDataSets(List.of(published))
                : empty.withSubscribedDataSets(
                    List.of((StandaloneSubscribedDataSetDataType) dataSet)));
    try (PubSubClient client =
        PubSubClient.connect(url, ClientOptions.defaults().withTimeout(Duration.ofMinutes(2)))) {
      return client.apply(plan).status();
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "pubsubrules.slow", matches = ".*")
  void nodesThatWouldFillTheHeapAreRefusedBeforeTheyAreStored() throws IOException {
    Path store = folder.resolve("store");
    try (ChildProcess server = withHeap(256, "serve", "--port", 0, "--store", store)) {
      String url = server.await(LISTENING);
      for (Object dataSet :
          List.of(
              mirror(5_000, 100),
              mirror(250_000, 0),
              PublishedDataSetDataType.builder()
                  .name("Set")
                  .extensionFields(pairs(500_000))
                  .build())) {
        assertThat(add(url, dataSet)).isEqualTo(StatusCode.BAD_RESOURCE_UNAVAILABLE);
        assertThat(Files.size(store)).isLessThan(10_000);
      }
      assertThat(add(url, mirror(20_000, 2))).isEqualTo(StatusCode.GOOD);
      assertServesTheNextClient(url);
    }
  }
}
