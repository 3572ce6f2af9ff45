package io.github.pubsubrules.publisher;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.call.internal.KnownType;
import io.github.pubsubrules.call.internal.Ranks;
import io.github.pubsubrules.call.internal.Selection;
import io.github.pubsubrules.call.internal.Shape;
import io.github.pubsubrules.call.internal.TypeTree;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.internal.DerivedField;
import io.github.pubsubrules.metadata.internal.FieldDeriver;
import io.github.pubsubrules.publisher.internal.EventOperands;
import io.github.pubsubrules.publisher.internal.EventTypes;
import io.github.pubsubrules.ua.AttributeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import java.util.Map;
import java.util.Optional;

/** Derives the fields of operands, or holds operands against given fields, during one call. */
final class EventFieldChecker {
  private final EventTypes eventTypes;
  private final FieldDeriver deriver;
  private final GivenFields givenFields;
  private final Map<QualifiedName, Variant> extensionFields;

  EventFieldChecker(PublishedDataSetDataType dataSet, AddressSpace addressSpace) {
    eventTypes = EventTypes.ofHost(addressSpace);
    deriver = new FieldDeriver(addressSpace, new TypeTree(addressSpace));
    givenFields = new GivenFields(dataSet.dataSetMetaData(), addressSpace);
    extensionFields = WellKnownExtensionField.samplesOf(dataSet.extensionFields());
  }

  /** Completes a field that has its name, flags and id, or refuses the operand (EVT-7). */
  Checked<DerivedField> derive(FieldMetaData.Builder field, SimpleAttributeOperand operand) {
    if (isForExtensionField(operand)) {
      return constant(operand).then(value -> deriver.ofConstant(field, value));
    }
    return EventOperands.find(operand, eventTypes)
        .then(
            selected ->
                typeOf(operand, selected)
                    .map(type -> FieldDeriver.ofDeclaration(field, selected.attribute(), type)));
  }

  /**
   * Returns Good, the refusal of a bad operand, or Bad_TypeMismatch if it does not fit the field.
   */
  Result checkFit(FieldMetaData field, SimpleAttributeOperand operand) {
    if (EventOperands.hasNoSource(operand)) {
      return Result.GOOD;
    }
    Checked<Result> fit =
        isForExtensionField(operand)
            ? constant(operand).map(value -> givenFields.checkValue(field, value))
            : EventOperands.find(operand, eventTypes)
                .then(
                    selected ->
                        typeOf(operand, selected)
                            .map(type -> fitOf(field, operand, selected, type.type())));
    return fit.isBad() ? fit.result() : fit.value();
  }

  private Result fitOf(
      FieldMetaData field,
      SimpleAttributeOperand operand,
      EventOperands.Selected selected,
      KnownType type) {
    Shape shape = new Shape(selected.attribute().rank(), ImmutableList.of(), type.maySubstring());
    return selected.isDeclared()
        ? givenFields.checkSource(
            field, () -> EventOperands.named(operand), type, new Selection(shape, selected.range()))
        : Result.GOOD;
  }

  private Checked<FieldDeriver.FieldType> typeOf(
      SimpleAttributeOperand operand, EventOperands.Selected selected) {
    return selected.attribute().rank() > Ranks.MAX
        ? EventOperands.bad(operand, RuleId.EVT_5, "has more than " + Ranks.MAX + " dimensions")
        : deriver.fieldType(selected.attribute().dataType());
  }

  private static boolean isForExtensionField(SimpleAttributeOperand operand) {
    return operand.typeDefinitionId().equals(EventOperands.PUBLISHED_EVENTS_TYPE);
  }

  private Checked<Variant> constant(SimpleAttributeOperand operand) {
    Optional<Variant> value = EventOperands.extensionFieldName(operand).map(extensionFields::get);
    if (value.isEmpty()) {
      return EventOperands.bad(operand, RuleId.EVT_9, "names no extension field");
    }
    // As in an entry for an extension field, a stack may leave the attribute out (PUB-13).
    return operand.attributeId() == 0 || operand.attributeId() == AttributeId.VALUE.id()
        ? EventOperands.range(operand).map(range -> value.get())
        : EventOperands.bad(operand, RuleId.EVT_5, "has no attribute " + operand.attributeId());
  }
}
