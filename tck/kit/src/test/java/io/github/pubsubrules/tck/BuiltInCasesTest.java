package io.github.pubsubrules.tck;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.pubsubrules.tck.json.internal.Check;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What holds for all of the kit's own case files. */
class BuiltInCasesTest {
  private static final Path FOLDER = Path.of("src/main/resources/io/github/pubsubrules/tck/cases");
  private static final Pattern CHANGING =
      Pattern.compile("(add|remove|create|writePublished|closeAndUpdate).*");
  private static final Pattern SELECTED =
      Pattern.compile(
          "/(?:fields|connections|(?:writer|reader|security)Groups|dataSet(?:Writer|Reader)s|\\w+DataSets|pubSubKeyPushTargets|\\w*[pP]roperties)/([^/\\d*][^/]*)");

  private static Stream<JsonNode> steps(Case testCase) {
    return testCase.script().json().get("steps").valueStream();
  }

  private static Stream<String> paths(Case testCase) {
    return Stream.concat(
        testCase.script().steps().stream()
            .flatMap(step -> Stream.concat(step.required().stream(), step.expected().stream()))
            .map(Check::path),
        testCase.script().json().findValuesAsText("$ref").stream());
  }

  @Test
  void theIndexListsEveryFileAndEachFitsTheSchema() throws IOException {
    List<String> index = Files.readAllLines(FOLDER.resolve("index.txt"));
    try (Stream<Path> files = Files.list(FOLDER)) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> !name.equals("index.txt")))
          .containsExactlyInAnyOrderElementsOf(index);
    }
    for (String name : index) {
      assertThat(CaseSchema.faults(Files.readString(FOLDER.resolve(name)))).as(name).isEmpty();
    }
  }

  @Test
  void idsAreUniqueAcrossFiles() {
    assertThat(Cases.builtIn()).extracting(Case::id).doesNotHaveDuplicates();
  }

  @Test
  void aCaseWithAChangingMethodReadsTheStateBack() {
    assertThat(Cases.builtIn())
        .filteredOn(
            testCase ->
                steps(testCase)
                    .anyMatch(step -> CHANGING.matcher(step.get("call").textValue()).matches()))
        .isNotEmpty()
        .allSatisfy(
            testCase ->
                assertThat(paths(testCase))
                    .as(testCase.id())
                    .anyMatch(path -> path.startsWith("after")));
  }

  /** The reader refuses a mistyped member, but cannot know a mistyped name of an element. */
  @Test
  void aPathSelectsOnlyNamesThatTheCaseUses() {
    for (Case testCase : Cases.builtIn()) {
      String inputs =
          "\"@Set\" \"@Connection\" \"@Readers\" \"@Reader\""
              + testCase.script().json().path("given")
              + steps(testCase)
                  .map(
                      step ->
                          step.<ObjectNode>deepCopy()
                              .without(List.of("require", "expect"))
                              .toString())
                  .collect(joining());
      paths(testCase)
          .flatMap(path -> SELECTED.matcher(path).results())
          .forEach(
              name -> assertThat(inputs).as(testCase.id()).contains('"' + name.group(1) + '"'));
    }
  }
}
