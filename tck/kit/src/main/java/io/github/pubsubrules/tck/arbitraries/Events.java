package io.github.pubsubrules.tck.arbitraries;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.publisher.ContentFilter;
import io.github.pubsubrules.publisher.ContentFilterElement;
import io.github.pubsubrules.publisher.EventRules;
import io.github.pubsubrules.publisher.FilterOperands;
import io.github.pubsubrules.publisher.FilterOperator;
import io.github.pubsubrules.publisher.OtherDataSetSource;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedEventsDataType;
import io.github.pubsubrules.publisher.SimpleAttributeOperand;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Generators of operands, filters and data sets for the event types of namespace 0. */
final class Events {
  private static final NodeId SERVER = NodeId.of(0, 2253);
  private static final NodeId BASE_EVENT = NodeId.of(0, 2041);
  private static final NodeId AUDIT_EVENT = NodeId.of(0, 2052);
  private static final NodeId CONDITION = NodeId.of(0, 2782);
  private static final NodeId BASE_OBJECT_TYPE = NodeId.of(0, 58);
  private static final int NODE_ID_ATTRIBUTE = 1;
  private static final int LAST_OPERATOR = FilterOperator.BITWISE_OR;
  private static final CallContext CONTEXT =
      CallContext.of(
          InMemoryAddressSpace.builder().eventNotifier(SERVER).build(),
          VersionTime.of(789_004_800L));
  private static final SimpleAttributeOperand SEVERITY = operand(BASE_EVENT, "Severity");
  private static final ImmutableList<SimpleAttributeOperand> OPERANDS =
      ImmutableList.of(
          SEVERITY,
          operand(BASE_EVENT, "Message"),
          operand(BASE_EVENT, "Time"),
          operand(BASE_EVENT, "EventId"),
          operand(BASE_EVENT, "SourceNode"),
          operand(BASE_EVENT, "SourceName").withIndexRange("0:7"),
          operand(BASE_EVENT, "OfSomeSubtype"),
          operand(AUDIT_EVENT, "ClientUserId"),
          operand(AUDIT_EVENT, "ReceiveTime"),
          operand(CONDITION, "EnabledState", "Id"),
          operand(CONDITION).withAttributeId(NODE_ID_ATTRIBUTE));

  private Events() {}

  private static SimpleAttributeOperand operand(NodeId type, String... path) {
    return SimpleAttributeOperand.of(
        type,
        Arrays.stream(path).map(name -> QualifiedName.of(0, name)).toArray(QualifiedName[]::new));
  }

  static SimpleAttributeOperand operand(Choices c) {
    return c.pick(OPERANDS);
  }

  static SimpleAttributeOperand invalidOperand(Choices c) {
    SimpleAttributeOperand valid = operand(c);
    return switch (c.index(5)) {
      case 0 -> valid.withTypeDefinitionId(BASE_OBJECT_TYPE);
      case 1 -> valid.withBrowsePath(List.of(QualifiedName.of(0, "")));
      case 2 -> operand(c.pick(AUDIT_EVENT, CONDITION), "Undeclared");
      case 3 -> valid.withAttributeId(c.pick(99L, Values.UINT32_MAX));
      default -> valid.withIndexRange(c.part(Values::malformedRange));
    };
  }

  /** Joins comparisons with And and Or: each joint names the comparison after it, and the rest. */
  static ContentFilter filter(Choices c) {
    List<ContentFilterElement> comparisons = c.list(0, 3, Events::comparison);
    List<ContentFilterElement> elements = new ArrayList<>();
    for (int i = 0; i < comparisons.size(); i++) {
      if (i < comparisons.size() - 1) {
        elements.add(
            ContentFilterElement.of(
                c.pick(FilterOperator.AND, FilterOperator.OR),
                FilterOperands.element(elements.size() + 1L),
                FilterOperands.element(elements.size() + 2L)));
      }
      elements.add(comparisons.get(i));
    }
    return ContentFilter.of().withElements(elements);
  }

  private static ContentFilterElement comparison(Choices c) {
    ExtensionObject severity = FilterOperands.field(SEVERITY);
    return switch (c.index(5)) {
      case 0 ->
          ContentFilterElement.of(
              c.pick(FilterOperator.EQUALS, FilterOperator.GREATER_THAN, FilterOperator.LESS_THAN),
              severity,
              level(1 + c.index(1000)));
      case 1 -> ContentFilterElement.of(FilterOperator.IS_NULL, FilterOperands.field(operand(c)));
      case 2 ->
          ContentFilterElement.of(
              FilterOperator.BETWEEN, severity, level(1), level(1 + c.index(1000)));
      case 3 ->
          ContentFilterElement.of(
              FilterOperator.IN_LIST, severity, level(1), level(500), level(1000));
      default ->
          ContentFilterElement.of(
              FilterOperator.OF_TYPE,
              FilterOperands.literal(
                  Variant.of(BuiltInType.NODE_ID, c.pick(AUDIT_EVENT, CONDITION))));
    };
  }

  private static ExtensionObject level(int severity) {
    return FilterOperands.literal(Variant.of(BuiltInType.UINT16, severity));
  }

  static ContentFilter invalidFilter(Choices c) {
    List<ContentFilterElement> elements = new ArrayList<>(c.part(Events::filter).elements());
    ContentFilterElement valid = c.part(Events::comparison);
    ContentFilterElement faulty =
        switch (c.index(6)) {
          case 0 -> valid.withFilterOperator(c.pick(LAST_OPERATOR + 1, -1));
          case 1 -> valid.withFilterOperands(List.of());
          case 2 -> ContentFilterElement.of(FilterOperator.IS_NULL, level(1), level(2));
          case 3 ->
              ContentFilterElement.of(
                  FilterOperator.IN_VIEW,
                  FilterOperands.literal(Variant.of(BuiltInType.NODE_ID, SERVER)));
          case 4 ->
              ContentFilterElement.of(FilterOperator.NOT, FilterOperands.element(c.pick(0L, 99L)));
          default ->
              ContentFilterElement.of(
                  FilterOperator.IS_NULL, FilterOperands.field(c.part(Events::invalidOperand)));
        };
    // In the place of a comparison, so that the first element leads to it.
    if (!elements.isEmpty()) {
      elements.remove(elements.size() - 1);
    }
    elements.add(faulty);
    return ContentFilter.of().withElements(elements);
  }

  /** Its one operand need not suit the fields of the data set that gets it. */
  static OtherDataSetSource source(Choices c) {
    return PublishedEventsDataType.of(SERVER, List.of(SEVERITY), filter(c)).toDataSetSource();
  }

  static PublishedDataSetDataType dataSet(Choices c, String name) {
    List<SimpleAttributeOperand> operands = c.list(1, 4, Events::operand);
    return EventRules.createDataSet(
            name,
            SERVER,
            IntStream.range(0, operands.size()).mapToObj(i -> "F" + i).toList(),
            Collections.nCopies(operands.size(), 0),
            operands,
            c.part(Events::filter),
            CONTEXT)
        .state()
        .orElseThrow();
  }
}
