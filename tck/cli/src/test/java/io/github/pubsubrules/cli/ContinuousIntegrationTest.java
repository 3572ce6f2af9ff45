package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.Runner;
import io.github.pubsubrules.tck.adapter.CoreAdapter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What a stack's own build does with {@code test}. */
class ContinuousIntegrationTest {
  private static final String ADD =
      "{'call': 'closeAndUpdate', 'file': {'publishedDataSets': [{'name': '@Tank'}]}, 'references':"
          + " [{'configurationMask': ['Add', 'PubDataset']}], 'expect': {'status': '%s'}}";
  private static final String PASSES = ADD.formatted("Good");
  private static final String FAILS = ADD.formatted("Bad");

  private static Serving server;
  @TempDir Path folder;

  @BeforeAll
  static void start() throws Exception {
    server = new Serving();
  }

  @AfterAll
  static void stop() throws Exception {
    server.close();
  }

  private Run testWithList(Path list, String... steps) throws IOException {
    return Reports.test(
        server.url,
        "--cases",
        Reports.caseFile(folder, steps),
        "--expected-failures",
        list,
        "--write-expected-failures",
        list);
  }

  @Test
  void aListMakesARunGreenUntilSomethingChanges() throws IOException {
    Path list = Files.writeString(folder.resolve("known.txt"), "# Ours.\n");

    assertThat(testWithList(list, FAILS, PASSES).exitCode()).isEqualTo(1);
    assertThat(list)
        .hasContent("# Ours.\nUPD-5 mine-0  # status: expected \"Bad\", actual \"Good\"");
    assertThat(testWithList(list, FAILS, PASSES).exitCode()).isZero();

    Run mended = testWithList(list, PASSES, PASSES);
    assertThat(mended.exitCode()).isEqualTo(1);
    assertThat(mended.out()).contains("  UPD-5 mine-0");
    assertThat(list).hasContent("# Ours.");
  }

  @Test
  void aFailureComesWithItsCommandItsPageAndItsFile() throws IOException {
    Path cases = Reports.caseFile(Files.createDirectory(folder.resolve("my cases")), PASSES, FAILS);
    Path sent = folder.resolve("sent");

    Run run =
        Reports.test(
            server.url,
            "--cases",
            cases,
            "--rule",
            "UPD",
            "--html",
            folder.resolve("report.html"),
            "--save-files",
            sent);

    assertThat(run.out())
        .contains(
            "    repeat: tck/run test "
                + server.url
                + " --yes --cases '"
                + cases
                + "' --case mine-1");
    assertThat(folder.resolve("report.html")).content().contains("The run failed.", "mine-0");
    assertThat(sent.toFile().list()).containsExactly("mine-1-1.uabinary");
    assertThat(
            PubSubFiles.decode(Files.readAllBytes(sent.resolve("mine-1-1.uabinary")))
                .body()
                .publishedDataSets())
        .singleElement()
        .matches(dataSet -> dataSet.name().endsWith("-Tank"));
    assertThat(Reports.test(server.url, "--cases", cases, "--case", "UPD-5 mine-1").out())
        .contains("  All: 1 failed");
  }

  @Test
  void aMistakeIsRefusedBeforeTheRun() throws IOException {
    Path list = Files.writeString(folder.resolve("known.txt"), "PUB-9\n");
    Path page = folder.resolve("page");

    Run.of("test", "--case", "removal-move-the-major")
        .assertCannotRun("the nearest is removal-moves-the-major");
    Run.of("test", "--case", "PUB-9").assertCannotRun("--rule");
    Run.of("test", "--expected-failures", list).assertCannotRun("line 1", "is a rule");
    Run.of("test", "--write-expected-failures", list).assertCannotRun("line 1");
    Run.of("test", "--expected-failures", list, "--html", list).assertCannotRun("would be lost");
    Run.of("test", "--junit", page, "--html", page).assertCannotRun("would be lost");
    Run.of("test", "--html", page.resolve("report.html")).assertCannotRun("cannot be written");
    Run.of("test", "--save-files", list).assertCannotRun("name a folder");
    assertThat(list).hasContent("PUB-9");
  }

  @Test
  @Timeout(60)
  void aLogHearsOfACaseThatIsStillRunning() throws InterruptedException {
    StringWriter log = new StringWriter();
    Case first = Cases.builtIn().get(0);
    try (RunProgress progress =
        new RunProgress(7, Optional.empty(), new PrintWriter(log), Duration.ofMillis(1))) {
      progress.ended(Runner.of(new CoreAdapter()).run(first));
      progress.starts(first);
      while (log.toString().isEmpty()) {
        Thread.sleep(1);
      }
    }
    assertThat(log.toString().lines()).containsOnly("Ran 1 of 7 cases, 0 failed; now at " + first);
  }
}
