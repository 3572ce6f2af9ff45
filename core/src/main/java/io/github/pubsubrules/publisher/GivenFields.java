package io.github.pubsubrules.publisher;

import static io.github.pubsubrules.internal.Text.quote;

import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.KnownType;
import io.github.pubsubrules.call.internal.Selection;
import io.github.pubsubrules.call.internal.TypeTree;
import io.github.pubsubrules.internal.Credentials;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.internal.FieldTypes;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NumericRange;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.ShownValue;
import java.util.function.Supplier;

/**
 * Fields that are not derived but stand as they are: a template's, a class's, or those that a write
 * leaves alone. It says what fits them, by TGT-6 and TGT-7 with the field as the receiver.
 */
final class GivenFields {
  private final TypeTree tree;
  private final FieldTypes types;

  GivenFields(DataSetMetaDataType metaData, AddressSpace addressSpace) {
    tree = new TypeTree(addressSpace);
    types = new FieldTypes(metaData, addressSpace, tree);
  }

  boolean isNumeric(FieldMetaData field) {
    return types.of(field).filter(type -> type.isA(KnownType.NUMBER)).isPresent();
  }

  /** Returns Good, or Bad_TypeMismatch if the field cannot hold what the source gives. */
  Result checkSource(FieldMetaData field, EntryChecker.Source source) {
    return checkSource(
        field,
        () -> Text.show(source.attribute().node()),
        source.type().type(),
        source.selection());
  }

  Result checkSource(
      FieldMetaData field, Supplier<String> source, KnownType type, Selection selection) {
    Selection whole = new Selection(FieldTypes.shapeOf(field), NumericRange.parse(""));
    boolean fits =
        (types.isByteArray(field)
                && type.encoding() == BuiltInType.BYTE_STRING
                && selection.isScalar())
            || (type.isA(types.declaredType(field)) && selection.hasRankFor(whole));
    return fits
        ? Result.GOOD
        : mismatch(
            source.get()
                + ", a "
                + Text.show(type.attributes().browseName().name())
                + " of rank "
                + selection.shape().rank()
                + ",",
            field);
  }

  /** Returns Good, or Bad_TypeMismatch if the field cannot hold the value. Null fits any. */
  Result checkValue(FieldMetaData field, Variant value) {
    if (types.holds(field, value)) {
      return Result.GOOD;
    }
    boolean isSecret = Credentials.isSuggestedBy(field.name());
    return mismatch("the value " + (isSecret ? Credentials.MASK : ShownValue.of(value)), field);
  }

  private Result mismatch(String given, FieldMetaData field) {
    Object type =
        types
            .inHost(field.dataType())
            .flatMap(tree::find)
            .<Object>map(known -> known.attributes().browseName().name())
            .orElse(field.dataType());
    return Result.refusal(
        StatusCode.BAD_TYPE_MISMATCH,
        RuleId.PUB_15,
        given
            + " does not fit the field "
            + quote(field.name())
            + ", a "
            + Text.show(type)
            + " of rank "
            + field.valueRank()
            + (field.arrayDimensions().isEmpty() ? "" : " and at most " + field.arrayDimensions()));
  }
}
