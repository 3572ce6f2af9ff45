package io.github.pubsubrules.publisher;

import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.call.internal.KnownType;
import io.github.pubsubrules.call.internal.MethodChecks;
import io.github.pubsubrules.call.internal.NodeAttribute;
import io.github.pubsubrules.call.internal.Ranks;
import io.github.pubsubrules.call.internal.Shape;
import io.github.pubsubrules.call.internal.TypeTree;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.internal.DerivedField;
import io.github.pubsubrules.metadata.internal.FieldDeriver;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.NumericRange;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Checks entries and derives their fields during one call, from the node to the substitute value
 * (PUB-8).
 */
final class EntryChecker {
  private static final QualifiedName EU_RANGE = QualifiedName.of(0, "EURange");
  private static final long NO_DEADBAND = 0;
  private static final long PERCENT_DEADBAND = 2;
  // A field lists a length for each dimension, so a host's absurd rank must not become an
  // allocation.
  private static final int MAX_RANK = 1024;

  private final AddressSpace addressSpace;
  private final TypeTree tree;
  private final FieldDeriver deriver;
  private final Map<QualifiedName, Variant> extensionFields = new HashMap<>();

  EntryChecker(AddressSpace addressSpace, List<KeyValuePair> extensionFields) {
    this.addressSpace = addressSpace;
    this.tree = new TypeTree(addressSpace);
    this.deriver = new FieldDeriver(addressSpace, tree);
    extensionFields.forEach(field -> this.extensionFields.putIfAbsent(field.key(), field.value()));
  }

  /** Returns the value of the extension field that the entry publishes, if it does (PUB-13). */
  Optional<Variant> extensionField(PublishedVariableDataType entry) {
    return entry.publishedVariable().isNull()
        ? entry.substituteValue().scalar(QualifiedName.class).map(extensionFields::get)
        : Optional.empty();
  }

  /** Completes a field that has its name, flags and id, or refuses the entry. */
  Checked<DerivedField> derive(FieldMetaData.Builder field, PublishedVariableDataType entry) {
    Optional<Variant> constant = extensionField(entry);
    if (constant.isPresent()) {
      return deriver.ofConstant(field, constant.get());
    }
    Checked<NodeAttribute> found =
        NodeAttribute.find(
            addressSpace, entry.publishedVariable(), entry.attributeId(), RuleId.PUB_7);
    if (found.isBad()) {
      return Checked.refused(found.result());
    }
    NodeAttribute source = found.value();
    if (source.rank() > MAX_RANK) {
      return Checked.refused(
          StatusCode.BAD_NODE_ID_INVALID,
          RuleId.NODE_1,
          Text.show(source.node()) + " has more than " + MAX_RANK + " dimensions");
    }
    Checked<FieldDeriver.FieldType> fieldType = deriver.fieldType(source.dataType());
    if (fieldType.isBad()) {
      return Checked.refused(fieldType.result());
    }
    KnownType type = fieldType.value().type();
    Result result =
        MethodChecks.firstRefusal(
            range(entry.indexRange(), source, type),
            deadband(entry, source, type),
            substitute(entry.substituteValue(), source, type));
    return result.isBad()
        ? Checked.refused(result)
        : Checked.of(
            deriver.ofAttribute(field, source, fieldType.value(), entry.metaDataProperties()));
  }

  private Result range(String text, NodeAttribute source, KnownType type) {
    if (text.isEmpty()) {
      return Result.GOOD;
    }
    Checked<NumericRange> range = Shape.parseRange(text);
    return range.isBad()
        ? range.result()
        : source.shape(addressSpace, type.maySubstring()).checkRead(range.value());
  }

  private Result deadband(PublishedVariableDataType entry, NodeAttribute source, KnownType type) {
    if (entry.deadbandType() == NO_DEADBAND) {
      return Result.GOOD;
    }
    if (entry.deadbandType() > PERCENT_DEADBAND) {
      return invalidDeadband("the deadband type " + entry.deadbandType() + " is unknown");
    }
    boolean percent = entry.deadbandType() == PERCENT_DEADBAND;
    double size = entry.deadbandValue();
    if (Double.isNaN(size) || size < 0 || (percent && size > 100)) {
      return invalidDeadband(size + (percent ? " percent" : "") + " is not the size of a deadband");
    }
    if (!source.isValue() || !type.isA(KnownType.NUMBER)) {
      return Result.refusal(
          StatusCode.BAD_FILTER_NOT_ALLOWED,
          RuleId.PUB_7,
          "a deadband needs a numeric Value, which attribute "
              + entry.attributeId()
              + " of "
              + Text.show(source.node())
              + " is not");
    }
    return percent && addressSpace.property(source.node(), EU_RANGE).isEmpty()
        ? invalidDeadband(Text.show(source.node()) + " has no EURange for a deadband in percent")
        : Result.GOOD;
  }

  private static Result invalidDeadband(String reason) {
    return Result.refusal(StatusCode.BAD_DEADBAND_FILTER_INVALID, RuleId.PUB_7, reason);
  }

  private Result substitute(Variant value, NodeAttribute source, KnownType type) {
    if (value.isNull()
        || (tree.accepts(type, value) && Ranks.allows(source.rank(), Ranks.of(value)))) {
      return Result.GOOD;
    }
    return Result.refusal(
        StatusCode.BAD_TYPE_MISMATCH,
        RuleId.PUB_7,
        "the substitute "
            + Text.show(value)
            + " does not fit "
            + Text.show(type.attributes().browseName())
            + " of rank "
            + source.rank());
  }
}
