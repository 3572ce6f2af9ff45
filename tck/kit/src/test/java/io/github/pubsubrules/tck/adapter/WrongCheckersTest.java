package io.github.pubsubrules.tck.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.Runner;
import io.github.pubsubrules.tck.Verdict;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The cases for checkers stand on both sides of each rule, and blame no other. */
class WrongCheckersTest {
  private static final ImmutableSet<Feature> CHECKER =
      ImmutableSet.of(Feature.CHECK_SETTINGS, Feature.CHECK_FIT, Feature.DERIVE_READER);
  private static final List<Case> CASES =
      Cases.builtIn().stream().filter(testCase -> CHECKER.containsAll(testCase.needs())).toList();

  private static List<Verdict> verdicts(RuleId rule, Deviation deviation) {
    List<CaseResult> results =
        CASES.stream()
            .filter(testCase -> testCase.rule() == rule)
            .map(Runner.of(Deviation.stack(List.of(deviation)))::run)
            .toList();
    assertThat(results).allSatisfy(result -> assertThat(result.crash()).isEmpty());
    return Lists.transform(results, CaseResult::verdict);
  }

  @TestFactory
  Stream<DynamicTest> neitherSilenceNorAConstantAlarmPasses() {
    return Arrays.stream(RuleId.values())
        .filter(CheckerFaults::hasFindings)
        .map(
            rule ->
                dynamicTest(
                    rule.toString(),
                    () -> {
                      assertThat(verdicts(rule, CheckerFaults.blindTo(rule)))
                          .containsAnyOf(Verdict.FAIL, Verdict.DIFFERS);
                      assertThat(
                              verdicts(
                                  rule,
                                  CheckerFaults.reporting(
                                      found ->
                                          Findings.of(
                                              Sets.union(found.errors(), Set.of(rule)),
                                              Set.of(rule)))))
                          .containsAnyOf(Verdict.FAIL, Verdict.DIFFERS);
                    }));
  }

  @ParameterizedTest
  @EnumSource(names = {"FIT_20", "FIT_23"})
  void aCheckerThatKnowsNoKeepAliveDiffers(RuleId rule) {
    assertThat(verdicts(rule, CheckerFaults.groups(group -> group.withKeepAliveTime(10_000))))
        .contains(Verdict.DIFFERS);
  }

  @Test
  void aCheckerThatGivesNoAdviceNeverFails() {
    Runner runner =
        Runner.of(
            Deviation.stack(List.of(CheckerFaults.reporting(WrongCheckersTest::withoutAdvice))));

    assertThat(CASES)
        .map(runner::run)
        .extracting(CaseResult::verdict)
        .containsOnly(Verdict.PASS, Verdict.DIFFERS);
  }

  /** FIT-19 is required, but how much a breach weighs is not. */
  private static Findings withoutAdvice(Findings found) {
    return Findings.of(found.errors(), Sets.intersection(found.warnings(), Set.of(RuleId.FIT_19)));
  }

  @Test
  void anAdapterThatKnowsNoCheckerSkipsItsCases() {
    Adapter older =
        new Adapter() {
          @Override
          public Set<Feature> features() {
            return EnumSet.allOf(Feature.class);
          }

          @Override
          public Device start(Scenario scenario) {
            return new Device() {};
          }
        };

    assertThat(CASES)
        .noneMatch(Case::callsMethods)
        .map(Runner.of(older)::run)
        .extracting(CaseResult::verdict)
        .containsOnly(Verdict.SKIPPED);
  }
}
