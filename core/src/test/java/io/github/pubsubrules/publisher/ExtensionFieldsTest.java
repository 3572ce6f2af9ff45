package io.github.pubsubrules.publisher;

import static io.github.pubsubrules.testing.Events.BASE_EVENT;
import static io.github.pubsubrules.testing.Events.HOST;
import static io.github.pubsubrules.testing.Events.SEVERITY;
import static io.github.pubsubrules.testing.Events.alarms;
import static io.github.pubsubrules.testing.Events.reselect;
import static io.github.pubsubrules.testing.Events.select;
import static io.github.pubsubrules.testing.Expect.assertAllGood;
import static io.github.pubsubrules.testing.Expect.assertBad;
import static io.github.pubsubrules.testing.Expect.assertRefused;
import static io.github.pubsubrules.testing.Plant.DENIED;
import static io.github.pubsubrules.testing.Plant.dataSet;
import static io.github.pubsubrules.testing.Plant.guid;
import static io.github.pubsubrules.testing.Plant.int32;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.pair;
import static io.github.pubsubrules.testing.Plant.publish;
import static io.github.pubsubrules.testing.Plant.source;
import static io.github.pubsubrules.testing.Plant.standard;
import static io.github.pubsubrules.testing.Plant.text;
import static io.github.pubsubrules.ua.StatusCode.BAD_EVENT_FILTER_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_STATE;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_EXISTS;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_UNKNOWN;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOT_WRITABLE;
import static io.github.pubsubrules.ua.StatusCode.BAD_TYPE_MISMATCH;
import static io.github.pubsubrules.ua.StatusCode.BAD_USER_ACCESS_DENIED;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ExtensionFieldValues;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.settings.BrokerDataSetWriterTransportDataType;
import io.github.pubsubrules.testing.Trees;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtensionFieldsTest {
  private static final QualifiedName SITE = QualifiedName.parse("2:Site");
  private static final QualifiedName SHIFT = QualifiedName.parse("2:Shift");
  private static final List<KeyValuePair> PAIRS =
      List.of(KeyValuePair.of(SHIFT, int32(1)), KeyValuePair.of(SITE, text("North")));
  private static final PublishedDataSetDataType ITEMS =
      dataSet("Tank", "A").withExtensionFields(PAIRS);
  private static final PublishedDataSetDataType EVENTS =
      alarms(SEVERITY).withExtensionFields(PAIRS);

  private static PublishedDataSetDataType with(
      PublishedDataSetDataType dataSet, QualifiedName name, Variant value) {
    return assertAllGood(ExtensionFieldRules.add(dataSet, name, value, HOST));
  }

  private static PublishedVariableDataType entryFor(QualifiedName name) {
    return source(NodeId.NULL).withSubstituteValue(Variant.of(BuiltInType.QUALIFIED_NAME, name));
  }

  private static Outcome<PublishedDataSetDataType> selecting(
      PublishedDataSetDataType events, SimpleAttributeOperand operand) {
    return reselect(events, HOST, "F0 New0", SEVERITY, operand);
  }

  /** Returns both kinds of data set, each with the extension field as its second field. */
  private static List<PublishedDataSetDataType> publishing(
      QualifiedName name, UnaryOperator<PublishedDataSetDataType> prepare) {
    return List.of(
        assertAllGood(publish(prepare.apply(ITEMS), HOST, entryFor(name))),
        assertAllGood(
            selecting(prepare.apply(EVENTS), SimpleAttributeOperand.ofExtensionField(name))));
  }

  @Test
  void ext1_addAndRemoveChangeThePairsAlone() {
    PublishedDataSetDataType none = ITEMS.withExtensionFields(List.of());

    assertThat(with(with(none, SHIFT, int32(1)), SITE, text("North"))).isEqualTo(ITEMS);
    assertThat(assertAllGood(ExtensionFieldRules.remove(ITEMS, SHIFT, HOST)))
        .isEqualTo(ITEMS.withExtensionFields(PAIRS.subList(1, 2)));
  }

  @Test
  void eachCallNeedsTheRightAndAName() {
    QualifiedName other = QualifiedName.parse("2:Other");

    assertRefused(
        ExtensionFieldRules.add(ITEMS, other, int32(1), DENIED),
        ITEMS,
        BAD_USER_ACCESS_DENIED,
        RuleId.CALL_1);
    assertRefused(
        ExtensionFieldRules.remove(ITEMS, SITE, DENIED),
        ITEMS,
        BAD_USER_ACCESS_DENIED,
        RuleId.CALL_1);
    assertRefused(
        ExtensionFieldRules.write(ITEMS, SITE, int32(1), DENIED),
        ITEMS,
        BAD_USER_ACCESS_DENIED,
        RuleId.CALL_1);
    assertRefused(
        ExtensionFieldRules.add(ITEMS, QualifiedName.of(2, ""), int32(1), HOST),
        ITEMS,
        BAD_INVALID_ARGUMENT,
        RuleId.CALL_8);
    assertRefused(
        ExtensionFieldRules.remove(ITEMS, other, HOST),
        ITEMS,
        BAD_NODE_ID_UNKNOWN,
        RuleId.CALL_9,
        "Other");
    assertRefused(
        ExtensionFieldRules.write(ITEMS, other, int32(1), HOST),
        ITEMS,
        BAD_NODE_ID_UNKNOWN,
        RuleId.CALL_9,
        "Other");
  }

  @Test
  void ext2_aNameWithItsNamespaceIsUsedOnce() {
    assertRefused(
        ExtensionFieldRules.add(ITEMS, SITE, int32(1), HOST),
        ITEMS,
        BAD_NODE_ID_EXISTS,
        RuleId.EXT_2,
        "2:Site");
    assertThat(with(ITEMS, QualifiedName.parse("1:Site"), int32(1)).extensionFields()).hasSize(3);
  }

  @Test
  void ext3_anyValueGoesToTheEndIfTheHostHasTheNamespace() {
    PublishedDataSetDataType fixed =
        ITEMS.withDataSetMetaData(ITEMS.dataSetMetaData().withDataSetClassId(guid(7)));

    assertThat(with(fixed, QualifiedName.parse("3:A"), Variant.NULL).extensionFields())
        .endsWith(pair("3:A", Variant.NULL));
    assertRefused(
        ExtensionFieldRules.add(ITEMS, QualifiedName.parse("4:A"), int32(1), HOST),
        ITEMS,
        BAD_INVALID_ARGUMENT,
        RuleId.EXT_3,
        "4:A");
  }

  @Test
  void ext4_aWellKnownNameGivesTheCurrentSetting() {
    DataSetWriterDataType writer =
        Trees.writer("W", 300)
            .withTransportSettings(
                BrokerDataSetWriterTransportDataType.empty()
                    .withQueueName("data")
                    .withMetaDataQueueName("meta")
                    .toExtensionObject());
    PublishedDataSetDataType dataSet =
        dataSet(metaData("Levels").withDataSetClassId(guid(7))).withName("Tank");
    Map<String, Variant> expected =
        ImmutableMap.of(
            "PublisherId",
            Variant.of(BuiltInType.UINT16, 9),
            "DataSetName",
            text("Levels"),
            "DataSetClassId",
            Variant.of(BuiltInType.GUID, guid(7)),
            "MajorVersion",
            Variant.of(BuiltInType.UINT32, 10L),
            "MinorVersion",
            Variant.of(BuiltInType.UINT32, 20L),
            "DataSetWriterId",
            Variant.of(BuiltInType.UINT16, 300),
            "MessageSequenceNumber",
            Variant.of(BuiltInType.UINT16, 41),
            "QueueName",
            text("data"),
            "MetaDataQueueName",
            text("meta"),
            "2:PublisherId",
            int32(5));

    expected.forEach(
        (key, value) -> {
          QualifiedName name = QualifiedName.parse(key);
          assertThat(
                  ExtensionFieldValues.currentValue(
                      name, with(dataSet, name, int32(5)), Trees.connection("C", 9), writer, 41))
              .contains(value);
          assertThat(
                  ExtensionFieldValues.currentValue(
                      name, dataSet, Trees.connection("C", 9), writer, 41))
              .isEmpty();
        });
  }

  @ParameterizedTest
  @CsvSource({
    "PublisherId,24",
    "DataSetName,12",
    "DataSetClassId,14",
    "MajorVersion,7",
    "MinorVersion,7",
    "DataSetWriterId,24",
    "MessageSequenceNumber,5",
    "QueueName,12",
    "MetaDataQueueName,12"
  })
  void ext5_aWellKnownFieldIsAScalarOfItsType(String key, long type) {
    QualifiedName name = QualifiedName.parse(key);
    Variant ignored = Variant.ofArray(BuiltInType.DOUBLE, List.of(1.0));

    for (PublishedDataSetDataType dataSet : publishing(name, it -> with(it, name, ignored))) {
      assertThat(dataSet.dataSetMetaData().fields().get(1))
          .extracting(FieldMetaData::dataType, FieldMetaData::valueRank)
          .containsExactly(standard(type), -1);
      assertThat(dataSet.extensionField(name)).contains(ignored);
      assertAllGood(ExtensionFieldRules.write(dataSet, name, int32(1), HOST));
    }
  }

  @Test
  void ext5_aWriterWithoutABrokerHasNoQueue() {
    QualifiedName name = WellKnownExtensionField.QUEUE_NAME.fieldName();

    assertThat(
            ExtensionFieldValues.currentValue(
                name,
                with(ITEMS, name, text("x")),
                Trees.connection("C", 9),
                Trees.writer("W", 1),
                0))
        .contains(Variant.NULL);
  }

  @Test
  void ext6_anEntryOrAnOperandPublishesOne() {
    SimpleAttributeOperand site = select(standard(14572), "2:Site");

    assertThat(publishing(SITE, it -> it))
        .extracting(it -> it.dataSetMetaData().fields().get(1).dataType())
        .containsOnly(standard(12));
    assertAllGood(selecting(EVENTS, site.withAttributeId(0)));
    assertBad(
        selecting(EVENTS, site.withAttributeId(3)).status(),
        BAD_EVENT_FILTER_INVALID,
        RuleId.EVT_5,
        "attribute 3");
    assertBad(
        selecting(EVENTS, site.withIndexRange("x")).status(),
        BAD_EVENT_FILTER_INVALID,
        RuleId.EVT_5,
        "range");
    assertBad(
        selecting(EVENTS, select(standard(14572), "2:Site", "2:Site")).status(),
        BAD_EVENT_FILTER_INVALID,
        RuleId.EVT_9);
  }

  @Test
  void ext6_withAClassItsValueMustFitTheField() {
    PublishedDataSetDataType fixed =
        with(
            EVENTS.withDataSetMetaData(EVENTS.dataSetMetaData().withDataSetClassId(guid(7))),
            QualifiedName.parse("Low"),
            Variant.of(BuiltInType.UINT16, 1));

    assertAllGood(reselect(fixed, HOST, "F0", select(standard(14572), "Low")));
    assertRefused(
        reselect(fixed, HOST, "F0", select(standard(14572), "2:Site")),
        fixed,
        BAD_NOT_WRITABLE,
        RuleId.EVT_17);
  }

  @Test
  void ext7_aPublishedOneCannotBeRemoved() {
    for (PublishedDataSetDataType dataSet : publishing(SITE, it -> it)) {
      assertRefused(
          ExtensionFieldRules.remove(dataSet, SITE, HOST),
          dataSet,
          BAD_INVALID_STATE,
          RuleId.EXT_7,
          "2:Site",
          "position 1");
      assertAllGood(ExtensionFieldRules.remove(dataSet, SHIFT, HOST));
    }
    assertAllGood(
        ExtensionFieldRules.remove(
            assertAllGood(selecting(EVENTS, select(BASE_EVENT, "2:Site"))), SITE, HOST));
  }

  @Test
  void ext8_aWrittenValueMustFitTheFieldsThatPublishIt() {
    for (PublishedDataSetDataType dataSet : publishing(SITE, it -> it)) {
      assertThat(assertAllGood(ExtensionFieldRules.write(dataSet, SITE, text("South"), HOST)))
          .isEqualTo(
              dataSet.withExtensionFields(
                  List.of(PAIRS.get(0), KeyValuePair.of(SITE, text("South")))));
      assertThat(assertAllGood(ExtensionFieldRules.write(dataSet, SITE, text("North"), HOST)))
          .isSameAs(dataSet);
      assertRefused(
          ExtensionFieldRules.write(dataSet, SITE, int32(1), HOST),
          dataSet,
          BAD_TYPE_MISMATCH,
          RuleId.EXT_8,
          "New0");
      assertAllGood(ExtensionFieldRules.write(dataSet, SHIFT, text("Night"), HOST));
      // A loaded data set may have a source without a field.
      assertAllGood(
          ExtensionFieldRules.write(
              dataSet.withDataSetMetaData(metaData("Short", "A")), SITE, int32(1), HOST));
    }
  }
}
