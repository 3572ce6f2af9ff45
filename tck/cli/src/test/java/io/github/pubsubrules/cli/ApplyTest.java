package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.fit.FitCheck;
import io.github.pubsubrules.files.FileFormat;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.live.internal.reference.ReferenceServer;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.milo.client.ClientOptions;
import io.github.pubsubrules.milo.client.Deployment;
import io.github.pubsubrules.milo.client.PubSubClient;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetRefDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands export, apply and diff on our own server. */
class ApplyTest {
  private static final String NOTHING = "Nothing to do.";
  private static ReferenceServer server;

  @TempDir Path folder;

  @BeforeAll
  static void start() throws IOException {
    server = ReferenceServer.start(0, PubSubConfiguration2DataType.empty());
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @BeforeEach
  void reset() {
    server.reset(Limits.none());
  }

  /** Returns a publisher and its reader as a generator writes them, with ids from a seed. */
  private static PubSubConfiguration2DataType generated(int seed) {
    PubSubConfiguration2DataType plc = PressLine.plc().withEnabled(false);
    PubSubConfiguration2DataType publisher =
        plc.withPublishedDataSets(
            Lists.transform(
                plc.publishedDataSets(),
                dataSet ->
                    dataSet
                        .withDataSetSource(
                            PublishedDataItemsDataType.of(
                                List.of(PublishedVariableDataType.of(NodeId.of(1, "Pressure")))))
                        .withDataSetMetaData(
                            dataSet
                                .dataSetMetaData()
                                .withConfigurationVersion(
                                    ConfigurationVersionDataType.of(seed, seed))
                                .withFields(
                                    Lists.transform(
                                        dataSet.dataSetMetaData().fields(),
                                        field -> field.withDataSetFieldId(new UUID(seed, 1)))))));
    PubSubConnectionDataType panel =
        FitCheck.deriveReader(publisher, PressLine.PRESS).connections().get(0);
    return publisher.withConnections(
        List.of(
            plc.connections()
                .get(0)
                .withReaderGroups(
                    Lists.transform(panel.readerGroups(), group -> group.withName("Panel"))),
            plc.connections().get(1)));
  }

  /** The namespace has the index 1 here, and 2 on the server. */
  private Path file(String name, PubSubConfiguration2DataType configuration) throws IOException {
    PubSubFiles.write(
        folder.resolve(name),
        UABinaryFileDataType.of(configuration).withNamespaces(List.of("urn:pubsub-rules:plant")));
    return folder.resolve(name);
  }

  private static void edit(Path file, String old, String now) throws IOException {
    String text = Files.readString(file);
    assertThat(text).contains(old);
    Files.writeString(file, text.replace(old, now));
  }

  private static PubSubConfiguration2DataType live() {
    return server.model().state().configuration();
  }

  private static Run apply(Path file) {
    return Run.of("apply", file, server.url(), "--yes");
  }

  private static Run applyAnswering(Path file, Supplier<String> answer) {
    return Run.of(
        command ->
            command.getSubcommands().get("apply").<ApplyCommand>getCommand().terminal =
                Optional.of(
                    new Terminal() {
                      @Override
                      public String ask(String question) {
                        return answer.get();
                      }

                      @Override
                      public String askSecret(String question) {
                        throw new AssertionError(question);
                      }

                      @Override
                      public void showProgress(String line) {}
                    }),
        "apply",
        file,
        server.url());
  }

  private List<Path> backups() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().contains(".before-")).sorted().toList();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"live.json", "live.xml"})
  void exportEditDryRunApplyAndDiff(String name) throws IOException {
    assertThat(apply(file("first.bin", generated(10))).exitCode()).isZero();
    PubSubConfiguration2DataType before = live();
    Path file = folder.resolve(name);
    assertThat(Run.of("export", server.url(), file).exitCode()).isZero();
    assertThat(PubSubFiles.read(file).body()).isEqualTo(before);
    edit(file, "plant/oven", "plant/kiln");

    Run dryRun = Run.of("apply", file, server.url(), "--dry-run");
    assertThat(dryRun.exitCode()).isZero();
    assertThat(dryRun.out())
        .containsExactly(
            "Modify WriterGroup Cloud/Slow  [0, 0, 0]",
            "    TransportSettings.QueueName: \"plant/oven\" -> \"plant/kiln\"",
            "This was a dry run, so nothing was sent.");
    assertThat(live()).isEqualTo(before);
    assertThat(Run.of("diff", server.url(), file).exitCode()).isOne();

    assertThat(apply(file).out())
        .endsWith("Applied.", "The server's configuration now is that of the file.");
    for (Run diff :
        List.of(Run.of("diff", server.url(), file), Run.of("diff", file, server.url()))) {
      assertThat(diff.exitCode()).isZero();
      assertThat(diff.out()).containsExactly("No difference, apart from order and versions.");
    }

    Path backup = Iterables.getLast(backups());
    assertThat(PubSubFiles.read(backup).body()).isEqualTo(before);
    assertThat(apply(backup).exitCode()).isZero();
    assertThat(live().connections()).isEqualTo(before.connections());
  }

  @Test
  void aSecondRunMovesNothingAlsoWithOtherFieldIds() throws IOException {
    Path file = file("plant.json", generated(10));
    assertThat(apply(file).exitCode()).isZero();
    PubSubConfiguration2DataType first = live();
    assertThat(first.publishedDataSets().get(0).publishedData().orElseThrow())
        .containsExactly(PublishedVariableDataType.of(NodeId.of(2, "Pressure")));

    assertThat(apply(file).out()).containsExactly(NOTHING);
    assertThat(apply(file("anew.xml", generated(20))).out())
        .contains(
            "Note: PubDataset Press: its fields keep their live ids, which are not those of the file")
        .endsWith(NOTHING);
    assertThat(live()).isEqualTo(first);
    assertThat(backups()).hasSize(1);
  }

  @Test
  void everyCommandTakesAnEndpoint() throws IOException {
    assertThat(apply(file("plant.json", generated(10))).exitCode()).isZero();
    Path panel = folder.resolve("panel.xml");

    assertThat(Run.of("check", server.url()).out())
        .contains("    0 \"Force\" Double <- ns=2;s=Pressure");
    assertThat(Run.of("derive-reader", server.url(), "Cloud/Slow/Oven", panel).exitCode()).isZero();
    assertThat(Run.of("fit", server.url(), panel).out())
        .contains("  hears Writer Cloud/Slow/Oven in " + server.url());
    assertThat(Run.of("diff", server.url(), server.url()).exitCode()).isZero();
  }

  @Test
  void aRefusedApplyLeavesTheServerAsItWas() throws IOException {
    server.reset(Limits.none().withMaxPubSubConnections(1));
    PubSubConfiguration2DataType before = live();

    Run run = apply(file("plant.json", generated(10)));

    assertThat(run.exitCode()).isOne();
    assertThat(run.out())
        .contains("The server refused Add Connection Cloud: Bad_ResourceUnavailable")
        .endsWith("The server is as it was.");
    assertThat(live()).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      s=Pressure             | s=Presure             | ERROR NODE-1 PubDataset Press: ns=2;s=Presure
      urn:pubsub-rules:plant | urn:other             | ERROR FILE-5
      "DataSetName": "Oven"  | "DataSetName": "Ovne" | would be refused: Bad_NotFound
      """)
  void whatCannotWorkIsNotSent(String old, String now, String line) throws IOException {
    Path file = file("plant.json", generated(10));
    edit(file, old, now);

    Run run = apply(file);

    assertThat(run.exitCode()).isOne();
    assertThat(run.out()).anyMatch(printed -> printed.contains(line));
    assertThat(run.out().stream().anyMatch(printed -> printed.startsWith("Add ")))
        .as("a plan is shown only where there is no error")
        .isNotEqualTo(line.startsWith("ERROR"));
    assertThat(live().publishedDataSets()).isEmpty();
    assertThat(backups()).isEmpty();
  }

  @Test
  void anEndpointInThePlaceOfAFileIsExplained() {
    Run.of("apply", server.url(), "plant.json").assertCannotRun("the order of the arguments");
    Run.of("check", "127.0.0.1:4840").assertCannotRun("write opc.tcp://127.0.0.1:4840");
  }

  @Test
  void nothingIsSentWithoutAYes() throws IOException {
    Path file = file("plant.json", generated(10));

    assertThat(Run.of("apply", file, server.url()).err())
        .singleElement()
        .asString()
        .contains("--yes");
    assertThat(applyAnswering(file, () -> "").exitCode()).isEqualTo(2);
    assertThat(live().connections()).isEmpty();
    assertThat(applyAnswering(file, () -> "y").exitCode()).isZero();
    assertThat(live().connections()).hasSize(2);
  }

  @Test
  void aChangeSinceThePlanStopsIt() throws IOException {
    Path other =
        file(
            "other.json",
            PubSubConfiguration2DataType.builder()
                .addConnections(Plant.connection("Other", 49402).build())
                .build());

    Run run =
        applyAnswering(
            file("plant.json", generated(10)), () -> apply(other).exitCode() == 0 ? "y" : "n");

    assertThat(run.exitCode()).isOne();
    assertThat(run.out())
        .anyMatch(line -> line.startsWith("Stopped: ") && line.contains("has changed since"));
    assertThat(live().connections())
        .extracting(PubSubConnectionDataType::name)
        .containsExactly("Other");
  }

  @Test
  void whatOnlyJsonCanHoldIsRefusedClearly() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("vendor.json"),
            "{\"Name\": \"A\", \"TransportSettings\": {\"UaTypeId\": \"nsu=urn:pubsub-rules:vendor;i=7\", \"Hops\": 3}}");

    Run.of("export", file, folder.resolve("vendor.xml")).assertCannotRun("cannot hold");
    apply(file).assertCannotRun("only UA Binary");
    assertThat(folder.resolve("vendor.xml")).doesNotExist();
  }

  @Test
  void exportConvertsAndReplacesAFile() throws IOException {
    Path first = file("plant.bin", generated(10));
    Path latest = first;
    for (String name : List.of("plant.xml", "plant.json", "plant.json", "back.bin")) {
      assertThat(Run.of("export", latest, folder.resolve(name)).exitCode()).isZero();
      latest = folder.resolve(name);
      assertThat(PubSubFiles.inspect(latest).format()).isEqualTo(FileFormat.ofName(latest));
    }

    assertThat(latest).hasSameBinaryContentAs(first);
    Run.of("export", first, folder.resolve("missing/plant.json"))
        .assertCannotRun("cannot be written");
    Run.of("export", first, folder).assertCannotRun("cannot be written");
  }

  @Test
  void anElementThatIsAddedAgainShowsWhatChangesInIt() throws IOException {
    Path file = file("plant.json", generated(10));
    assertThat(apply(file).exitCode()).isZero();
    PubSubConfiguration2DataType renamed =
        generated(10)
            .withPublishedDataSets(
                Lists.transform(
                    generated(10).publishedDataSets(),
                    dataSet -> dataSet.name().equals("Oven") ? dataSet.withName("Kiln") : dataSet));
    edit(file("plant.json", renamed), "\"DataSetName\": \"Oven\"", "\"DataSetName\": \"Kiln\"");

    assertThat(Run.of("apply", file, server.url(), "--dry-run").out())
        .containsSequence(
            "Add Writer Cloud/Slow/Oven  [0, 0, 1]", "    DataSetName: \"Oven\" -> \"Kiln\"");
  }

  @Test
  void aReaderOfAStandaloneDataSetIsNotSaidToLoseItsMetaData() throws IOException {
    DataSetMetaDataType metaData = generated(10).publishedDataSets().get(0).dataSetMetaData();
    DataSetReaderDataType reader =
        DataSetReaderDataType.builder()
            .name("R")
            .keyFrameCount(1)
            .subscribedDataSet(StandaloneSubscribedDataSetRefDataType.of("Sub"))
            .build();
    Path file =
        file(
            "panel.json",
            PubSubConfiguration2DataType.builder()
                .addSubscribedDataSets(
                    StandaloneSubscribedDataSetDataType.builder()
                        .name("Sub")
                        .dataSetMetaData(metaData)
                        .build())
                .addConnections(
                    Plant.connection("C", 49402)
                        .addReaderGroups(
                            ReaderGroupDataType.builder()
                                .name("G")
                                .addDataSetReaders(reader)
                                .build())
                        .build())
                .build());
    assertThat(apply(file).exitCode()).isZero();
    edit(file, "\"KeyFrameCount\": 1", "\"KeyFrameCount\": 2");

    assertThat(apply(file).out())
        .filteredOn(line -> line.startsWith(" "))
        .containsExactly("    KeyFrameCount: 1 -> 2");
  }

  @Test
  void theLibraryDoesNotSendAMaskEither() throws IOException {
    PubSubConfiguration2DataType masked =
        PubSubConfiguration2DataType.builder()
            .addConnections(
                Plant.connection("C", 49402)
                    .addConnectionProperties(
                        KeyValuePair.of(
                            QualifiedName.of(0, "Password"), Variant.of(BuiltInType.STRING, "***")))
                    .build())
            .build();

    try (PubSubClient client = PubSubClient.connect(server.url(), ClientOptions.defaults())) {
      Deployment deployment =
          Deployment.prepare(client, client.read(), UABinaryFileDataType.of(masked));

      assertThat(deployment.isFeasible()).isFalse();
      assertThat(deployment.problems())
          .singleElement()
          .asString()
          .contains("in the place of a secret");
    }
  }
}
