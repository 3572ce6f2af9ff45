package io.github.pubsubrules.cli;

import static io.github.pubsubrules.configuration.ElementKind.WRITER;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.milo.ConfigurationFiles;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.settings.UadpDataSetWriterMessageDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The commands check and diff, and what all commands share. */
class FileCommandsTest {
  private static final UUID LEVEL_ID = new UUID(0, 1);
  private static final DataSetMetaDataType META_DATA =
      DataSetMetaDataType.builder()
          .name("Tank")
          .configurationVersion(ConfigurationVersionDataType.of(10, 20))
          .addFields(
              FieldMetaData.builder()
                  .name("Level")
                  .dataSetFieldId(LEVEL_ID)
                  .dataType(NodeId.of(0, 11))
                  .builtInType(11)
                  .valueRank(1)
                  .addArrayDimensions(3)
                  .build())
          .build();
  private static final PublishedDataSetDataType TANK =
      PublishedDataSetDataType.builder()
          .name("Tank")
          .dataSetMetaData(META_DATA)
          .dataSetSource(
              PublishedDataItemsDataType.of(
                  List.of(PublishedVariableDataType.of(NodeId.of(1, "Level")))))
          .build();
  private static final DataSetWriterDataType WRITER =
      DataSetWriterDataType.builder()
          .name("Out")
          .dataSetWriterId(7)
          .dataSetName("Tank")
          .keyFrameCount(1)
          .build();

  @TempDir Path folder;

  private static PubSubConfiguration2DataType plant(DataSetWriterDataType... writers) {
    DataSetReaderDataType reader =
        DataSetReaderDataType.builder()
            .name("In")
            .dataSetWriterId(7)
            .dataSetMetaData(META_DATA)
            .subscribedDataSet(
                TargetVariablesDataType.of(
                    List.of(
                        FieldTargetDataType.of(LEVEL_ID, NodeId.of(1, "Display"))
                            .withReceiverIndexRange("0"))))
            .build();
    return PubSubConfiguration2DataType.builder()
        .addPublishedDataSets(TANK)
        .addConnections(
            PubSubConnectionDataType.builder()
                .name("Plant")
                .publisherId(Variant.of(BuiltInType.UINT16, 1))
                .transportProfileUri(TransportProfiles.UDP_UADP)
                .address(NetworkAddresses.of("opc.udp://127.0.0.1:4840"))
                .addWriterGroups(
                    WriterGroupDataType.builder()
                        .name("Fast")
                        .writerGroupId(2)
                        .publishingInterval(100)
                        .keepAliveTime(500)
                        .addDataSetWriters(writers)
                        .build())
                .addReaderGroups(
                    ReaderGroupDataType.builder().name("Readers").addDataSetReaders(reader).build())
                .build())
        .build();
  }

  private Path file(PubSubConfiguration2DataType configuration, String... namespaces)
      throws IOException {
    return file(
        ConfigurationFiles.encode(
            UABinaryFileDataType.of(configuration).withNamespaces(List.of(namespaces))));
  }

  private Path file(byte[] content) throws IOException {
    return Files.write(Files.createTempFile(folder, "plant", ".bin"), content);
  }

  @Test
  void checkPrintsTheTree() throws IOException {
    Run run = Run.of("check", file(plant(WRITER)));

    assertThat(run.exitCode()).isZero();
    assertThat(run.out())
        .containsExactly(
            "PubSub: disabled, no version",
            "  Data set \"Tank\": 1 field, version (10, 20)",
            "    0 \"Level\" Double[3] <- ns=1;s=Level",
            "  Connection \"Plant\": disabled, opc.udp://127.0.0.1:4840, pubsub-udp-uadp, publisher UInt16 1",
            "    Writer group \"Fast\": disabled, id 2, every 100 ms, keep-alive 500 ms",
            "      Writer \"Out\": disabled, id 7, sends \"Tank\", key frame count 1, field mask 0x0 (none)",
            "    Reader group \"Readers\": disabled",
            "      Reader \"In\": disabled, from publisher any, group any, writer 7, 1 field, version (10, 20)",
            "        Expects: key frame count 0, field mask 0x0 (none), timeout 0 ms",
            "        0 \"Level\" Double[3] [0] -> ns=1;s=Display",
            "",
            "note  SET-32 Connection Plant: the host of \"opc.udp://127.0.0.1:4840\" is neither localhost nor a multicast address; for unicast write opc.udp://localhost:4840 here, and the destination in each writer group's Address",
            "Sound: 0 errors, 0 breaches, 1 note");
  }

