package io.github.pubsubrules.files.internal;

import static io.github.pubsubrules.files.internal.Primitives.DATE_TIME;
import static io.github.pubsubrules.files.internal.Primitives.INT32;
import static io.github.pubsubrules.files.internal.Primitives.STATUS_CODE;
import static io.github.pubsubrules.files.internal.Primitives.TEXT;
import static io.github.pubsubrules.files.internal.Primitives.UINT16;

import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.DiagnosticInfo;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Optional;

/** The built-in types that can contain themselves, but for ExtensionObjects. */
final class Variants {
  private static final int TYPE = 0x3F;
  private static final int DIMENSIONS = 0x40;
  private static final int ARRAY = 0x80;
  private static final int LAST_RESERVED_TYPE = 31;

  static final Codec<Variant> VARIANT = Budget.nested(Codec.of(Variants::read, Variants::write));

  static final Codec<DataValue> DATA_VALUE =
      new MaskedLayout<>(DataValue.builder().build())
          .member(0x01, VARIANT, DataValue::value, DataValue::withValue)
          .member(0x02, STATUS_CODE, DataValue::status, DataValue::withStatus)
          .member(
              0x04, present(DATE_TIME), DataValue::sourceTimestamp, DataValue::withSourceTimestamp)
          .member(0x10, UINT16, DataValue::sourcePicoseconds, DataValue::withSourcePicoseconds)
          .member(
              0x08, present(DATE_TIME), DataValue::serverTimestamp, DataValue::withServerTimestamp)
          .member(0x20, UINT16, DataValue::serverPicoseconds, DataValue::withServerPicoseconds);

  static final Codec<DiagnosticInfo> DIAGNOSTIC_INFO =
      new MaskedLayout<>(DiagnosticInfo.builder().build())
          .member(0x01, INT32, DiagnosticInfo::symbolicId, DiagnosticInfo::withSymbolicId)
          .member(0x02, INT32, DiagnosticInfo::namespaceUri, DiagnosticInfo::withNamespaceUri)
          .member(0x08, INT32, DiagnosticInfo::locale, DiagnosticInfo::withLocale)
          .member(0x04, INT32, DiagnosticInfo::localizedText, DiagnosticInfo::withLocalizedText)
          .member(0x10, TEXT, DiagnosticInfo::additionalInfo, DiagnosticInfo::withAdditionalInfo)
          .member(
              0x20,
              present(STATUS_CODE),
              DiagnosticInfo::innerStatusCode,
              DiagnosticInfo::withInnerStatusCode)
          .member(
              0x40,
              present(Budget.nested(Codec.of(Variants::readInner, Variants::writeInner))),
              DiagnosticInfo::innerDiagnosticInfo,
              DiagnosticInfo::withInnerDiagnosticInfo);

  private Variants() {}

  private static <T> Codec<Optional<T>> present(Codec<T> codec) {
    return codec.map(Optional::of, Optional::orElseThrow);
  }

  private static DiagnosticInfo readInner(Decoder in) {
    in.budget.spend(1);
    return DIAGNOSTIC_INFO.read(in);
  }

  private static void writeInner(Encoder out, DiagnosticInfo value) {
    out.budget.spend(1);
    DIAGNOSTIC_INFO.write(out, value);
  }

  private static Variant read(Decoder in) {
    int mask = in.uint8();
    if (mask == 0 || (mask == ARRAY && in.length() == 0)) {
      return Variant.NULL;
    }
    int typeId = mask & TYPE;
    // Part 6 has decoders take the type ids that it reserves as ByteStrings.
    BuiltInType type = BuiltInType.fromId(typeId).orElse(BuiltInType.BYTE_STRING);
    boolean isArray = (mask & ARRAY) != 0;
    boolean hasDimensions = (mask & DIMENSIONS) != 0;
    if (typeId == 0
        || typeId > LAST_RESERVED_TYPE
        || (!isArray && (hasDimensions || type == BuiltInType.VARIANT))) {
      throw in.malformed("a Variant with the encoding mask " + mask);
    }
    in.budget.spend(1);
    if (!isArray) {
      return Variant.of(type, BuiltInCodec.of(type).read(in));
    }
    List<Object> elements = BuiltInCodec.of(type).readArray(in);
    List<Integer> dimensions = hasDimensions ? INT32.readArray(in) : List.of();
    try {
      return dimensions.isEmpty()
          ? Variant.ofArray(type, elements)
          : Variant.ofMatrix(type, elements, dimensions);
    } catch (IllegalArgumentException e) {
      throw in.malformed("dimensions that do not hold " + elements.size() + " elements");
    }
  }

  private static void write(Encoder out, Variant value) {
    boolean isMatrix = value.dimensions().size() > 1;
    out.uint8(value.type().id() | (value.isArray() ? ARRAY : 0) | (isMatrix ? DIMENSIONS : 0));
    if (value.isNull()) {
      return;
    }
    out.budget.spend(1);
    if (value.isArray()) {
      BuiltInCodec.of(value.type()).writeArray(out, value.elements());
    } else {
      BuiltInCodec.of(value.type()).write(out, value.elements().get(0));
    }
    if (isMatrix) {
      INT32.writeArray(out, value.dimensions());
    }
  }
}
