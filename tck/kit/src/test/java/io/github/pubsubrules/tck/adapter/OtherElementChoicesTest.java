package io.github.pubsubrules.tck.adapter;

import static io.github.pubsubrules.tck.adapter.Deviation.adding;
import static io.github.pubsubrules.tck.adapter.Deviation.calling;
import static io.github.pubsubrules.tck.adapter.Deviation.on;
import static io.github.pubsubrules.tck.adapter.Deviation.showing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.subscriber.PubSubState;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.Runner;
import io.github.pubsubrules.tck.Strength;
import io.github.pubsubrules.tck.Verdict;
import io.github.pubsubrules.ua.StatusCode;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** A stack that reads ONE, DIR or STATE in another permitted way differs, and never fails. */
class OtherElementChoicesTest {
  private record Choice(RuleId rule, String name, List<Deviation> deviations) {
    Choice(RuleId rule, String name, Deviation... deviations) {
      this(rule, name, List.of(deviations));
    }
  }

  private static final List<Case> CASES =
      Cases.builtIn().stream()
          .filter(
              testCase -> testCase.rule().toString().matches("(ONE|DIR|STATE)-.*|CALL-(9|1\\d)"))
          .toList();

  private static Stream<Choice> choices() {
    return Stream.of(
        new Choice(
            RuleId.ONE_5,
            "adds no children with their parent",
            adding(WriterGroupDataType.class, group -> group.withDataSetWriters(List.of())),
            adding(ReaderGroupDataType.class, group -> group.withDataSetReaders(List.of()))),
        new Choice(
            RuleId.ONE_7,
            "assigns no ids, and has no writers of heartbeats",
            refusing(
                PubSubConnectionDataType.class, connection -> connection.publisherId().isNull()),
            refusing(WriterGroupDataType.class, group -> group.writerGroupId() == 0),
            refusing(
                DataSetWriterDataType.class,
                writer -> writer.dataSetWriterId() == 0 || writer.dataSetName().isEmpty())),
        new Choice(
            RuleId.ONE_17,
            "adds only to what is Disabled",
            on(
                "call",
                request ->
                    request.call().method().browseName().startsWith("Add")
                            && request.call().object().element().isPresent()
                            && request
                                .core
                                .state
                                .stateOf(request.call().object())
                                .filter(state -> state != PubSubState.DISABLED)
                                .isPresent()
                        ? Reply.of(StatusCode.BAD_INVALID_STATE)
                        : request.proceed())),
        new Choice(
            RuleId.DIR_4,
            "removes no folder that has a subfolder",
            calling(
                PubSubMethod.REMOVE_DATA_SET_FOLDER,
                request ->
                    request.core.folders().stream()
                            .anyMatch(
                                folder ->
                                    folder
                                        .parent()
                                        .orElseThrow()
                                        .equals(request.call().arguments().get(0)))
                        ? Reply.of(StatusCode.BAD_INVALID_STATE)
                        : request.proceed())),
        new Choice(
            RuleId.STATE_2,
            "disables only what is Operational",
            calling(
                PubSubMethod.DISABLE,
                request ->
                    request.core.context.mayConfigure()
                            && request.core.stateOf(request.call().object())
                                != PubSubState.OPERATIONAL
                        ? Reply.of(StatusCode.BAD_INVALID_STATE)
                        : request.proceed())),
        new Choice(
            RuleId.STATE_6,
            "keeps a child Paused until its parent is Operational",
            showing(
                PubSubState.PRE_OPERATIONAL,
                (core, object) ->
                    object.parent().map(core::stateOf).orElse(PubSubState.OPERATIONAL)
                            == PubSubState.OPERATIONAL
                        ? PubSubState.PRE_OPERATIONAL
                        : PubSubState.PAUSED)));
  }

  private static <T> Deviation refusing(Class<T> type, Predicate<T> refused) {
    return on(
        "call",
        request ->
            request.call().arguments().stream()
                    .filter(type::isInstance)
                    .map(type::cast)
                    .anyMatch(refused)
                ? Reply.of(StatusCode.BAD_INVALID_ARGUMENT)
                : request.proceed());
  }

  @TestFactory
  Stream<DynamicTest> eachChoiceIsADifference() {
    return choices()
        .map(
            choice ->
                dynamicTest(
                    choice.name(),
                    () -> {
                      Runner runner = Runner.of(Deviation.stack(choice.deviations()));
                      List<CaseResult> results =
                          CASES.stream()
                              .filter(
                                  testCase ->
                                      testCase.strength() == Strength.R
                                          || testCase.rule() == choice.rule())
                              .map(runner::run)
                              .toList();

                      assertThat(results)
                          .filteredOn(result -> result.verdict() == Verdict.FAIL)
                          .extracting(CaseResult::details)
                          .isEmpty();
                      assertThat(results).extracting(CaseResult::verdict).contains(Verdict.DIFFERS);
                    }));
  }

  @Test
  void aStackWithoutCloseAndUpdateIsSetUpWithItsMethods() {
    Runner runner =
        Runner.of(
            Deviation.stack(
                List.of(
                    on(
                        Deviation.UPDATE,
                        request -> {
                          throw new CannotRunException(Feature.CLOSE_AND_UPDATE);
                        }))));

    assertThat(CASES)
        .filteredOn(testCase -> !testCase.needs().contains(Feature.CLOSE_AND_UPDATE))
        .hasSizeGreaterThan(CASES.size() * 9 / 10)
        .allSatisfy(testCase -> assertThat(runner.run(testCase).toString()).startsWith("PASS"));
  }
}
