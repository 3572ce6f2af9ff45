package io.github.pubsubrules.publisher;

import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.call.internal.StructureView;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.Optional;

/** Makes and reads the three kinds of operand that an event filter may have. */
public final class FilterOperands {
  private static final NodeId ELEMENT = NodeId.of(0, 592);
  private static final NodeId LITERAL = NodeId.of(0, 595);

  private FilterOperands() {}

  /**
   * Returns an ElementOperand, which stands for the result of a later element.
   *
   * @throws IllegalArgumentException if the index is no UInt32
   */
  public static ExtensionObject element(long index) {
    return ExtensionObject.of(
        ELEMENT, ImmutableMap.of("Index", Variant.of(BuiltInType.UINT32, index)));
  }

  /** Returns a LiteralOperand. */
  public static ExtensionObject literal(Variant value) {
    return ExtensionObject.of(LITERAL, ImmutableMap.of("Value", value));
  }

  /** Returns the operand for a field of the event. */
  public static ExtensionObject field(SimpleAttributeOperand field) {
    return EventStructures.of(field);
  }

  /** Returns the index, if this is an ElementOperand. */
  public static Optional<Long> asElement(ExtensionObject operand) {
    return StructureView.from(operand, ELEMENT).map(view -> view.number("Index"));
  }

  /** Returns the value, if this is a LiteralOperand. */
  public static Optional<Variant> asLiteral(ExtensionObject operand) {
    return StructureView.from(operand, LITERAL).map(view -> view.structure().member("Value"));
  }

  /** Returns the field, if this is a SimpleAttributeOperand. */
  public static Optional<SimpleAttributeOperand> asField(ExtensionObject operand) {
    return StructureView.from(operand, EventStructures.OPERAND).map(EventStructures::operand);
  }
}
