package io.github.pubsubrules.publisher;

import static io.github.pubsubrules.call.RuleId.PUB_7;
import static io.github.pubsubrules.testing.Expect.assertBad;
import static io.github.pubsubrules.testing.Expect.assertGood;
import static io.github.pubsubrules.testing.Expect.only;
import static io.github.pubsubrules.testing.Plant.CONTEXT;
import static io.github.pubsubrules.testing.Plant.PROBE;
import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.host;
import static io.github.pubsubrules.testing.Plant.hostOf;
import static io.github.pubsubrules.testing.Plant.hostOfFixed;
import static io.github.pubsubrules.testing.Plant.int32;
import static io.github.pubsubrules.testing.Plant.layout;
import static io.github.pubsubrules.testing.Plant.pair;
import static io.github.pubsubrules.testing.Plant.probe;
import static io.github.pubsubrules.testing.Plant.publish;
import static io.github.pubsubrules.testing.Plant.shaped;
import static io.github.pubsubrules.testing.Plant.source;
import static io.github.pubsubrules.testing.Plant.standard;
import static io.github.pubsubrules.testing.Plant.subtype;
import static io.github.pubsubrules.ua.BuiltInType.INT32;
import static io.github.pubsubrules.ua.BuiltInType.QUALIFIED_NAME;
import static io.github.pubsubrules.ua.StatusCode.BAD_TYPE_MISMATCH;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubstitutesAndConstantsTest {
  private static final long BUILD_INFO = 338;
  private static final NodeId PUMP = NodeId.of(3, "Pump");
  private static final NodeId PUMP_BINARY = NodeId.of(3, "Pump.Binary");

  private static Result substitute(Variant value, String range, CallContext context) {
    return only(
        publish(
            dataSet("Tank"),
            context,
            source(PROBE).withIndexRange(range).withSubstituteValue(value)));
  }

  private static Variant encoded(NodeId encodingId) {
    return Variant.of(
        BuiltInType.EXTENSION_OBJECT, ExtensionObject.ofBinary(encodingId, ByteString.EMPTY));
  }

  private static Variant decoded(long dataType) {
    return Variant.of(
        BuiltInType.EXTENSION_OBJECT, ExtensionObject.of(standard(dataType), Map.of()));
  }

  private static CallContext hostWithPump(long probeType) {
    return host(
        probe(shaped(probeType, -1))
            .dataType(
                PUMP,
                subtype("3:Pump", standard(22))
                    .withStructureDefinition(
                        layout(standard(11)).withDefaultEncodingId(PUMP_BINARY))));
  }

  @Test
  void pub7_aStructureIsJudgedByItsDataTypeOrEncoding() {
    // Range, its binary and XML encodings, and a type of the host's own.
    for (Variant other :
        List.of(
            decoded(884), encoded(standard(886)), encoded(standard(885)), encoded(PUMP_BINARY))) {
      assertBad(
          substitute(other, "", hostWithPump(BUILD_INFO)), BAD_TYPE_MISMATCH, PUB_7, "BuildInfo");
      assertGood(substitute(other, "", hostWithPump(22)));
    }
    assertGood(substitute(decoded(BUILD_INFO), "", hostWithPump(BUILD_INFO)));
    assertGood(substitute(encoded(standard(340)), "", hostWithPump(BUILD_INFO)));
  }

  @Test
  void pub7_aStructureThatCannotBeResolvedPasses() {
    assertGood(substitute(encoded(NodeId.of(3, "Other")), "", hostWithPump(BUILD_INFO)));
    assertGood(substitute(encoded(NodeId.NULL), "", hostWithPump(BUILD_INFO)));
  }

  @ParameterizedTest
  @CsvSource({"4,'',true", "9,'',false", "3,'',false", "2,1:2,true", "4,1:2,true", "5,1:2,false"})
  void pub7_aSubstituteHasTheLengthOfAFixedArray(int length, String range, boolean fits) {
    Variant value = Variant.ofArray(INT32, Collections.nCopies(length, 0));
    assertThat(substitute(value, range, hostOfFixed(6, 4)).code())
        .isEqualTo(fits ? StatusCode.GOOD : BAD_TYPE_MISMATCH);
    assertGood(substitute(value, range, hostOf(6, 1, 4)));
  }

  @ParameterizedTest
  @CsvSource({
    "0,'',0,Good",
    "13,'',0,Good",
    "13,'',1,Good",
    "999,'',0,Bad_AttributeIdInvalid",
    "4,'',0,Bad_AttributeIdInvalid",
    "13,x,0,Bad_IndexRangeInvalid",
    "13,0:1,0,Bad_IndexRangeNoData",
    "13,'',2,Bad_DeadbandFilterInvalid"
  })
  void pub13_anExtensionFieldsEntryIsCheckedLikeAnyOther(
      long attribute, String range, long deadband, String code) {
    PublishedVariableDataType entry =
        source(NodeId.NULL)
            .withSubstituteValue(Variant.of(QUALIFIED_NAME, QualifiedName.of(0, "Line")))
            .withAttributeId(attribute)
            .withIndexRange(range)
            .withDeadbandType(deadband);
    PublishedDataSetDataType dataSet =
        dataSet("Tank").withExtensionFields(List.of(pair("Line", int32(4))));
    assertThat(only(publish(dataSet, CONTEXT, entry)).code()).isEqualTo(StatusCode.parse(code));
  }
}
