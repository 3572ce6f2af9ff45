package io.github.pubsubrules.tck;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.tck.json.internal.Json;
import io.github.pubsubrules.tck.json.internal.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual's page of rules is made of {@code rules.json} and the cases. */
class RuleCatalogueTest {
  private static final Path PAGE = Path.of("../docs/rules.md");
  private static final String COMMAND =
      "mvn -Dquick -pl tck/kit -am test -Dtest=RuleCatalogueTest -Dsurefire.failIfNoSpecifiedTests=false -Dpubsubrules.regenerate";
  private static final List<Place> RULES = Json.parseResource("rules.json").get("rules").elements();
  private static final ImmutableMap<String, String> TOPICS =
      ImmutableMap.<String, String>builder()
          .put("CALL", "every method")
          .put("VER", "versions")
          .put("META", "field metadata")
          .put("RNG", "index ranges")
          .put("NODE", "NodeIds")
          .put("PUB", "published data items")
          .put("TGT", "target variables")
          .put("REF", "references into a configuration file")
          .put("UPD", "CloseAndUpdate")
          .put("TREE", "a sound configuration")
          .put("ID", "ReserveIds")
          .put("FILE", "the configuration file on a server")
          .put("ONE", "one element at a time")
          .put("DIR", "folders of data sets")
          .put("STATE", "Enable, Disable and PubSubState")
          .put("EXT", "extension fields")
          .put("EVT", "published events")
          .put("MIR", "mirrors")
          .put("SET", "settings that cannot work, as findings of a checker")
          .put("FIT", "a reader against a writer, as findings of a checker")
          .buildOrThrow();
  private static final String HEAD =
      """
      # The rules

      What the library decides and the kit checks: %d rules with %d cases. They are based on OPC 10000-14 (PubSub) release
      1.05.06, in our own words. The project is unofficial, and passing its cases certifies nothing. A clause is Part 14's
      unless a part is named. The ids are stable: refusals, cases and reports all use them.

      | strength | meaning | another answer |
      |---|---|---|
      | **R** | The specification requires it. | fails |
      | **C** | The specification is silent or unclear, and this is the library's choice. | differs, which is no failure |
      | **R and C** | The rule is required, and what "C:" marks in it is our choice. Each case tests one of the two. | |

      This page is generated. Change `rules.json` or the [cases](case-format.md), and run:

      ```sh
      %s
      ```
      """;

  private static List<Strength> casesOf(Place rule) {
    return Cases.builtIn().stream()
        .filter(testCase -> testCase.rule().toString().equals(rule.get("id").text()))
        .map(Case::strength)
        .toList();
  }

  private static String page() {
    StringBuilder page =
        new StringBuilder(HEAD.formatted(RULES.size(), Cases.builtIn().size(), COMMAND));
    TOPICS.forEach(
        (prefix, topic) -> {
          page.append(
              "\n## %s: %s\n\n| id | strength | clause | rule | cases |\n|---|---|---|---|---|\n"
                  .formatted(prefix, topic));
          RULES.stream()
              .filter(rule -> rule.get("id").text().startsWith(prefix + "-"))
              .forEach(rule -> page.append(row(rule)));
        });
    return page.toString();
  }

  private static String row(Place rule) {
    return Stream.concat(
            Stream.of("id", "strength", "clause", "text").map(member -> rule.get(member).text()),
            Stream.of(
                rule.find("noCases")
                    .map(reason -> "none: " + reason.text())
                    .orElse(Integer.toString(casesOf(rule).size()))))
        .map(cell -> cell.replace("|", "\\|"))
        .collect(joining(" | ", "| ", " |\n"));
  }

  @Test
  void thePageIsCurrent() throws IOException {
    if (System.getProperty("pubsubrules.regenerate") != null) {
      Files.writeString(PAGE, page());
    }
    assertThat(Files.readString(PAGE))
        .withFailMessage("tck/docs/rules.md is stale; run: %s", COMMAND)
        .isEqualToNormalizingNewlines(page());
  }

  @Test
  void theCatalogueHasExactlyTheCoresRuleIds() {
    assertThat(RULES)
        .extracting(rule -> RuleId.parse(rule.get("id").text()))
        .containsExactly(RuleId.values());
    assertThat(page())
        .contains(Arrays.stream(RuleId.values()).map(id -> "| " + id + " |").toList());
  }

  @Test
  void eachRuleHasCasesOfItsStrengthOrAReason() {
    assertThat(RULES)
        .allSatisfy(
            rule -> {
              String strength = rule.get("strength").oneOf(List.of("R", "C", "R and C"));
              assertThat(casesOf(rule).isEmpty())
                  .as("%s needs either cases or \"noCases\"", rule.get("id").text())
                  .isEqualTo(rule.has("noCases"));
              assertThat(casesOf(rule)).allMatch(ofCase -> strength.contains(ofCase.name()));
            });
  }
}
