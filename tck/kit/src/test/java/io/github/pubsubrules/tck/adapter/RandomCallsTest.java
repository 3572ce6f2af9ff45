package io.github.pubsubrules.tck.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.collect.Iterables;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.CaseFileException;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.Runner;
import io.github.pubsubrules.tck.Verdict;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Random calls find faults, and leave a short script that shows them again. */
class RandomCallsTest {
  private static CaseResult firstFailure(Runner runner) {
    return LongStream.rangeClosed(1, 30)
        .mapToObj(runner::runRandomCalls)
        .filter(result -> result.verdict() == Verdict.FAIL)
        .findFirst()
        .orElseThrow();
  }

  private static Case savedAndRead(CaseResult result) throws CaseFileException {
    return Iterables.getOnlyElement(
        Cases.parse("saved.json", result.testCase().toJson().getBytes(StandardCharsets.UTF_8)));
  }

  private static DynamicTest finds(Fault fault, Feature... features) {
    return dynamicTest(
        fault.toString(),
        () -> {
          Runner runner = Runner.of(Deviation.stack(Set.of(features), fault.deviations()));
          CaseResult found = firstFailure(runner);
          Case saved = savedAndRead(found);

          assertThat(saved.rule()).isEqualTo(fault.rule());
          assertThat(found.details().lines().filter(line -> line.startsWith("  call:")))
              .hasSizeBetween(1, 2);
          assertThat(runner.run(saved).verdict()).isEqualTo(Verdict.FAIL);
          assertThat(Runner.of(new CoreAdapter()).run(saved).verdict()).isEqualTo(Verdict.PASS);
        });
  }

  private static Fault faultOf(RuleId rule) {
    return Fault.all().stream().filter(fault -> fault.rule() == rule).findFirst().orElseThrow();
  }

  @TestFactory
  Stream<DynamicTest> aFaultIsFoundShrunkAndSaved() {
    return Stream.concat(
        Stream.of(
                RealFaults.GOOD_AND_NOTHING,
                RealFaults.MINOR_ON_REMOVAL,
                RealFaults.MAJOR_ON_APPEND,
                RealFaults.VERSION_IGNORED,
                RealFaults.BAD_INDEX_IS_GOOD,
                RealFaults.VERSION_REPEATS,
                RealFaults.ALL_BASE_DATA_TYPE,
                RealFaults.NAME_TWICE)
            .map(fault -> finds(fault, Feature.ADD_VARIABLES, Feature.REMOVE_VARIABLES)),
        Stream.of(
            finds(faultOf(RuleId.TGT_6), Feature.ADD_TARGET_VARIABLES),
            finds(
                faultOf(RuleId.TGT_12),
                Feature.ADD_TARGET_VARIABLES,
                Feature.REMOVE_TARGET_VARIABLES),
            finds(faultOf(RuleId.UPD_6), Feature.CLOSE_AND_UPDATE, Feature.CONFIGURATION)));
  }

  @Test
  void aCrashIsShrunkToo() throws Exception {
    Runner runner =
        Runner.of(
            Deviation.stack(
                Set.of(Feature.REMOVE_VARIABLES),
                List.of(
                    Deviation.before(
                        "removeVariables",
                        request ->
                            request
                                .entries(Long.class)
                                .forEach(index -> Objects.checkIndex(index, 99))))));
    CaseResult found = firstFailure(runner);

    assertThat(found.details()).containsOnlyOnce("call:").contains("\"indices\":[99]");
    assertThat(runner.run(savedAndRead(found)).crash())
        .containsInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void theSeedDecidesTheScript() {
    Runner runner = Runner.of(new CoreAdapter());
    Function<Long, String> steps =
        seed -> runner.runRandomCalls(seed).testCase().toJson().split("\"steps\"", 2)[1];
    assertThat(steps.apply(3L)).isEqualTo(steps.apply(3L)).isNotEqualTo(steps.apply(6L));
  }

  @Test
  void aStackWithoutMethodsIsSkipped() {
    CaseResult result = Runner.of(Deviation.stack(Set.of(), List.of())).runRandomCalls(1);
    assertThat(result.verdict()).isEqualTo(Verdict.SKIPPED);
    assertThat(result.reason()).contains("needs AddVariables");
  }
}
