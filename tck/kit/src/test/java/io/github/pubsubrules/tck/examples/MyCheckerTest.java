package io.github.pubsubrules.tck.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.Runner;
import io.github.pubsubrules.tck.Verdict;
import io.github.pubsubrules.tck.adapter.Adapter;
import io.github.pubsubrules.tck.adapter.Device;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.adapter.Findings;
import io.github.pubsubrules.tck.adapter.Scenario;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MyCheckerTest implements Adapter, Device {
  @Override
  public Set<Feature> features() {
    return Set.of(Feature.CHECK_SETTINGS);
  }

  @Override
  public Device start(Scenario scenario) {
    return this;
  }

  /** Call your checker here. This one knows a single rule. */
  @Override
  public Findings checkSettings(PubSubConfiguration2DataType configuration) {
    boolean tooFewKeys =
        configuration.pubSubKeyPushTargets().stream()
            .anyMatch(target -> target.requestedKeyCount() < 3);
    return Findings.of(tooFewKeys ? Set.of(RuleId.SET_15) : Set.of(), Set.of());
  }

  @Test
  void noCaseOfMyRulesFails() {
    List<CaseResult> results =
        Cases.builtIn().stream()
            .filter(testCase -> testCase.rule() == RuleId.SET_15)
            .map(Runner.of(this)::run)
            .toList();

    assertThat(results).extracting(CaseResult::verdict).containsOnly(Verdict.PASS, Verdict.DIFFERS);
  }
}
