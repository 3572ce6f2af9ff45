package io.github.pubsubrules.cli;

import static io.github.pubsubrules.cli.PressLine.panel;
import static io.github.pubsubrules.cli.PressLine.plc;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Variant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands check, fit and derive-reader. */
class FindingCommandsTest {
  private static final Path MANUAL = Path.of("../docs/no-data.md");

  @TempDir Path folder;

  private Path file(String name, PubSubConfiguration2DataType configuration) throws IOException {
    Path file = folder.resolve(name);
    PubSubFiles.write(file, UABinaryFileDataType.of(configuration));
    return file;
  }

  private static PubSubConfiguration2DataType changed(
      int index, UnaryOperator<PubSubConnectionDataType> change) {
    return plc().withConnections(List.of(change.apply(plc().connections().get(index))));
  }

  private static PubSubConfiguration2DataType withWriters(
      Function<DataSetWriterDataType, List<DataSetWriterDataType>> change) {
    return changed(
        0,
        connection -> {
          WriterGroupDataType group = connection.writerGroups().get(0);
          return connection.withWriterGroups(
              List.of(group.withDataSetWriters(change.apply(group.dataSetWriters().get(0)))));
        });
  }

  private String text(Run run) {
    return String.join("\n", run.out()).replace(folder + folder.getFileSystem().getSeparator(), "");
  }

  private static JsonNode json(Run run) throws IOException {
    return new ObjectMapper().readTree(String.join("\n", run.out()));
  }

  @Test
  void checkShowsSettingsInWords() throws IOException {
    Run run = Run.of("check", "--strict", file("plc.bin", plc()));

    assertThat(run.exitCode()).isZero();
    assertThat(text(run))
        .contains(
            "UadpWriterGroupMessage: NetworkMessageContentMask 0x41 (PublisherId, PayloadHeader)",
            "BrokerWriterGroupTransport: QueueName \"plant/oven\", RequestedDeliveryGuarantee AtLeastOnce",
            "0x803 (DataSetWriterId, MetaDataVersion, FieldEncoding2)")
        .endsWith("Sound: 0 errors, 0 breaches, 0 notes");
  }

  @Test
  void onlyStrictFailsForABreachAndNothingForANote() throws IOException {
    Path breach = file("breach.bin", withWriters(writer -> List.of(writer.withDataSetWriterId(0))));
    Path note =
        file("note.bin", withWriters(writer -> List.of(writer.withDataSetFieldContentMask(0x8))));

    assertThat(Run.of("check", breach).exitCode()).isZero();
    assertThat(Run.of("check", "--strict", breach).exitCode()).isOne();
    assertThat(Run.of("check", "--strict", "--json", breach).exitCode()).isOne();
    assertThat(Run.of("check", "--strict", note).exitCode()).isZero();
    assertThat(Files.readString(MANUAL))
        .contains(
            text(Run.of("check", note))
                .lines()
                .filter(line -> line.startsWith("note  SET-17 Writer Line/Fast/Press: "))
                .findFirst()
                .orElseThrow());
    assertThat(Run.of("check", breach).out())
        .endsWith(
            "BREACH SET-1 Writer Line/Fast/Press: the DataSetWriterId is 0, which means none; give it an id from 1 to 32767",
            "Sound: 0 errors, 1 breach, 0 notes");
  }

  @Test
  void findingsThatRepeatAreFoldedExceptInJson() throws IOException {
    Path file =
        file(
            "many.bin",
            withWriters(
                writer ->
                    IntStream.rangeClosed(1, 5)
                        .mapToObj(
                            i ->
                                writer
                                    .withName("W" + i)
                                    .withDataSetWriterId(i)
                                    .withDataSetFieldContentMask(0x8))
                        .toList()));

    assertThat(Run.of("check", file).out()).filteredOn(line -> line.contains("SET-17")).hasSize(1);
    assertThat(Run.of("check", file).out())
        .endsWith(
            "      and 4 more like it, on Writer Line/Fast/W2 and 3 others; --json lists them all",
            "Sound: 0 errors, 0 breaches, 5 notes");
    JsonNode report = json(Run.of("check", "--json", file));
    assertThat(report.get("sound").asBoolean()).isTrue();
    assertThat(report.get("findings")).hasSize(5);
    assertThat(report.at("/findings/4").toString())
        .startsWith("{\"level\":\"note\",\"rule\":\"SET-17\",\"strength\":\"C\",\"reason\":")
        .endsWith("\"kind\":\"Writer\",\"path\":[\"Line\",\"Fast\",\"W5\"]}");
  }

