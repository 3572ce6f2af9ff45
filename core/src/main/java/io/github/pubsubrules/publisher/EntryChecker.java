package io.github.pubsubrules.publisher;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.call.internal.KnownType;
import io.github.pubsubrules.call.internal.MethodChecks;
import io.github.pubsubrules.call.internal.NodeAttribute;
import io.github.pubsubrules.call.internal.Ranks;
import io.github.pubsubrules.call.internal.Selection;
import io.github.pubsubrules.call.internal.Shape;
import io.github.pubsubrules.call.internal.TypeTree;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.internal.DerivedField;
import io.github.pubsubrules.metadata.internal.FieldDeriver;
import io.github.pubsubrules.ua.AttributeId;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.NumericRange;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.ShownValue;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Checks entries and derives their fields during one call, from the node to the substitute value
 * (PUB-8).
 */
final class EntryChecker {
  /** What an entry publishes: a part of a Variable's attribute. */
  record Source(NodeAttribute attribute, FieldDeriver.FieldType type, Selection selection) {}

  private final AddressSpace addressSpace;
  private final TypeTree tree;
  private final FieldDeriver deriver;
  private final Map<QualifiedName, Variant> extensionFields;

  EntryChecker(AddressSpace addressSpace, List<KeyValuePair> extensionFields) {
    this.addressSpace = addressSpace;
    this.tree = new TypeTree(addressSpace);
    this.deriver = new FieldDeriver(addressSpace, tree);
    this.extensionFields = WellKnownExtensionField.samplesOf(extensionFields);
  }

  /** Returns the name by which an entry asks for an extension field, if it does (PUB-13). */
  static Optional<QualifiedName> extensionFieldName(PublishedVariableDataType entry) {
    return entry.publishedVariable().isNull()
        ? entry.substituteValue().scalar(QualifiedName.class)
        : Optional.empty();
  }

  /** Returns a value such as the entry publishes, if that is an extension field. */
  Optional<Variant> extensionField(PublishedVariableDataType entry) {
    return extensionFieldName(entry).map(extensionFields::get);
  }

  /** Completes a field that has its name, flags and id, or refuses the entry. */
  Checked<DerivedField> derive(FieldMetaData.Builder field, PublishedVariableDataType entry) {
    Optional<Variant> constant = extensionField(entry);
    if (constant.isPresent()) {
      return deriveOfConstant(field, entry, constant.get());
    }
    Checked<Source> found = source(entry);
    if (found.isBad()) {
      return Checked.refused(found.result());
    }
    Source source = found.value();
    Result substitute = substitute(entry.substituteValue(), source);
    return substitute.isBad()
        ? Checked.refused(substitute)
        : Checked.of(
            deriver.ofAttribute(
                field, source.attribute(), source.type(), entry.metaDataProperties()));
  }

  private Checked<DerivedField> deriveOfConstant(
      FieldMetaData.Builder field, PublishedVariableDataType entry, Variant constant) {
    // 6.2.3.7.1 wants the attribute null here, and a stack may well fill in its default.
    if (entry.attributeId() != 0 && entry.attributeId() != AttributeId.VALUE.id()) {
      return Checked.refused(
          StatusCode.BAD_ATTRIBUTE_ID_INVALID,
          RuleId.PUB_13,
          "an extension field has no attribute " + entry.attributeId());
    }
    Checked<DerivedField> derived = deriver.ofConstant(field, constant);
    if (derived.isBad()) {
      return derived;
    }
    KnownType type = derived.value().type().type();
    Shape shape = new Shape(Ranks.of(constant), ImmutableList.of(), type.maySubstring());
    Result result =
        MethodChecks.firstRefusal(
            select(entry.indexRange(), shape).result(),
            Deadbands.check(entry, type.isA(KnownType.NUMBER), addressSpace));
    return result.isBad() ? Checked.refused(result) : derived;
  }

  /** Checks all of an entry for a Variable but its substitute value. */
  Checked<Source> source(PublishedVariableDataType entry) {
    Checked<NodeAttribute> found =
        NodeAttribute.find(
            addressSpace, entry.publishedVariable(), entry.attributeId(), RuleId.PUB_7);
    if (found.isBad()) {
      return Checked.refused(found.result());
    }
    NodeAttribute attribute = found.value();
    if (attribute.rank() > Ranks.MAX) {
      return Checked.refused(
          StatusCode.BAD_NODE_ID_INVALID,
          RuleId.NODE_1,
          Text.show(attribute.node()) + " has more than " + Ranks.MAX + " dimensions");
    }
    Checked<FieldDeriver.FieldType> fieldType = deriver.fieldType(attribute.dataType());
    if (fieldType.isBad()) {
      return Checked.refused(fieldType.result());
    }
    KnownType type = fieldType.value().type();
    Checked<Selection> selection =
        select(entry.indexRange(), attribute.shape(addressSpace, type.maySubstring()));
    if (selection.isBad()) {
      return Checked.refused(selection.result());
    }
    Result deadband =
        Deadbands.check(entry, attribute.isValue() && type.isA(KnownType.NUMBER), addressSpace);
    return deadband.isBad()
        ? Checked.refused(deadband)
        : Checked.of(new Source(attribute, fieldType.value(), selection.value()));
  }

  private static Checked<Selection> select(String indexRange, Shape shape) {
    Checked<NumericRange> range = Shape.parseRange(indexRange);
    Result result = range.isBad() ? range.result() : shape.checkRead(range.value());
    return result.isBad()
        ? Checked.refused(result)
        : Checked.of(new Selection(shape, range.value()));
  }

  private Result substitute(Variant value, Source source) {
    return value.isNull() || Ranks.allows(source.attribute().rank(), Ranks.of(value))
        ? substituteOfAnyRank(value, source)
        : mismatch(value, source);
  }

  /** Checks a substitute whose rank is for a given field to decide. */
  Result substituteOfAnyRank(Variant value, Source source) {
    if (value.isNull()) {
      return Result.GOOD;
    }
    Selection selection = source.selection();
    // What a range selects is shorter than the array, and the substitute may stand for either.
    boolean hasLength =
        selection.hasRange() ? selection.shape().holds(value) : selection.shape().isFilledBy(value);
    return hasLength && tree.accepts(source.type().type(), value)
        ? Result.GOOD
        : mismatch(value, source);
  }

  private static Result mismatch(Variant value, Source source) {
    Shape shape = source.selection().shape();
    return Result.refusal(
        StatusCode.BAD_TYPE_MISMATCH,
        RuleId.PUB_7,
        "the substitute "
            + ShownValue.of(value)
            + " does not fit "
            + Text.show(source.type().type().attributes().browseName())
            + " of rank "
            + shape.rank()
            + (shape.lengths().isEmpty() ? "" : " and the fixed size " + shape.lengths()));
  }
}
