package io.github.pubsubrules.files.internal;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.ExpandedNodeId;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.VersionTime;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;

/** The built-in types that contain no other value. */
public final class Primitives {
  private static final Instant FIRST_DATE_TIME = Instant.parse("1601-01-01T00:00:00Z");
  private static final long TICKS_PER_SECOND = 10_000_000;

  static final Codec<Boolean> BOOLEAN =
      Codec.of(in -> in.uint8() != 0, (out, value) -> out.uint8(value ? 1 : 0));
  static final Codec<Integer> BYTE = Codec.of(Decoder::uint8, Encoder::uint8);
  static final Codec<Integer> UINT16 =
      Codec.of(
          in -> Short.toUnsignedInt(in.need(2).getShort()),
          (out, value) -> out.room(2).putShort(value.shortValue()));
  static final Codec<Integer> INT32 = Codec.of(in -> in.need(4).getInt(), Encoder::int32);
  static final Codec<Long> UINT32 = INT32.map(Integer::toUnsignedLong, Long::intValue);
  static final Codec<Long> INT64 =
      Codec.of(in -> in.need(8).getLong(), (out, value) -> out.room(8).putLong(value));
  static final Codec<Float> FLOAT = INT32.map(Float::intBitsToFloat, Float::floatToRawIntBits);
  static final Codec<Double> DOUBLE =
      INT64.map(Double::longBitsToDouble, Double::doubleToRawLongBits);
  static final Codec<Instant> DATE_TIME = INT64.map(Primitives::instant, Primitives::ticks);
  static final Codec<StatusCode> STATUS_CODE = UINT32.map(StatusCode::of, StatusCode::value);
  static final Codec<VersionTime> VERSION_TIME = UINT32.map(VersionTime::of, VersionTime::value);

  /** A String as a value or an array's element: an empty one is written as empty. */
  static final Codec<String> TEXT = Codec.of(Decoder::string, Encoder::string);

  /** A String as a member: an empty one is written as null, which is how others say "none". */
  static final Codec<String> STRING =
      Codec.of(
          Decoder::string,
          (out, value) -> {
            if (value.isEmpty()) {
              out.int32(-1);
            } else {
              out.string(value);
            }
          });

  static final Codec<ImmutableList<String>> STRINGS = TEXT.array();

  static final Codec<ByteString> BYTE_STRING =
      Codec.of(
          in -> ByteString.of(in.block().rest()),
          (out, value) -> out.byteString(value.toByteArray()));

  static final Codec<UUID> GUID = Codec.of(Primitives::readGuid, Primitives::writeGuid);

  static final Codec<NodeId> NODE_ID =
      Codec.of(in -> readNodeId(in, in.uint8()), (out, value) -> writeNodeId(out, value, 0));

  static final Codec<ExpandedNodeId> EXPANDED_NODE_ID =
      Codec.of(Primitives::readExpandedNodeId, Primitives::writeExpandedNodeId);

  static final Codec<QualifiedName> QUALIFIED_NAME =
      Codec.of(
          in -> QualifiedName.of(UINT16.read(in), in.string()),
          (out, value) -> {
            UINT16.write(out, value.namespaceIndex());
            STRING.write(out, value.name());
          });

  static final Codec<LocalizedText> LOCALIZED_TEXT =
      new MaskedLayout<>(LocalizedText.EMPTY)
          .member(1, TEXT, LocalizedText::locale, (old, locale) -> LocalizedText.of(locale, ""))
          .member(
              2, TEXT, LocalizedText::text, (old, text) -> LocalizedText.of(old.locale(), text));

  private Primitives() {}

  /** Returns the time of a count of 100 ns since 1601. */
  public static Instant instant(long ticks) {
    return FIRST_DATE_TIME
        .plusSeconds(ticks / TICKS_PER_SECOND)
        .plusNanos(ticks % TICKS_PER_SECOND * 100);
  }

  /** Returns the count of 100 ns since 1601. */
  public static long ticks(Instant instant) {
    Duration since = Duration.between(FIRST_DATE_TIME, instant);
    return since.toSeconds() * TICKS_PER_SECOND + since.toNanosPart() / 100;
  }

  private static UUID readGuid(Decoder in) {
    ByteBuffer bytes = in.need(16);
    long high =
        (long) bytes.getInt() << 32
            | Short.toUnsignedLong(bytes.getShort()) << 16
            | Short.toUnsignedLong(bytes.getShort());
    return new UUID(high, Long.reverseBytes(bytes.getLong()));
  }

  private static void writeGuid(Encoder out, UUID value) {
    long high = value.getMostSignificantBits();
    out.room(16)
        .putInt((int) (high >> 32))
        .putShort((short) (high >> 16))
        .putShort((short) high)
        .putLong(Long.reverseBytes(value.getLeastSignificantBits()));
  }

  private static NodeId readNodeId(Decoder in, int form) {
    return switch (form) {
      case 0 -> NodeId.of(0, in.uint8());
      case 1 -> NodeId.of(in.uint8(), UINT16.read(in));
      case 2 -> NodeId.of(UINT16.read(in), UINT32.read(in));
      case 3 -> NodeId.of(UINT16.read(in), in.string());
      case 4 -> NodeId.of(UINT16.read(in), GUID.read(in));
      case 5 -> NodeId.of(UINT16.read(in), BYTE_STRING.read(in));
      default -> throw in.malformed("a NodeId of the unknown form " + form);
    };
  }

  private static void writeNodeId(Encoder out, NodeId value, int flags) {
    int namespace = value.namespaceIndex();
    Object identifier = value.identifier();
    if (identifier instanceof Long number && namespace == 0 && number <= 0xFF) {
      out.uint8(flags);
      out.uint8(number.intValue());
    } else if (identifier instanceof Long number && namespace <= 0xFF && number <= 0xFFFF) {
      out.uint8(flags | 1);
      out.uint8(namespace);
      UINT16.write(out, number.intValue());
    } else if (identifier instanceof Long number) {
      writeLongForm(out, flags | 2, namespace, UINT32, number);
    } else if (identifier instanceof String text) {
      writeLongForm(out, flags | 3, namespace, TEXT, text);
    } else if (identifier instanceof UUID guid) {
      writeLongForm(out, flags | 4, namespace, GUID, guid);
    } else {
      writeLongForm(out, flags | 5, namespace, BYTE_STRING, (ByteString) identifier);
    }
  }

  private static <T> void writeLongForm(
      Encoder out, int form, int namespace, Codec<T> codec, T identifier) {
    out.uint8(form);
    UINT16.write(out, namespace);
    codec.write(out, identifier);
  }

  private static ExpandedNodeId readExpandedNodeId(Decoder in) {
    int form = in.uint8();
    return ExpandedNodeId.builder()
        .nodeId(readNodeId(in, form & 0x3F))
        .namespaceUri((form & 0x80) == 0 ? "" : in.string())
        .serverIndex((form & 0x40) == 0 ? 0 : UINT32.read(in))
        .build();
  }

  private static void writeExpandedNodeId(Encoder out, ExpandedNodeId value) {
    boolean hasUri = !value.namespaceUri().isEmpty();
    boolean hasServer = value.serverIndex() != 0;
    writeNodeId(out, value.nodeId(), (hasUri ? 0x80 : 0) | (hasServer ? 0x40 : 0));
    if (hasUri) {
      out.string(value.namespaceUri());
    }
    if (hasServer) {
      UINT32.write(out, value.serverIndex());
    }
  }
}
