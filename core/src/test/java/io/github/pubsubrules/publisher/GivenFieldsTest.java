package io.github.pubsubrules.publisher;

import static io.github.pubsubrules.call.RuleId.PUB_15;
import static io.github.pubsubrules.call.RuleId.PUB_4;
import static io.github.pubsubrules.call.RuleId.PUB_7;
import static io.github.pubsubrules.testing.Expect.assertAllGood;
import static io.github.pubsubrules.testing.Expect.assertBad;
import static io.github.pubsubrules.testing.Expect.assertGood;
import static io.github.pubsubrules.testing.Expect.assertRefused;
import static io.github.pubsubrules.testing.Expect.only;
import static io.github.pubsubrules.testing.Plant.CONTEXT;
import static io.github.pubsubrules.testing.Plant.COUNT;
import static io.github.pubsubrules.testing.Plant.EU_RANGE;
import static io.github.pubsubrules.testing.Plant.LABEL;
import static io.github.pubsubrules.testing.Plant.LEVEL;
import static io.github.pubsubrules.testing.Plant.MISSING;
import static io.github.pubsubrules.testing.Plant.PROBE;
import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.field;
import static io.github.pubsubrules.testing.Plant.guid;
import static io.github.pubsubrules.testing.Plant.host;
import static io.github.pubsubrules.testing.Plant.hostOf;
import static io.github.pubsubrules.testing.Plant.int32;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.pair;
import static io.github.pubsubrules.testing.Plant.source;
import static io.github.pubsubrules.testing.Plant.standard;
import static io.github.pubsubrules.testing.Plant.text;
import static io.github.pubsubrules.testing.Plant.version;
import static io.github.pubsubrules.ua.BuiltInType.INT32;
import static io.github.pubsubrules.ua.BuiltInType.QUALIFIED_NAME;
import static io.github.pubsubrules.ua.BuiltInType.STRING;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOT_WRITABLE;
import static io.github.pubsubrules.ua.StatusCode.BAD_TYPE_MISMATCH;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fields that a template or a class gives, and what may be published in them. */
class GivenFieldsTest {
  private static final FieldMetaData TEXT =
      typed(12, -1)
          .withMaxStringLength(20)
          .withDescription(LocalizedText.of("The batch"))
          .withProperties(List.of(pair("EURange", int32(1))));
  private static final PublishedVariableDataType LABELLED =
      source(LABEL).withSubstituteValue(text("none"));
  private static final CallContext NO_NODES = host(InMemoryAddressSpace.builder());

  private static FieldMetaData typed(int type, int rank, Long... dimensions) {
    return field("A", 1)
        .withDataType(standard(type))
        .withBuiltInType(type >= 26 ? 24 : type)
        .withValueRank(rank)
        .withArrayDimensions(List.of(dimensions));
  }

  private static Variant ints(int length) {
    return Variant.ofArray(INT32, Collections.nCopies(length, 0));
  }

  private static Outcome<Optional<PublishedDataSetDataType>> template(
      FieldMetaData field, PublishedVariableDataType entry, CallContext context) {
    return PublisherRules.createDataSetFromTemplate(
        "Tank", metaData("Tank").withFields(List.of(field)), List.of(entry), context);
  }

  private static PublishedDataSetDataType made(
      FieldMetaData field, PublishedVariableDataType entry) {
    return assertAllGood(template(field, entry, CONTEXT)).orElseThrow();
  }

  private static PublishedDataSetDataType withClass(PublishedDataSetDataType dataSet) {
    return dataSet.withDataSetMetaData(dataSet.dataSetMetaData().withDataSetClassId(guid(7)));
  }

  private static Outcome<PublishedDataSetDataType> write(
      PublishedDataSetDataType dataSet, PublishedVariableDataType entry, CallContext context) {
    return PublisherRules.writePublishedData(dataSet, List.of(entry), context);
  }

  private static void assertOnlyTheEntryChanges(
      PublishedDataSetDataType dataSet, PublishedVariableDataType entry, CallContext context) {
    assertThat(assertAllGood(write(dataSet, entry, context)))
        .isEqualTo(dataSet.withDataSetSource(PublishedDataItemsDataType.of(List.of(entry))));
  }

