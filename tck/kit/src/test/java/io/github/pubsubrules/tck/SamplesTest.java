package io.github.pubsubrules.tck;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.pubsubrules.tck.adapter.CoreAdapter;
import io.github.pubsubrules.tck.json.internal.Json;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The samples of a checker's steps, and a step's changes to them. */
class SamplesTest {
  private static void assertPasses(String steps) throws CaseFileException {
    CaseResult result =
        Runner.of(new CoreAdapter()).run(Examples.parse(Examples.file("{}", steps)));
    assertThat(result.verdict()).withFailMessage(result::details).isEqualTo(Verdict.PASS);
    assertThat(CaseSchema.faults(Examples.file("{}", steps))).isEmpty();
  }

  static List<String> samples() {
    return Json.parseResource("sample-configurations.json").memberNames();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aSampleHasNoFinding(String sample) throws CaseFileException {
    assertPasses(
        Stream.of("checkSettings", "checkFit")
            .map(
                call ->
                    "{'call': '%s', 'sample': '%s', 'expect': {'outputs/rules': []}}"
                        .formatted(call, sample))
            .collect(joining(",")));
  }

  @Test
  void aStepCanChangeConfigurationsOfItsOwn() throws CaseFileException {
    assertPasses(
        """
        {'call': 'checkSettings', 'configurations': {'mine': {'pubSubKeyPushTargets': []}},
         'changes': {'mine/pubSubKeyPushTargets/0': {'requestedKeyCount': 2}},
         'expect': {'outputs': {'errors': ['SET-15'], 'warnings': [], 'rules': ['SET-15']}}}
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'changes': {'Writter/name': 'a'}                 | no configuration or element is named 'Writter'
      'changes': {'Writer/settings/mask': 1}           | leads to no member
      'changes': {'Out/writerGroups/2': {}}            | no position in a list
      'changes': {'Out/writerGroups/x': {}}            | no position in a list
      'changes': {'Writer/name/x': 1}                  | leads to no member
      'changes': {'Writer/nmae': 'a'}                  | /dataSetWriters/0/nmae
      'changes': {'Writer/keyFrameCount': -1}          | 0..4294967295
      'changes': {'Writer/name': 'a', 'Out': {}}       | overlaps another
      'changes': {'Out': {}, 'Writer/name': 'a'}       | overlaps another
      'changes': []                                    | expected an object
      'configurations': {'Out': {}}, 'changes': {'Out/enabled': true} | more than one
      """)
  void aFaultyChangeIsRefusedWhenTheFileIsRead(String members, String cause) {
    assertThatThrownBy(
            () ->
                Examples.of(
                    "{'call': 'checkFit', 'sample': 'udp', "
                        + members
                        + ", 'expect': {'outputs/rules': []}}"))
        .isInstanceOf(CaseFileException.class)
        .hasMessageContainingAll("line 5", cause.replace('\'', '"'));
  }

  @Test
  void aStepNeedsConfigurationsAndItsWriterInThem() {
    assertThatThrownBy(() -> Examples.of("{'call': 'checkFit', 'expect': {'status': 'Good'}}"))
        .hasMessageContaining("expected a sample or configurations");
    assertThatThrownBy(
            () ->
                Examples.of(
                    "{'call': 'deriveReader', 'sample': 'udp', 'writer': ['a', 'b', 'c'], 'expect': {'status': 'Good'}}"))
        .hasMessageContaining("no configuration has the Writer a/b/c");
  }
}
