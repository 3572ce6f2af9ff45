package io.github.pubsubrules.ua.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import com.google.common.primitives.UnsignedLong;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.ExpandedNodeId;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import java.time.Instant;
import java.util.Arrays;
import java.util.UUID;

/** The bytes of a {@link BinaryBody}, and the built-in types that contain no other value. */
final class BinaryInput {
  private static final Instant FIRST_DATE_TIME = Instant.parse("1601-01-01T00:00:00Z");
  private static final long TICKS_PER_SECOND = 10_000_000;

  /** Has no stack trace, because one body can hold any number of damaged ones. */
  static final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unreadable() {
      super(null, null, false, false);
    }
  }

  /** Bytes with their length before them. */
  record Block(int start, int end, int outerEnd) {}

  private final byte[] bytes;
  private int position;
  private int end;

  BinaryInput(byte[] bytes) {
    this.bytes = bytes;
    end = bytes.length;
  }

  static void require(boolean condition) {
    if (!condition) {
      throw new Unreadable();
    }
  }

  boolean isAtEnd() {
    return position == end;
  }

  /** Reads a length, and hides what lies beyond it until {@link #leave}. */
  Block enterBlock() {
    int length = length();
    Block block = new Block(position, position + length, end);
    end = block.end();
    return block;
  }

  void leave(Block block) {
    position = block.end();
    end = block.outerEnd();
  }

  ByteString bytesOf(Block block) {
    return ByteString.of(Arrays.copyOfRange(bytes, block.start(), block.end()));
  }

  long unsigned(int size) {
    require(size <= end - position);
    long value = 0;
    for (int i = 0; i < size; i++) {
      value |= Byte.toUnsignedLong(bytes[position++]) << (8 * i);
    }
    return value;
  }

  int mask(int greatest) {
    int mask = (int) unsigned(1);
    require(mask <= greatest);
    return mask;
  }

  int uint16() {
    return (int) unsigned(2);
  }

  int int32() {
    return (int) unsigned(4);
  }

  int length() {
    int length = int32();
    require(length >= -1 && length <= end - position);
    return Math.max(0, length);
  }

  Object simple(BuiltInType type) {
    return switch (type) {
      case BOOLEAN -> unsigned(1) != 0;
      case SBYTE -> (long) (byte) unsigned(1);
      case BYTE -> unsigned(1);
      case INT16 -> (long) (short) unsigned(2);
      case UINT16 -> unsigned(2);
      case INT32 -> (long) int32();
      case UINT32 -> unsigned(4);
      case INT64 -> unsigned(8);
      case UINT64 -> UnsignedLong.fromLongBits(unsigned(8));
      case FLOAT -> Float.intBitsToFloat(int32());
      case DOUBLE -> Double.longBitsToDouble(unsigned(8));
      case STRING, XML_ELEMENT -> string();
      case DATE_TIME -> dateTime();
      case GUID -> guid();
      case BYTE_STRING -> byteString();
      case NODE_ID -> nodeId();
      case EXPANDED_NODE_ID -> expandedNodeId();
      case STATUS_CODE -> statusCode();
      case QUALIFIED_NAME -> QualifiedName.of(uint16(), string());
      case LOCALIZED_TEXT -> localizedText();
      case NULL, EXTENSION_OBJECT, DATA_VALUE, VARIANT, DIAGNOSTIC_INFO ->
          throw new IllegalArgumentException(type + " is not simple");
    };
  }

  String string() {
    int length = length();
    require(Utf8.isWellFormed(bytes, position, length));
    position += length;
    return new String(bytes, position - length, length, UTF_8);
  }

  ByteString byteString() {
    Block block = enterBlock();
    leave(block);
    return bytesOf(block);
  }

  Instant dateTime() {
    long ticks = unsigned(8);
    return FIRST_DATE_TIME
        .plusSeconds(ticks / TICKS_PER_SECOND)
        .plusNanos(ticks % TICKS_PER_SECOND * 100);
  }

  StatusCode statusCode() {
    return StatusCode.of(unsigned(4));
  }

  private UUID guid() {
    return new UUID(
        unsigned(4) << 32 | unsigned(2) << 16 | unsigned(2), Long.reverseBytes(unsigned(8)));
  }

  NodeId nodeId() {
    return nodeId(mask(0xFF));
  }

  private NodeId nodeId(int form) {
    return switch (form) {
      case 0 -> NodeId.of(0, unsigned(1));
      case 1 -> NodeId.of(mask(0xFF), unsigned(2));
      case 2 -> NodeId.of(uint16(), unsigned(4));
      case 3 -> NodeId.of(uint16(), string());
      case 4 -> NodeId.of(uint16(), guid());
      case 5 -> NodeId.of(uint16(), byteString());
      default -> throw new Unreadable();
    };
  }

  private ExpandedNodeId expandedNodeId() {
    int form = mask(0xFF);
    return ExpandedNodeId.builder()
        .nodeId(nodeId(form & 0x3F))
        .namespaceUri((form & 0x80) == 0 ? "" : string())
        .serverIndex((form & 0x40) == 0 ? 0 : unsigned(4))
        .build();
  }

  private LocalizedText localizedText() {
    int mask = mask(3);
    return LocalizedText.of((mask & 1) == 0 ? "" : string(), (mask & 2) == 0 ? "" : string());
  }
}