  @Test
  void checkSaysWhatReadingTheFileTolerated() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("old.xml"),
            "<PubSubConfigurationDataType xmlns='http://opcfoundation.org/UA/2008/02/Types.xsd'/>");

    assertThat(text(Run.of("check", file))).containsPattern("\nFile: .*older");
    assertThat(json(Run.of("check", "--json", file)).at("/fileNotes/0").asText()).contains("older");
  }

  @Test
  void whatBothChecksSeeIsListedOnce() throws IOException {
    DataSetReaderDataType reader =
        DataSetReaderDataType.builder()
            .name("R")
            .publisherId(Variant.of(BuiltInType.INT32, 7))
            .dataSetMetaData(
                plc()
                    .publishedDataSets()
                    .get(0)
                    .dataSetMetaData()
                    .withFields(
                        List.of(
                            plc()
                                .publishedDataSets()
                                .get(0)
                                .dataSetMetaData()
                                .fields()
                                .get(0)
                                .withValueRank(1))))
            .build();
    Path file =
        file(
            "twice.bin",
            changed(
                0,
                connection ->
                    connection.withReaderGroups(
                        List.of(
                            ReaderGroupDataType.builder()
                                .name("G")
                                .addDataSetReaders(reader)
                                .build()))));

    assertThat(json(Run.of("check", "--json", file)).findValuesAsText("rule"))
        .containsExactly("TREE-2", "META-2");
  }

  @Test
  void fitSaysWhatTheManualShows() throws IOException {
    Run run = Run.of("fit", file("plc.bin", plc()), file("panel.bin", panel()));

    assertThat(run.exitCode()).isOne();
    assertThat(text(run))
        .contains(
            "Gauge in panel.bin, at opc.udp://239.0.0.1:4840\n  hears Writer Line/Fast/Press in plc.bin",
            "  nearly matches Writer Line/Fast/Press",
            "  is blocked from Writer Cloud/Slow/Oven",
            "\nBLOCKS FIT-5 Reader Line/Fast/Trend",
            "\nBLOCKS FIT-21 Reader Cloud/Slow/Alarm")
        .endsWith("Blocked: data can arrive at 1 of 3 readers, 2 blocks, 0 warnings");
    assertThat(Files.readString(MANUAL)).containsIgnoringNewLines(text(run));
  }

  @Test
  void fitPrintsJsonAndDraws() throws IOException {
    Path dot = folder.resolve("links.dot");
    JsonNode report =
        json(
            Run.of(
                "fit", "--json", "--dot", dot, file("plc.bin", plc()), file("panel.bin", panel())));

    assertThat(report.get("version").asInt()).isOne();
    assertThat(report.get("blocked").asBoolean()).isTrue();
    assertThat(report.at("/readers/0/heard/0"))
        .isEqualTo(report.at("/readers/1/nearMisses/0"))
        .isEqualTo(report.at("/writers/0"));
    assertThat(report.at("/readers/2/blocked/0/channel").asText())
        .isEqualTo("mqtts://broker.example:8883 plant/oven");
    assertThat(report.get("findings").findValuesAsText("level"))
        .containsExactly("blocks", "blocks");
    assertThat(report.at("/findings/0/subject/path/2").asText()).isEqualTo("Trend");
    assertThat(Files.readAllLines(dot))
        .filteredOn(line -> line.contains("->"))
        .hasSize(5)
        .filteredOn(line -> line.contains("arrowhead=tee"))
        .satisfiesExactly(
            miss -> assertThat(miss).contains("Press\\nnear miss, FIT-5"),
            blocked -> assertThat(blocked).contains("Oven\\nblocked by FIT-21"));
  }

  @Test
  void namesStayTextEverywhere() throws IOException {
    String name = "a\"]; x [label=<b>&lt;\\N\033\né";
    Path file = file("names.bin", withWriters(writer -> List.of(writer.withName(name))));
    Path dot = folder.resolve("links.dot");

    assertThat(text(Run.of("fit", "--dot", dot, file, file("panel.bin", panel()))))
        .doesNotContain("\033")
        .contains("\\u001b\\u000a");
    assertThat(Files.readString(dot))
        .contains("\\n#1 a\\\"]; x [label=<b>&amp;lt;\\\\N\\\\u001b\\\\u000aé\"]");
    Run asJson = Run.of("fit", "--json", file);
    assertThat(json(asJson).at("/writers/0/path/2").asText()).isEqualTo(name);
    assertThat(text(asJson)).doesNotContain("\033", "é");
  }

  @Test
  void fitRefusesWhatItCannotJudgeOrWrite() throws IOException {
    Path plc = file("plc.bin", plc());

    Run.of("fit", file("panel.bin", panel())).assertCannotRun("no writer", "publisher's");
    Run.of("fit", plc, "--dot", folder.resolve("missing/links.dot"))
        .assertCannotRun("links.dot", "cannot be written");
    Run.of("fit", plc, "--dot", plc).assertCannotRun("one of the sources");
    assertThat(Run.of("fit", plc, plc).out())
        .containsExactly("Nothing blocks: there is no reader, 0 blocks, 0 warnings");
  }

  @ParameterizedTest
  @ValueSource(strings = {"derived.bin", "derived.xml", "derived.json"})
  void aDerivedReaderFits(String name) throws IOException {
    Path plc = file("plc.bin", withWriters(writer -> List.of(writer.withName("In/Out"))));
    Path derived = folder.resolve(name);

    assertThat(Run.of("derive-reader", plc, "Line/Fast/In/Out", derived).exitCode()).isZero();
    assertThat(Run.of("check", "--strict", derived).exitCode()).isZero();
    assertThat(Run.of("fit", plc, derived).out())
        .endsWith("Nothing blocks: data can arrive at 1 of 1 reader, 0 blocks, 0 warnings");
  }

  @Test
  void deriveReaderSaysWhatToNameInstead() throws IOException {
    Path plc = file("plc.bin", plc());
    Path derived = folder.resolve("derived.bin");

    Run.of("derive-reader", plc, "Press", derived)
        .assertCannotRun("\"Line/Fast/Press\", \"Cloud/Slow/Oven\"");
    Run.of("derive-reader", file("panel.bin", panel()), "Press", derived)
        .assertCannotRun("has no writer");
    Run.of(
            "derive-reader",
            file("twins.bin", withWriters(writer -> List.of(writer, writer))),
            "Line/Fast/Press",
            derived)
        .assertCannotRun("several writers");
    Run.of(
            "derive-reader",
            file("gone.bin", plc().withPublishedDataSets(List.of())),
            "Writer Line/Fast/Press",
            derived)
        .assertCannotRun("is missing");
    Run.of("derive-reader", plc, "Line/Fast/Press", plc).assertCannotRun("one of the sources");
    assertThat(derived).doesNotExist();
  }
}
