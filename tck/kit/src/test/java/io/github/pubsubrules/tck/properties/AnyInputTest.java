package io.github.pubsubrules.tck.properties;

import static io.github.pubsubrules.tck.assertions.PubSubAssertions.assertThat;
import static io.github.pubsubrules.tck.properties.Caller.mostly;
import static io.github.pubsubrules.ua.StatusCode.BAD_NO_COMMUNICATION;
import static io.github.pubsubrules.ua.StatusCode.GOOD;
import static io.github.pubsubrules.ua.StatusCode.GOOD_LOCAL_OVERRIDE;
import static io.github.pubsubrules.ua.StatusCode.UNCERTAIN;
import static io.github.pubsubrules.ua.StatusCode.UNCERTAIN_LAST_USABLE_VALUE;
import static io.github.pubsubrules.ua.StatusCode.UNCERTAIN_SUBSTITUTE_VALUE;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import com.google.common.collect.Streams;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.metadata.ChangeLevel;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.VersionRules;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.publisher.PublisherRules;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.OverrideValueHandling;
import io.github.pubsubrules.subscriber.SubscriberRules;
import io.github.pubsubrules.tck.arbitraries.PubSubArbitraries;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.NumericRange;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.StatisticsReport;

/** No request or state makes a rule throw: here values from unrelated and unsound sources meet. */
@Seeded
class AnyInputTest {
  record Input(
      InMemoryAddressSpace space,
      PublishedDataSetDataType dataSet,
      DataSetReaderDataType reader,
      List<PublishedVariableDataType> variables,
      List<FieldTargetDataType> targets,
      List<Long> indices) {}

  @Provide
  Arbitrary<Input> inputs() {
    return PubSubArbitraries.brokenAddressSpaces()
        .flatMap(
            space -> {
              Arbitrary<NodeId> node =
                  mostly(
                      Arbitraries.of(space.variables().keySet().asList()),
                      8,
                      PubSubArbitraries.nodeIds());
              Arbitrary<Long> attribute =
                  mostly(Arbitraries.just(13L), 3, Arbitraries.longs().between(0, 28));
              Arbitrary<String> range =
                  Arbitraries.oneOf(
                      Arbitraries.just(""),
                      Arbitraries.of("", "0", "0:2", "0,0", "0:2147483647"),
                      PubSubArbitraries.ranges().map(NumericRange::toString));
              Arbitrary<Variant> value =
                  Arbitraries.oneOf(Arbitraries.just(Variant.NULL), PubSubArbitraries.variants());
              Arbitrary<DataSetMetaDataType> metaData =
                  Arbitraries.oneOf(
                      PubSubArbitraries.metaData(), PubSubArbitraries.unsoundMetaData());
              Arbitrary<PublishedVariableDataType> variable =
                  Combinators.combine(node, attribute, range, value)
                      .as(
                          (n, a, r, v) ->
                              PublishedVariableDataType.of(n)
                                  .withAttributeId(a)
                                  .withIndexRange(r)
                                  .withSubstituteValue(v));
              Arbitrary<FieldTargetDataType> target =
                  Combinators.combine(node, attribute, range, range, value, Arbitraries.of(0, 1, 2))
                      .as(
                          (n, a, receive, write, v, handling) ->
                              FieldTargetDataType.of(Guids.NULL, n)
                                  .withAttributeId(a)
                                  .withReceiverIndexRange(receive)
                                  .withWriteIndexRange(write)
                                  .withOverrideValue(v)
                                  .withOverrideValueHandling(OverrideValueHandling.of(handling)));
              Arbitrary<PublishedDataSetDataType> dataSet =
                  Arbitraries.oneOf(
                      PubSubArbitraries.unsoundDataSets(),
                      Combinators.combine(PubSubArbitraries.dataSets(space), metaData)
                          .as(PublishedDataSetDataType::withDataSetMetaData),
                      PubSubArbitraries.addressSpaces().flatMap(PubSubArbitraries::dataSets));
              Arbitrary<DataSetReaderDataType> reader =
                  Combinators.combine(
                          Arbitraries.oneOf(
                              PubSubArbitraries.readers(space), PubSubArbitraries.unsoundReaders()),
                          metaData)
                      .as(DataSetReaderDataType::withDataSetMetaData);
              return Combinators.combine(
                      Arbitraries.just(space),
                      dataSet,
                      reader,
                      variable.list().ofMinSize(1).ofMaxSize(4),
                      target.list().ofMaxSize(6),
                      Indices.any())
                  .as(Input::new);
            });
  }

