package io.github.pubsubrules.publisher;

import static io.github.pubsubrules.call.RuleId.CALL_1;
import static io.github.pubsubrules.call.RuleId.CALL_2;
import static io.github.pubsubrules.call.RuleId.CALL_3;
import static io.github.pubsubrules.call.RuleId.META_1;
import static io.github.pubsubrules.call.RuleId.NODE_1;
import static io.github.pubsubrules.call.RuleId.PUB_10;
import static io.github.pubsubrules.call.RuleId.PUB_11;
import static io.github.pubsubrules.call.RuleId.PUB_4;
import static io.github.pubsubrules.call.RuleId.VER_3;
import static io.github.pubsubrules.testing.Expect.assertAllGood;
import static io.github.pubsubrules.testing.Expect.assertBad;
import static io.github.pubsubrules.testing.Expect.assertCodes;
import static io.github.pubsubrules.testing.Expect.assertRefused;
import static io.github.pubsubrules.testing.Plant.CONTEXT;
import static io.github.pubsubrules.testing.Plant.COUNT;
import static io.github.pubsubrules.testing.Plant.DENIED;
import static io.github.pubsubrules.testing.Plant.FLOW;
import static io.github.pubsubrules.testing.Plant.GOOD;
import static io.github.pubsubrules.testing.Plant.LABEL;
import static io.github.pubsubrules.testing.Plant.LEVEL;
import static io.github.pubsubrules.testing.Plant.MISSING;
import static io.github.pubsubrules.testing.Plant.PROBE;
import static io.github.pubsubrules.testing.Plant.TANK;
import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.field;
import static io.github.pubsubrules.testing.Plant.fieldNames;
import static io.github.pubsubrules.testing.Plant.guid;
import static io.github.pubsubrules.testing.Plant.host;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.pair;
import static io.github.pubsubrules.testing.Plant.probe;
import static io.github.pubsubrules.testing.Plant.shaped;
import static io.github.pubsubrules.testing.Plant.source;
import static io.github.pubsubrules.testing.Plant.standard;
import static io.github.pubsubrules.testing.Plant.text;
import static io.github.pubsubrules.testing.Plant.version;
import static io.github.pubsubrules.ua.BuiltInType.QUALIFIED_NAME;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_STATE;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_UNKNOWN;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOTHING_TO_DO;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOT_WRITABLE;
import static io.github.pubsubrules.ua.StatusCode.BAD_OUT_OF_RANGE;
import static io.github.pubsubrules.ua.StatusCode.BAD_USER_ACCESS_DENIED;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RemoveAndWriteTest {
  private static final PublishedDataSetDataType FOUR =
      dataSet("Tank", "A", "B", "C", "D")
          .withDataSetSource(
              PublishedDataItemsDataType.of(
                  List.of(source(LEVEL), source(FLOW), source(COUNT), source(LABEL))));
  private static final PublishedDataSetDataType TWO = dataSet("Tank", "A", "B");
  private static final PublishedDataSetDataType CLASSED =
      dataSet(
          metaData("Tank")
              .withFields(List.of(field("A", 1).withDescription(LocalizedText.of("words"))))
              .withDataSetClassId(guid(7)));

  private static Outcome<PublishedDataSetDataType> remove(
      PublishedDataSetDataType dataSet, Long... indices) {
    return PublisherRules.removeVariables(
        dataSet, dataSet.configurationVersion(), List.of(indices), CONTEXT);
  }

  private static Outcome<PublishedDataSetDataType> write(
      PublishedDataSetDataType dataSet, PublishedVariableDataType... entries) {
    return PublisherRules.writePublishedData(dataSet, List.of(entries), CONTEXT);
  }

  @Test
  void pub9_removalMovesTheMajor() {
    assertThat(assertAllGood(remove(FOUR, 3L)).configurationVersion())
        .isEqualTo(version(1000, 1000));
  }

  @Test
  void pub9_indicesPointIntoTheListAsItWas() {
    PublishedDataSetDataType after = assertAllGood(remove(FOUR, 0L, 2L));
    assertThat(after.dataSetMetaData().fields()).containsExactly(field("B", 2), field("D", 4));
    assertThat(after.publishedData().orElseThrow()).containsExactly(source(FLOW), source(LABEL));
    assertThat(fieldNames(assertAllGood(remove(FOUR, 3L, 2L, 1L, 0L)))).isEmpty();
  }

  @Test
  void pub10_anIndexOutsideTheListOrRepeatedIsInvalid() {
    Outcome<PublishedDataSetDataType> outcome = remove(FOUR, 4L, 1L, 1L, -1L, 1L << 32);
    assertCodes(
        outcome,
        BAD_INVALID_ARGUMENT,
        GOOD,
        BAD_INVALID_ARGUMENT,
        BAD_INVALID_ARGUMENT,
        BAD_INVALID_ARGUMENT);
    assertBad(outcome.results().get(0), BAD_INVALID_ARGUMENT, PUB_10, "index 4");
    assertBad(outcome.results().get(2), BAD_INVALID_ARGUMENT, PUB_10, "index 1", "twice");
    assertThat(fieldNames(outcome.state())).containsExactly("A", "C", "D");
    assertThat(remove(FOUR, 4L).state()).isSameAs(FOUR);
  }

  @Test
  void call7_removalAndWriteHaveTheMethodChecks() {
    assertRefused(
        PublisherRules.removeVariables(TWO, version(10, 20), List.of(0L), DENIED),
        TWO,
        BAD_USER_ACCESS_DENIED,
        CALL_1);
    assertRefused(remove(TWO), TWO, BAD_NOTHING_TO_DO, CALL_2);
    assertRefused(
        PublisherRules.removeVariables(TWO, version(0, 0), List.of(0L), CONTEXT),
        TWO,
        BAD_INVALID_STATE,
        CALL_3);
    assertRefused(
        PublisherRules.writePublishedData(TWO, List.of(), DENIED),
        TWO,
        BAD_USER_ACCESS_DENIED,
        CALL_1);
    PublishedDataSetDataType sourceless = TWO.withDataSetSource(Optional.empty());
    assertRefused(
        write(sourceless, source(FLOW), source(FLOW)), sourceless, BAD_INVALID_STATE, META_1);
  }

  @Test
  void ver3_theLastVersionRefusesARemovalAndAWrite() {
    PublishedDataSetDataType last =
        dataSet(metaData("Tank", "A").withConfigurationVersion(version(1, 0xFFFF_FFFFL)));
    assertRefused(remove(last, 0L), last, BAD_INVALID_STATE, VER_3);
    assertRefused(write(last, source(COUNT)), last, BAD_INVALID_STATE, VER_3);
  }

  @Test
  void pub4_aClassRefusesWhatWouldChangeItsMetaData() {
    assertRefused(remove(CLASSED, 0L), CLASSED, BAD_NOT_WRITABLE, PUB_4, "Tank");
    for (PublishedVariableDataType entry :
        List.of(source(COUNT), source(LEVEL).withAttributeId(4))) {
      assertRefused(write(CLASSED, entry), CLASSED, BAD_NOT_WRITABLE, PUB_4, "Tank");
    }
    assertThat(assertAllGood(write(CLASSED, source(FLOW))))
        .isEqualTo(CLASSED.withDataSetSource(PublishedDataItemsDataType.of(List.of(source(FLOW)))));
  }

  @Test
  void pub4_aClasssFieldStandsWhileItsSourceDoes() {
    PublishedDataSetDataType wider =
        dataSet(
            metaData("Tank")
                .withFields(List.of(field("A", 1).withDataType(standard(26)).withBuiltInType(24)))
                .withDataSetClassId(guid(7)));
    assertThat(
            assertAllGood(write(wider, source(LEVEL).withSamplingIntervalHint(5)))
                .dataSetMetaData())
        .isEqualTo(wider.dataSetMetaData());
  }

  @Test
  void pub11_aWriteCannotChangeTheLength() {
    assertRefused(write(TWO, source(FLOW)), TWO, BAD_OUT_OF_RANGE, PUB_11, "2 to 1");
    assertRefused(
        write(TWO, source(FLOW), source(FLOW), source(FLOW)),
        TWO,
        BAD_OUT_OF_RANGE,
        PUB_11,
        "2 to 3");
  }

  @Test
  void pub12_theFirstFailureRefusesAll() {
    assertRefused(
        write(FOUR, source(COUNT), source(MISSING), source(TANK), source(FLOW)),
        FOUR,
        BAD_NODE_ID_UNKNOWN,
        NODE_1,
        "entry 1",
        "Levle");
    assertRefused(
        write(TWO, source(FLOW), source(NodeId.NULL)), TWO, BAD_NODE_ID_INVALID, NODE_1, "entry 1");
  }

  @Test
  void pub12_aPositionKeepsNameFlagsAndIdAndTheRestIsDerived() {
    PublishedDataSetDataType before =
        dataSet(metaData("Tank").withFields(List.of(field("A", 1).withFieldFlags(1))));
    PublishedDataSetDataType after = assertAllGood(write(before, source(COUNT)));
    assertThat(after.dataSetMetaData().fields())
        .containsExactly(
            field("A", 1).withFieldFlags(1).withDataType(standard(6)).withBuiltInType(6));
    assertThat(after.publishedData().orElseThrow()).containsExactly(source(COUNT));
    assertThat(after.configurationVersion()).isEqualTo(version(1000, 1000));
  }

  @Test
  void pub12_theVersionFollowsTheMetaData() {
    assertThat(assertAllGood(write(TWO, source(LEVEL), source(LEVEL)))).isSameAs(TWO);
    assertThat(assertAllGood(write(TWO, source(LEVEL), source(FLOW))))
        .isEqualTo(
            TWO.withDataSetSource(
                PublishedDataItemsDataType.of(List.of(source(LEVEL), source(FLOW)))));
    assertThat(
            assertAllGood(
                    PublisherRules.writePublishedData(
                        TWO,
                        List.of(source(LEVEL), source(PROBE)),
                        host(probe(shaped(11, -1).withDescription(LocalizedText.of("words"))))))
                .configurationVersion())
        .isEqualTo(version(10, 1000));
  }

  @Test
  void pub15_aFieldWithoutASourceDoesNotBlockAWrite() {
    PublishedDataSetDataType template =
        TWO.withDataSetSource(
                PublishedDataItemsDataType.of(List.of(source(NodeId.NULL), source(NodeId.NULL))))
            .withExtensionFields(List.of(pair("Site", text("Ulm"))));
    PublishedVariableDataType site =
        source(NodeId.NULL)
            .withSubstituteValue(Variant.of(QUALIFIED_NAME, QualifiedName.parse("Site")));
    assertThat(assertAllGood(write(template, source(NodeId.NULL), site)).dataSetMetaData().fields())
        .extracting(FieldMetaData::builtInType)
        .containsExactly(11, 12);
  }
}
