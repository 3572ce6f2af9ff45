package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.io.Resources;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.milo.ConfigurationFiles;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.Runner;
import io.github.pubsubrules.tck.Verdict;
import io.github.pubsubrules.tck.adapter.Adapter;
import io.github.pubsubrules.tck.adapter.CoreAdapter;
import io.github.pubsubrules.tck.adapter.Device;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.adapter.Scenario;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Files that release 0.1.0 wrote, which must never be written anew. They are read through that
 * release's API.
 *
 * <p>The configuration files hold every kind of element, every kind of value, each of the 191
 * standard structures, and generated configurations. {@code bodies.json} has each of them once more
 * in the case format. {@code cases.json} is all the cases of that release, and {@code
 * random-calls.json} is scripts as the kit prints them after a disagreement.
 */
class ReleasedFilesTest {
  private static byte[] stored(String name) throws IOException {
    return Resources.toByteArray(Resources.getResource("release-0.1.0/" + name));
  }

  private static byte[] storedCases(String name) throws IOException {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(stored(name + ".gz")))) {
      return in.readAllBytes();
    }
  }

  private static List<Case> cases(String name) throws IOException {
    return Cases.parse(name, storedCases(name));
  }

  static List<Case> bodies() throws IOException {
    return cases("bodies.json");
  }

  @ParameterizedTest
  @MethodSource("bodies")
  void aConfigurationOpensWholeFromBothFormats(Case body) throws IOException {
    byte[] content = stored(body.id() + ".uabinary");

    UABinaryFileDataType file = ConfigurationFiles.decodeStrict(content);

    assertThat(file.body()).isEqualTo(configurationIn(body));
    assertThat(ConfigurationFiles.encode(file)).isEqualTo(content);
  }

  private static PubSubConfiguration2DataType configurationIn(Case body) {
    AtomicReference<PubSubConfiguration2DataType> seen = new AtomicReference<>();
    Device listener =
        new Device() {
          @Override
          public Set<RuleId> checkConfiguration(PubSubConfiguration2DataType configuration) {
            seen.set(configuration);
            return Set.of();
          }
        };
    Adapter adapter =
        new Adapter() {
          @Override
          public Set<Feature> features() {
            return Set.of(Feature.CHECK_CONFIGURATION);
          }

          @Override
          public Device start(Scenario scenario) {
            return listener;
          }
        };
    assertThat(Runner.of(adapter).run(body)).hasToString("PASS " + body);
    return seen.get();
  }

  @ParameterizedTest
  @CsvSource({"cases.json, 587", "random-calls.json, 30", "bodies.json, 7"})
  void aCaseFileOpensWhole(String name, int count) throws IOException {
    ObjectMapper json = new ObjectMapper();
    JsonNode written = json.readTree(storedCases(name)).get("cases");

    List<Case> cases = cases(name);

    assertThat(cases).hasSize(count);
    for (int i = 0; i < count; i++) {
      assertThat(json.readTree(cases.get(i).toJson()).at("/cases/0")).isEqualTo(written.get(i));
    }
  }

  @Test
  void aCaseStillPassesUnlessTheKitHasCorrectedIt() throws IOException {
    Runner core = Runner.of(new CoreAdapter());
    for (Case released : cases("cases.json")) {
      CaseResult result = core.run(released);

      assertThat(result.crash()).as(result.details()).isEmpty();
      if (result.verdict() != Verdict.PASS) {
        assertThat(Cases.builtIn().contains(released)).as(result.details()).isFalse();
      }
    }
  }

  @Test
  void savedRandomCallsStillPass() throws IOException {
    Runner core = Runner.of(new CoreAdapter());

    assertThat(cases("random-calls.json"))
        .allSatisfy(script -> assertThat(core.run(script)).hasToString("PASS " + script));
  }
}
