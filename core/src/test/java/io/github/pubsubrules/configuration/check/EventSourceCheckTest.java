package io.github.pubsubrules.configuration.check;

import static io.github.pubsubrules.testing.Events.ALARM;
import static io.github.pubsubrules.testing.Events.BASE_EVENT;
import static io.github.pubsubrules.testing.Events.CONDITION;
import static io.github.pubsubrules.testing.Events.MESSAGE;
import static io.github.pubsubrules.testing.Events.SEVERITY;
import static io.github.pubsubrules.testing.Events.SPILL;
import static io.github.pubsubrules.testing.Events.TIME;
import static io.github.pubsubrules.testing.Events.alarms;
import static io.github.pubsubrules.testing.Events.select;
import static io.github.pubsubrules.testing.Events.severityAbove;
import static io.github.pubsubrules.testing.Events.withEvents;
import static io.github.pubsubrules.testing.Expect.assertAllGood;
import static io.github.pubsubrules.testing.Plant.pair;
import static io.github.pubsubrules.testing.Plant.standard;
import static io.github.pubsubrules.testing.Plant.text;
import static io.github.pubsubrules.testing.Rig.assertSettings;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.ContentFilter;
import io.github.pubsubrules.publisher.ContentFilterElement;
import io.github.pubsubrules.publisher.FilterOperands;
import io.github.pubsubrules.publisher.FilterOperator;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.SimpleAttributeOperand;
import io.github.pubsubrules.subscriber.SubscribedDataSetMirrorDataType;
import io.github.pubsubrules.testing.Rig;
import io.github.pubsubrules.testing.Trees;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class EventSourceCheckTest {
  private static final PublishedDataSetDataType ALARMS = alarms(SEVERITY);

  private static PubSubConfiguration2DataType selecting(SimpleAttributeOperand operand) {
    return Trees.tree(
        withEvents(ALARMS, events -> events.withSelectedFields(List.of(operand)))
            .withExtensionFields(List.of(pair("2:Site", text("North")))));
  }

  private static PubSubConfiguration2DataType filtering(ContentFilterElement element) {
    return Trees.tree(withEvents(ALARMS, events -> events.withFilter(ContentFilter.of(element))));
  }

  private static PubSubConfiguration2DataType typed(
      SimpleAttributeOperand operand, UnaryOperator<FieldMetaData> change) {
    PublishedDataSetDataType dataSet = alarms(operand);
    return Trees.tree(
        dataSet.withDataSetMetaData(
            dataSet
                .dataSetMetaData()
                .withFields(List.of(change.apply(dataSet.dataSetMetaData().fields().get(0))))));
  }

  @Test
  void whatTheMethodsMakeHasNoFinding() {
    assertSettings(
        Trees.tree(
            withEvents(
                alarms(
                    SEVERITY,
                    TIME,
                    select(CONDITION).withAttributeId(1),
                    select(ALARM, "ActiveState")),
                events -> events.withFilter(severityAbove(1)))));
  }

  @Test
  void whatOnlyTheHostCouldJudgePasses() {
    assertSettings(selecting(select(SPILL, "Anything")));
    assertSettings(selecting(select(BASE_EVENT, "Anything")));
    assertSettings(selecting(select(NodeId.NULL)));
    assertSettings(
        selecting(SimpleAttributeOperand.ofExtensionField(QualifiedName.parse("2:Site"))));
  }

  @Test
  void aBadOperandOrNotifierIsNoted() {
    assertSettings(
        selecting(select(ALARM, "Severty")),
        "C EVT-5 PubDataset: for the field \"F0\", *Severty*does not declare");
    assertSettings(selecting(select(standard(11), "Severity")), "C EVT-5 *no event type");
    assertSettings(
        selecting(select(SPILL, "Anything").withAttributeId(0)), "C EVT-5 *no attribute 0");
    assertSettings(
        selecting(SimpleAttributeOperand.ofExtensionField(QualifiedName.parse("1:Site"))),
        "C EVT-9 *1:Site");
    assertSettings(
        Trees.tree(withEvents(ALARMS, events -> events.withEventNotifier(NodeId.NULL))),
        "C EVT-2 ");
  }

  @Test
  void aFieldHasTheDeclaredTypeOrASupertype() {
    assertSettings(
        selecting(MESSAGE), "C EVT-12 *\"F0\" is a UInt16, but *Message* is a LocalizedText");
    assertSettings(typed(TIME, field -> field.withDataType(standard(13))));
    assertSettings(
        typed(
            select(BASE_EVENT, "EventId"),
            field ->
                field
                    .withDataType(standard(3))
                    .withBuiltInType(3)
                    .withValueRank(1)
                    .withArrayDimensions(List.of(0L))));
  }

  @Test
  void aFilterThatTheSpecificationRulesOutIsABreach() {
    assertSettings(
        filtering(ContentFilterElement.of(FilterOperator.AND)),
        "R EVT-3 PubDataset: filter element 0");
    assertSettings(
        filtering(ContentFilterElement.of(FilterOperator.NOT, FilterOperands.element(0))),
        "C EVT-4 *index 0");
  }

  @Test
  void anotherNumberOfOperandsIsReportedAndNeverRefused() {
    PubSubConfiguration2DataType file =
        Trees.tree(
            withEvents(ALARMS, events -> events.withSelectedFields(List.of(SEVERITY, TIME))));

    assertSettings(file, "R SET-14 *2 SelectedFields for 1 fields");
    assertThat(ConfigurationCheck.isSound(file)).isTrue();
    assertAllGood(
        Trees.update(
            Trees.live(), file, Trees.ref(ElementOperation.ADD, ElementKind.PUBLISHED_DATA_SET)));
  }

  @Test
  void aMirrorNeedsANameForItsParent() {
    SubscribedDataSetMirrorDataType mirror = SubscribedDataSetMirrorDataType.of("", List.of());

    Rig.udp()
        .reader(it -> it.withSubscribedDataSet(mirror.toSubscribedDataSet()))
        .readerHas("C MIR-3 Reader: *empty")
        .reader(
            it -> it.withSubscribedDataSet(mirror.withParentNodeName("Copy").toSubscribedDataSet()))
        .readerHas();
  }
}
