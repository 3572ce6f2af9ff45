package io.github.pubsubrules.publisher;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.internal.StructureView;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;

/** Carries operands and filters into the structures that an event source holds, and back. */
final class EventStructures {
  static final NodeId OPERAND = NodeId.of(0, 601);
  private static final NodeId FILTER = NodeId.of(0, 586);
  private static final NodeId FILTER_ELEMENT = NodeId.of(0, 583);

  private EventStructures() {}

  static SimpleAttributeOperand operand(StructureView view) {
    return SimpleAttributeOperand.builder()
        .typeDefinitionId(view.nodeId("TypeDefinitionId"))
        .browsePath(view.list("BrowsePath", QualifiedName.class))
        .attributeId(view.number("AttributeId"))
        .indexRange(view.text("IndexRange"))
        .build();
  }

  static ContentFilter filter(StructureView view) {
    return ContentFilter.builder()
        .elements(view.structures("Elements", EventStructures::element))
        .build();
  }

  private static ContentFilterElement element(StructureView view) {
    return ContentFilterElement.builder()
        .filterOperator(
            view.structure().member("FilterOperator").scalar(Long.class).orElse(0L).intValue())
        .filterOperands(view.list("FilterOperands", ExtensionObject.class))
        .build();
  }

  static ExtensionObject of(SimpleAttributeOperand operand) {
    return ExtensionObject.of(
        OPERAND,
        ImmutableMap.of(
            "TypeDefinitionId", Variant.of(BuiltInType.NODE_ID, operand.typeDefinitionId()),
            "BrowsePath", Variant.ofArray(BuiltInType.QUALIFIED_NAME, operand.browsePath()),
            "AttributeId", Variant.of(BuiltInType.UINT32, operand.attributeId()),
            "IndexRange", Variant.of(BuiltInType.STRING, operand.indexRange())));
  }

  static ExtensionObject of(ContentFilter filter) {
    return StructureView.blank(FILTER)
        .with(
            "Elements",
            BuiltInType.EXTENSION_OBJECT,
            Lists.transform(filter.elements(), EventStructures::of))
        .structure();
  }

  private static ExtensionObject of(ContentFilterElement element) {
    return ExtensionObject.of(
        FILTER_ELEMENT,
        ImmutableMap.of(
            "FilterOperator", Variant.of(BuiltInType.INT32, element.filterOperator()),
            "FilterOperands",
                Variant.ofArray(BuiltInType.EXTENSION_OBJECT, element.filterOperands())));
  }
}
