package io.github.pubsubrules.publisher.internal;

import io.github.pubsubrules.call.EventField;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.call.internal.NodeAttribute;
import io.github.pubsubrules.call.internal.Ranks;
import io.github.pubsubrules.call.internal.Shape;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.publisher.SimpleAttributeOperand;
import io.github.pubsubrules.ua.AttributeId;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.NumericRange;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import java.util.EnumSet;
import java.util.Optional;

/** Finds what an operand selects from an event, by asking the host (EVT-5, EVT-8, EVT-9). */
public final class EventOperands {
  public static final NodeId BASE_EVENT_TYPE = NodeId.of(0, 2041);
  public static final NodeId PUBLISHED_EVENTS_TYPE = NodeId.of(0, 14572);

  // The one attribute of an Object that no Variable has, and its DataType.
  private static final long EVENT_NOTIFIER = 12;
  private static final NodeId EVENT_NOTIFIER_TYPE = NodeId.of(0, 15033);

  private static final VariableAttributes ANYTHING =
      VariableAttributes.builder().valueRank(Ranks.ANY).build();

  /** An Object has the attributes that all nodes have, and none of a Variable's own. */
  private static final VariableAttributes OBJECT =
      VariableAttributes.builder()
          .absentAttributes(EnumSet.range(AttributeId.VALUE, AttributeId.HISTORIZING))
          .addAbsentAttributes(AttributeId.ACCESS_LEVEL_EX)
          .build();

  /**
   * What an operand selects.
   *
   * @param isDeclared false where any type may arrive, since the host cannot tell (EVT-8)
   */
  public record Selected(NodeAttribute attribute, NumericRange range, boolean isDeclared) {}

  private EventOperands() {}

  /** Returns the name by which an operand asks for an extension field, if it does (EXT-6). */
  public static Optional<QualifiedName> extensionFieldName(SimpleAttributeOperand operand) {
    return operand.typeDefinitionId().equals(PUBLISHED_EVENTS_TYPE)
            && operand.browsePath().size() == 1
        ? Optional.of(operand.browsePath().get(0))
        : Optional.empty();
  }

  /** Returns whether an operand marks a given field as having no source (EVT-11, EVT-12). */
  public static boolean hasNoSource(SimpleAttributeOperand operand) {
    return operand.browsePath().isEmpty() && operand.attributeId() != AttributeId.NODE_ID.id();
  }

  public static Checked<Selected> find(SimpleAttributeOperand operand, EventTypes types) {
    NodeId type = operand.typeDefinitionId();
    if (!types.mayInclude(type)) {
      return bad(operand, RuleId.EVT_5, "names no event type");
    }
    if (operand.browsePath().stream().anyMatch(name -> name.name().isEmpty())) {
      return bad(operand, RuleId.EVT_5, "has an empty name in its path");
    }
    Optional<EventField> field = types.field(type, operand.browsePath());
    boolean isDeclared = field.filter(EventField::isDeclared).isPresent();
    if (field.isPresent() && !isDeclared && !type.equals(BASE_EVENT_TYPE)) {
      return bad(operand, RuleId.EVT_5, "has a path that the type does not declare");
    }
    Checked<NodeAttribute> attribute =
        attributeOf(
            operand, field.flatMap(EventField::variable).orElse(isDeclared ? OBJECT : ANYTHING));
    if (attribute.isBad()) {
      return bad(operand, RuleId.EVT_5, "has no attribute " + operand.attributeId());
    }
    return range(operand)
        .map(
            range ->
                new Selected(
                    isDeclared ? attribute.value() : valueOf(ANYTHING).value(), range, isDeclared));
  }

  private static Checked<NodeAttribute> attributeOf(
      SimpleAttributeOperand operand, VariableAttributes node) {
    return operand.attributeId() == EVENT_NOTIFIER && node.equals(OBJECT)
        ? valueOf(VariableAttributes.of(EVENT_NOTIFIER_TYPE))
        : NodeAttribute.of(NodeId.NULL, node, operand.attributeId(), RuleId.EVT_5);
  }

  private static Checked<NodeAttribute> valueOf(VariableAttributes variable) {
    return NodeAttribute.of(NodeId.NULL, variable, AttributeId.VALUE.id(), RuleId.EVT_5);
  }

  public static Checked<NumericRange> range(SimpleAttributeOperand operand) {
    Checked<NumericRange> range = Shape.parseRange(operand.indexRange());
    return range.isBad()
        ? bad(operand, RuleId.EVT_5, "has a bad range: " + range.result().reason())
        : range;
  }

  public static <T> Checked<T> bad(SimpleAttributeOperand operand, RuleId rule, String cause) {
    return Checked.refused(StatusCode.BAD_EVENT_FILTER_INVALID, rule, named(operand) + " " + cause);
  }

  public static String named(SimpleAttributeOperand operand) {
    return "the operand "
        + Text.show(operand.browsePath())
        + " of "
        + Text.show(operand.typeDefinitionId());
  }
}
