package io.github.pubsubrules.publisher;

import static io.github.pubsubrules.call.RuleId.NODE_1;
import static io.github.pubsubrules.call.RuleId.PUB_7;
import static io.github.pubsubrules.call.RuleId.RNG_1;
import static io.github.pubsubrules.call.RuleId.RNG_2;
import static io.github.pubsubrules.call.RuleId.RNG_3;
import static io.github.pubsubrules.testing.Expect.assertBad;
import static io.github.pubsubrules.testing.Expect.assertGood;
import static io.github.pubsubrules.testing.Expect.only;
import static io.github.pubsubrules.testing.Plant.CONTEXT;
import static io.github.pubsubrules.testing.Plant.COUNT;
import static io.github.pubsubrules.testing.Plant.FLOW;
import static io.github.pubsubrules.testing.Plant.GOOD;
import static io.github.pubsubrules.testing.Plant.LABEL;
import static io.github.pubsubrules.testing.Plant.LEVEL;
import static io.github.pubsubrules.testing.Plant.MISSING;
import static io.github.pubsubrules.testing.Plant.PROBE;
import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.host;
import static io.github.pubsubrules.testing.Plant.hostOf;
import static io.github.pubsubrules.testing.Plant.hostOfFixed;
import static io.github.pubsubrules.testing.Plant.int32;
import static io.github.pubsubrules.testing.Plant.layout;
import static io.github.pubsubrules.testing.Plant.probe;
import static io.github.pubsubrules.testing.Plant.publish;
import static io.github.pubsubrules.testing.Plant.shaped;
import static io.github.pubsubrules.testing.Plant.source;
import static io.github.pubsubrules.testing.Plant.standard;
import static io.github.pubsubrules.testing.Plant.subtype;
import static io.github.pubsubrules.ua.BuiltInType.BOOLEAN;
import static io.github.pubsubrules.ua.BuiltInType.INT32;
import static io.github.pubsubrules.ua.StatusCode.BAD_ATTRIBUTE_ID_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_DATA_TYPE_ID_UNKNOWN;
import static io.github.pubsubrules.ua.StatusCode.BAD_DEADBAND_FILTER_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_FILTER_NOT_ALLOWED;
import static io.github.pubsubrules.ua.StatusCode.BAD_INDEX_RANGE_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_INDEX_RANGE_NO_DATA;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_UNKNOWN;
import static io.github.pubsubrules.ua.StatusCode.BAD_NO_COMMUNICATION;
import static io.github.pubsubrules.ua.StatusCode.BAD_TYPE_MISMATCH;
import static io.github.pubsubrules.ua.StatusCode.UNCERTAIN_SUBSTITUTE_VALUE;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.DataTypeAttributes;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.ua.AttributeId;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EntryChecksTest {
  private static Result check(PublishedVariableDataType entry, CallContext context) {
    return only(publish(dataSet("Tank"), context, entry));
  }

  private static Result check(PublishedVariableDataType entry) {
    return check(entry, CONTEXT);
  }

  private static Result range(String range, CallContext context) {
    return check(source(PROBE).withIndexRange(range), context);
  }

  private static PublishedVariableDataType deadband(NodeId node, long type, double size) {
    return source(node).withDeadbandType(type).withDeadbandValue(size);
  }

  @Test
  void node1_anUnknownNodeIsNamed() {
    assertBad(check(source(MISSING)), BAD_NODE_ID_UNKNOWN, NODE_1, "ns=2;s=Levle");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "i=0",
        "s=",
        "g=00000000-0000-0000-0000-000000000000",
        "b=",
        "ns=2;s=Tank",
        "i=11"
      })
  void node1_theNullNodeIdAndOtherNodeClassesAreInvalid(String node) {
    assertBad(check(source(NodeId.parse(node))), BAD_NODE_ID_INVALID, NODE_1, node);
  }

  @Test
  void node1_anIdentifierAbove4096OrWithAControlCharacterIsInvalid() {
    assertBad(check(source(NodeId.of(2, "😀".repeat(4096)))), BAD_NODE_ID_UNKNOWN, NODE_1);
    assertBad(check(source(NodeId.of(2, "x".repeat(4097)))), BAD_NODE_ID_INVALID, NODE_1, "4096");
    assertBad(
        check(source(NodeId.of(2, ByteString.of(new byte[4096])))), BAD_NODE_ID_UNKNOWN, NODE_1);
    assertBad(
        check(source(NodeId.of(2, ByteString.of(new byte[4097])))),
        BAD_NODE_ID_INVALID,
        NODE_1,
        "4096");
    assertBad(check(source(NodeId.of(2, "a\nb"))), BAD_NODE_ID_INVALID, NODE_1, "a\\u000ab");
  }

  @Test
  void anAbsurdRankIsRefusedBeforeItSizesAnything() {
    assertGood(check(source(PROBE), hostOf(6, 1024)));
    assertBad(check(source(PROBE), hostOf(6, 1025)), BAD_NODE_ID_INVALID, NODE_1, "Probe");
  }

  @Test
  void pub2_aMalformedRangeFailsTheEntry() {
    assertBad(range("2:2", hostOf(6, 1)), BAD_INDEX_RANGE_INVALID, RNG_1, "2:2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "6|-1|0|false",
        "6|1|0|true",
        "6|1|0,0|false",
        "6|2|0|false",
        "6|2|0,1:2|true",
        "6|2|0,0,0|false",
        "12|-1|0:3|true",
        "12|-1|0,0|false",
        "15|-1|1|true",
        "12|1|0,0:3|true",
        "12|1|0,0,0|false",
        "12|2|0|false",
        "295|-1|1|true",
        "21|-1|1|false",
        "24|-1|1|true",
        "6|0|0,0,0|true",
        "6|-2|0,0|true",
        "6|-3|0|true",
        "6|-3|0,0|false",
        "12|-3|0,0|true",
        "6|-9|0|false"
      })
  void rng2_aRangeGivesEveryDimensionAndTextsOneMore(
      long type, int rank, String range, boolean selects) {
    Result result = range(range, hostOf(type, rank));
    if (selects) {
      assertGood(result);
    } else {
      assertBad(result, BAD_INDEX_RANGE_NO_DATA, RNG_2, range);
    }
  }

  @Test
  void rng3_aRangeMustStartInsideAFixedArray() {
    assertGood(range("3:9", hostOfFixed(6, 4)));
    assertBad(range("4", hostOfFixed(6, 4)), BAD_INDEX_RANGE_NO_DATA, RNG_3, "length 4");
    assertGood(range("1,2", hostOfFixed(6, 2, 3)));
    assertBad(range("1,3", hostOfFixed(6, 2, 3)), BAD_INDEX_RANGE_NO_DATA, RNG_3, "1,3");
    assertGood(range("1,99", hostOfFixed(12, 2)));
  }

  @Test
  void rng4_onlyTheHostMakesAnArrayFixed() {
    assertGood(range("4", hostOf(6, 1, 4)));
    assertGood(
        range(
            "4",
            host(
                probe(shaped(6, 1, 4))
                    .property(
                        PROBE,
                        QualifiedName.of(0, "FixedSizeArray"),
                        Variant.of(BOOLEAN, false)))));
    assertGood(range("4,0", hostOfFixed(6, 0, 1)));
    assertGood(check(source(PROBE).withAttributeId(16).withIndexRange("4"), hostOfFixed(6, 4)));
  }

  @Test
  void pub7_theNodeMustHaveTheAttribute() {
    for (long attribute : new long[] {0, 8, 12, 21, 28}) {
      assertBad(
          check(source(FLOW).withAttributeId(attribute)),
          BAD_ATTRIBUTE_ID_INVALID,
          PUB_7,
          "attribute " + attribute);
    }
    assertBad(
        check(
            source(PROBE).withAttributeId(5),
            host(probe(shaped(6, -1).withAbsentAttributes(List.of(AttributeId.DESCRIPTION))))),
        BAD_ATTRIBUTE_ID_INVALID,
        PUB_7,
        "Probe");
  }

  @ParameterizedTest
  @CsvSource({
    "11,DOUBLE,true",
    "11,FLOAT,false",
    "290,DOUBLE,true",
    "852,INT32,true",
    "852,UINT32,false",
    "24,STRING,true",
    "26,FLOAT,true",
    "26,STRING,false",
    "27,INT16,true",
    "27,UINT16,false",
    "28,UINT16,true",
    "28,DOUBLE,false",
    "884,EXTENSION_OBJECT,true"
  })
  void pub7_aSubstituteTravelsAsItsBuiltInType(long type, BuiltInType given, boolean fits) {
    Result result =
        check(source(PROBE).withSubstituteValue(Variant.defaultOf(given)), hostOf(type, -1));
    if (fits) {
      assertGood(result);
    } else {
      assertBad(result, BAD_TYPE_MISMATCH, PUB_7, given.toString());
    }
  }

  @Test
  void pub7_aSubstituteHasTheVariablesRank() {
    PublishedVariableDataType array =
        source(PROBE).withSubstituteValue(Variant.ofArray(INT32, List.of(1)));
    assertGood(check(array, hostOf(6, 1)));
    assertBad(check(array, hostOf(6, -1)), BAD_TYPE_MISMATCH, PUB_7, "rank -1");
    assertBad(check(array, hostOf(6, 2)), BAD_TYPE_MISMATCH, PUB_7, "rank 2");
    assertBad(
        check(array.withSubstituteValue(int32(1)), hostOf(6, 1)),
        BAD_TYPE_MISMATCH,
        PUB_7,
        "rank 1");
  }

  @Test
  void pub7_aDeadbandHasAKnownTypeAndASensibleSize() {
    for (PublishedVariableDataType entry :
        List.of(
            deadband(LABEL, 0, -1),
            deadband(FLOW, 1, 0),
            deadband(COUNT, 1, 101),
            deadband(LEVEL, 2, 100))) {
      assertGood(check(entry));
    }
    assertBad(check(deadband(LEVEL, 3, 1)), BAD_DEADBAND_FILTER_INVALID, PUB_7, "type 3");
    assertBad(check(deadband(LEVEL, 1, -0.5)), BAD_DEADBAND_FILTER_INVALID, PUB_7, "-0.5 is");
    assertBad(check(deadband(LEVEL, 1, Double.NaN)), BAD_DEADBAND_FILTER_INVALID, PUB_7, "NaN");
    assertBad(
        check(deadband(LEVEL, 2, 100.5)), BAD_DEADBAND_FILTER_INVALID, PUB_7, "100.5 percent");
    assertBad(check(deadband(FLOW, 2, 5)), BAD_DEADBAND_FILTER_INVALID, PUB_7, "Flow", "EURange");
  }

  @Test
  void pub7_aDeadbandNeedsANumericValue() {
    assertBad(check(deadband(LABEL, 1, 1)), BAD_FILTER_NOT_ALLOWED, PUB_7, "Label");
    assertBad(
        check(deadband(FLOW, 1, 1).withAttributeId(15)),
        BAD_FILTER_NOT_ALLOWED,
        PUB_7,
        "attribute 15");
    assertBad(
        check(deadband(PROBE, 1, 1), hostOf(852, -1)), BAD_FILTER_NOT_ALLOWED, PUB_7, "Probe");
  }

  @Test
  void pub7_theHostMustKnowTheDataTypeAndAllInIt() {
    NodeId type = NodeId.of(3, "Kind");
    VariableAttributes typed = VariableAttributes.of(type);
    DataTypeAttributes structure = subtype("3:Kind", standard(22));
    assertBad(check(source(PROBE), host(probe(typed))), BAD_DATA_TYPE_ID_UNKNOWN, PUB_7, "Kind");
    assertBad(
        check(source(PROBE), host(probe(typed).dataType(type, structure))),
        BAD_DATA_TYPE_ID_UNKNOWN,
        PUB_7,
        "definition",
        "Kind");
    assertBad(
        check(
            source(PROBE),
            host(probe(typed).dataType(type, structure.withStructureDefinition(layout(MISSING))))),
        BAD_DATA_TYPE_ID_UNKNOWN,
        PUB_7,
        "Levle");
  }

  @Test
  void pub7_aCyclicTypeTreeIsAnUnknownType() {
    NodeId hen = NodeId.of(3, "Hen");
    NodeId egg = NodeId.of(3, "Egg");
    assertBad(
        check(
            source(PROBE),
            host(
                probe(VariableAttributes.of(hen))
                    .dataType(hen, subtype("Hen", egg))
                    .dataType(egg, subtype("Egg", hen)))),
        BAD_DATA_TYPE_ID_UNKNOWN,
        PUB_7,
        "Hen");
  }

  @Test
  void pub17_aBadSourceGivesTheSubstituteOrNull() {
    PublishedVariableDataType entry = source(COUNT).withSubstituteValue(int32(7));
    for (StatusCode usable : List.of(GOOD, StatusCode.UNCERTAIN)) {
      assertThat(PublisherRules.publishedValue(entry, DataValue.of(int32(1), usable)))
          .isEqualTo(DataValue.of(int32(1), usable));
    }
    DataValue bad = DataValue.of(int32(1), BAD_NO_COMMUNICATION).withSourceTimestamp(Instant.EPOCH);
    assertThat(PublisherRules.publishedValue(entry, bad))
        .isEqualTo(
            DataValue.of(int32(7), UNCERTAIN_SUBSTITUTE_VALUE).withSourceTimestamp(Instant.EPOCH));
    assertThat(PublisherRules.publishedValue(source(COUNT), bad))
        .isEqualTo(bad.withValue(Variant.NULL));
  }

  @ParameterizedTest
  @CsvSource({"-5,-1", "-0.1,-1", "NaN,-1", "0,0", "250,250"})
  void pub18_anyNegativeHintMeansThePublishingInterval(double hint, double effective) {
    PublishedVariableDataType entry = source(FLOW).withSamplingIntervalHint(hint);
    assertGood(check(entry));
    assertThat(entry.effectiveSamplingInterval()).isEqualTo(effective);
  }
}
