package io.github.pubsubrules.tck.adapter;

import static io.github.pubsubrules.tck.adapter.Deviation.before;
import static io.github.pubsubrules.tck.adapter.Deviation.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.SecurityGroupDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.CaseFileException;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.Examples;
import io.github.pubsubrules.tck.Rule;
import io.github.pubsubrules.tck.Runner;
import io.github.pubsubrules.tck.Verdict;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Verdicts, their texts, and the life of a device. */
class RunnerTest {
  private static final String REMOVAL =
      "{'call': 'removeVariables', 'indices': [0], 'expect': {'after/fields': []}}";
  private static final String WRONG = REMOVAL.replace("[]", "{'$length': 7}");

  private final List<String> calls = new CopyOnWriteArrayList<>();

  private Runner runner(Deviation... deviations) {
    Deviation log =
        before(
            "close|removeVariables",
            request ->
                calls.add(
                    request.method
                        + (Thread.currentThread().isInterrupted() ? " interrupted" : "")));
    return Runner.of(Deviation.stack(Lists.asList(log, deviations)));
  }

  private static Deviation throwing(String method, RuntimeException thrown) {
    return on(
        method,
        request -> {
          throw thrown;
        });
  }

  private static Case ofStrengthC(String steps) throws CaseFileException {
    return Examples.parse(Examples.file(Examples.SET, steps).replace("\"R\"", "\"C\""));
  }

