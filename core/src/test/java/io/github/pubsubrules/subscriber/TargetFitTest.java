package io.github.pubsubrules.subscriber;

import static io.github.pubsubrules.call.RuleId.RNG_2;
import static io.github.pubsubrules.call.RuleId.RNG_3;
import static io.github.pubsubrules.call.RuleId.RNG_4;
import static io.github.pubsubrules.call.RuleId.TGT_10;
import static io.github.pubsubrules.call.RuleId.TGT_5;
import static io.github.pubsubrules.call.RuleId.TGT_6;
import static io.github.pubsubrules.call.RuleId.TGT_7;
import static io.github.pubsubrules.testing.Expect.assertBad;
import static io.github.pubsubrules.testing.Expect.assertCodes;
import static io.github.pubsubrules.testing.Expect.assertGood;
import static io.github.pubsubrules.testing.Expect.only;
import static io.github.pubsubrules.testing.Plant.FLOW;
import static io.github.pubsubrules.testing.Plant.GOOD;
import static io.github.pubsubrules.testing.Plant.PROBE;
import static io.github.pubsubrules.testing.Plant.field;
import static io.github.pubsubrules.testing.Plant.host;
import static io.github.pubsubrules.testing.Plant.hostOf;
import static io.github.pubsubrules.testing.Plant.hostOfFixed;
import static io.github.pubsubrules.testing.Plant.int32;
import static io.github.pubsubrules.testing.Plant.layout;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.probe;
import static io.github.pubsubrules.testing.Plant.standard;
import static io.github.pubsubrules.testing.Plant.subtype;
import static io.github.pubsubrules.testing.Plant.target;
import static io.github.pubsubrules.testing.Plant.text;
import static io.github.pubsubrules.testing.Plant.version;
import static io.github.pubsubrules.ua.BuiltInType.BYTE_STRING;
import static io.github.pubsubrules.ua.BuiltInType.DOUBLE;
import static io.github.pubsubrules.ua.BuiltInType.INT32;
import static io.github.pubsubrules.ua.StatusCode.BAD_INDEX_RANGE_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_INDEX_RANGE_NO_DATA;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_TYPE_MISMATCH;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.EnumDescription;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.SimpleTypeDescription;
import io.github.pubsubrules.metadata.StructureDescription;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TargetFitTest {
  private static final FieldTargetDataType WHOLE = target(1, PROBE);

  private static FieldMetaData received(long type, int rank, Long... dimensions) {
    return field("A", 1)
        .withDataType(standard(type))
        .withValueRank(rank)
        .withArrayDimensions(List.of(dimensions));
  }

  private static Result fit(
      DataSetMetaDataType header,
      FieldMetaData field,
      FieldTargetDataType target,
      CallContext context) {
    DataSetReaderDataType reader =
        DataSetReaderDataType.builder().dataSetMetaData(header.withFields(List.of(field))).build();
    return only(
        SubscriberRules.createTargetVariables(reader, version(10, 20), List.of(target), context));
  }

  private static Result fit(
      FieldMetaData field, String receiverRange, String writeRange, CallContext context) {
    return fit(
        metaData("Tank"),
        field,
        WHOLE.withReceiverIndexRange(receiverRange).withWriteIndexRange(writeRange),
        context);
  }

  private static Result fit(FieldMetaData field, CallContext context) {
    return fit(field, "", "", context);
  }

  private static Result override(
      FieldMetaData field, String writeRange, CallContext context, Variant value) {
    return fit(
        metaData("Tank"),
        field,
        WHOLE
            .withWriteIndexRange(writeRange)
            .withOverrideValueHandling(OverrideValueHandling.OVERRIDE_VALUE)
            .withOverrideValue(value),
        context);
  }

  private static void assertSizesDiffer(Result result, String... named) {
    assertBad(result, BAD_INDEX_RANGE_INVALID, TGT_5, named);
  }

  private static void assertUnfitOverride(Result result) {
    assertBad(result, BAD_TYPE_MISMATCH, TGT_10, "the override value", "Probe");
  }

  @Test
  void tgt5_aFieldMayBeShorterThanItsDimensions() {
    assertGood(fit(received(6, 1, 4L), "", "0:1", hostOf(6, 1)));
    assertGood(fit(received(6, 1, 4L), hostOfFixed(6, 3)));
    assertSizesDiffer(fit(received(6, 1, 4L), "0:2", "0:1", hostOf(6, 1)));
  }

  @Test
  void tgt10_anOverrideThatIsAStructureHasTheTargetsDataType() {
    LongFunction<Variant> structure =
        type ->
            Variant.of(BuiltInType.EXTENSION_OBJECT, ExtensionObject.of(standard(type), Map.of()));
    assertGood(override(received(338, -1), "", hostOf(338, -1), structure.apply(338)));
    assertUnfitOverride(override(received(338, -1), "", hostOf(338, -1), structure.apply(884)));
  }

  @Test
  void rng4_aRangeCannotStartPastAReceivedFieldsDimensions() {
    assertGood(fit(received(6, 1, 4L), "3", "", hostOf(6, -1)));
    assertBad(fit(received(6, 1, 4L), "4", "", hostOf(6, -1)), BAD_INDEX_RANGE_NO_DATA, RNG_3, "4");
    assertGood(fit(received(6, 1, 0L), "4", "", hostOf(6, -1)));
  }

  @Test
  void rng4_aWriteRangeFitsAFixedArrayWhole() {
    assertGood(fit(received(6, 1), "", "2:3", hostOfFixed(6, 4)));
    assertBad(
        fit(received(6, 1), "", "2:4", hostOfFixed(6, 4)), BAD_INDEX_RANGE_NO_DATA, RNG_4, "2:4");
    assertBad(
        fit(received(6, 1), "", "4:5", hostOfFixed(6, 4)), BAD_INDEX_RANGE_NO_DATA, RNG_3, "4:5");
    assertGood(fit(received(6, 1), "", "2:4", hostOf(6, 1, 4)));
    assertBad(fit(received(6, -1), "", "0", hostOf(6, -1)), BAD_INDEX_RANGE_NO_DATA, RNG_2);
  }

  @Test
  void tgt5_bothSidesHaveTheSameSize() {
    assertGood(fit(received(6, 1), "1:3", "5:7", hostOf(6, 1)));
    assertSizesDiffer(fit(received(6, 1), "1:3", "5:8", hostOf(6, 1)), "1:3", "5:8", "Probe");
    assertGood(fit(received(6, 2), "0:1,0:2", "1:2,1:3", hostOf(6, 2)));
    assertSizesDiffer(fit(received(6, 2), "0:1,0:2", "0:2,0:1", hostOf(6, 2)));
    assertSizesDiffer(fit(received(6, 2), "0,0:2", "0:2", hostOf(6, 1)));
    assertSizesDiffer(fit(received(6, 2), "0,0", "0:2", hostOf(6, 1)));
  }

  @Test
  void tgt5_noRangeMeansAllOfTheArray() {
    assertGood(fit(received(6, 1, 4L), hostOfFixed(6, 4)));
    assertSizesDiffer(fit(received(6, 1, 4L), hostOfFixed(6, 5)), "the whole value");
    assertGood(fit(received(6, 1, 4L), "", "1:4", hostOf(6, 1)));
    assertSizesDiffer(fit(received(6, 1, 4L), "", "1:5", hostOf(6, 1)));
    assertSizesDiffer(fit(received(6, 1), "0:1", "", hostOfFixed(6, 3)));
    assertGood(fit(received(6, 1, 0L), hostOfFixed(6, 3)));
    assertGood(fit(received(6, 1), "0:1", "", hostOf(6, 1, 3)));
  }

  @Test
  void rng3_aReadRangeIsClippedBeforeSizesAreCompared() {
    assertGood(fit(received(6, 1, 4L), "2:9", "0:1", hostOf(6, 1)));
    assertSizesDiffer(fit(received(6, 1, 4L), "2:9", "0:7", hostOf(6, 1)));
  }

  @Test
  void tgt5_oneElementAndAScalarGoTogether() {
    assertGood(fit(received(6, 2), "1,2", "", hostOf(6, -1)));
    assertGood(fit(received(6, 1, 1L), hostOf(6, -1)));
    assertGood(fit(received(6, -1), "", "2", hostOf(6, 1)));
    assertGood(fit(received(6, 2), "1,2", "3", hostOf(6, 1)));
    assertGood(fit(received(6, -2), "1", "", hostOf(6, -1)));
    assertSizesDiffer(fit(received(6, 1), "1:2", "", hostOf(6, -1)));
    assertSizesDiffer(fit(received(6, -1), "", "1:2", hostOf(6, 1)));
  }

  @Test
  void tgt5_substringsHaveTheSameSizeToo() {
    assertGood(fit(received(12, -1), "0:2", "4:6", hostOf(12, -1)));
    assertGood(fit(received(12, -1), "0:2", "", hostOf(12, -1)));
    assertGood(fit(received(12, 1), "1,0:2", "", hostOf(12, -1)));
    assertSizesDiffer(fit(received(12, -1), "0:2", "4:7", hostOf(12, -1)));
  }

  @ParameterizedTest
  @CsvSource({"6,6", "294,13", "6,26", "6,24", "852,29", "884,22", "99999,24", "99999,99999"})
  void tgt6_theSameTypeOrASubtypeFits(long fieldType, long targetType) {
    assertGood(fit(received(fieldType, -1).withBuiltInType(0), hostOf(targetType, -1)));
  }

  @ParameterizedTest
  @CsvSource({
    "4,6,Int16,Int32",
    "13,294,DateTime,UtcTime",
    "6,852,Int32,ServerState",
    "852,6,ServerState,Int32",
    "26,6,Number,Int32",
    "99998,99999,i=99998,i=99999"
  })
  void tgt7_theTypeTreeIsAppliedStrictly(
      long fieldType, long targetType, String fieldName, String targetName) {
    assertBad(
        fit(received(fieldType, -1).withBuiltInType(0), hostOf(targetType, -1)),
        BAD_TYPE_MISMATCH,
        TGT_6,
        "is a " + fieldName,
        "takes a " + targetName);
  }

  @Test
  void tgt6_aByteStringFitsAnArrayOfByteAndNotTheReverse() {
    assertGood(fit(received(15, -1), hostOf(3, 1)));
    assertGood(fit(received(15, -1), "0:3", "", hostOfFixed(3, 4)));
    assertSizesDiffer(fit(received(15, -1), "0:2", "", hostOfFixed(3, 4)));
    for (CallContext context : List.of(hostOf(3, -1), hostOf(3, 2), hostOf(2, 1))) {
      assertBad(fit(received(15, -1), context), BAD_TYPE_MISMATCH, TGT_6);
    }
    assertBad(fit(received(15, 1), hostOf(3, 1)), BAD_TYPE_MISMATCH, TGT_6);
    assertBad(fit(received(12, -1), hostOf(3, 1)), BAD_TYPE_MISMATCH, TGT_6);
    assertBad(fit(received(3, 1), hostOf(15, -1)), BAD_TYPE_MISMATCH, TGT_6);
  }

  @Test
  void tgt6_typesAreComparedByNamespaceUri() {
    NodeId kind = NodeId.of(3, "Kind");
    CallContext context =
        host(probe(VariableAttributes.of(kind)).dataType(kind, subtype("3:Kind", standard(11))));
    assertGood(
        fit(
            metaData("Tank").withNamespaces(List.of("urn:types")),
            field("A", 1).withDataType(NodeId.of(1, "Kind")),
            WHOLE,
            context));
    assertGood(
        fit(
            metaData("Tank").withNamespaces(List.of("urn:other")),
            field("A", 1).withDataType(kind),
            WHOLE,
            context));
    assertBad(
        fit(
            metaData("Tank").withNamespaces(List.of("urn:a", "urn:b", "urn:c")),
            field("A", 1).withDataType(kind),
            WHOLE,
            context),
        BAD_TYPE_MISMATCH,
        TGT_6);
  }

  @Test
  void tgt6_aTypeThatOnlyThePublisherHasFitsItsDescribedSupertypes() {
    List<NodeId> own = IntStream.range(0, 6).mapToObj(i -> NodeId.of(1, i)).toList();
    DataSetMetaDataType header =
        metaData("Tank")
            .withNamespaces(List.of("urn:publisher"))
            .withSimpleDataTypes(
                List.of(
                    simple(own.get(0), own.get(1)),
                    simple(own.get(1), standard(290)),
                    simple(own.get(5), own.get(5))))
            .withStructureDataTypes(
                List.of(
                    StructureDescription.builder()
                        .dataTypeId(own.get(2))
                        .structureDefinition(layout().withBaseDataType(standard(884)))
                        .build()))
            .withEnumDataTypes(
                List.of(
                    EnumDescription.builder().dataTypeId(own.get(3)).builtInType(6).build(),
                    EnumDescription.builder().dataTypeId(own.get(4)).builtInType(5).build()));
    // The last is its own supertype, so its built-in type is all that is known.
    long[] supertypes = {290, 290, 884, 29, 5, 11};
    for (int i = 0; i < supertypes.length; i++) {
      FieldMetaData field = field("A", 1).withDataType(own.get(i));
      assertGood(fit(header, field, WHOLE, hostOf(supertypes[i], -1)));
      assertBad(fit(header, field, WHOLE, hostOf(6, -1)), BAD_TYPE_MISMATCH, TGT_6);
    }
    DataSetReaderDataType reader =
        DataSetReaderDataType.builder()
            .dataSetMetaData(
                header.withFields(
                    List.of(
                        field("A", 1).withDataType(own.get(1)),
                        field("B", 2).withDataType(own.get(0)))))
            .build();
    assertCodes(
        SubscriberRules.createTargetVariables(
            reader, version(10, 20), List.of(target(1, FLOW), target(2, PROBE)), hostOf(290, -1)),
        GOOD,
        GOOD);
  }

  private static SimpleTypeDescription simple(NodeId type, NodeId parent) {
    return SimpleTypeDescription.builder().dataTypeId(type).baseDataType(parent).build();
  }

  @Test
  void tgt6_aNumberThatIsNoBuiltInTypeNamesNoDataType() {
    assertBad(fit(received(0, -1).withBuiltInType(95), hostOf(5, -1)), BAD_TYPE_MISMATCH, TGT_6);
    assertGood(fit(received(0, -1).withBuiltInType(0), "0:1", "", hostOf(24, -1)));
  }

  @ParameterizedTest
  @CsvSource({
    "-1,-2,true",
    "2,-2,true",
    "-1,-3,true",
    "1,-3,true",
    "2,-3,false",
    "-3,-3,true",
    "1,0,true",
    "3,0,true",
    "-1,0,false",
    "0,0,true",
    "0,1,false",
    "0,-1,false",
    "-2,-1,false",
    "-1,1,false",
    "1,-1,false",
    "2,1,false",
    "2147483647,1,false"
  })
  void tgt7_theTargetsRankMustAllowTheFields(int fieldRank, int targetRank, boolean fits) {
    Result result = fit(received(6, fieldRank), hostOf(6, targetRank));
    if (fits) {
      assertGood(result);
    } else {
      assertBad(result, BAD_TYPE_MISMATCH, TGT_7, "rank " + fieldRank);
    }
  }

  @Test
  void tgt7_aRangeOnOneSideDoesNotMendTheRank() {
    assertBad(fit(received(6, 2), "0:1,0:1", "", hostOf(6, 1)), BAD_TYPE_MISMATCH, TGT_7);
    assertBad(fit(received(6, 2), "", "0", hostOf(6, 1)), BAD_TYPE_MISMATCH, TGT_7);
    assertBad(fit(received(6, 2, 1L, 1L), "", "0:1", hostOf(6, 1)), BAD_TYPE_MISMATCH, TGT_7);
    assertBad(fit(received(6, -1), hostOfFixed(6, 1)), BAD_TYPE_MISMATCH, TGT_7);
  }

  @Test
  void tgt10_anOverrideTravelsAsItsBuiltInType() {
    assertGood(override(received(290, -1), "", hostOf(290, -1), Variant.of(DOUBLE, 1.0)));
    assertGood(override(received(852, -1), "", hostOf(852, -1), int32(1)));
    assertUnfitOverride(override(received(11, -1), "", hostOf(11, -1), int32(1)));
    assertUnfitOverride(override(received(11, -1), "", hostOf(11, -1), Variant.NULL));
    assertGood(override(received(11, -1), "", hostOf(24, -1), Variant.NULL));
  }

  @Test
  void tgt10_anOverrideHasTheSizeOfTheWriteRange() {
    Variant two = Variant.ofArray(INT32, List.of(1, 2));
    assertGood(override(received(6, 1), "3:4", hostOf(6, 1), two));
    assertGood(override(received(6, 1), "", hostOf(6, 1), two));
    assertGood(override(received(6, 1), "3", hostOf(6, 1), int32(1)));
    assertUnfitOverride(override(received(6, 1), "3:5", hostOf(6, 1), two));
    assertUnfitOverride(override(received(6, 1), "", hostOfFixed(6, 3), two));
    assertUnfitOverride(override(received(6, 1), "3:4", hostOf(6, 1), int32(1)));
    assertUnfitOverride(override(received(6, 1), "", hostOfFixed(6, 1), int32(1)));
    assertUnfitOverride(override(received(6, -1), "", hostOf(6, -1), two));
  }

  @Test
  void tgt10_bytesAndSubstringsHaveThatSizeToo() {
    Variant bytes = Variant.of(BYTE_STRING, ByteString.parse("0102"));
    for (FieldMetaData field : List.of(received(3, 1), received(15, -1))) {
      CallContext context =
          host(probe(VariableAttributes.of(field.dataType()).withValueRank(field.valueRank())));
      assertGood(override(field, "0:1", context, bytes));
      assertUnfitOverride(override(field, "0:2", context, bytes));
    }
    assertGood(override(received(12, -1), "0:1", hostOf(12, -1), text("a😀")));
    assertUnfitOverride(override(received(12, -1), "0:1", hostOf(12, -1), text("abc")));
  }

  @Test
  void tgt10_otherHandlingsIgnoreTheValueAndAnUnknownOneIsInvalid() {
    FieldTargetDataType unfit = WHOLE.withOverrideValue(text("x"));
    assertGood(fit(metaData("Tank"), field("A", 1), unfit, hostOf(11, -1)));
    assertGood(
        fit(
            metaData("Tank"),
            field("A", 1),
            unfit.withOverrideValueHandling(OverrideValueHandling.of(1)),
            hostOf(11, -1)));
    assertBad(
        fit(
            metaData("Tank"),
            field("A", 1),
            unfit.withOverrideValueHandling(OverrideValueHandling.of(3)),
            hostOf(11, -1)),
        BAD_INVALID_ARGUMENT,
        TGT_10,
        "handling 3");
  }
}
