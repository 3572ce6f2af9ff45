package io.github.pubsubrules.files.internal;

import static io.github.pubsubrules.files.internal.ExtensionObjects.EXTENSION_OBJECT;
import static io.github.pubsubrules.files.internal.Primitives.BYTE_STRING;
import static io.github.pubsubrules.files.internal.Primitives.DATE_TIME;
import static io.github.pubsubrules.files.internal.Primitives.EXPANDED_NODE_ID;
import static io.github.pubsubrules.files.internal.Primitives.GUID;
import static io.github.pubsubrules.files.internal.Primitives.INT32;
import static io.github.pubsubrules.files.internal.Primitives.LOCALIZED_TEXT;
import static io.github.pubsubrules.files.internal.Primitives.NODE_ID;
import static io.github.pubsubrules.files.internal.Primitives.QUALIFIED_NAME;
import static io.github.pubsubrules.files.internal.Primitives.STATUS_CODE;
import static io.github.pubsubrules.files.internal.Primitives.STRING;
import static io.github.pubsubrules.files.internal.Primitives.TEXT;
import static io.github.pubsubrules.files.internal.Primitives.UINT16;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.primitives.UnsignedLong;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.DiagnosticInfo;
import io.github.pubsubrules.ua.ExpandedNodeId;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.Member;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Variants, and every built-in type as the Java class that a Variant holds it in. */
final class Variants {
  private static final int TYPE = 0x3F;
  private static final int DIMENSIONS = 0x40;
  private static final int ARRAY = 0x80;
  private static final int LAST_RESERVED_TYPE = 31;

  static final Codec<Variant> VARIANT = Budget.nested(Codec.of(Variants::read, Variants::write));

  private static final Codec<DataValue> DATA_VALUE =
      new MaskedLayout<>(DataValue.builder().build())
          .member(0x01, VARIANT, DataValue::value, DataValue::withValue)
          .member(0x02, STATUS_CODE, DataValue::status, DataValue::withStatus)
          .member(
              0x04, present(DATE_TIME), DataValue::sourceTimestamp, DataValue::withSourceTimestamp)
          .member(0x10, UINT16, DataValue::sourcePicoseconds, DataValue::withSourcePicoseconds)
          .member(
              0x08, present(DATE_TIME), DataValue::serverTimestamp, DataValue::withServerTimestamp)
          .member(0x20, UINT16, DataValue::serverPicoseconds, DataValue::withServerPicoseconds);

  private static final Codec<DiagnosticInfo> DIAGNOSTIC_INFO =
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

  private static final ImmutableMap<BuiltInType, Codec<Object>> SCALARS =
      Maps.toMap(EnumSet.complementOf(EnumSet.of(BuiltInType.NULL)), Variants::codecOf);

  private Variants() {}

  /** Returns the codec of a member of a built-in type, or of each element if it is an array. */
  static Codec<Object> elementOf(Member member) {
    return member.builtInType() == BuiltInType.STRING && !member.isArray()
        ? erased(STRING, String.class)
        : scalar(member.builtInType());
  }

  private static Codec<Object> scalar(BuiltInType type) {
    return requireNonNull(SCALARS.get(type));
  }

  private static Codec<Object> codecOf(BuiltInType type) {
    return switch (type) {
      case BOOLEAN ->
          Codec.of(in -> in.uint8() != 0, (out, value) -> out.uint8((Boolean) value ? 1 : 0));
      case SBYTE ->
          Codec.of(in -> (long) (byte) in.uint8(), (out, value) -> out.uint8(intValue(value)));
      case BYTE -> Codec.of(in -> (long) in.uint8(), (out, value) -> out.uint8(intValue(value)));
      case INT16 ->
          Codec.of(in -> (long) (short) in.uint16(), (out, value) -> out.uint16(intValue(value)));
      case UINT16 ->
          Codec.of(in -> (long) in.uint16(), (out, value) -> out.uint16(intValue(value)));
      case INT32 -> Codec.of(in -> (long) in.int32(), (out, value) -> out.int32(intValue(value)));
      case UINT32 -> Codec.of(Decoder::uint32, (out, value) -> out.int32(intValue(value)));
      case INT64 -> Codec.of(Decoder::int64, (out, value) -> out.int64((Long) value));
      case UINT64 ->
          Codec.of(
              in -> UnsignedLong.fromLongBits(in.int64()),
              (out, value) -> out.int64(((UnsignedLong) value).longValue()));
      case FLOAT ->
          Codec.of(
              in -> Float.intBitsToFloat(in.int32()),
              (out, value) -> out.int32(Float.floatToRawIntBits((Float) value)));
      case DOUBLE ->
          Codec.of(
              in -> Double.longBitsToDouble(in.int64()),
              (out, value) -> out.int64(Double.doubleToRawLongBits((Double) value)));
      case STRING, XML_ELEMENT -> erased(TEXT, String.class);
      case DATE_TIME -> erased(DATE_TIME, Instant.class);
      case GUID -> erased(GUID, UUID.class);
      case BYTE_STRING -> erased(BYTE_STRING, ByteString.class);
      case NODE_ID -> erased(NODE_ID, NodeId.class);
      case EXPANDED_NODE_ID -> erased(EXPANDED_NODE_ID, ExpandedNodeId.class);
      case STATUS_CODE -> erased(STATUS_CODE, StatusCode.class);
      case QUALIFIED_NAME -> erased(QUALIFIED_NAME, QualifiedName.class);
      case LOCALIZED_TEXT -> erased(LOCALIZED_TEXT, LocalizedText.class);
      case EXTENSION_OBJECT -> erased(ExtensionObjects.EXTENSION_OBJECT, ExtensionObject.class);
      case DATA_VALUE -> erased(DATA_VALUE, DataValue.class);
      case DIAGNOSTIC_INFO -> erased(DIAGNOSTIC_INFO, DiagnosticInfo.class);
      case NULL, VARIANT -> erased(VARIANT, Variant.class);
    };
  }

  private static <T> Codec<Object> erased(Codec<T> codec, Class<T> type) {
    return new Codec<>() {
      @Override
      public Object read(Decoder in) {
        return codec.read(in);
      }

      @Override
      public void write(Encoder out, Object value) {
        codec.write(out, type.cast(value));
      }
    };
  }

  private static <T> Codec<Optional<T>> present(Codec<T> codec) {
    return codec.map(Optional::of, Optional::orElseThrow);
  }

  private static int intValue(Object value) {
    return ((Long) value).intValue();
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
      return Variant.of(type, scalar(type).read(in));
    }
    List<Object> elements = scalar(type).readArray(in);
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
      scalar(value.type()).writeArray(out, value.elements());
    } else {
      scalar(value.type()).write(out, value.elements().get(0));
    }
    if (isMatrix) {
      INT32.writeArray(out, value.dimensions());
    }
  }
}
