package io.github.pubsubrules.ua;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.primitives.UnsignedLong;
import io.github.pubsubrules.internal.Unsigned;
import java.time.Instant;
import java.time.temporal.ChronoField;

/** The one Java value that stands for a scalar of a built-in type. */
final class Scalars {
  private static final Instant FIRST_DATE_TIME = Instant.parse("1601-01-01T00:00:00Z");
  // An Int64 of 100 ns ticks, on either side of 1601.
  private static final Instant MIN_DATE_TIME =
      FIRST_DATE_TIME.minusSeconds(922_337_203_685L).minusNanos(477_580_800);
  private static final Instant MAX_DATE_TIME =
      FIRST_DATE_TIME.plusSeconds(922_337_203_685L).plusNanos(477_580_700);

  private Scalars() {}

  static Object normalise(BuiltInType type, Object value) {
    Object widened =
        value instanceof Integer || value instanceof Short || value instanceof Byte
            ? Long.valueOf(((Number) value).longValue())
            : requireNonNull(value);
    if (type == BuiltInType.UINT64 && widened instanceof Long number) {
      return UnsignedLong.valueOf(inRange(type, number, 0, Long.MAX_VALUE));
    }
    if (!type.javaClass().isInstance(widened)) {
      throw new IllegalArgumentException(
          "%s needs a %s, not a %s"
              .formatted(type, type.javaClass().getSimpleName(), value.getClass().getSimpleName()));
    }
    return switch (type) {
      case SBYTE -> inRange(type, (Long) widened, Byte.MIN_VALUE, Byte.MAX_VALUE);
      case BYTE -> inRange(type, (Long) widened, 0, 0xFF);
      case INT16 -> inRange(type, (Long) widened, Short.MIN_VALUE, Short.MAX_VALUE);
      case UINT16 -> inRange(type, (Long) widened, 0, Unsigned.MAX_UINT16);
      case INT32 -> inRange(type, (Long) widened, Integer.MIN_VALUE, Integer.MAX_VALUE);
      case UINT32 -> inRange(type, (Long) widened, 0, Unsigned.MAX_UINT32);
      case DATE_TIME -> dateTime((Instant) widened);
      default -> widened;
    };
  }

  private static Long inRange(BuiltInType type, Long value, long min, long max) {
    checkArgument(value >= min && value <= max, "%s cannot hold %s", type, value);
    return value;
  }

  static Instant dateTime(Instant instant) {
    Instant ticks = instant.minusNanos(instant.get(ChronoField.NANO_OF_SECOND) % 100);
    checkArgument(
        !ticks.isBefore(MIN_DATE_TIME) && !ticks.isAfter(MAX_DATE_TIME),
        "DateTime cannot hold %s",
        instant);
    return ticks;
  }

  static Object defaultOf(BuiltInType type) {
    return switch (type) {
      case BOOLEAN -> false;
      case SBYTE, BYTE, INT16, UINT16, INT32, UINT32, INT64, UINT64 -> 0L;
      case FLOAT -> 0f;
      case DOUBLE -> 0d;
      case STRING, XML_ELEMENT -> "";
      case DATE_TIME -> FIRST_DATE_TIME;
      case GUID -> Guids.NULL;
      case BYTE_STRING -> ByteString.EMPTY;
      case NODE_ID -> NodeId.NULL;
      case EXPANDED_NODE_ID -> ExpandedNodeId.builder().build();
      case STATUS_CODE -> StatusCode.GOOD;
      case QUALIFIED_NAME -> QualifiedName.NULL;
      case LOCALIZED_TEXT -> LocalizedText.EMPTY;
      case EXTENSION_OBJECT -> ExtensionObject.NULL;
      case DATA_VALUE -> DataValue.builder().build();
      case DIAGNOSTIC_INFO -> DiagnosticInfo.builder().build();
      case NULL, VARIANT -> Variant.NULL;
    };
  }
}
