package io.github.pubsubrules.publisher;

import static io.github.pubsubrules.testing.Expect.assertAllGood;
import static io.github.pubsubrules.testing.Expect.assertCodes;
import static io.github.pubsubrules.testing.Plant.CONTEXT;
import static io.github.pubsubrules.testing.Plant.EU_RANGE;
import static io.github.pubsubrules.testing.Plant.LEVEL;
import static io.github.pubsubrules.testing.Plant.MISSING;
import static io.github.pubsubrules.testing.Plant.PROBE;
import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.host;
import static io.github.pubsubrules.testing.Plant.hostOf;
import static io.github.pubsubrules.testing.Plant.pair;
import static io.github.pubsubrules.testing.Plant.probe;
import static io.github.pubsubrules.testing.Plant.publish;
import static io.github.pubsubrules.testing.Plant.shaped;
import static io.github.pubsubrules.testing.Plant.source;
import static io.github.pubsubrules.testing.Plant.standard;
import static io.github.pubsubrules.testing.Plant.text;
import static io.github.pubsubrules.ua.BuiltInType.DOUBLE;
import static io.github.pubsubrules.ua.BuiltInType.EXTENSION_OBJECT;
import static io.github.pubsubrules.ua.BuiltInType.INT32;
import static io.github.pubsubrules.ua.BuiltInType.INT64;
import static io.github.pubsubrules.ua.BuiltInType.QUALIFIED_NAME;
import static io.github.pubsubrules.ua.BuiltInType.UINT32;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_UNKNOWN;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DerivedFieldsTest {
  private static FieldMetaData derive(PublishedVariableDataType entry, CallContext context) {
    return assertAllGood(publish(dataSet("Tank"), context, entry))
        .dataSetMetaData()
        .fields()
        .get(0);
  }

  private static FieldMetaData derive(CallContext context) {
    return derive(source(PROBE), context);
  }

  private static FieldMetaData constant(Variant value) {
    PublishedDataSetDataType dataSet =
        dataSet("Tank").withExtensionFields(List.of(pair("2:Site", value)));
    return assertAllGood(
            publish(
                dataSet,
                CONTEXT,
                source(NodeId.NULL)
                    .withSubstituteValue(
                        Variant.of(QUALIFIED_NAME, QualifiedName.parse("2:Site")))))
        .dataSetMetaData()
        .fields()
        .get(0);
  }

  @Test
  void meta2_rankAndDimensionsAreTheVariables() {
    assertThat(derive(hostOf(6, 2, 2, 3)))
        .extracting(
            FieldMetaData::dataType, FieldMetaData::valueRank, FieldMetaData::arrayDimensions)
        .containsExactly(standard(6), 2, List.of(2L, 3L));
    assertThat(derive(hostOf(6, 2, 5)).arrayDimensions()).containsExactly(5L, 0L);
    assertThat(derive(hostOf(6, 1, 5, 6)).arrayDimensions()).containsExactly(5L);
    assertThat(derive(hostOf(6, 0, 5)).arrayDimensions()).isEmpty();
    assertThat(
            derive(host(probe(shaped(6, -1).withDescription(LocalizedText.of("words")))))
                .description())
        .isEqualTo(LocalizedText.of("words"));
  }

  @ParameterizedTest
  @CsvSource({
    "1,1", "294,13", "290,11", "852,6", "26,24", "884,22", "24,24", "22,24", "29,24", "30,24",
    "2000,15", "50,22", "95,5", "25,25"
  })
  void meta3_theBuiltInTypeFollowsTheDataType(long dataType, int builtInType) {
    assertThat(derive(hostOf(dataType, -1)).builtInType()).isEqualTo(builtInType);
  }

  @Test
  void meta6_namedPropertiesAreCopiedAndMissingOnesSkipped() {
    assertThat(
            derive(
                    source(LEVEL)
                        .withMetaDataProperties(
                            List.of(QualifiedName.of(0, "Unit"), EU_RANGE, EU_RANGE)),
                    CONTEXT)
                .properties())
        .containsExactly(KeyValuePair.of(EU_RANGE, Variant.ofArray(DOUBLE, List.of(0.0, 100.0))));
    assertThat(derive(source(LEVEL), CONTEXT).properties()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "12,20,20",
    "295,20,20",
    "21,20,20",
    "15,20,30",
    "6,20,0",
    "12,-1,0",
    "12,4294967295,4294967295",
    "12,4294967297,0"
  })
  void meta7_onlyTextsAndByteStringsHaveAMaximumLength(long type, long stated, long expected) {
    assertThat(
            derive(
                    host(
                        probe(shaped(type, -1))
                            .property(
                                PROBE,
                                QualifiedName.of(0, "MaxStringLength"),
                                Variant.of(INT64, stated))
                            .property(
                                PROBE,
                                QualifiedName.of(0, "MaxByteStringLength"),
                                Variant.of(UINT32, 30))))
                .maxStringLength())
        .isEqualTo(expected);
    assertThat(derive(hostOf(type, -1)).maxStringLength()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "1,17,-1",
    "2,257,-1",
    "3,20,-1",
    "4,21,-1",
    "5,21,-1",
    "6,347,-1",
    "7,347,-1",
    "14,17,-1",
    "15,6,-1",
    "16,7,1",
    "17,15031,-1",
    "18,15031,-1",
    "19,290,-1",
    "20,1,-1",
    "24,96,1",
    "25,96,1",
    "26,95,-1",
    "27,15406,-1"
  })
  void meta10_anotherAttributeHasItsOwnType(long attribute, long type, int rank) {
    CallContext context =
        host(
            probe(shaped(12, 2, 2, 3))
                .property(PROBE, QualifiedName.of(0, "MaxStringLength"), Variant.of(UINT32, 9)));
    assertThat(derive(source(PROBE).withAttributeId(attribute), context))
        .extracting(
            FieldMetaData::dataType,
            FieldMetaData::valueRank,
            FieldMetaData::arrayDimensions,
            FieldMetaData::maxStringLength)
        .containsExactly(standard(type), rank, rank == 1 ? List.of(0L) : List.of(), 0L);
  }

  @Test
  void meta10_aRangeKeepsTheVariablesDimensions() {
    assertThat(derive(source(PROBE).withIndexRange("1"), hostOf(6, 1, 4)).arrayDimensions())
        .containsExactly(4L);
  }

  @Test
  void pub13_anExtensionFieldHasTheTypeOfItsValue() {
    assertThat(constant(text("Ulm")))
        .extracting(FieldMetaData::dataType, FieldMetaData::builtInType, FieldMetaData::valueRank)
        .containsExactly(standard(12), 12, -1);
    assertThat(constant(Variant.ofArray(INT32, List.of(1, 2))))
        .extracting(FieldMetaData::valueRank, FieldMetaData::arrayDimensions)
        .containsExactly(1, List.of(2L));
    assertThat(constant(Variant.NULL).dataType()).isEqualTo(standard(24));
    Map.of(884, 884, 99999, 22, 6, 22)
        .forEach(
            (typeId, dataType) ->
                assertThat(
                        constant(
                                Variant.of(
                                    EXTENSION_OBJECT,
                                    ExtensionObject.of(standard(typeId), Map.of())))
                            .dataType())
                    .isEqualTo(standard(dataType)));
  }

  @Test
  void pub13_itNeedsANullNodeIdAndTheNameOfAnExtensionField() {
    PublishedDataSetDataType dataSet =
        dataSet("Tank").withExtensionFields(List.of(pair("2:Site", text("Ulm"))));
    assertCodes(
        publish(
            dataSet,
            CONTEXT,
            source(NodeId.NULL)
                .withSubstituteValue(Variant.of(QUALIFIED_NAME, QualifiedName.parse("1:Site"))),
            source(MISSING)
                .withSubstituteValue(Variant.of(QUALIFIED_NAME, QualifiedName.parse("2:Site")))),
        BAD_NODE_ID_INVALID,
        BAD_NODE_ID_UNKNOWN);
  }
}
