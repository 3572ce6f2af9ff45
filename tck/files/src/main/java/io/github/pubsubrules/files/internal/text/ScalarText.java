package io.github.pubsubrules.files.internal.text;

import static io.github.pubsubrules.internal.Text.quote;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import com.google.common.primitives.UnsignedLong;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.files.internal.CodecException;
import io.github.pubsubrules.files.internal.Primitives;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.internal.StandardType;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The spelling of numbers, times and other simple values, which XML and JSON share. */
final class ScalarText {
  private static final String EARLIEST = "0001-01-01T00:00:00";
  private static final String LATEST = "9999-12-31T23:59:59";
  private static final Pattern END_OF_RANGE =
      Pattern.compile("(" + EARLIEST + "|" + LATEST + ")(\\.0+)?(Z|[+-]00:00)?");
  private static final Instant FIRST = Primitives.instant(0);
  private static final Instant LAST = Primitives.instant(Long.MAX_VALUE);
  private static final Instant LEAST = Primitives.instant(Long.MIN_VALUE);

  private static final int MAX_NUMBER_LENGTH = 1000;
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+([0-9]++(\\.[0-9]*+)?+|\\.[0-9]++)([eE][+-]?+[0-9]++)?+");
  private static final Pattern LONG_YEAR = Pattern.compile("[0-9]{5}");

  private ScalarText() {}

  static CodecException notA(Object type, String text) {
    return new CodecException(quote(text) + " is no " + type);
  }

  /** Returns an integer of a type, in the class that a Variant holds it in. */
  static Object integer(BuiltInType type, long value) {
    boolean fits =
        switch (type) {
          case SBYTE -> value == (byte) value;
          case BYTE -> value >>> 8 == 0;
          case INT16 -> value == (short) value;
          case UINT16 -> value >>> 16 == 0;
          case INT32 -> value == (int) value;
          case UINT32 -> value >>> 32 == 0;
          case UINT64 -> value >= 0;
          default -> true;
        };
    if (!fits) {
      throw new CodecException(type + " cannot hold " + value);
    }
    return type == BuiltInType.UINT64 ? UnsignedLong.valueOf(value) : (Object) value;
  }

  static Object integer(BuiltInType type, String text) {
    Long plain = Longs.tryParse(text);
    if (plain != null) {
      return integer(type, plain);
    }
    if (!isDecimal(text)) {
      throw notA(type, text);
    }
    try {
      BigDecimal number = new BigDecimal(text);
      // A number with a large exponent would take long to spell out.
      return type == BuiltInType.UINT64 && number.scale() == 0
          ? UnsignedLong.valueOf(number.toBigInteger())
          : integer(type, number.longValueExact());
    } catch (ArithmeticException | IllegalArgumentException e) {
      throw new CodecException(type + " cannot hold " + Text.show(text));
    }
  }

  private static boolean isDecimal(String text) {
    return text.length() <= MAX_NUMBER_LENGTH && DECIMAL.matcher(text).matches();
  }

  /** Reads a Float or Double from a decimal number, or from either format's special words. */
  static Object real(BuiltInType type, String text) {
    return switch (text) {
      case "INF", "+INF", "Infinity" -> narrow(type, Double.POSITIVE_INFINITY);
      case "-INF", "-Infinity" -> narrow(type, Double.NEGATIVE_INFINITY);
      case "NaN" -> narrow(type, Double.NaN);
      default -> {
        // Most are whole milliseconds, which need no pattern. Zero may have a sign.
        Integer whole = text.startsWith("-0") ? null : Ints.tryParse(text);
        if (whole == null && !isDecimal(text)) {
          throw notA(type, text);
        }
        yield whole == null ? finite(type, text) : narrow(type, whole);
      }
    };
  }

  private static Object narrow(BuiltInType type, double value) {
    return type == BuiltInType.FLOAT ? (Object) (float) value : (Object) value;
  }

