package io.github.pubsubrules.subscriber;

import static io.github.pubsubrules.internal.Text.quote;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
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
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.internal.FieldTypes;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.NumericRange;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.ShownValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks targets during one call, from the field id to the override value (TGT-11). */
final class TargetChecker {
  private final AddressSpace addressSpace;
  private final TypeTree tree;
  private final FieldTypes fieldTypes;
  private final Map<UUID, FieldMetaData> fields;

  TargetChecker(DataSetMetaDataType metaData, AddressSpace addressSpace) {
    this.addressSpace = addressSpace;
    this.tree = new TypeTree(addressSpace);
    this.fieldTypes = new FieldTypes(metaData, addressSpace, tree);
    this.fields = Maps.newHashMapWithExpectedSize(metaData.fields().size());
    metaData.fields().forEach(field -> fields.putIfAbsent(field.dataSetFieldId(), field));
    fields.remove(Guids.NULL);
  }

  /**
   * Checks each target. The look-ups run in loops of their own, where the processor overlaps their
   * waits for memory.
   */
  List<Result> checkAll(List<FieldTargetDataType> targets) {
    List<Optional<FieldMetaData>> named = new ArrayList<>(targets.size());
    for (FieldTargetDataType target : targets) {
      named.add(Optional.ofNullable(fields.get(target.dataSetFieldId())));
    }
    List<Checked<NodeAttribute>> nodes = new ArrayList<>(targets.size());
    for (FieldTargetDataType target : targets) {
      nodes.add(
          NodeAttribute.find(
              addressSpace, target.targetNodeId(), target.attributeId(), RuleId.TGT_4));
    }
    List<Result> results = new ArrayList<>(targets.size());
    for (FieldTargetDataType target : targets) {
      results.add(check(target, named.get(results.size()).orElse(null), nodes.get(results.size())));
    }
    return results;
  }

  private Result check(
      FieldTargetDataType target, @Nullable FieldMetaData field, Checked<NodeAttribute> node) {
    if (field == null) {
      return Result.refusal(
          StatusCode.BAD_NO_MATCH,
          RuleId.TGT_4,
          "the id " + target.dataSetFieldId() + " names no field");
    }

    Checked<NumericRange> receiverRange = Shape.parseRange(target.receiverIndexRange());
    Checked<NumericRange> writeRange = Shape.parseRange(target.writeIndexRange());
    Result result =
        MethodChecks.firstRefusal(node.result(), receiverRange.result(), writeRange.result());
    return result.isBad()
        ? result
        : checkFit(target, field, node.value(), receiverRange.value(), writeRange.value());
  }

  private Result checkFit(
      FieldTargetDataType target,
      FieldMetaData field,
      NodeAttribute node,
      NumericRange receiverRange,
      NumericRange writeRange) {
    Optional<KnownType> fieldType = fieldTypes.of(field);
    Shape fieldShape =
        new Shape(field.valueRank(), field.arrayDimensions(), maySubstring(fieldType));
    Shape nodeShape = node.shape(addressSpace, maySubstring(tree.find(node.dataType())));
    Result result =
        MethodChecks.firstRefusal(
            fieldShape.checkRead(receiverRange), nodeShape.checkWrite(writeRange));
    if (result.isBad()) {
      return result;
    }
    boolean asBytes =
        node.isByteArray()
            && field.valueRank() == Ranks.SCALAR
            && fieldType.filter(type -> type.encoding() == BuiltInType.BYTE_STRING).isPresent();
    Selection received =
        new Selection(
            asBytes ? new Shape(1, ImmutableList.of(), false) : fieldShape, receiverRange);
    Selection written = new Selection(nodeShape, writeRange);
    if (!received.mayFill(written)) {
      return Result.refusal(
          StatusCode.BAD_INDEX_RANGE_INVALID,
          RuleId.TGT_5,
          received
              + " of "
              + quote(field.name())
              + " and "
              + written
              + " of "
              + Text.show(node.node())
              + " differ in size");
    }
    if (!asBytes && !fits(field, fieldType, node.dataType())) {
      return Result.refusal(
          StatusCode.BAD_TYPE_MISMATCH,
          RuleId.TGT_6,
          "the field "
              + quote(field.name())
              + " is a "
              + nameOf(fieldType, field.dataType())
              + ", but "
              + Text.show(node.node())
              + " takes a "
              + nameOf(tree.find(node.dataType()), node.dataType()));
    }
    if (!received.hasRankFor(written)) {
      return Result.refusal(
          StatusCode.BAD_TYPE_MISMATCH,
          RuleId.TGT_7,
          "the field "
              + quote(field.name())
              + " has the rank "
              + field.valueRank()
              + ", but "
              + Text.show(node.node())
              + " has "
              + node.rank());
    }
    return checkOverride(target, node, written);
  }

  // Nothing is known of an unknown type, so it may be a text.
  private static boolean maySubstring(Optional<KnownType> type) {
    return type.isEmpty() || type.get().maySubstring();
  }

  private static String nameOf(Optional<KnownType> type, NodeId id) {
    return Text.show(type.isPresent() ? type.get().attributes().browseName().name() : id);
  }

  private boolean fits(FieldMetaData field, Optional<KnownType> fieldType, NodeId targetType) {
    return (fieldType.isPresent() && fieldType.get().isA(targetType))
        || targetType.equals(KnownType.BASE_DATA_TYPE)
        || fieldTypes.inHost(field.dataType()).equals(Optional.of(targetType));
  }

  private Result checkOverride(FieldTargetDataType target, NodeAttribute node, Selection written) {
    OverrideValueHandling handling = target.overrideValueHandling();
    if (handling.equals(OverrideValueHandling.DISABLED)
        || handling.equals(OverrideValueHandling.LAST_USABLE_VALUE)) {
      return Result.GOOD;
    }
    if (!handling.equals(OverrideValueHandling.OVERRIDE_VALUE)) {
      return Result.refusal(
          StatusCode.BAD_INVALID_ARGUMENT,
          RuleId.TGT_10,
          "the override value handling " + handling + " is unknown");
    }
    Variant value = target.overrideValue();
    Optional<ByteString> bytes =
        value.scalar(ByteString.class).filter(unused -> node.isByteArray());
    boolean fits =
        bytes.isPresent()
            ? fills(List.of(bytes.get().length()), written)
            : tree.find(node.dataType()).filter(type -> tree.accepts(type, value)).isPresent()
                && fills(value.dimensions(), written)
                && fillsSubstring(value, written.substringSize());
    return fits
        ? Result.GOOD
        : Result.refusal(
            StatusCode.BAD_TYPE_MISMATCH,
            RuleId.TGT_10,
            "the override value "
                + ShownValue.of(value)
                + " does not fit "
                + written
                + " of "
                + Text.show(node.node()));
  }

  private static boolean fillsSubstring(Variant value, long size) {
    return size == Selection.UNKNOWN
        || value.elements().stream()
            .allMatch(
                element ->
                    element instanceof ByteString bytes
                        ? bytes.length() == size
                        : element instanceof String text && text.codePoints().count() == size);
  }

  private static boolean fills(List<Integer> dimensions, Selection written) {
    if (dimensions.isEmpty()) {
      return Ranks.allows(written.rank(), Ranks.SCALAR)
          || (written.hasRange() && written.isOneElement());
    }
    return Ranks.allows(written.rank(), dimensions.size())
        && IntStream.range(0, dimensions.size())
            .allMatch(
                i -> written.size(i) == Selection.UNKNOWN || written.size(i) == dimensions.get(i));
  }
}
