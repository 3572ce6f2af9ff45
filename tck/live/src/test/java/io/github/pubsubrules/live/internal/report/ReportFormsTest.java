package io.github.pubsubrules.live.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import io.github.pubsubrules.live.internal.observed.ServerFacts;
import io.github.pubsubrules.live.internal.observed.ServerFinding;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.ExpectedFailures;
import io.github.pubsubrules.tck.Runner;
import io.github.pubsubrules.tck.Verdict;
import io.github.pubsubrules.tck.adapter.Adapter;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.CoreAdapter;
import io.github.pubsubrules.tck.adapter.Device;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.adapter.Scenario;
import io.github.pubsubrules.tck.standing.internal.Standing;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

/** The three forms of the report on a made-up run. */
class ReportFormsTest {
  private static final String HOSTILE =
      "</title><script>alert(\"x\")</script>\u001b[2J mqtt://joe:hunter2@broker";
  private static final ServerFinding FRAMING =
      new ServerFinding(
          "framing", Verdict.FAIL, "9.1.3.7", "The file is bare. " + HOSTILE, List.of(HOSTILE));
  private static final Runner CORE = Runner.of(new CoreAdapter());

  @TempDir Path folder;

  private static Case testCase(String id, String rule, String expect) throws IOException {
    String file =
        """
        {'formatVersion': 1, 'cases': [{'id': '%s', 'rule': '%s', 'strength': 'R', 'clause': '9.1',
          'unit': 'PubSub Model Base', 'description': '<b>Mine</b>',
          'given': {'dataSet': [{'alias': '<i>', 'publishedVariable': 'ns=2;s=Counter'}]},
          'steps': [{'call': 'removeVariables', 'indices': [0], 'expect': {%s}}]}]}
        """;
    return Cases.parse(id, file.formatted(id, rule, expect).replace('\'', '"').getBytes(UTF_8))
        .get(0);
  }

  private static CaseResult passing(String id) throws IOException {
    return CORE.run(testCase(id, "PUB-9", "'status': 'Good'"));
  }

  private static CaseResult failing(String id) throws IOException {
    return CORE.run(testCase(id, "PUB-9", "'status': 'Bad'"));
  }

  private static Adapter adapterThatThrows(RuntimeException thrown) {
    return new Adapter() {
      @Override
      public Set<Feature> features() {
        return EnumSet.allOf(Feature.class);
      }

      @Override
      public Device start(Scenario scenario) {
        throw thrown;
      }
    };
  }

  private static CaseResult throwing(String id, String rule, RuntimeException thrown)
      throws IOException {
    return Runner.of(adapterThatThrows(thrown)).run(testCase(id, rule, "'status': 'Good'"));
  }

  private static CaseResult skipped(String id, String reason) throws IOException {
    return throwing(id, "PUB-1", new CannotRunException(reason));
  }

  private Assessment assess(
      String list, List<ServerFinding> findings, Optional<String> stopCause, CaseResult... results)
      throws IOException {
    RunRecord run =
        new RunRecord(
            "opc.tcp://127.0.0.1:4840",
            new ServerFacts(HOSTILE, List.of("AddVariables", HOSTILE), List.of(HOSTILE)),
            Maps.toMap(List.of(results), result -> Duration.ofMillis(5)),
            findings,
            "psr-",
            Optional.of(stopCause.stream().toList()),
            stopCause);
    return new Assessment(
        run,
        ExpectedFailures.read(Files.writeString(folder.resolve("known.txt"), list)),
        "tck/run test");
  }

  private Assessment assess(String list, CaseResult... results) throws IOException {
    return assess(list, List.of(), Optional.empty(), results);
  }

