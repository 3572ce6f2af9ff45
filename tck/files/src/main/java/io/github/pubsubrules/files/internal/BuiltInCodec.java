package io.github.pubsubrules.files.internal;

import static io.github.pubsubrules.files.internal.ExtensionObjects.EXTENSION_OBJECT;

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
import java.util.UUID;

/**
 * A built-in type, as the Java class that a Variant holds it in. Nearly every value passes through
 * here, and one class with a switch is faster than a codec for each type.
 *
 * @param emptyIsNull whether an empty String is written as null, which is how others say "none"
 */
record BuiltInCodec(BuiltInType type, boolean emptyIsNull) implements Codec<Object> {
  static BuiltInCodec of(BuiltInType type) {
    return new BuiltInCodec(type, false);
  }

  /** Returns the codec of a member, or of each element if it is an array. */
  static BuiltInCodec of(Member member) {
    return new BuiltInCodec(member.builtInType(), !member.isArray());
  }

  @Override
  public Object read(Decoder in) {
    return switch (type) {
      case BOOLEAN -> in.uint8() != 0;
      case SBYTE -> (long) (byte) in.uint8();
      case BYTE -> (long) in.uint8();
      case INT16 -> (long) (short) in.uint16();
      case UINT16 -> (long) in.uint16();
      case INT32 -> (long) in.int32();
      case UINT32 -> in.uint32();
      case INT64 -> in.int64();
      case UINT64 -> UnsignedLong.fromLongBits(in.int64());
      case FLOAT -> Float.intBitsToFloat(in.int32());
      case DOUBLE -> Double.longBitsToDouble(in.int64());
      case STRING, XML_ELEMENT -> in.string();
      case DATE_TIME -> Primitives.DATE_TIME.read(in);
      case GUID -> Primitives.GUID.read(in);
      case BYTE_STRING -> Primitives.BYTE_STRING.read(in);
      case NODE_ID -> Primitives.NODE_ID.read(in);
      case EXPANDED_NODE_ID -> Primitives.EXPANDED_NODE_ID.read(in);
      case STATUS_CODE -> Primitives.STATUS_CODE.read(in);
      case QUALIFIED_NAME -> Primitives.QUALIFIED_NAME.read(in);
      case LOCALIZED_TEXT -> Primitives.LOCALIZED_TEXT.read(in);
      case EXTENSION_OBJECT -> EXTENSION_OBJECT.read(in);
      case DATA_VALUE -> Variants.DATA_VALUE.read(in);
      case DIAGNOSTIC_INFO -> Variants.DIAGNOSTIC_INFO.read(in);
      case NULL, VARIANT -> Variants.VARIANT.read(in);
    };
  }

  @Override
  public void write(Encoder out, Object value) {
    switch (type) {
      case BOOLEAN -> out.uint8((Boolean) value ? 1 : 0);
      case SBYTE, BYTE -> out.uint8(((Long) value).intValue());
      case INT16, UINT16 -> out.uint16(((Long) value).intValue());
      case INT32, UINT32 -> out.int32(((Long) value).intValue());
      case INT64, UINT64 -> out.int64(((Number) value).longValue());
      case FLOAT -> out.int32(Float.floatToRawIntBits((Float) value));
      case DOUBLE -> out.int64(Double.doubleToRawLongBits((Double) value));
      case STRING -> (emptyIsNull ? Primitives.STRING : Primitives.TEXT).write(out, (String) value);
      case XML_ELEMENT -> out.string((String) value);
      case DATE_TIME -> Primitives.DATE_TIME.write(out, (Instant) value);
      case GUID -> Primitives.GUID.write(out, (UUID) value);
      case BYTE_STRING -> Primitives.BYTE_STRING.write(out, (ByteString) value);
      case NODE_ID -> Primitives.NODE_ID.write(out, (NodeId) value);
      case EXPANDED_NODE_ID -> Primitives.EXPANDED_NODE_ID.write(out, (ExpandedNodeId) value);
      case STATUS_CODE -> Primitives.STATUS_CODE.write(out, (StatusCode) value);
      case QUALIFIED_NAME -> Primitives.QUALIFIED_NAME.write(out, (QualifiedName) value);
      case LOCALIZED_TEXT -> Primitives.LOCALIZED_TEXT.write(out, (LocalizedText) value);
      case EXTENSION_OBJECT -> EXTENSION_OBJECT.write(out, (ExtensionObject) value);
      case DATA_VALUE -> Variants.DATA_VALUE.write(out, (DataValue) value);
      case DIAGNOSTIC_INFO -> Variants.DIAGNOSTIC_INFO.write(out, (DiagnosticInfo) value);
      case NULL, VARIANT -> Variants.VARIANT.write(out, (Variant) value);
    }
  }
}
