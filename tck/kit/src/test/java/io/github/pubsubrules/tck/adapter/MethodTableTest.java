package io.github.pubsubrules.tck.adapter;

import static io.github.pubsubrules.tck.adapter.Deviation.variables;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_STATE;
import static io.github.pubsubrules.ua.StatusCode.GOOD;
import static io.github.pubsubrules.ua.StatusCode.UNCERTAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.CaseSchema;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.Examples;
import io.github.pubsubrules.tck.Runner;
import io.github.pubsubrules.tck.Verdict;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every method of the core's table can be called from a case, on any kind of device. */
class MethodTableTest {
  private static final Runner CORE = Runner.of(new CoreAdapter());
  private static final Runner TYPED = Runner.of(Deviation.stack(List.of()));

  private static final String REMOVAL =
      """
      {'call': 'removeVariables', 'object': ['PubDataset', '@Set'],
       'arguments': {'configurationVersion': {'$ref': 'before/version'}, 'variablesToRemove': [0, 7]},
       'expect': {'results': ['Good', 'Bad_InvalidArgument'], 'after/fields': [], 'outputs/version': {'$ref': 'after/version'}}}""";

  /** Runs the cases on devices that are made of the core's. */
  private static Runner wrapping(UnaryOperator<Device> wrap, Feature... features) {
    return Runner.of(
        new Adapter() {
          @Override
          public Set<Feature> features() {
            return Set.of(features);
          }

          @Override
          public Device start(Scenario scenario) {
            return wrap.apply(new CoreAdapter().start(scenario));
          }
        });
  }

  @Test
  void eachMethodHasAFeatureAndCases() {
    for (PubSubMethod method : PubSubMethod.values()) {
      assertThat(Feature.of(method).toString()).startsWith(method.browseName());

      assertThat(Cases.builtIn())
          .as("the cases of %s", method)
          .anyMatch(testCase -> testCase.needs().contains(Feature.of(method)));
    }
  }

