package io.github.pubsubrules.publisher;

import static io.github.pubsubrules.testing.Events.ALARM;
import static io.github.pubsubrules.testing.Events.ALL;
import static io.github.pubsubrules.testing.Events.BASE_EVENT;
import static io.github.pubsubrules.testing.Events.CONDITION;
import static io.github.pubsubrules.testing.Events.HOST;
import static io.github.pubsubrules.testing.Events.MESSAGE;
import static io.github.pubsubrules.testing.Events.SEVERITY;
import static io.github.pubsubrules.testing.Events.SPILL;
import static io.github.pubsubrules.testing.Events.TIME;
import static io.github.pubsubrules.testing.Events.createAlarms;
import static io.github.pubsubrules.testing.Events.probing;
import static io.github.pubsubrules.testing.Events.select;
import static io.github.pubsubrules.testing.Events.severityAbove;
import static io.github.pubsubrules.testing.Expect.assertAllGood;
import static io.github.pubsubrules.testing.Expect.assertBad;
import static io.github.pubsubrules.testing.Expect.assertGood;
import static io.github.pubsubrules.testing.Expect.assertRefused;
import static io.github.pubsubrules.testing.Plant.CONTEXT;
import static io.github.pubsubrules.testing.Plant.LEVEL;
import static io.github.pubsubrules.testing.Plant.MISSING;
import static io.github.pubsubrules.testing.Plant.TANK;
import static io.github.pubsubrules.testing.Plant.guid;
import static io.github.pubsubrules.testing.Plant.host;
import static io.github.pubsubrules.testing.Plant.metaData;
import static io.github.pubsubrules.testing.Plant.shaped;
import static io.github.pubsubrules.testing.Plant.standard;
import static io.github.pubsubrules.testing.Plant.subtype;
import static io.github.pubsubrules.testing.Plant.version;
import static io.github.pubsubrules.ua.StatusCode.BAD_DATA_TYPE_ID_UNKNOWN;
import static io.github.pubsubrules.ua.StatusCode.BAD_EVENT_FILTER_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_INVALID_ARGUMENT;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_INVALID;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_UNKNOWN;
import static io.github.pubsubrules.ua.StatusCode.BAD_TOO_MANY_MONITORED_ITEMS;
import static io.github.pubsubrules.ua.StatusCode.BAD_USER_ACCESS_DENIED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.DataTypeAttributes;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.SimpleTypeDescription;
import io.github.pubsubrules.testing.Events;
import io.github.pubsubrules.testing.Rig;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AddEventsTest {
  private static final DataSetMetaDataType TEMPLATE =
      metaData("Template")
          .withDataSetClassId(guid(77))
          .withFields(
              List.of(
                  Rig.fieldOf("Urgency", BuiltInType.UINT16)
                      .withDescription(LocalizedText.of("en", "How bad"))));

  private static Outcome<Optional<PublishedDataSetDataType>> add(
      NodeId notifier,
      List<String> aliases,
      List<Integer> flags,
      SimpleAttributeOperand... operands) {
    return EventRules.createDataSet(
        "Alarms", notifier, aliases, flags, List.of(operands), ALL, HOST);
  }

  private static Outcome<Optional<PublishedDataSetDataType>> fromTemplate(
      DataSetMetaDataType template, CallContext host, SimpleAttributeOperand... operands) {
    return EventRules.createDataSetFromTemplate(
        "Alarms", template, TANK, List.of(operands), ALL, host);
  }

  private static Result fit(FieldMetaData field, CallContext host, SimpleAttributeOperand operand) {
    return fromTemplate(TEMPLATE.withFields(List.of(field)), host, operand).status();
  }

  private static DataSetMetaDataType derived(CallContext host, SimpleAttributeOperand operand) {
    return assertAllGood(createAlarms(host, ALL, operand)).orElseThrow().dataSetMetaData();
  }

  /** Returns DataType, built-in type, rank and dimensions. */
  private static String typeOf(CallContext host, SimpleAttributeOperand operand) {
    FieldMetaData field = derived(host, operand).fields().get(0);
    return field.dataType()
        + " "
        + field.builtInType()
        + " "
        + field.valueRank()
        + " "
        + field.arrayDimensions();
  }

  private static void assertNone(
      Outcome<Optional<PublishedDataSetDataType>> outcome,
      StatusCode code,
      RuleId rule,
      String... named) {
    assertRefused(outcome, Optional.empty(), code, rule, named);
  }

  private static void assertBadOperand(SimpleAttributeOperand operand, String... named) {
    assertNone(
        createAlarms(HOST, ALL, SEVERITY, operand), BAD_EVENT_FILTER_INVALID, RuleId.EVT_5, named);
  }

  /** Returns a host that answers only what a host of 0.1.0 could. */
  private static AddressSpace withoutEvents(boolean hasNotifier) {
    class Plain implements AddressSpace {
      @Override
      public List<String> namespaceUris() {
        return Events.NODES.namespaceUris();
      }

      @Override
      public boolean exists(NodeId nodeId) {
        return Events.NODES.exists(nodeId);
      }

      @Override
      public Optional<VariableAttributes> variable(NodeId nodeId) {
        return Optional.empty();
      }

      @Override
      public Optional<Variant> property(NodeId variable, QualifiedName browseName) {
        return Optional.empty();
      }

      @Override
      public Optional<DataTypeAttributes> dataType(NodeId nodeId) {
        return Events.NODES.dataType(nodeId);
      }
    }
    return !hasNotifier
        ? new Plain()
        : new Plain() {
          @Override
          public boolean isEventNotifier(NodeId nodeId) {
            return true;
          }
        };
  }

  @Test
  void evt1_theSourceHoldsTheArgumentsAsGiven() {
    SimpleAttributeOperand part = select(BASE_EVENT, "SourceName").withIndexRange("0:3");
    PublishedEventsDataType events =
        assertAllGood(createAlarms(HOST, severityAbove(500), SEVERITY, part))
            .orElseThrow()
            .publishedEvents()
            .orElseThrow();

    assertThat(events.eventNotifier()).isEqualTo(TANK);
    assertThat(events.selectedFields()).containsExactly(SEVERITY, part);
    assertThat(events.filter()).isEqualTo(severityAbove(500));
  }

  @Test
  void bothMethodsNeedTheRightAndAName() {
    CallContext denied = HOST.withMayConfigure(false);
    assertNone(createAlarms(denied, ALL, SEVERITY), BAD_USER_ACCESS_DENIED, RuleId.CALL_1);
    assertNone(fromTemplate(TEMPLATE, denied, SEVERITY), BAD_USER_ACCESS_DENIED, RuleId.CALL_1);
    assertNone(
        EventRules.createDataSet("", TANK, List.of("A"), List.of(0), List.of(SEVERITY), ALL, HOST),
        BAD_INVALID_ARGUMENT,
        RuleId.CALL_8);
    assertNone(
        EventRules.createDataSetFromTemplate("", TEMPLATE, TANK, List.of(SEVERITY), ALL, HOST),
        BAD_INVALID_ARGUMENT,
        RuleId.CALL_8);
  }

  @Test
  void evt2_theNotifierMustExistAndOfferEvents() {
    assertNone(
        add(MISSING, List.of("A"), List.of(0), SEVERITY),
        BAD_NODE_ID_UNKNOWN,
        RuleId.EVT_2,
        "Levle");
    assertNone(
        add(LEVEL, List.of("A"), List.of(0), SEVERITY), BAD_NODE_ID_INVALID, RuleId.EVT_2, "Level");
    assertNone(
        add(NodeId.NULL, List.of("A"), List.of(0), SEVERITY), BAD_NODE_ID_INVALID, RuleId.EVT_2);
    assertNone(
        fromTemplate(TEMPLATE, CONTEXT, SEVERITY), BAD_NODE_ID_INVALID, RuleId.EVT_2, "Tank");
    assertNone(
        createAlarms(HOST.withAddressSpace(withoutEvents(false)), ALL, SEVERITY),
        BAD_NODE_ID_INVALID,
        RuleId.EVT_2,
        "Tank");
  }

  @Test
  void evt5_oneBadOperandFailsTheCall() {
    assertBadOperand(select(LEVEL, "Severity"), "Level", "no event type");
    assertBadOperand(select(NodeId.NULL, "Severity"), "no event type");
    assertBadOperand(
        SEVERITY.withBrowsePath(List.of(QualifiedName.of(0, "Severity"), QualifiedName.of(0, ""))),
        "empty name");
    assertBadOperand(select(ALARM, "Severty"), "Severty", "does not declare");
    assertBadOperand(select(ALARM, "2:Severity"), "does not declare");
    assertBadOperand(SEVERITY.withAttributeId(999), "999");
    assertBadOperand(SEVERITY.withAttributeId(12), "no attribute 12");
    assertBadOperand(select(ALARM, "ShelvingState"), "no attribute 13");
    assertBadOperand(select(ALARM, "ShelvingState").withAttributeId(27), "no attribute 27");
    assertBadOperand(select(CONDITION), "no attribute 13");
    assertBadOperand(SEVERITY.withIndexRange("2:1"), "2:1");
    assertNone(createAlarms(HOST, ALL), BAD_EVENT_FILTER_INVALID, RuleId.EVT_5, "no field");
    assertNone(
        fromTemplate(metaData("Empty"), HOST), BAD_EVENT_FILTER_INVALID, RuleId.EVT_5, "no field");
    assertNone(
        fromTemplate(TEMPLATE, HOST, select(ALARM, "Severty")),
        BAD_EVENT_FILTER_INVALID,
        RuleId.EVT_5,
        "Severty");
  }

  @Test
  void aDeclarationNeedsAKnownTypeAndASaneRank() {
    assertNone(
        createAlarms(host(probing(VariableAttributes.of(MISSING))), ALL, Events.PROBE),
        BAD_DATA_TYPE_ID_UNKNOWN,
        RuleId.PUB_7,
        "Levle");
    assertAllGood(createAlarms(host(probing(shaped(6, 1024))), ALL, Events.PROBE));
    assertNone(
        createAlarms(host(probing(shaped(6, 1025))), ALL, Events.PROBE),
        BAD_EVENT_FILTER_INVALID,
        RuleId.EVT_5,
        "1024");
  }

  @Test
  void evt6_eachOperandBecomesAFieldWithItsAliasAndFlags() {
    PublishedDataSetDataType dataSet =
        assertAllGood(add(TANK, List.of("Text", "Urgency"), List.of(0xFFFF, 0), MESSAGE, SEVERITY))
            .orElseThrow();

    assertThat(dataSet.dataSetMetaData().name()).isEqualTo("Alarms");
    assertThat(dataSet.configurationVersion()).isEqualTo(version(1000, 1000));
    assertThat(dataSet.dataSetMetaData().fields())
        .extracting(FieldMetaData::name, FieldMetaData::fieldFlags, FieldMetaData::builtInType)
        .containsExactly(tuple("Text", 0xFFFF, 21), tuple("Urgency", 0, 5));
    assertThat(dataSet.dataSetMetaData().fields())
        .extracting(FieldMetaData::dataSetFieldId)
        .doesNotHaveDuplicates()
        .doesNotContain(guid(0));
  }

  @Test
  void evt7_aFieldHasTheDeclaredTypeAndShape() {
    assertThat(typeOf(HOST, TIME)).isEqualTo("i=294 13 -1 []");
    assertThat(typeOf(HOST, select(SPILL, "Severity"))).isEqualTo("i=5 5 -1 []");
    assertThat(typeOf(HOST, select(ALARM, "ActiveState", "Id"))).isEqualTo("i=1 1 -1 []");
    assertThat(typeOf(HOST, select(BASE_EVENT, "ConditionSubClassId"))).isEqualTo("i=17 17 1 [0]");
    assertThat(typeOf(host(probing(shaped(26, 2, 3, 4))), Events.PROBE))
        .isEqualTo("i=26 24 2 [3, 4]");
    assertThat(typeOf(HOST, SEVERITY.withAttributeId(3))).isEqualTo("i=20 20 -1 []");
    assertThat(typeOf(HOST, select(ALARM, "ShelvingState").withAttributeId(4)))
        .isEqualTo("i=21 21 -1 []");
    assertThat(typeOf(HOST, select(ALARM, "ShelvingState").withAttributeId(12)))
        .isEqualTo("i=15033 3 -1 []");
  }

  @Test
  void evt7_theHeaderDescribesTheTypeInItsOwnNamespaces() {
    NodeId litres = NodeId.of(3, 7);
    LocalizedText text = LocalizedText.of("en", "What ran out");
    DataSetMetaDataType metaData =
        derived(
            host(
                probing(VariableAttributes.of(litres).withDescription(text))
                    .dataType(litres, subtype("3:Litres", standard(11)))),
            Events.PROBE);
    FieldMetaData field = metaData.fields().get(0);

    assertThat(metaData.namespaces().get(field.dataType().namespaceIndex() - 1))
        .isEqualTo("urn:types");
    assertThat(metaData.simpleDataTypes())
        .extracting(SimpleTypeDescription::dataTypeId)
        .containsExactly(field.dataType());
    assertThat(field.description()).isEqualTo(text);
    assertThat(field.properties()).isEmpty();
    assertThat(derived(HOST, select(BASE_EVENT, "SourceNode")).namespaces())
        .containsExactly("urn:server", "urn:plant", "urn:types");
  }

  @Test
  void evt8_whatTheHostCannotTellMayBeAnything() {
    CallContext aggregator = HOST.withAddressSpace(withoutEvents(true));

    assertThat(typeOf(HOST, select(BASE_EVENT, "ActiveState"))).isEqualTo("i=24 24 -2 []");
    assertThat(typeOf(HOST, select(BASE_EVENT, "ActiveState").withAttributeId(3)))
        .isEqualTo("i=24 24 -2 []");
    assertThat(typeOf(aggregator, select(MISSING, "Severity"))).isEqualTo("i=24 24 -2 []");
    assertAllGood(fromTemplate(TEMPLATE, aggregator, MESSAGE));
    assertNone(
        createAlarms(aggregator, ALL, select(NodeId.NULL, "Severity")),
        BAD_EVENT_FILTER_INVALID,
        RuleId.EVT_5);
    assertNone(
        EventRules.createDataSetFromTemplate(
            "A", TEMPLATE, NodeId.NULL, List.of(SEVERITY), ALL, aggregator),
        BAD_NODE_ID_INVALID,
        RuleId.EVT_2);
  }

  @Test
  void evt9_anEmptyPathSelectsTheConditionsId() {
    assertThat(typeOf(HOST, select(CONDITION).withAttributeId(1))).isEqualTo("i=17 17 -1 []");
    assertNone(
        createAlarms(
            HOST, ALL, SimpleAttributeOperand.ofExtensionField(QualifiedName.parse("2:Site"))),
        BAD_EVENT_FILTER_INVALID,
        RuleId.EVT_9,
        "Site");
  }

  @Test
  void evt10_eachOperandNeedsAnAliasOfItsOwnAndAFlag() {
    assertNone(
        add(TANK, List.of("A"), List.of(0, 0), SEVERITY, TIME),
        BAD_INVALID_ARGUMENT,
        RuleId.EVT_10,
        "1 aliases",
        "2 operands");
    assertNone(
        add(TANK, List.of("A", "B"), List.of(0), SEVERITY, TIME),
        BAD_INVALID_ARGUMENT,
        RuleId.EVT_10,
        "1 flags");
    assertNone(
        add(TANK, List.of("A", ""), List.of(0, 0), SEVERITY, TIME),
        BAD_INVALID_ARGUMENT,
        RuleId.EVT_10,
        "position 1");
    assertNone(
        add(TANK, List.of("A", "A"), List.of(0, 0), SEVERITY, TIME),
        BAD_INVALID_ARGUMENT,
        RuleId.EVT_10,
        "\"A\"");
    assertNone(
        add(TANK, List.of("A"), List.of(0x10000), SEVERITY),
        BAD_INVALID_ARGUMENT,
        RuleId.EVT_10,
        "65536");
  }

  @Test
  void evt10_theFieldsHaveALimit() {
    CallContext two = HOST.withLimits(HOST.limits().withMaxFieldsPerDataSet(2));

    assertAllGood(createAlarms(two, ALL, SEVERITY, TIME));
    assertNone(
        createAlarms(two, ALL, SEVERITY, TIME, MESSAGE),
        BAD_TOO_MANY_MONITORED_ITEMS,
        RuleId.EVT_10,
        "3 fields",
        "2");
  }

  @Test
  void evt11_aTemplateIsKeptAsGivenAndMayHaveFieldsWithoutASource() {
    for (SimpleAttributeOperand operand :
        List.of(SEVERITY, select(NodeId.NULL).withAttributeId(0))) {
      PublishedDataSetDataType dataSet =
          assertAllGood(fromTemplate(TEMPLATE, HOST, operand)).orElseThrow();

      assertThat(dataSet.dataSetMetaData()).isEqualTo(TEMPLATE);
      assertThat(dataSet.publishedEvents())
          .contains(PublishedEventsDataType.of(TANK, List.of(operand), ALL));
    }
  }

  @Test
  void evt12_theOperandsMustFitTheTemplate() {
    FieldMetaData urgency = TEMPLATE.fields().get(0);
    assertNone(
        fromTemplate(TEMPLATE, HOST),
        BAD_INVALID_ARGUMENT,
        RuleId.EVT_12,
        "0 operands for 1 fields");
    assertNone(
        fromTemplate(TEMPLATE, HOST, SEVERITY, TIME),
        BAD_INVALID_ARGUMENT,
        RuleId.EVT_12,
        "2 operands");
    assertBad(
        fit(urgency, HOST, MESSAGE),
        BAD_INVALID_ARGUMENT,
        RuleId.EVT_12,
        "Message",
        "LocalizedText",
        "Urgency");
    assertBad(
        fit(urgency, host(probing(shaped(5, 1))), Events.PROBE),
        BAD_INVALID_ARGUMENT,
        RuleId.EVT_12,
        "rank 1");
    assertGood(fit(urgency.withDataType(standard(26)), HOST, SEVERITY));
    assertGood(fit(urgency, HOST, select(CONDITION)));
    assertBad(
        fit(urgency, HOST, select(CONDITION).withAttributeId(1)),
        BAD_INVALID_ARGUMENT,
        RuleId.EVT_12,
        "NodeId");
    assertNone(
        fromTemplate(TEMPLATE.withFields(List.of(urgency, urgency)), HOST, SEVERITY, SEVERITY),
        BAD_INVALID_ARGUMENT,
        RuleId.META_4,
        "Urgency");
  }

  @Test
  void evt13_theArgumentNamesTheDataSet() {
    assertThat(assertAllGood(fromTemplate(TEMPLATE, HOST, SEVERITY)).orElseThrow().name())
        .isEqualTo("Alarms");
  }
}