  @Test
  void pub12_anEqualWriteChangesNothingEvenIfTheNodeHasGone() {
    PublishedDataSetDataType dataSet = made(TEXT, LABELLED);
    assertThat(assertAllGood(write(dataSet, LABELLED, CONTEXT))).isSameAs(dataSet);
    assertThat(assertAllGood(write(dataSet, LABELLED, NO_NODES))).isSameAs(dataSet);
  }

  @Test
  void pub12_aFieldStaysWhileItsSourceDoes() {
    assertOnlyTheEntryChanges(
        made(TEXT, LABELLED),
        LABELLED.withSamplingIntervalHint(5).withSubstituteValue(text("other")),
        NO_NODES);
  }

  @Test
  void pub12_anotherRangeOrPropertyListIsAnotherSource() {
    for (PublishedVariableDataType entry :
        List.of(
            LABELLED.withIndexRange("0:3"), LABELLED.withMetaDataProperties(List.of(EU_RANGE)))) {
      PublishedDataSetDataType after = assertAllGood(write(made(TEXT, LABELLED), entry, CONTEXT));
      assertThat(after.dataSetMetaData().fields()).containsExactly(typed(12, -1));
      assertThat(after.configurationVersion()).isEqualTo(version(1000, 1000));
    }
  }

  @Test
  void pub12_aNewDeadbandOrSubstituteIsJudgedByTheField() {
    PublishedDataSetDataType label = made(TEXT, LABELLED);
    assertRefused(
        write(label, LABELLED.withSubstituteValue(int32(1)), NO_NODES),
        label,
        BAD_TYPE_MISMATCH,
        PUB_7,
        "entry 0",
        "Int32 1");
    assertRefused(
        write(label, LABELLED.withDeadbandType(1), NO_NODES),
        label,
        StatusCode.BAD_FILTER_NOT_ALLOWED,
        PUB_7);

    PublishedVariableDataType absolute = source(LEVEL).withDeadbandType(1).withDeadbandValue(2);
    PublishedDataSetDataType level = assertAllGood(write(dataSet("Tank", "A"), absolute, NO_NODES));
    assertOnlyTheEntryChanges(level, absolute.withDeadbandType(2), CONTEXT);
    assertRefused(
        write(level, absolute.withDeadbandValue(-1), CONTEXT),
        level,
        StatusCode.BAD_DEADBAND_FILTER_INVALID,
        PUB_7);
    assertRefused(
        write(level, absolute.withAttributeId(4), CONTEXT),
        level,
        StatusCode.BAD_FILTER_NOT_ALLOWED,
        PUB_7);
  }

  @Test
  void pub4_aClassTakesAnyVariableThatFits() {
    CallContext otherText = hostOf(12, -1);
    PublishedVariableDataType other = LABELLED.withPublishedVariable(PROBE);
    assertOnlyTheEntryChanges(withClass(made(TEXT, LABELLED)), other, otherText);
    assertOnlyTheEntryChanges(
        withClass(made(TEXT, LABELLED.withPublishedVariable(NodeId.NULL))), other, otherText);
  }

  @Test
  void pub4_aClassRefusesAVariableOrSubstituteThatDoesNotFit() {
    PublishedDataSetDataType fixed = withClass(made(TEXT, LABELLED));
    assertRefused(write(fixed, source(COUNT), CONTEXT), fixed, BAD_NOT_WRITABLE, PUB_4, "Count");
    assertRefused(
        write(fixed, source(PROBE), hostOf(12, 1)), fixed, BAD_NOT_WRITABLE, PUB_4, "rank 1");
    assertRefused(
        write(
            fixed,
            source(PROBE).withSubstituteValue(Variant.ofArray(STRING, List.of("a"))),
            hostOf(12, -1)),
        fixed,
        BAD_TYPE_MISMATCH,
        PUB_7);
    assertRefused(
        write(fixed, source(MISSING), CONTEXT),
        fixed,
        StatusCode.BAD_NODE_ID_UNKNOWN,
        RuleId.NODE_1);
  }

