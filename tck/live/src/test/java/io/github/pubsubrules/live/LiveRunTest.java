package io.github.pubsubrules.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.live.internal.reference.ReferenceServer;
import io.github.pubsubrules.live.junit.LiveTests;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.ExpectedFailures;
import io.github.pubsubrules.tck.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class LiveRunTest {
  private static ReferenceServer server;

  @BeforeAll
  static void start() throws IOException {
    server = ReferenceServer.start(0, PubSubConfiguration2DataType.empty());
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static LiveRun connect() throws IOException {
    return LiveRun.connect(server.url(), LiveOptions.defaults());
  }

  private static List<Case> casesOf(RuleId rule) {
    return Cases.builtIn().stream()
        .filter(one -> one.rule() == rule && one.callsMethods())
        .toList();
  }

  @Test
  void aRunReportsItsCasesAndLeavesNothing() throws IOException {
    try (LiveRun run = connect()) {
      assertThat(run.notice()).anyMatch(line -> line.startsWith("Their names start with psr-"));
      assertThat(run.report().whyInconclusive()).contains("no case was run");

      casesOf(RuleId.PUB_10).forEach(run::run);
      LiveReport report = run.report();

      assertThat(report.results())
          .extracting(CaseResult::testCase)
          .isEqualTo(casesOf(RuleId.PUB_10));
      assertThat(report.results()).extracting(CaseResult::verdict).containsOnly(Verdict.PASS);
      assertThat(report.hasFailures()).isFalse();
      assertThat(report.whyInconclusive()).isEmpty();
      assertThat(report.leftovers().orElseThrow()).isEmpty();
      assertThat(report.text())
          .startsWith("Server: pubsub-rules reference server")
          .contains("\nPASS PUB-10 ");
      assertThat(server.model().state().configuration().publishedDataSets()).isEmpty();
    }
  }

  @Test
  void aStoppedRunSkipsTheRestAndIsNoPass() throws IOException {
    Case one = casesOf(RuleId.PUB_10).get(0);
    LiveRun run = connect();
    try (Stream<DynamicNode> tests = LiveTests.cases(run, List.of(one))) {
      assertThat(run.run(one).verdict()).isEqualTo(Verdict.PASS);
      run.stop("enough\u001b");

      assertThat(run.run(one).verdict()).isEqualTo(Verdict.SKIPPED);
      assertThat(run.report().whyInconclusive()).contains("enough\\u001b");
      DynamicTest last = (DynamicTest) Iterables.getLast(tests.toList());
      assertThatThrownBy(last.getExecutable()::execute).hasMessageContaining("enough");
    }
    assertThatThrownBy(() -> run.run(one)).hasMessage("the run is closed");
  }

  @Test
  void aListedCaseThatPassesFailsItsTest(@TempDir Path folder) throws IOException {
    Case one = casesOf(RuleId.PUB_10).get(0);
    ExpectedFailures known =
        ExpectedFailures.read(Files.writeString(folder.resolve("known.txt"), one.toString()));
    try (Stream<DynamicNode> tests = LiveTests.cases(connect(), List.of(one), known)) {
      DynamicContainer rule = (DynamicContainer) tests.findFirst().orElseThrow();
      DynamicTest test = (DynamicTest) rule.getChildren().findFirst().orElseThrow();
      assertThatThrownBy(test.getExecutable()::execute).hasMessageContaining("no longer fails");
    }
  }

  @TestFactory
  Stream<DynamicNode> junitRunsCasesOnAnEndpoint() throws IOException {
    return LiveTests.cases(connect(), casesOf(RuleId.PUB_10));
  }
}