  @Property(tries = 400)
  @StatisticsReport(onFailureOnly = true)
  void noRuleThrows(@ForAll("inputs") Input input) {
    CallContext context = Caller.PLAIN.context(input.space());
    PublishedDataSetDataType dataSet = input.dataSet();
    List<PublishedVariableDataType> variables = input.variables();
    List<String> aliases = IntStream.range(0, variables.size()).mapToObj(i -> "A" + i).toList();
    List<PublishedVariableDataType> oneEach =
        ImmutableList.copyOf(
            Iterables.limit(Iterables.cycle(variables), dataSet.dataSetMetaData().fields().size()));
    check(
        "AddVariables",
        dataSet,
        PublisherRules.addVariables(
            dataSet,
            dataSet.configurationVersion(),
            aliases,
            Collections.nCopies(aliases.size(), true),
            variables,
            context));
    check(
        "RemoveVariables",
        dataSet,
        PublisherRules.removeVariables(
            dataSet, dataSet.configurationVersion(), input.indices(), context));
    check("Write", dataSet, PublisherRules.writePublishedData(dataSet, oneEach, context));
    check(
        "Template",
        Optional.empty(),
        PublisherRules.createDataSetFromTemplate(
            "DataSet", dataSet.dataSetMetaData(), oneEach, context));

    // Few entries fit a field that was drawn apart from them (PUB-15), unless it takes anything.
    check(
        "Template",
        Optional.empty(),
        PublisherRules.createDataSetFromTemplate(
            "DataSet",
            SingleMethodSteps.takingAnything(dataSet.dataSetMetaData()),
            oneEach,
            context));

    DataSetReaderDataType reader = input.reader();
    List<FieldMetaData> fields = reader.dataSetMetaData().fields();
    ConfigurationVersionDataType version = reader.dataSetMetaData().configurationVersion();
    List<FieldTargetDataType> targets =
        Streams.zip(
                input.targets().stream(),
                Streams.stream(Iterators.cycle(fields)),
                (target, field) -> target.withDataSetFieldId(field.dataSetFieldId()))
            .toList();
    check(
        "Create", reader, SubscriberRules.createTargetVariables(reader, version, targets, context));
    check("Add", reader, SubscriberRules.addTargetVariables(reader, version, targets, context));
    check(
        "Remove",
        reader,
        SubscriberRules.removeTargetVariables(reader, version, input.indices(), context));

    assertThat(VersionRules.classify(dataSet.dataSetMetaData(), reader.dataSetMetaData()).reason())
        .isNotEmpty();
    assertThat(VersionRules.classify(dataSet.dataSetMetaData(), dataSet.dataSetMetaData()).level())
        .isEqualTo(ChangeLevel.NONE);
    for (String method :
        List.of("AddVariables", "RemoveVariables", "Template", "Create", "Add", "Remove")) {
      Reached.require(method + " entry", GOOD);
    }
  }

  private static <S> void check(String method, S before, Outcome<S> outcome) {
    Reached.collect(method, outcome);
    if (outcome.status().isBad()) {
      assertThat(outcome).isRefused(outcome.status().code()).leftUnchanged(before);
    }
  }

  @Provide
  Arbitrary<Variant> variants() {
    return PubSubArbitraries.variants();
  }

  @Provide
  Arbitrary<StatusCode> codes() {
    return Arbitraries.of(GOOD, UNCERTAIN, BAD_NO_COMMUNICATION, StatusCode.of(0xC000_0000L));
  }

  @Property(tries = 200)
  void onlyABadValueIsReplaced(
      @ForAll("variants") Variant value,
      @ForAll("codes") StatusCode code,
      @ForAll("variants") Variant standIn) {
    DataValue source = DataValue.of(value, code);
    DataValue nothing = DataValue.of(Variant.NULL, code);
    PublishedVariableDataType variable =
        PublishedVariableDataType.builder().substituteValue(standIn).build();
    DataValue substitute =
        standIn.isNull() ? nothing : DataValue.of(standIn, UNCERTAIN_SUBSTITUTE_VALUE);
    assertThat(PublisherRules.publishedValue(variable, source))
        .as("PUB-17")
        .isEqualTo(code.isBad() ? substitute : source);

    List<DataValue> byHandling =
        List.of(
            nothing,
            DataValue.of(value, UNCERTAIN_LAST_USABLE_VALUE),
            DataValue.of(standIn, GOOD_LOCAL_OVERRIDE));
    for (int handling = 0; handling < byHandling.size(); handling++) {
      FieldTargetDataType target =
          FieldTargetDataType.builder()
              .overrideValueHandling(OverrideValueHandling.of(handling))
              .overrideValue(standIn)
              .build();
      assertThat(
              SubscriberRules.targetValue(
                  target, FieldMetaData.builder().build(), Optional.of(value), source))
          .as("TGT-14")
          .isEqualTo(code.isBad() ? byHandling.get(handling) : source);
    }
  }
}
