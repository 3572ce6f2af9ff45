package io.github.pubsubrules.live.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Runner;
import io.github.pubsubrules.tck.Verdict;
import io.github.pubsubrules.tck.adapter.CoreAdapter;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ControlsTest {
  @Test
  void eachMethodHasAControl() {
    assertThat(Controls.read())
        .extracting(Case::id)
        .containsAll(Arrays.stream(PubSubMethod.values()).map(Controls::idOf).toList());
  }

  @Test
  void eachControlPassesOnTheCore() {
    assertThat(Controls.read().stream().map(Runner.of(new CoreAdapter())::run))
        .filteredOn(result -> result.verdict() != Verdict.PASS)
        .extracting(CaseResult::details)
        .isEmpty();
  }
}
