package io.github.pubsubrules.files.internal;

import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.ExpandedNodeId;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;

/** The built-in types that contain no other value. */
public final class Primitives {
  private static final Instant FIRST_DATE_TIME = Instant.parse("1601-01-01T00:00:00Z");
  private static final long TICKS_PER_SECOND = 10_000_000;
  private static final int HAS_LOCALE = 1;
  private static final int HAS_TEXT = 2;

  static final Codec<Integer> UINT16 = Codec.of(Decoder::uint16, Encoder::uint16);
  static final Codec<Integer> INT32 = Codec.of(Decoder::int32, Encoder::int32);
  static final Codec<Long> UINT32 =
      Codec.of(Decoder::uint32, (out, value) -> out.int32(value.intValue()));
  static final Codec<Instant> DATE_TIME =
      Codec.of(in -> instant(in.int64()), (out, value) -> out.int64(ticks(value)));
  static final Codec<StatusCode> STATUS_CODE = UINT32.map(StatusCode::of, StatusCode::value);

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
          in -> QualifiedName.of(in.uint16(), in.string()),
          (out, value) -> {
            out.uint16(value.namespaceIndex());
            STRING.write(out, value.name());
          });

  static final Codec<LocalizedText> LOCALIZED_TEXT =
      Codec.of(Primitives::readLocalizedText, Primitives::writeLocalizedText);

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

  private static LocalizedText readLocalizedText(Decoder in) {
    int mask = in.uint8();
    if (mask > (HAS_LOCALE | HAS_TEXT)) {
      throw in.malformed("the unknown encoding mask " + mask);
    }
    return mask == 0
        ? LocalizedText.EMPTY
        : LocalizedText.of(
            (mask & HAS_LOCALE) == 0 ? "" : in.string(), (mask & HAS_TEXT) == 0 ? "" : in.string());
  }

  private static void writeLocalizedText(Encoder out, LocalizedText value) {
    boolean hasLocale = !value.locale().isEmpty();
    boolean hasText = !value.text().isEmpty();
    out.uint8((hasLocale ? HAS_LOCALE : 0) | (hasText ? HAS_TEXT : 0));
    if (hasLocale) {
      out.string(value.locale());
    }
    if (hasText) {
      out.string(value.text());
    }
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
      case 0 -> twoByteNodeId(in.uint8());
      case 1 -> NodeId.of(in.uint8(), in.uint16());
      case 2 -> NodeId.of(in.uint16(), in.uint32());
      case 3 -> NodeId.of(in.uint16(), in.string());
      case 4 -> NodeId.of(in.uint16(), GUID.read(in));
      case 5 -> NodeId.of(in.uint16(), BYTE_STRING.read(in));
      default -> throw in.malformed("a NodeId of the unknown form " + form);
    };
  }

  /** Null ExtensionObjects are everywhere, and each starts with the null NodeId. */
  private static NodeId twoByteNodeId(int identifier) {
    return identifier == 0 ? NodeId.NULL : NodeId.of(0, identifier);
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
      out.uint16(number.intValue());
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
    out.uint16(namespace);
    codec.write(out, identifier);
  }

  private static ExpandedNodeId readExpandedNodeId(Decoder in) {
    int form = in.uint8();
    return ExpandedNodeId.builder()
        .nodeId(readNodeId(in, form & 0x3F))
        .namespaceUri((form & 0x80) == 0 ? "" : in.string())
        .serverIndex((form & 0x40) == 0 ? 0 : in.uint32())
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