  @Test
  void pub4_aClassTakesAnExtensionFieldThatFits() {
    PublishedDataSetDataType fixed =
        withClass(made(TEXT, LABELLED))
            .withExtensionFields(List.of(pair("Site", text("Oslo")), pair("Line", int32(4))));
    Function<String, PublishedVariableDataType> entryFor =
        name ->
            source(NodeId.NULL)
                .withSubstituteValue(Variant.of(QUALIFIED_NAME, QualifiedName.of(0, name)));

    assertOnlyTheEntryChanges(fixed, entryFor.apply("Site"), CONTEXT);
    assertRefused(write(fixed, entryFor.apply("Line"), CONTEXT), fixed, BAD_NOT_WRITABLE, PUB_4);
  }

  @ParameterizedTest
  @CsvSource({
    // field type and rank, Variable type and rank, range, fits
    "6,-1, 6,-1, '', true",
    "26,-1, 6,-1, '', true",
    "24,-2, 6,-1, '', true",
    "6,-1, 6,1, 2, true",
    "6,-1, 12,-1, '', false",
    "6,-1, 4,-1, '', false",
    "6,-1, 26,-1, '', false",
    "6,-1, 6,1, '', false",
    "6,-1, 6,1, 1:2, false",
    "6,-1, 6,-2, '', false"
  })
  void pub15_aVariableMustFitItsField(
      int fieldType, int fieldRank, long type, int rank, String range, boolean fits) {
    PublishedVariableDataType entry =
        source(PROBE).withIndexRange(range).withSubstituteValue(int32(0));
    Outcome<Optional<PublishedDataSetDataType>> outcome =
        template(typed(fieldType, fieldRank), entry, hostOf(type, rank));

    if (fits) {
      assertGood(only(outcome));
    } else {
      assertBad(only(outcome), BAD_TYPE_MISMATCH, PUB_15, "Probe", "\"A\"");
    }
    assertThat(outcome.state().orElseThrow().publishedData().orElseThrow())
        .containsExactly(fits ? entry : entry.withPublishedVariable(NodeId.NULL));
  }

  @Test
  void pub15_aByteStringFitsAnArrayOfBytes() {
    PublishedVariableDataType bytes =
        source(PROBE).withSubstituteValue(Variant.defaultOf(BuiltInType.BYTE_STRING));
    assertGood(only(template(typed(3, 1, 0L), bytes, hostOf(15, -1))));
    assertBad(template(typed(3, -1), bytes, hostOf(15, -1)).status(), BAD_INVALID_ARGUMENT, PUB_15);
    assertBad(only(template(typed(15, -1), bytes, hostOf(3, 1))), BAD_TYPE_MISMATCH, PUB_15);
  }

  @Test
  void pub15_aFieldWithoutADataTypeGoesByItsBuiltInType() {
    FieldMetaData untyped = typed(6, -1).withDataType(NodeId.NULL);
    PublishedVariableDataType entry = source(PROBE).withSubstituteValue(int32(0));
    assertGood(only(template(untyped, entry, hostOf(6, -1))));
    assertBad(only(template(untyped, entry, hostOf(12, -1))), BAD_TYPE_MISMATCH, PUB_15);
    assertGood(only(template(untyped.withBuiltInType(0), entry, hostOf(6, -1))));
  }

  @Test
  void pub15_aSubstituteMustFitItsFieldAndItsVariable() {
    PublishedVariableDataType unsourced = source(NodeId.NULL);
    for (Variant unfit : List.of(text("x"), int32(1), ints(5))) {
      assertBad(
          template(typed(6, 1, 4L), unsourced.withSubstituteValue(unfit), CONTEXT).status(),
          BAD_INVALID_ARGUMENT,
          PUB_15,
          "\"A\"");
    }
    assertAllGood(template(typed(6, 1, 4L), unsourced.withSubstituteValue(ints(4)), CONTEXT));
    assertBad(
        only(template(typed(24, -1), source(COUNT).withSubstituteValue(text("x")), CONTEXT)),
        BAD_TYPE_MISMATCH,
        PUB_7);
  }
}
