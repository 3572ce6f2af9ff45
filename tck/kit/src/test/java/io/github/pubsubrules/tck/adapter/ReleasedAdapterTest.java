package io.github.pubsubrules.tck.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.ReleasedDevice;
import io.github.pubsubrules.tck.Runner;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** An adapter that was written for release 0.1.0 compiles, and skips what came later. */
class ReleasedAdapterTest {
  private static final ImmutableSet<Feature> RELEASED =
      Sets.immutableEnumSet(EnumSet.range(Feature.ADD_VARIABLES, Feature.CHECK_CONFIGURATION));

  static Adapter adapter(Set<Feature> features) {
    return new Adapter() {
      @Override
      public Set<Feature> features() {
        return features;
      }

      @Override
      public Device start(Scenario scenario) {
        return new ReleasedDevice(scenario);
      }
    };
  }

  private static void assertSkipsWhatIsNew(Set<Feature> declared) {
    Runner runner = Runner.of(adapter(declared));

    assertThat(Cases.builtIn())
        .filteredOn(testCase -> !RELEASED.containsAll(testCase.needs()))
        .isNotEmpty()
        .allSatisfy(
            testCase ->
                assertThat(runner.run(testCase).toString())
                    .startsWith("SKIPPED")
                    .contains(": needs "));
  }

  @Test
  void itPassesTheCasesOfItsFeatures() {
    Runner runner = Runner.of(adapter(RELEASED));

    assertThat(Cases.builtIn())
        .filteredOn(testCase -> RELEASED.containsAll(testCase.needs()))
        .isNotEmpty()
        .allSatisfy(testCase -> assertThat(runner.run(testCase).toString()).startsWith("PASS"));
  }

  @Test
  void itSkipsTheOthers() {
    assertSkipsWhatIsNew(RELEASED);
  }

  @Test
  void itSkipsThemEvenIfItClaimsEveryFeature() {
    assertSkipsWhatIsNew(EnumSet.allOf(Feature.class));
  }
}
