package io.github.pubsubrules.tck.json.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each matcher and each kind of path, on both sides. */
class MatchersTest {
  private static JsonNode json(String text) throws IOException {
    return Json.parse(text.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
  }

  private static Optional<String> mismatch(String matcher, String value) throws IOException {
    Check check = Check.readAll(Place.root(json("{'after/version': " + matcher + "}")), 0).get(0);
    return check.mismatch(
        new StepDocument(
            (ObjectNode)
                json(
                    "{'now': 5, 'before': {'version': {'a': [1, 2]}}, 'after': {'version': "
                        + value
                        + "}}")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'a'                                     | 'a'              | 'A'                   | expected "a", actual "A"
      1                                       | 1.0              | '1'                   | expected 1, actual "1"
      true                                    | true             | false                 | expected true
      null                                    | null             | []                    | expected null
      [1, 2]                                  | [1, 2]           | [2, 1]                | expected [1,2]
      [1]                                     | [1]              | [1, 1]                | expected [1]
      {'a': 1}                                | {'a': 1, 'b': 2} | {'b': 1}              | expected {"a":1}
      {}                                      | {'a': 1}         | null                  | expected {}
      {'$ref': 'now'}                         | 5                | 6                     | expected 5
      {'$ref': 'now', '$plus': -1}            | 4                | 5                     | expected 4
      {'$ref': 'before/version'}              | {'a': [1, 2]}    | {'a': [1, 2], 'b': 0} | expected {"a":[1,2]}
      {'$unchanged': true}                    | {'a': [1, 2]}    | {'a': [1, 3]}         | version/a/1: expected 2, actual 3
      {'$oneOf': [1, 2]}                      | 2                | 3                     | 1 or 2
      {'$allOf': [{'$min': 1}, {'$not': 2}]}  | 1                | 2                     | at least 1 and not (2)
      {'$greater': {'$ref': 'now'}}           | 6                | 5                     | greater than 5
      {'$min': 5}                             | 5                | 4                     | at least 5
      {'$max': 5}                             | 5                | 6                     | at most 5
      {'$max': 5}                             | 0                | null                  | at most 5
      {'$min': 1, '$max': 2}                  | 2                | 3                     | at least 1 and at most 2
      {'$bad': true}                          | 'Bad_NoMatch'    | 'Uncertain'           | a Bad code
      {'$bad': true}                          | '0x80FF0000'     | '0x40FF0000'          | a Bad code
      {'$length': 0}                          | []               | null                  | a list of 0
      {'$length': 1}                          | [0]              | [0, 0]                | a list of 1
      {'$each': 1}                            | [1, 1]           | [1, 2]                | each element 1
      {'$each': 1}                            | []               | null                  | each element 1
      {'$contains': [1, 1]}                   | [1, 2, 1]        | [1, 2]                | a list with [1,1]
      {'$contains': [{'$min': 1}, 1]}         | [1, 2]           | [1, 0]                | a list with [at least 1,1]
      {'$unordered': [1, 2]}                  | [2, 1]           | [2, 1, 3]             | [1,2] in any order
      {'$distinct': true}                     | [1, 2]           | [1, 2, 1]             | distinct elements
      """)
  void holdsForOneValueAndNotForAnother(String matcher, String holds, String fails, String words)
      throws IOException {
    assertThat(mismatch(matcher, holds)).isEmpty();
    assertThat(mismatch(matcher, fails).orElseThrow()).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      after/fields/1/v  | 2
      after/fields/*/v  | [1, 2, 3]
      after/fields/A/v  | 1
      after/fields/u/v  | 2
      after/fields/k/v  | 3
      after/fields/3    | null
      after/fields/Z/v  | null
      steps/0/status    | 'Good'
      """)
  void aPathSelects(String path, String value) throws IOException {
    JsonNode document =
        json(
            """
        {'steps': [{'status': 'Good'}],
         'after': {'fields': [{'name': 'A', 'v': 1}, {'applicationUri': 'u', 'v': 2}, {'key': 'k', 'v': 3}]}}""");
    assertThat(new StepDocument((ObjectNode) document).at(path)).isEqualTo(json(value));
  }
}
