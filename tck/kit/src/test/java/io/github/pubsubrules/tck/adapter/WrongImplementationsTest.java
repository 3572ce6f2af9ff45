package io.github.pubsubrules.tck.adapter;

import static io.github.pubsubrules.call.RuleId.CALL_2;
import static io.github.pubsubrules.call.RuleId.CALL_3;
import static io.github.pubsubrules.call.RuleId.META_4;
import static io.github.pubsubrules.call.RuleId.PUB_1;
import static io.github.pubsubrules.call.RuleId.PUB_10;
import static io.github.pubsubrules.call.RuleId.PUB_2;
import static io.github.pubsubrules.call.RuleId.PUB_9;
import static io.github.pubsubrules.call.RuleId.RNG_1;
import static io.github.pubsubrules.call.RuleId.VER_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.Runner;
import io.github.pubsubrules.tck.Strength;
import io.github.pubsubrules.tck.Verdict;
import io.github.pubsubrules.tck.json.internal.Json;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The kit fails each wrong implementation for the rule that it breaks, and not for others. */
class WrongImplementationsTest {
  private static List<CaseResult> run(Runner runner, Predicate<Case> chosen) {
    List<CaseResult> results = Cases.builtIn().stream().filter(chosen).map(runner::run).toList();
    // A crash would fail any case, and so prove nothing.
    assertThat(results).isNotEmpty().allSatisfy(result -> assertThat(result.crash()).isEmpty());
    return results;
  }

  private static List<RuleId> failedRules(List<CaseResult> results) {
    return results.stream()
        .filter(result -> result.verdict() == Verdict.FAIL)
        .map(result -> result.testCase().rule())
        .distinct()
        .toList();
  }

  @TestFactory
  Stream<DynamicTest> eachFailsItsRule() {
    return Fault.all().stream()
        .map(
            fault ->
                dynamicTest(
                    fault.toString(),
                    () ->
                        assertThat(run(fault.runner(), testCase -> testCase.rule() == fault.rule()))
                            .anySatisfy(
                                result ->
                                    assertThat(result.toString())
                                        .startsWith("FAIL " + fault.rule() + " "))));
  }

  @TestFactory
  Stream<DynamicTest> aSubtleFaultShowsInItsCase() {
    return SubtleFault.ALL.stream()
        .map(
            fault ->
                dynamicTest(
                    fault.name(),
                    () ->
                        assertThat(
                                run(
                                    Runner.of(Deviation.stack(List.of(fault.deviation()))),
                                    testCase -> testCase.id().equals(fault.caseId())))
                            .extracting(CaseResult::verdict)
                            .containsExactly(fault.verdict())));
  }

  @Test
  void eachRequiredRuleHasOne() {
    List<RuleId> required =
        Json.parseResource("rules.json").get("rules").elements().stream()
            .filter(rule -> rule.get("strength").text().startsWith("R") && !rule.has("noCases"))
            .map(rule -> RuleId.parse(rule.get("id").text()))
            // A configuration tool may move the GroupVersion, so no server fails for it.
            .filter(rule -> rule != RuleId.VER_9)
            .toList();
    assertThat(Fault.all()).extracting(Fault::rule).hasSameElementsAs(required);
  }

  @TestFactory
  Stream<DynamicTest> aRealFaultOfDataSetsFailsNoUnrelatedRule() {
    return Stream.of(
            RealFaults.GOOD_AND_NOTHING,
            RealFaults.MINOR_ON_REMOVAL,
            RealFaults.MAJOR_ON_APPEND,
            RealFaults.VERSION_IGNORED,
            RealFaults.BAD_INDEX_IS_GOOD,
            RealFaults.REPEAT_REMOVES_TWO,
            RealFaults.VERSION_REPEATS,
            RealFaults.ALL_BASE_DATA_TYPE)
        .map(
            fault ->
                dynamicTest(
                    fault.toString(),
                    () ->
                        assertThat(
                                failedRules(
                                    run(
                                        fault.runner(),
                                        testCase ->
                                            testCase.strength() == Strength.R
                                                && !Collections.disjoint(
                                                    testCase.needs(),
                                                    Set.of(
                                                        Feature.ADD_VARIABLES,
                                                        Feature.REMOVE_VARIABLES,
                                                        Feature.ADD_PUBLISHED_DATA_ITEMS)))))
                            .containsExactly(fault.rule())));
  }

  @Test
  void replacingTheWholeConfigurationFailsNoCaseOfAnotherMethod() {
    assertThat(
            failedRules(
                run(
                    RealFaults.REPLACES_EVERYTHING.runner(),
                    testCase -> !testCase.needs().contains(Feature.CLOSE_AND_UPDATE))))
        .isEmpty();
  }

  @Test
  void aStackLikeNodeOpcuaFailsForItsFiveFaultsAlone() {
    Adapter stack =
        Deviation.stack(
            Set.of(
                Feature.ADD_PUBLISHED_DATA_ITEMS, Feature.ADD_VARIABLES, Feature.REMOVE_VARIABLES),
            RealFaults.NODE_OPCUA.stream().flatMap(fault -> fault.deviations().stream()).toList());
    List<CaseResult> results = run(Runner.of(stack), testCase -> true);

    // PUB-2 is RNG-1 again, for the entries of a new data set.
    assertThat(failedRules(results))
        .containsExactlyInAnyOrder(PUB_9, PUB_10, RNG_1, META_4, VER_1, PUB_2);
    for (RuleId right : List.of(CALL_2, CALL_3, PUB_1)) {
      assertThat(results)
          .filteredOn(result -> result.testCase().rule() == right)
          .extracting(CaseResult::verdict)
          .contains(Verdict.PASS)
          .isSubsetOf(Verdict.PASS, Verdict.SKIPPED);
    }
  }
}