  @Test
  void aDeviceNeedsNothingButTheGenericCall() throws Exception {
    Runner generic =
        wrapping(
            core ->
                new Device() {
                  @Override
                  public Reply call(MethodCall call) throws Exception {
                    return core.call(call);
                  }

                  @Override
                  public PubSubConfiguration2DataType configuration() throws Exception {
                    return core.configuration();
                  }
                },
            Feature.REMOVE_VARIABLES);

    assertThat(generic.run(Examples.of(REMOVAL))).hasToString("PASS PUB-9 mine");
    assertThat(generic.runRandomCalls(1).verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void aWrapperOfTypedMethodsSeesItsCalls() throws Exception {
    Runner wrapper =
        wrapping(
            core ->
                new Device() {
                  @Override
                  public Reply addPublishedDataItems(
                      String name,
                      List<String> aliases,
                      List<Integer> flags,
                      List<PublishedVariableDataType> variables)
                      throws Exception {
                    return core.addPublishedDataItems(name, aliases, flags, variables);
                  }

                  @Override
                  public Reply removeVariables(
                      String dataSet, ConfigurationVersionDataType version, List<Long> indices)
                      throws Exception {
                    return core.removeVariables(dataSet, version, Lists.reverse(indices));
                  }

                  @Override
                  public PubSubConfiguration2DataType configuration() throws Exception {
                    return core.configuration();
                  }
                },
            Feature.REMOVE_VARIABLES,
            Feature.ADD_VARIABLES);

    assertThat(wrapper.run(Examples.of(REMOVAL)).reason())
        .endsWith("actual [\"Bad_InvalidArgument\",\"Good\"]");
    assertThat(
            wrapper.run(
                Examples.of(
                    "{'call': 'addVariables', 'entries': [], 'expect': {'status': 'Good'}}")))
        .hasToString("SKIPPED PUB-9 mine: needs AddVariables");
  }

  @Test
  void theGeneralFormReachesEachKindOfObject() throws Exception {
    String steps =
        REMOVAL
            + """
        ,{'call': 'reserveIds', 'object': ['PublishSubscribe'],
          'arguments': {'transportProfileUri': '%s', 'numReqWriterGroupIds': 1, 'numReqDataSetWriterIds': 2},
          'expect': {'outputs': {'writerGroupIds': [32768], 'dataSetWriterIds': [32768, 32769]}}},
         {'call': 'removePublishedDataSet', 'object': ['PublishedDataSets'], 'arguments': {'dataSetNodeId': ['PubDataset', '@Set']},
          'expect': {'status': 'Good', 'after/configuration/publishedDataSets': []}},
         {'call': 'createTargetVariables', 'object': ['Reader', '@Connection', '@Readers', '@Reader'],
          'arguments': {'configurationVersion': {'$ref': 'before/version'}, 'targetVariablesToAdd': []},
          'expect': {'status': 'Bad_NothingToDo', 'after/fields': [], 'after/targets': null}}"""
                .formatted(TransportProfiles.UDP_UADP);
    String file =
        Examples.file(Examples.SET.replace("{'dataSet'", "{'reader': {}, 'dataSet'"), steps);

    assertThat(CaseSchema.faults(file)).isEmpty();
    for (Runner runner :
        List.of(
            CORE,
            TYPED,
            Runner.of(Deviation.stack(List.of(Deviation.on("namePrefix", request -> "kit7-")))))) {
      assertThat(runner.run(Examples.parse(file))).hasToString("PASS PUB-9 mine");
    }
  }

  @Test
  void onlyTheGeneralFormTellsTheCreatedObject() throws Exception {
    assertThat(
            CORE.run(
                Examples.of(
                    """
        {'call': 'addPublishedDataItems', 'object': ['PublishedDataSets'],
         'arguments': {'name': '@New', 'fieldNameAliases': [], 'fieldFlags': [], 'variablesToAdd': []},
         'expect': {'outputs/object': ['PubDataset', '@New']}}""")))
        .hasToString("PASS PUB-9 mine");
    assertThatThrownBy(
            () ->
                Examples.of(
                    "{'call': 'addPublishedDataItems', 'entries': [], 'expect': {'outputs/object': null}}"))
        .hasMessageContaining("no member \"object\"");
  }

  @Test
  void whatTypedMethodsCannotNameIsSkipped() throws Exception {
    String step =
        "{'call': 'removePublishedDataSet', 'object': %s, 'arguments': {'dataSetNodeId': %s}, 'expect': {'status': 'Bad_NodeIdUnknown'}}";
    Case unknown = Examples.of(step.formatted("['PublishedDataSets']", "['Unknown']"));
    Case inFolder =
        Examples.of(step.formatted("['PublishedDataSets', '@Line']", "['PubDataset', '@Set']"));

    assertThat(CORE.run(unknown)).hasToString("PASS PUB-9 mine");
    Runner typed = Runner.of(ReleasedAdapterTest.adapter(EnumSet.allOf(Feature.class)));
    assertThat(typed.run(unknown).toString())
        .startsWith("SKIPPED")
        .contains("Device.call", "names no node");
    assertThat(typed.run(inFolder).toString())
        .startsWith("SKIPPED")
        .contains("PublishedDataSets/@Line");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'removeVariables'      | 'closeFile'             | /call                | expected one of
      ['PubDataset', '@Set'] | []                      | /object              | the kind of Object
      ['PubDataset', '@Set'] | ['DataSet', '@Set']     | /object/0            | PubDataset
      ['PubDataset', '@Set'] | ['Connection', '@Set']  | /object              | has no method RemoveVariables
      ['PubDataset', '@Set'] | ['Unknown', '@Set']     | /object              | takes no names
      ['PubDataset', '@Set'] | {'$ref': 'now'}         | /object              | cannot stand here
      'variablesToRemove'    | 'indices'               | /arguments/indices   | variablesToRemove
      [0, 7]                 | [-1]                    | /variablesToRemove/0 | whole number
      """)
  void aFaultyStepIsRefusedWithItsPlace(String old, String faulty, String place, String cause) {
    assertThatThrownBy(() -> Examples.of(REMOVAL.replace(old, faulty)))
        .hasMessageContainingAll(place + ": ", cause);
  }

  @Test
  void aReplyTakesAllOutputsOrNone() {
    ConfigurationVersionDataType version = ConfigurationVersionDataType.of(1, 2);
    Reply reply =
        Reply.of(
            PubSubMethod.REMOVE_VARIABLES,
            UNCERTAIN,
            List.of(version, List.of(BAD_INVALID_ARGUMENT)));

    assertThat(reply.results()).containsExactly(BAD_INVALID_ARGUMENT);
    assertThat(reply.outputs()).isEqualTo(Map.of("version", version));
    assertThat(Reply.of(PubSubMethod.REMOVE_VARIABLES, BAD_INVALID_STATE, List.of()).outputs())
        .isEmpty();
    assertThatThrownBy(() -> Reply.of(PubSubMethod.REMOVE_VARIABLES, GOOD, List.of(version)))
        .hasMessageContaining("RemoveResults");
  }
}