  @Test
  void theStrengthDecidesBetweenFailureAndDifference() throws Exception {
    assertThat(runner().run(Examples.of(REMOVAL)).verdict()).isEqualTo(Verdict.PASS);
    assertThat(runner().run(Examples.of(WRONG + "," + REMOVAL)).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(runner().run(ofStrengthC(WRONG)).verdict()).isEqualTo(Verdict.DIFFERS);
    assertThat(calls)
        .containsExactly(
            "removeVariables", "close", "removeVariables", "close", "removeVariables", "close");
  }

  @Test
  void aFailureShowsTheRuleTheCallsAndExpectedBesideActual() throws Exception {
    assertThat(runner().run(Examples.of(WRONG)).details())
        .startsWith("PUB-9 mine (R, 9.1.4.3.3)")
        .containsSubsequence(
            Rule.of(RuleId.PUB_9).summary(),
            "One of my own.",
            "ns=2;s=Counter",
            "removeVariables {\"indices\":[0]",
            "-> Good [Good]",
            "after/fields: expected a list of 7, actual []");
  }

  @Test
  void anUnmetRequirementSkipsBeforeAnythingIsExpected() throws Exception {
    CaseResult result =
        runner()
            .run(Examples.of(WRONG.replace("'expect'", "'require': {'status': 'Bad'}, 'expect'")));
    assertThat(result)
        .hasToString(
            "SKIPPED PUB-9 mine: it depends on another rule: status: expected \"Bad\", actual \"Good\"");
    assertThat(calls).endsWith("close");
  }

  @Test
  void aCrashFailsEvenAChoice() throws Exception {
    RuntimeException crash = new IllegalStateException("out of order");
    for (String method : List.of("createDataSet", "removeVariables", "dataSet", "close")) {
      calls.clear();
      CaseResult result = runner(throwing(method, crash)).run(ofStrengthC(REMOVAL));
      assertThat(result.toString()).startsWith("FAIL").contains("out of order");
      assertThat(result.crash()).containsSame(crash);
      assertThat(calls).containsOnlyOnce("close");
    }
  }

  @Test
  void aTimeOutFailsMakesNoFurtherCallAndClosesTheDeviceFirst() throws Exception {
    Deviation hanging =
        before(
            "removeVariables",
            request -> {
              try {
                new CountDownLatch(1).await();
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              }
            });
    CaseResult result =
        runner(hanging)
            .withTimeout(Duration.ofMillis(300))
            .run(Examples.of(REMOVAL + "," + REMOVAL));

    assertThat(result).hasToString("FAIL PUB-9 mine: no answer within 300 ms");
    assertThat(calls).endsWith("close").doesNotHaveDuplicates();
    assertThatThrownBy(() -> runner().withTimeout(Duration.ZERO))
        .hasMessageContaining("must be positive");
  }

  @Test
  void aTimeOutMayBeAsLongAsADurationCanBe() throws Exception {
    for (Duration timeout :
        List.of(ChronoUnit.FOREVER.getDuration(), Duration.ofMillis(Long.MAX_VALUE))) {
      assertThat(runner().withTimeout(timeout).run(Examples.of(REMOVAL)))
          .hasToString("PASS PUB-9 mine");
    }
  }

  @Test
  void aSetUpThatNoPlanReachesSaysSo() {
    PubSubConfiguration2DataType tooMany =
        PubSubConfiguration2DataType.empty()
            .withSecurityGroups(
                IntStream.rangeClosed(0, 0x10000)
                    .mapToObj(i -> SecurityGroupDataType.builder().name("G" + i).build())
                    .toList());

    assertThatThrownBy(() -> new Device() {}.load(tooMany))
        .isInstanceOf(CannotRunException.class)
        .hasMessageContaining("Bad_OutOfRange");
  }

  @Test
  void whatIsMissingSkipsWithTheReason() throws Exception {
    Case asGuest = Examples.of(REMOVAL.replace("'indices'", "'session': 'guest', 'indices'"));
    assertThat(Runner.of(Deviation.stack(Set.of(), List.of())).run(asGuest))
        .hasToString("SKIPPED PUB-9 mine: needs RemoveVariables and a user with fewer rights");
    assertThat(
            runner(throwing("removeVariables", new CannotRunException("no arrays here")))
                .run(asGuest))
        .hasToString("SKIPPED PUB-9 mine: no arrays here");
    assertThat(calls).endsWith("close");
  }

  @Test
  void aSetUpWithoutEffectSkips() throws Exception {
    Runner forgetful =
        runner(on("addPublishedDataItems|closeAndUpdate", request -> Reply.of(StatusCode.GOOD)));
    Map.of(
            Examples.SET,
            "data set",
            "{'reader': {}}",
            "reader",
            "{'configuration': {'publishedDataSets': [{'name': '@Set'}]}}",
            "configuration")
        .forEach(
            (given, what) ->
                assertThat(Examples.file(given, REMOVAL))
                    .satisfies(
                        file ->
                            assertThat(forgetful.run(Examples.parse(file)).toString())
                                .startsWith(
                                    "SKIPPED PUB-9 mine: the " + what + " could not be set up")));
  }

  @Test
  void standInsAndThePrefixReachArgumentsAndChecks() throws Exception {
    List<PublishedDataSetDataType> seen = new ArrayList<>();
    Runner shared =
        runner(
            on("namePrefix", request -> "kit7-"),
            on("locate", request -> NodeId.of(2, "Total")),
            before("removeVariables", request -> seen.add(request.oldDataSet())));
    CaseResult result =
        shared.run(
            Examples.of(
                """
        {'call': 'removeVariables', 'indices': [9], 'expect': {
          'after/configuration/publishedDataSets/@Set/name': '@Set',
          'after/metaData/name': {'$ref': 'before/configuration/publishedDataSets/@Set/name'},
          'after/publishedData/*/publishedVariable': ['ns=2;s=Counter']}}"""));

    assertThat(result).hasToString("PASS PUB-9 mine");
    assertThat(seen.get(0).name()).isEqualTo("kit7-Set");
    assertThat(seen.get(0).publishedData().orElseThrow())
        .containsExactly(PublishedVariableDataType.of(NodeId.of(2, "Total")));
  }

  @Test
  void everyCasePassesUnderAPrefix() {
    Runner shared = runner(on("namePrefix", request -> "kit7-"));
    assertThat(
            Cases.builtIn().stream()
                .map(shared::run)
                .filter(result -> result.verdict() != Verdict.PASS))
        .isEmpty();
  }

  @Test
  void controlCharactersStayText() throws Exception {
    String escape = "\\u001b[2J\\u009b\\u202e";
    Case noisy =
        Examples.parse(
            Examples.file(
                    Examples.SET.replace("'A'", "'" + escape + "'"),
                    "{'call': 'addVariables', 'entries': [], 'aliases': ['%s'], 'expect': {'after/fields/%<s/name': 'x%<s'}}"
                        .formatted(escape))
                .replace("One of my own.", escape)
                .replace("9.1.4.3.3", escape));
    String raw = "\033[2J\nPASS";
    for (Runner runner :
        List.of(
            runner(),
            runner(throwing("addVariables", new IllegalStateException(raw))),
            runner(throwing("addVariables", new CannotRunException(raw))))) {
      CaseResult result = runner.run(noisy);
      assertThat(result.reason()).containsIgnoringCase("\\u001b[2J").matches("[ -~]+");
      assertThat(result.details()).matches("[ -~\n]+").doesNotContain("\nPASS");
    }
  }
}