  private static String html(Assessment assessment) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    HtmlReport.write(assessment, out);
    return out.toString(UTF_8);
  }

  private static String junit(Assessment assessment, String path) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    JUnitReport.write(assessment, out);
    return XPathFactory.newDefaultInstance()
        .newXPath()
        .evaluate(path, new InputSource(new StringReader(out.toString(UTF_8))));
  }

  @Test
  void aServersTextStaysTextAndItsSecretsAreMasked() throws Exception {
    Assessment run =
        assess(
            "",
            List.of(FRAMING),
            Optional.of(HOSTILE),
            throwing("crash", "PUB-9", new IllegalStateException(HOSTILE)),
            skipped("skip", HOSTILE));

    assertThat(
            List.of(
                TextReport.of(run, true),
                html(run),
                junit(run, "concat(/, //property/@value, //error/@message)")))
        .allSatisfy(
            report ->
                assertThat(report)
                    .contains("\\u001b[2J", "@broker")
                    .doesNotContain("\u001b", "hunter2"));
    assertThat(html(run))
        .contains("&lt;script&gt;")
        .containsOnlyOnce("</title>")
        .doesNotContain("<script", "<b>", "<i>", "src=", "url(", "href=\"http");
  }

  @Test
  void aCrashAFindingAndAnEarlyStopAllShowInJUnit() throws Exception {
    Assessment run =
        assess(
            "",
            List.of(
                FRAMING,
                new ServerFinding(
                    "crashes-on-read", Verdict.FAIL, "", "Gone.", List.of("during: PUB-9 fine"))),
            Optional.of("lost the server"),
            throwing("crash", "PUB-9", new IllegalStateException("on Read")),
            passing("fine"));

    assertThat(junit(run, "concat(/*/@tests, /*/@failures, /*/@errors, /*/@skipped)"))
        .isEqualTo("5130");
    assertThat(TextReport.of(run, false))
        .containsSubsequence("FAIL server crashes-on-read", "--case fine", "Findings: 2 failed");
    assertThat(junit(run, "//testcase[@name='crash']/error/@message")).contains("on Read");
    assertThat(junit(run, "//testcase[@name='framing']/failure/@message"))
        .startsWith("The file is bare.");
    assertThat(junit(run, "//testcase[@name='the run came to its end']/error/@message"))
        .isEqualTo("lost the server");
  }

  @Test
  void onlyWhatDepartsFromTheListFails() throws Exception {
    assertThat(
            assess("a\nskip\nnot-run", failing("a"), passing("b"), skipped("skip", "needs X"))
                .hasFailures())
        .isFalse();
    assertThat(assess("b", failing("a"), failing("b")).hasFailures()).isTrue();
    assertThat(assess("a", passing("a")).hasFailures()).isTrue();
    assertThat(assess("framing", List.of(FRAMING), Optional.empty(), passing("a")).hasFailures())
        .isTrue();
    assertThat(
            assess("server framing", List.of(FRAMING), Optional.empty(), passing("a"))
                .hasFailures())
        .isFalse();

    Assessment mixed =
        assess("known\nmended\ntypo", failing("known"), passing("mended"), failing("fresh"));
    assertThat(TextReport.of(mixed, false))
        .containsSubsequence(
            "Failures",
            "--case fresh",
            "No longer failing",
            "PUB-9 mended",
            "no case of the kit",
            "typo",
            "1 as listed, 1 new, 1 no longer failing")
        .doesNotContain("--case known");
    assertThat(junit(mixed, "concat(/*/@failures, /*/@skipped, //testcase[skipped]/@name)"))
        .isEqualTo("21known");
  }

  @Test
  void onlyAWholeRunShowsThatAFindingIsGone() throws IOException {
    Path list = folder.resolve("known.txt");
    Assessment part = assess("server framing\n", passing("a"));
    part.updateList(list);
    assertThat(part.hasFailures()).isFalse();
    assertThat(list).hasContent("server framing");

    Runner skipping = Runner.of(adapterThatThrows(new CannotRunException("quick")));
    CaseResult[] all =
        Stream.concat(
                Stream.of(passing("a")),
                Cases.builtIn().stream().filter(Case::callsMethods).map(skipping::run))
            .toArray(CaseResult[]::new);
    Assessment whole = assess("server framing\n", all);
    whole.updateList(list);
    assertThat(whole.serverEntries())
        .extracting(Assessment.ServerEntry::standing)
        .containsExactly(Standing.NO_LONGER_FAILS);
    assertThat(list).isEmptyFile();

    assess("", List.of(FRAMING), Optional.empty(), failing("a")).updateList(list);
    assertThat(ExpectedFailures.read(list).ids()).containsExactly("a", "server framing");
  }

  @Test
  void failuresOfOneCauseAreToldOnce() throws IOException {
    Assessment run =
        assess(
            "",
            failing("first"),
            CORE.run(testCase("other", "PUB-9", "'after/fields': {'$length': 7}")),
            failing("second"),
            throwing("crash", "PUB-1", new IllegalStateException("on Read of psr-1-1")),
            throwing("again", "PUB-10", new IllegalStateException("on Read of psr-1-2")));

    assertThat(
            TextReport.of(run, false)
                .lines()
                .map(String::strip)
                .filter(line -> line.matches("(repeat|alike): .*")))
        .containsExactly(
            "repeat: tck/run test --case first",
            "alike: PUB-9 second",
            "repeat: tck/run test --case other",
            "repeat: tck/run test --case crash",
            "alike: PUB-10 again");
    assertThat(TextReport.of(run, true)).contains("--case second", "--case again");
    assertThat(html(run))
        .contains(
            "href=\"#case-first\"",
            "id=\"case-first\"",
            "id=\"show-failed\"",
            "removeVariables {&quot;indices&quot;:[0]");
  }

  @Test
  void skipsAreCountedWithTheRemedyThatUnlocksMost() throws IOException {
    Assessment run =
        assess(
            "",
            skipped("a", "not safe: one"),
            skipped("b", "not safe: two"),
            skipped("c", "not safe: three"),
            skipped("d", "needs a Variable like ns=2;s=A; name one"),
            skipped("e", "needs a Variable like ns=2;s=B; name one"),
            skipped("f", "needs ReserveIds"));

    assertThat(TextReport.of(run, false).lines().map(String::strip))
        .containsSequence(
            "3  not safe",
            "2  needs a Variable; name one",
            "1  needs ReserveIds",
            "To run up to 2 more, start with this: needs a Variable; name one.");
  }
}
