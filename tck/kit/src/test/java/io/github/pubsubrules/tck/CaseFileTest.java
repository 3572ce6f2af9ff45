package io.github.pubsubrules.tck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.tck.adapter.CoreAdapter;
import io.github.pubsubrules.tck.json.internal.Json;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading users' case files. */
class CaseFileTest {
  private static final String STEP =
      "{'call': 'removeVariables', 'indices': [0], 'expect': {'status': 'Good'}}";
  private static final String CLEAN = Examples.file(Examples.SET, STEP);

  private static String edited(String old, String replacement) {
    assertThat(CLEAN).containsOnlyOnce(old.replace('\'', '"'));
    return CLEAN.replace(old.replace('\'', '"'), replacement.replace('\'', '"'));
  }

  private static void assertRefused(String file, String place, String cause) {
    assertThatThrownBy(() -> Examples.parse(file))
        .isInstanceOf(CaseFileException.class)
        .hasMessageStartingWith("mine.json")
        .hasMessageContainingAll(place, cause.replace('\'', '"'))
        .message()
        .matches("[ -~]+");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'formatVersion': 1  | 'formatVersion': 2, 'new': 0   | line 1, /formatVersion | format version 1
      'formatVersion': 1, | ``                             | line 1                 | 'formatVersion' is missing
      'formatVersion': 1  | 'formatVersion': 1, '$schema': 1 | /$schema             | expected a string
      'mine'              | 'My case'                      | line 2, /cases/0/id    | lower-case words
      'R'                 | 'r'                            | /cases/0/strength      | one of R, C
      'PubSub Model Base' | 'Base'                         | line 3, /cases/0/unit  | one of PubSub
      'One of my own.'    | ''                             | /cases/0/description   | not empty
      'given'             | 'gi\\u001bven'                 | line 4                 | 'gi\\u001bven' is unknown
      'publishedVariable' | 'variable'                     | /dataSet/0/variable    | publishedVariable
      'dataSet'           | 'reader': {'name': 'x'}, 'dataSet' | /reader/name       | @Reader
      'dataSet'           | 'clock': {'$ref': 'now'}, 'dataSet' | /given            | $ref cannot stand
      'A'                 | 'A', 'substituteValue': {'type': 'Byte', 'value': 256}  | /substituteValue | 256
      'A'                 | 'A', 'substituteValue': {'type': 'LocalizedText', 'value': {'locale': 'en'}} | /substituteValue/value | string
      'A'                 | 'A', 'substituteValue': {'type': 'ExtensionObject', 'value': {'encoding': 'i=1', 'xml': '', 'binary': ''}} | /binary | unknown
      'removeVariables'   | 'remove'                       | line 5, /cases/0/steps/0/call | one of addVariables
      'indices': [0],     | ``                             | /steps/0               | 'indices' is missing
      [0]                 | [-1]                           | /indices/0             | 0..4294967295
      [0]                 | [0.5]                          | /indices/0             | whole number
      [0]                 | null                           | /indices               | expected a list
      [0]                 | [0], 'session': 'C'            | /session               | guest
      [0]                 | [0], 'require': {}             | /require               | at least one check
      'status'            | 'state'                        | /expect/state          | starts with none
      'Good'              | {'$like': 'G'}                 | /status/$like          | no operator
      'Good'              | {'$oneOf': []}                 | /status/$oneOf         | at least one
      'Good'              | {'$bad': false}                | /status/$bad           | use $not
      'Good'              | {'$unchanged': true}           | /status/$unchanged     | under 'after'
      'status': 'Good'    | 'results': {'$length': -1}     | /results/$length       | whole number
      """)
  void readerAndSchemaRefuse(String old, String replacement, String place, String cause) {
    assertRefused(edited(old, replacement), place, cause);
    assertThat(CaseSchema.faults(edited(old, replacement))).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'PUB-9'          | 'PUB-99'                              | line 2, /cases/0/rule | PUB-99
      'ns=2;s=Counter' | 'ns=2;Counter'                        | /publishedVariable    | ns=2;Counter
      [0]              | [0,]                                  | line 5, column        | not JSON
      [0]              | [0], 'indices': [1]                   | line 5, column        | indices
      [0]              | [{'$ref': 'after/version'}]           | /steps/0              | own answer
      [0]              | [{'$ref': 'before/version/major'}]    | /indices/0            | no member 'major'
      'expect'         | 'require'                             | /cases/0              | could never fail
      'status'         | 'steps/0/status'                      | /expect               | no earlier step
      'status'         | 'after/targets'                       | /expect               | no member 'targets'
      'status'         | 'outputs/handle'                      | /expect               | there are version
      'status'         | 'after/fields/*/nmae'                 | /expect               | no member 'nmae'
      'status'         | 'after/publishedData/indexRange'      | /expect               | a position or *
      'status'         | 'results'                             | /expect/results       | is a list
      'Good'           | ['Good']                              | /expect/status        | never a list
      'Good'           | {'$not': 'Bad_InvalidStat'}           | /status/$not          | Bad_InvalidStat
      'Good'           | {'$not': '0x80AB0000'}                | /status/$not          | Bad_InvalidArgument
      'status': 'Good' | 'after/fields': {'$each': {'typ': null}} | /$each/typ         | no member 'typ'
      """)
  void theReaderRefusesMore(String old, String replacement, String place, String cause) {
    assertRefused(edited(old, replacement), place, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'formatVersion' | '$schema': 'case-file.schema.json', 'formatVersion'
      'A'             | 'A', 'substituteValue': {'type': 'ExtensionObject', 'value': {'encoding': 'i=1', 'xml': '3c612f3e'}}
      'A'             | 'A', 'substituteValue': {'type': 'ExtensionObject', 'value': {'encoding': 'i=1'}}
      'dataSet'       | 'limits': {'maxOpenFileHandles': 1}, 'dataSet'
      [0]             | [0.0]
      """)
  void readerAndSchemaAccept(String old, String replacement) throws Exception {
    assertThat(Examples.parse(edited(old, replacement)).id()).isEqualTo("mine");
    assertThat(CaseSchema.faults(edited(old, replacement))).isEmpty();
  }

  @Test
  void aFileWithoutCasesOrWithOneIdTwiceIsRefused() {
    assertRefused("", "line 1", "found nothing");
    assertRefused("[]", "line 1", "expected an object");
    assertRefused("{\"formatVersion\": 1, \"cases\": []}", "/cases", "no case");
    assertRefused(CLEAN + "{}", "line 7", "not JSON");
    assertRefused(CLEAN.substring(0, 60), "line 2", "not JSON");
    assertRefused(Examples.file("{}", ""), "/steps", "needs a step");
    String body = CLEAN.substring(CLEAN.indexOf('\n'), CLEAN.lastIndexOf(']'));
    assertRefused(CLEAN.replace(body, body + "," + body), "/cases/1/id", "used twice");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void markAndLineEndsMakeNoDifference(String encoding) throws Exception {
    String file = edited("my own", "Müller");
    for (String mark : List.of("", "\uFEFF")) {
      String saved = mark + file.replace("\n", "\r\n");
      assertThat(Cases.parse("mine.json", saved.getBytes(Charset.forName(encoding))))
          .containsExactly(Examples.parse(file));
      assertThatThrownBy(
              () ->
                  Cases.parse(
                      "mine.json",
                      saved.replace("[0]", "[-1]").getBytes(Charset.forName(encoding))))
          .hasMessageContaining("line 5");
    }
  }

  @Test
  void whatJsonLacksIsNamedWithoutTheParsersSettings() {
    assertThatThrownBy(() -> Examples.parse(edited("[0]", "[NaN]")))
        .hasMessageEndingWith("Non-standard token 'NaN'");
    assertThatThrownBy(() -> Examples.parse("// mine\n" + CLEAN)).hasMessageEndingWith("comment?");
  }

  @Test
  void aLegacyCodePageIsNamedAsTheCause() {
    assertThatThrownBy(
            () ->
                Cases.parse(
                    "mine.json", edited("my own", "Müller").getBytes(StandardCharsets.ISO_8859_1)))
        .hasMessageContainingAll("line 3", "save it as UTF-8");
  }

  @Test
  void limits(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("big.json"), Strings.padEnd(CLEAN, 4 << 20, ' '));
    assertThat(Cases.read(file)).hasSize(1);
    Files.writeString(file, Strings.padEnd(CLEAN, (4 << 20) + 1, ' '));
    assertThatThrownBy(() -> Cases.read(file)).hasMessageContainingAll("big.json", "4 MiB");
    assertRefused("[".repeat(100_000), "", "64");
    assertRefused(
        edited("'Good'", "{'$oneOf': [" + "'Good',".repeat(200) + "'Bad']}"),
        "/$oneOf",
        "at most 200");
    assertRefused(edited("'status'", "'after" + "/a".repeat(64) + "'"), "/expect", "more than 64");
    assertThatThrownBy(() -> Cases.read(folder.resolve("none.json")))
        .hasMessageEndingWith("none.json: there is no such file");
    assertThatThrownBy(() -> Cases.read(folder)).hasMessageContaining("cannot be read");
  }

  @Test
  void theFrozenFilesOfFormatVersion1StillOpenAndPass() throws Exception {
    StringBuilder all = new StringBuilder();
    // A file never changes. What the format gains is frozen in a new one.
    try (DirectoryStream<Path> frozen =
        Files.newDirectoryStream(
            Path.of("src/test/resources/io/github/pubsubrules/tck"), "format-version-1*.json")) {
      for (Path one : frozen) {
        String text = Files.readString(one);
        all.append(text);
        assertThat(CaseSchema.faults(text)).isEmpty();
        assertThat(Cases.read(one))
            .isNotEmpty()
            .allSatisfy(
                testCase ->
                    assertThat(Runner.of(new CoreAdapter()).run(testCase))
                        .hasToString("PASS " + testCase));
      }
    }
    JsonNode definitions = Json.parseResource("case-file.schema.json").node().get("$defs");
    definitions
        .at("/step/properties/call/enum")
        .forEach(call -> assertThat(all).contains(call.toString()));
    assertThat(all)
        .contains(ImmutableList.copyOf(definitions.at("/operators/properties").fieldNames()));
  }
}
