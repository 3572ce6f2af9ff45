package io.github.pubsubrules.tck.properties;

import static io.github.pubsubrules.tck.assertions.PubSubAssertions.assertThat;
import static io.github.pubsubrules.tck.assertions.PubSubAssertions.assertThatDataSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.metadata.ChangeLevel;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.ContentFilter;
import io.github.pubsubrules.publisher.EventRules;
import io.github.pubsubrules.publisher.ExtensionFieldRules;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.SimpleAttributeOperand;
import io.github.pubsubrules.subscriber.MirrorDescription;
import io.github.pubsubrules.subscriber.SubscribedDataSetMirrorDataType;
import io.github.pubsubrules.tck.arbitraries.PubSubArbitraries;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.VersionTime;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The generators of extension fields, events and mirrors, held against the rules. */
@Seeded
class EventPropertiesTest {
  private static final CallContext CONTEXT =
      CallContext.of(InMemoryAddressSpace.builder().build(), VersionTime.of(789_004_800));

  @Provide
  Arbitrary<PublishedDataSetDataType> dataSets() {
    return PubSubArbitraries.eventDataSets();
  }

  @Provide
  Arbitrary<SimpleAttributeOperand> operands() {
    return PubSubArbitraries.eventOperands();
  }

  @Provide
  Arbitrary<SimpleAttributeOperand> badOperands() {
    return PubSubArbitraries.invalidEventOperands();
  }

  @Provide
  Arbitrary<ContentFilter> filters() {
    return PubSubArbitraries.eventFilters();
  }

  @Provide
  Arbitrary<ContentFilter> badFilters() {
    return PubSubArbitraries.invalidEventFilters();
  }

  @Provide
  Arbitrary<KeyValuePair> pairs() {
    return PubSubArbitraries.extensionFields();
  }

  @Provide
  Arbitrary<DataSetMetaDataType> metaData() {
    return PubSubArbitraries.metaData();
  }

  @Provide
  Arbitrary<SubscribedDataSetMirrorDataType> mirrors() {
    return PubSubArbitraries.mirrors();
  }

  private static List<SimpleAttributeOperand> selected(PublishedDataSetDataType dataSet) {
    return dataSet.publishedEvents().orElseThrow().selectedFields();
  }

  private static List<SimpleAttributeOperand> appended(
      PublishedDataSetDataType dataSet, SimpleAttributeOperand operand) {
    return ImmutableList.<SimpleAttributeOperand>builder()
        .addAll(selected(dataSet))
        .add(operand)
        .build();
  }

  private static Outcome<PublishedDataSetDataType> select(
      PublishedDataSetDataType dataSet, List<SimpleAttributeOperand> operands) {
    return EventRules.modifyFieldSelection(
        dataSet,
        dataSet.configurationVersion(),
        IntStream.range(0, operands.size()).mapToObj(i -> "F" + i).toList(),
        Collections.nCopies(operands.size(), false),
        operands,
        CONTEXT);
  }

  @Property(tries = 100)
  void appendingIsMinorAndTakingItBackIsMajor(
      @ForAll("dataSets") PublishedDataSetDataType dataSet,
      @ForAll("operands") SimpleAttributeOperand operand) {
    PublishedDataSetDataType longer = select(dataSet, appended(dataSet, operand)).state();
    PublishedDataSetDataType again = select(longer, selected(dataSet)).state();

    assertThatDataSet(longer)
        .selects(appended(dataSet, operand))
        .hasVersionChange(ChangeLevel.MINOR, dataSet);
    assertThatDataSet(again).selects(selected(dataSet)).hasVersionChange(ChangeLevel.MAJOR, longer);
    assertThat(again.dataSetMetaData().fields()).isEqualTo(dataSet.dataSetMetaData().fields());
  }

  @Property(tries = 100)
  void aBadOperandChangesNothing(
      @ForAll("dataSets") PublishedDataSetDataType dataSet,
      @ForAll("badOperands") SimpleAttributeOperand operand) {
    assertThat(select(dataSet, appended(dataSet, operand)))
        .isRefused(StatusCode.BAD_EVENT_FILTER_INVALID)
        .leftUnchanged(dataSet)
        .status()
        .hasRule(RuleId.EVT_5);
  }

  @Property(tries = 100)
  void onlyAValidFilterIsWrittenAndTheVersionStays(
      @ForAll("dataSets") PublishedDataSetDataType dataSet,
      @ForAll("filters") ContentFilter good,
      @ForAll("badFilters") ContentFilter bad) {
    PublishedDataSetDataType written = EventRules.writeFilter(dataSet, good, CONTEXT).state();
    Outcome<PublishedDataSetDataType> refused = EventRules.writeFilter(dataSet, bad, CONTEXT);

    assertThat(written.publishedEvents().orElseThrow().filter()).isEqualTo(good);
    assertThatDataSet(written).hasVersionChange(ChangeLevel.NONE, dataSet);
    assertThat(refused).isRefused(StatusCode.BAD_EVENT_FILTER_INVALID).leftUnchanged(dataSet);
    Reached.collect("Filter", refused);
    Reached.require("Filter", RuleId.EVT_3, RuleId.EVT_4);
  }

  @Property(tries = 100)
  void anExtensionFieldStaysWhileItIsSelected(
      @ForAll("dataSets") PublishedDataSetDataType dataSet, @ForAll("pairs") KeyValuePair pair) {
    PublishedDataSetDataType added =
        ExtensionFieldRules.add(dataSet, pair.key(), pair.value(), CONTEXT).state();
    PublishedDataSetDataType publishing =
        select(added, appended(added, SimpleAttributeOperand.ofExtensionField(pair.key()))).state();

    assertThatDataSet(added)
        .hasExtensionField(pair.key(), pair.value())
        .hasVersionChange(ChangeLevel.NONE, dataSet);
    assertThat(ExtensionFieldRules.add(added, pair.key(), pair.value(), CONTEXT))
        .isRefused(StatusCode.BAD_NODE_ID_EXISTS);
    assertThat(ExtensionFieldRules.remove(added, pair.key(), CONTEXT).state()).isEqualTo(dataSet);
    assertThat(ExtensionFieldRules.remove(publishing, pair.key(), CONTEXT))
        .isRefused(StatusCode.BAD_INVALID_STATE);
  }

  @Property(tries = 100)
  void aHostThatMakesTheMissingTypesMissesNone(
      @ForAll("metaData") DataSetMetaDataType metaData,
      @ForAll("mirrors") SubscribedDataSetMirrorDataType mirror) {
    InMemoryAddressSpace.Builder host = InMemoryAddressSpace.builder();
    MirrorDescription first = MirrorDescription.of(metaData, mirror, host.build());
    first.missingNamespaces().forEach(host::namespace);
    first.missingDataTypes().forEach(host::dataType);
    MirrorDescription second = MirrorDescription.of(metaData, mirror, host.build());

    assertThat(first).hasVariablesFor(metaData).status().isGood();
    assertThat(second).addsDataTypes();
    assertThat(second.variables()).isEqualTo(first.variables());
    Reached.collect("types " + first.missingDataTypes().isEmpty());
    Reached.require("types", true, false);
  }
}