  private static Object finite(BuiltInType type, String text) {
    double value = type == BuiltInType.FLOAT ? Float.parseFloat(text) : Double.parseDouble(text);
    if (Double.isInfinite(value)) {
      throw new CodecException(type + " cannot hold " + Text.show(text));
    }
    return narrow(type, value);
  }

  /** Spells a Float or Double so that it reads back the same, and a whole one without a point. */
  static String ofReal(Number value) {
    double number = value.doubleValue();
    int whole = (int) number;
    return Double.compare(whole, number) == 0 ? Integer.toString(whole) : value.toString();
  }

  /** Reads {@code Sign_2}, or either half of it. */
  static Object enumeration(StandardType type, String text) {
    Long named = type.enumerators().get(text);
    if (named != null) {
      return named;
    }
    int bar = text.lastIndexOf('_');
    Integer number = Ints.tryParse(text.substring(bar + 1));
    Long meant = bar < 0 ? null : type.enumerators().get(text.substring(0, bar));
    if (number == null || (meant != null && meant != number.longValue())) {
      List<String> choices =
          type.enumerators().values().stream().map(value -> ofEnumeration(type, value)).toList();
      throw notA(type.name() + ", which has " + String.join(", ", choices), text);
    }
    return number.longValue();
  }

  static String ofEnumeration(StandardType type, long value) {
    for (Map.Entry<String, Long> enumerator : type.enumerators().entrySet()) {
      if (enumerator.getValue() == value) {
        return enumerator.getKey() + "_" + value;
      }
    }
    return Long.toString(value);
  }

  /** Reads a time. One without a zone is taken as UTC, and reported. */
  static Instant dateTime(String text, Consumer<String> notes) {
    Matcher end = END_OF_RANGE.matcher(text);
    if (end.matches()) {
      return end.group(1).equals(EARLIEST) ? FIRST : LAST;
    }
    TemporalAccessor time;
    try {
      time =
          DateTimeFormatter.ISO_DATE_TIME.parse(
              LONG_YEAR.matcher(text).lookingAt() ? "+" + text : text);
    } catch (DateTimeException e) {
      throw notA("DateTime such as 2025-01-31T12:00:00Z", text);
    }
    boolean hasZone = time.isSupported(ChronoField.OFFSET_SECONDS);
    if (!hasZone) {
      notes.accept("a time without a zone is taken as UTC");
    }
    Instant instant =
        LocalDateTime.from(time).toInstant(hasZone ? ZoneOffset.from(time) : ZoneOffset.UTC);
    if (instant.isBefore(LEAST) || instant.isAfter(LAST)) {
      return instant.isAfter(LAST) ? LAST : FIRST;
    }
    return Primitives.instant(Primitives.ticks(instant));
  }

  static String ofDateTime(Instant time) {
    if (time.equals(FIRST) || time.equals(LAST)) {
      return (time.equals(FIRST) ? EARLIEST : LATEST) + "Z";
    }
    String text = time.toString();
    // These two stand for the ends of the range, so the times themselves get another zone.
    if (text.equals(EARLIEST + "Z")) {
      return "0001-01-01T01:00:00+01:00";
    }
    if (text.equals(LATEST + "Z")) {
      return "9999-12-31T22:59:59-01:00";
    }
    return text.startsWith("+") ? text.substring(1) : text;
  }

  static ByteString byteString(String text) {
    try {
      return ByteString.of(Base64.getDecoder().decode(CharMatcher.whitespace().removeFrom(text)));
    } catch (IllegalArgumentException e) {
      throw notA("ByteString in Base64", text);
    }
  }

  static String ofByteString(ByteString bytes) {
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  /** Refuses a String that UTF-8 cannot hold. */
  @CanIgnoreReturnValue
  static String checkSurrogates(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))
          && !Character.isSupplementaryCodePoint(text.codePointAt(i++))) {
        throw new CodecException("a String has half of a surrogate pair, which UTF-8 cannot hold");
      }
    }
    return text;
  }
}
