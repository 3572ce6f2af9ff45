package io.github.pubsubrules.tck.json.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.Examples;
import io.github.pubsubrules.tck.Runner;
import io.github.pubsubrules.tck.adapter.Adapter;
import io.github.pubsubrules.tck.adapter.Device;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.adapter.Scenario;
import java.io.IOException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** JSON as results show it: whole, on short lines, and without secrets. */
class ShownJsonTest {
  private static JsonNode json(String text) throws IOException {
    return Json.parse(text.replace('\'', '"').getBytes(UTF_8));
  }

  private static String pair(String key, String value) {
    return "{'key': '%s', 'value': {'type': 'String', 'value': '%s'}}".formatted(key, value);
  }

  @Test
  void aLongValueIsBrokenIntoLinesAndStaysTheSameJson() throws IOException {
    JsonNode steps =
        Json.parseResource("cases/assign-and-match.json").node().findParents("call").stream()
            .filter(step -> JsonSecrets.mask(step).equals(step))
            .max(Comparator.comparingInt(step -> step.toString().length()))
            .orElseThrow();

    String shown = JsonLayout.show(steps);

    assertThat(shown.lines()).hasSizeGreaterThan(5).allMatch(line -> line.length() <= 100);
    assertThat(Json.parse(shown.getBytes(UTF_8))).isEqualTo(steps);
    assertThat(JsonLayout.show(json("{'a': [1, 2], 'b': {}}"))).isEqualTo("{\"a\":[1,2],\"b\":{}}");
  }

  @Test
  void noPlaceForASecretShowsIt() throws IOException {
    String body = HexFormat.of().formatHex("mqtt://joe:hunter2@broker".getBytes(UTF_8));
    String shown =
        JsonLayout.show(
            json(
                "["
                    + pair("1:Password", "hunter2")
                    + ","
                    + pair("Site", "north")
                    + ", {'address': 'mqtt://joe:hunter2@broker'}, {'fieldName': 'ApiKey', 'fieldValue': 'hunter2'},"
                    + " {'members': {'Secret': {'type': 'String', 'value': 'hunter2'}}}, {'binary': '"
                    + body
                    + "'}, {'tokenType': 3}]"));

    assertThat(shown)
        .doesNotContain("hunter2", body)
        .contains("north", "1:Password", "@broker", "\"tokenType\":3");
  }

  @Test
  void aMismatchShowsNoSecretAndSaysWhenOnlyOneDiffers() throws IOException {
    StepDocument document =
        new StepDocument(
            (ObjectNode)
                json(
                    "{'before': ["
                        + pair("Password", "old-one")
                        + "], 'after': ["
                        + pair("Password", "new-one")
                        + "]}"));

    assertThat(Check.unchanged("after/Password/value/value").mismatch(document))
        .contains(
            "after/Password/value/value: expected \"***\", actual \"***\" (they differ in a secret)");
    assertThat(new Check("after", json("[]")).mismatch(document).orElseThrow())
        .contains("Password")
        .doesNotContain("new-one", "differ in");
  }

  @Test
  void aStackThatQuotesASecretOfTheCaseIsMasked() throws IOException {
    Case testCase =
        Examples.parse(
            Examples.file(
                "{'configuration': {'configurationProperties': ["
                    + pair("Password", "hunter2")
                    + "]}}",
                "{'call': 'removeVariables', 'indices': [0], 'expect': {'status': 'Good'}}"));
    Adapter throwing =
        new Adapter() {
          @Override
          public Set<Feature> features() {
            return testCase.needs();
          }

          @Override
          public Device start(Scenario scenario) {
            throw new IllegalStateException("cannot store hunter2");
          }
        };

    assertThat(Runner.of(throwing).run(testCase).details())
        .contains("cannot store ***", "Password")
        .doesNotContain("hunter2");
  }

  @Test
  void aLongMismatchNamesThePartThatDiffers() throws IOException {
    String filler = "x".repeat(200);
    StepDocument document =
        new StepDocument(
            (ObjectNode) json("{'after': [{'a': 1}, {'a': 2, 'b': '" + filler + "'}]}"));

    assertThat(new Check("after", json("[{'a': 1}, {'a': {'$min': 3}}]")).mismatch(document))
        .contains("after/1/a: expected at least 3, actual 2");
    assertThat(new Check("after", json("{'$length': 1}")).mismatch(document))
        .contains("after: expected a list of 1, actual a list of 2");
  }

  @Test
  void aLongListOfNumbersIsCut() throws IOException {
    String shown =
        JsonLayout.show(json("{'ids': " + IntStream.range(0, 1000).boxed().toList() + "}"));

    assertThat(shown).contains("29,", "... and 970 more").doesNotContain("30");
  }
}
