package io.github.pubsubrules.publisher.internal;

import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.publisher.ContentFilter;
import io.github.pubsubrules.publisher.ContentFilterElement;
import io.github.pubsubrules.publisher.FilterOperands;
import io.github.pubsubrules.publisher.FilterOperator;
import io.github.pubsubrules.publisher.SimpleAttributeOperand;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.StatusCode;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** The check of an event filter (EVT-3, EVT-4). */
public final class EventFilters {
  private EventFilters() {}

  public static Result check(ContentFilter filter, EventTypes types) {
    List<ContentFilterElement> elements = filter.elements();
    for (int i = 0; i < elements.size(); i++) {
      Result result = checkOperator(elements.get(i));
      Iterator<ExtensionObject> operands = elements.get(i).filterOperands().iterator();
      while (result.isGood() && operands.hasNext()) {
        result = checkOperand(operands.next(), i, elements.size(), types);
      }
      if (result.isBad()) {
        return invalid(result.rule().orElseThrow(), "filter element " + i + ": " + result.reason());
      }
    }
    return Result.GOOD;
  }

  private static Result checkOperator(ContentFilterElement element) {
    int operator = element.filterOperator();
    if (operator < FilterOperator.EQUALS || operator > FilterOperator.BITWISE_OR) {
      return invalid(RuleId.EVT_3, "the operator " + operator + " is unknown");
    }
    int needed =
        switch (operator) {
          case FilterOperator.IS_NULL,
              FilterOperator.NOT,
              FilterOperator.IN_VIEW,
              FilterOperator.OF_TYPE ->
              1;
          case FilterOperator.BETWEEN -> 3;
          case FilterOperator.RELATED_TO -> 6;
          default -> 2;
        };
    int given = element.filterOperands().size();
    String count = "the operator " + operator + " needs " + needed + " operands, not " + given;
    if (given < needed) {
      return invalid(RuleId.EVT_3, count);
    }
    if (given > needed && operator != FilterOperator.IN_LIST) {
      return invalid(RuleId.EVT_4, count);
    }
    return operator == FilterOperator.IN_VIEW || operator == FilterOperator.RELATED_TO
        ? invalid(RuleId.EVT_4, "the operator " + operator + " does not apply to events")
        : Result.GOOD;
  }

  private static Result checkOperand(
      ExtensionObject given, int position, int elements, EventTypes types) {
    ExtensionObject operand = given.decoded();
    Optional<Long> index = FilterOperands.asElement(operand);
    if (index.isPresent()) {
      return index.get() > position && index.get() < elements
          ? Result.GOOD
          : invalid(RuleId.EVT_4, "the index " + index.get() + " names no later element");
    }
    Optional<SimpleAttributeOperand> field = FilterOperands.asField(operand);
    if (field.isPresent()) {
      Result found = EventOperands.find(field.get(), types).result();
      return found.isGood() ? found : invalid(RuleId.EVT_4, found.reason());
    }
    return FilterOperands.asLiteral(operand).isPresent()
        ? Result.GOOD
        : invalid(
            RuleId.EVT_4,
            "an operand of the type "
                + Text.show(operand.typeId())
                + " is no element, literal or SimpleAttributeOperand");
  }

  private static Result invalid(RuleId rule, String reason) {
    return Result.refusal(StatusCode.BAD_EVENT_FILTER_INVALID, rule, reason);
  }
}
