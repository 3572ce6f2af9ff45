package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Output that cannot be written, and text that the locale lacks. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OutputTest {
  private static final String NAME = "Füllstand 水位";
  // In octal, so that the locale of this JVM does not matter.
  private static final String SHELL_NAME = "\"$(printf 'F\\303\\274ll')\"";

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeFile() throws IOException {
    PubSubConfiguration2DataType plant =
        PubSubConfiguration2DataType.builder()
            .addPublishedDataSets(PublishedDataSetDataType.builder().name(NAME).build())
            .build();
    file = folder.resolve("plant.bin");
    PubSubFiles.write(file, UABinaryFileDataType.of(plant));
  }

  private static Run withoutOutput(String... arguments) throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    StringWriter err = new StringWriter();
    int exitCode =
        Main.commandLine()
            .setOut(new PrintWriter(closed))
            .setErr(new PrintWriter(err))
            .execute(arguments);
    return new Run(exitCode, List.of(), err.toString().lines().toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "demo",
        "serve --port 0",
        "test --rule PUB-10",
        "check FILE",
        "diff FILE FILE",
        "help",
        "check --help",
        "--version"
      })
  void everyCommandSaysThatItsOutputWasLost(String command) throws IOException {
    withoutOutput(
            Splitter.on(' ')
                .splitToStream(command)
                .map(word -> word.replace("FILE", file.toString()))
                .toArray(String[]::new))
        .assertCannotRun("standard output cannot be written");
  }

  @Test
  void noServerIsChangedForALostReport() throws Exception {
    AtomicInteger changes = new AtomicInteger();
    try (MiloServer milo = new MiloServer()) {
      milo.install(MiloServer.inUse().withHook((next, outcome) -> changes.incrementAndGet()));
      withoutOutput("test", milo.url, "--yes").assertCannotRun("standard output");
    }
    assertThat(changes).hasValue(0);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsNoSuccess() throws Exception {
    Reports.assertStopped(
        Run.of("test", "--rule", "PUB-10", "--junit", "/dev/full"),
        "/dev/full: it cannot be written");
    assertThat(inLocaleC("\"$@\" check plant.bin >/dev/full", 2))
        .singleElement()
        .asString()
        .startsWith("pubsub-rules: standard output cannot be written");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void namesSurviveTheLocaleC() throws Exception {
    assertThat(inLocaleC("\"$@\" check plant.bin", 0)).anyMatch(line -> line.contains(NAME));

    Files.writeString(folder.resolve("cases.json"), "{\"formatVersion\": 1, \"" + NAME + "\": 0}");
    assertThat(inLocaleC("\"$@\" test --cases cases.json >/dev/null", 2))
        .singleElement()
        .asString()
        .contains(NAME);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void whatJavaCouldNotDecodeIsBlamedOnTheLocale() throws Exception {
    assertThat(inLocaleC("\"$@\" check " + SHELL_NAME, 2))
        .singleElement()
        .asString()
        .contains("an argument has characters", "LC_ALL=C.UTF-8");
    String inFolder =
        "mkdir %1$s && trap 'rmdir \"$PWD\"' EXIT && cd %1$s && ".formatted(SHELL_NAME);
    assertThat(inLocaleC(inFolder + "\"$@\" check ../plant.bin", 2))
        .singleElement()
        .asString()
        .contains("the working folder's name", "LC_ALL=C.UTF-8");
  }

  private List<String> inLocaleC(String script, int exitCode) throws Exception {
    try (ChildProcess shell =
        ChildProcess.shell(
            Map.of("LC_ALL", "C", "FOLDER", folder.toString()), "cd \"$FOLDER\" && " + script)) {
      List<String> lines = shell.remainingLines();
      assertThat(shell.process.waitFor()).as("%s", lines).isEqualTo(exitCode);
      return lines;
    }
  }

  @Test
  void aSmallCharsetSpellsOutWhatItLacks() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    StandardStreams.printer(bytes, StandardCharsets.ISO_8859_1).append(NAME).flush();

    assertThat(bytes.toString(StandardCharsets.ISO_8859_1)).isEqualTo("Füllstand \\u6c34\\u4f4d");
  }
}