  @Test
  void checkExitsWithOneForAnUnsoundFileButNotForABreach() throws IOException {
    Run unsound = Run.of("check", file(plant(WRITER.withDataSetName("Tnak"))));
    Run noted = Run.of("check", file(plant(WRITER.withKeyFrameCount(0))));

    assertThat(unsound.exitCode()).isOne();
    assertThat(unsound.out())
        .anyMatch(
            line ->
                line.startsWith("ERROR TREE-4 Writer Plant/Fast/Out: ") && line.contains("Tnak"));
    assertThat(noted.exitCode()).isZero();
    assertThat(noted.out())
        .anyMatch(line -> line.startsWith("BREACH TREE-5 Writer Plant/Fast/Out: "));
  }

  @Test
  void textFromAFileStaysText() throws IOException {
    String hostile = "a\033[2J\nb";
    Path file = file(plant(WRITER.withName(hostile).withDataSetName(hostile)));

    for (Run run : List.of(Run.of("check", file), Run.of("diff", file(plant()), file))) {
      assertThat(String.join("", run.out())).doesNotContain("\033").contains("a\\u001b[2J\\u000ab");
    }
    Run.of("check", hostile).assertCannotRun("a\\u001b[2J\\u000ab");
  }

  @Test
  void diffIgnoresOrder() throws IOException {
    DataSetWriterDataType other = WRITER.withName("Other").withDataSetWriterId(8);

    Run run = Run.of("diff", file(plant(WRITER, other)), file(plant(other, WRITER)));

    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).singleElement().asString().startsWith("No difference");
  }

  @Test
  void diffNamesTheReferencesAndTheSubscribers() throws IOException {
    PublishedDataSetDataType emptied =
        TANK.withDataSetMetaData(META_DATA.withFields(List.of()))
            .withDataSetSource(PublishedDataItemsDataType.of(List.of()));
    PubSubConfiguration2DataType desired =
        plant(WRITER.withKeyFrameCount(5))
            .withPublishedDataSets(List.of(emptied))
            .withEnabled(true);

    Run run = Run.of("diff", file(plant(WRITER)), file(desired));

    assertThat(run.exitCode()).isOne();
    assertThat(run.out())
        .containsExactly(
            "Modify PubDataset Tank  [0, 0, 0]",
            "    DataSetMetaData.Fields[\"Level\"]: Double[3] -> none",
            "    DataSetSource.PublishedData[0]: ns=1;s=Level -> none",
            "Modify Writer Plant/Fast/Out  [0, 0, 0]",
            "    KeyFrameCount: 1 -> 5",
            "Enabled differs, and CloseAndUpdate cannot change that (UPD-12)",
            "New major version of \"Tank\": the field \"Level\" was removed",
            "Subscribers of Writer Plant/Fast/Out need new metadata");
  }

  @Test
  void diffShowsValuesInsideSettings() throws IOException {
    UadpDataSetWriterMessageDataType settings =
        UadpDataSetWriterMessageDataType.empty().withDataSetMessageContentMask(0x8);
    Path before = file(plant(WRITER.withMessageSettings(settings.toExtensionObject())));
    Path after =
        file(
            plant(
                WRITER
                    .withDataSetFieldContentMask(0x20)
                    .withMessageSettings(
                        settings
                            .withDataSetMessageContentMask(0x18)
                            .withConfiguredSize(32)
                            .toExtensionObject())));

    assertThat(Run.of("diff", before, after).out())
        .containsExactly(
            "Modify Writer Plant/Fast/Out  [0, 0, 0]",
            "    DataSetFieldContentMask: 0 -> 32",
            "    MessageSettings.DataSetMessageContentMask: 8 -> 24",
            "    MessageSettings.ConfiguredSize: 0 -> 32");
    assertThat(Run.of("diff", file(plant(WRITER)), before).out())
        .contains(
            "    MessageSettings: none -> UadpDataSetWriterMessageDataType {DataSetMessageContentMask 8}");
  }

  @Test
  void diffNotesAVersionThatAloneDiffers() throws IOException {
    PublishedDataSetDataType later =
        TANK.withDataSetMetaData(
            META_DATA.withConfigurationVersion(ConfigurationVersionDataType.of(30, 30)));

    Run run =
        Run.of(
            "diff", file(plant(WRITER)), file(plant(WRITER).withPublishedDataSets(List.of(later))));

    assertThat(run.exitCode()).isZero();
    assertThat(run.out())
        .containsExactly(
            "Note: PubDataset Tank differs only in its version: (10, 20) -> (30, 30)",
            "No difference, apart from order and versions.");
  }

  @Test
  void diffSaysWhichStepWouldBeRefused() throws IOException {
    Run run = Run.of("diff", file(plant()), file(plant(WRITER.withDataSetName("Tnak"))));

    assertThat(run.exitCode()).isOne();
    assertThat(run.out())
        .singleElement()
        .asString()
        .startsWith(
            "Add Writer Plant/Fast/Out  [0, 0, 0]  would be refused: Bad_NotFound [UPD-16]");
  }

  @Test
  void helpTakesACommand() {
    Run run = Run.of("help", "diff");

    assertThat(run.exitCode()).isZero();
    assertThat(run.out().get(0)).contains("diff", "OLD NEW");
  }

  @Test
  void diffReportsHeadersThatGiveAnIndexAnotherMeaning() throws IOException {
    Path old = file(plant(WRITER), "urn:a");

    Run run = Run.of("diff", old, file(plant(WRITER), "urn:b"));

    assertThat(run.exitCode()).isOne();
    assertThat(run.out()).singleElement().asString().contains("Namespace 1", "urn:a", "urn:b");
    assertThat(
            Run.of(
                    "diff",
                    old,
                    file(plant(WRITER), "http://opcfoundation.org/UA/", "urn:a", "urn:c"))
                .exitCode())
        .isZero();
  }

  @Test
  void aFileThatCannotBeUsedGetsOneLine() throws IOException {
    Path good = file(plant(WRITER));
    byte[] whole = Files.readAllBytes(good);
    Path huge = folder.resolve("huge.bin");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength(ConfigurationFiles.MAX_BYTES + 1L);
    }
    Map<Path, String> causes =
        Map.of(
            file(new byte[0]),
            "empty",
            file(Arrays.copyOf(whole, whole.length / 2)),
            "truncated",
            file(
                "<uax:UABinaryFileDataType xmlns:uax=\"http://opcfoundation.org/UA/2008/02/Types.xsd\"/>"
                    .getBytes(StandardCharsets.UTF_8)),
            "no Body",
            file("name;value\n".getBytes(StandardCharsets.UTF_8)),
            "UA Binary",
            huge,
            "64 MiB",
            folder,
            "folder",
            folder.resolve("missing.bin"),
            "no such file");

    causes.forEach(
        (file, cause) -> {
          Run.of("check", file).assertCannotRun(file + ": ", cause);
          Run.of("diff", good, file).assertCannotRun(file + ": ", cause);
        });
  }

  @Test
  void aWrongCallGetsOneLine() {
    Run.of().assertCannotRun("--help");
    Run.of("chekc").assertCannotRun("chekc");
    Run.of("diff", "one").assertCannotRun("NEW", "diff --help");
  }

  @Test
  @EnabledIfSystemProperty(named = "pubsubrules.shared", matches = ".+")
  void anotherStacksFilesAreSoundWithNotes() {
    Path samples = Path.of(System.getProperty("pubsubrules.shared"), "samples");
    Path publisher = samples.resolve("open62541-publisher.bin");
    Path subscriber = samples.resolve("open62541-subscriber.bin");

    Run first = Run.of("check", publisher);
    Run second = Run.of("check", subscriber);

    assertThat(List.of(first.exitCode(), second.exitCode())).containsOnly(0);
    assertThat(String.join("\n", first.out()))
        .contains("publisher UInt32 2234", "id 100", "id 62541", "TREE-5");
    assertThat(String.join("\n", second.out()))
        .contains("4 fields", "i=50381", "i=50384", "TREE-5");
    assertThat(Run.of("diff", publisher, subscriber).exitCode()).isOne();
    assertThat(Run.of("diff", subscriber, subscriber).exitCode()).isZero();
  }
}
