package io.github.pubsubrules.files.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.util.Optional;

/** Reads little-endian bytes, and believes no length before it has seen that many bytes. */
final class Decoder {
  final Budget budget;
  private final ByteBuffer bytes;

  Decoder(byte[] bytes) {
    this(ByteBuffer.wrap(bytes), new Budget());
  }

  Decoder(ByteBuffer bytes, Budget budget) {
    this.bytes = bytes.order(ByteOrder.LITTLE_ENDIAN);
    this.budget = budget;
  }

  /** Returns the buffer, once it is sure to have so many more bytes. */
  @CanIgnoreReturnValue
  ByteBuffer need(int count) {
    if (count > bytes.remaining()) {
      throw new CodecException(
          "it is truncated: %s bytes are needed at offset %s, and %s are left"
              .formatted(count, bytes.position(), bytes.remaining()));
    }
    return bytes;
  }

  int remaining() {
    return bytes.remaining();
  }

  int uint8() {
    return Byte.toUnsignedInt(need(1).get());
  }

  int uint16() {
    return Short.toUnsignedInt(need(2).getShort());
  }

  int int32() {
    return need(4).getInt();
  }

  long uint32() {
    return Integer.toUnsignedLong(int32());
  }

  long int64() {
    return need(8).getLong();
  }

  /** Reads the length of a string or array, where null counts as empty. */
  int length() {
    int length = int32();
    if (length < -1) {
      throw malformed("the length " + length);
    }
    need(length);
    return Math.max(0, length);
  }

  /** Reads a length, skips that many bytes, and returns a decoder for them alone. */
  Decoder block() {
    int length = length();
    int end = bytes.position() + length;
    Decoder block = new Decoder(bytes.duplicate().limit(end), budget);
    bytes.position(end);
    return block;
  }

  /** Returns a copy of the remaining bytes, and does not move. */
  byte[] rest() {
    byte[] rest = new byte[bytes.remaining()];
    bytes.get(bytes.position(), rest);
    return rest;
  }

  String string() {
    int length = length();
    if (length == 0) {
      return "";
    }
    int start = bytes.position();
    String text = new String(bytes.array(), bytes.arrayOffset() + start, length, UTF_8);
    if (text.indexOf('\uFFFD') >= 0) {
      try {
        text = UTF_8.newDecoder().decode(bytes.slice(start, length)).toString();
      } catch (CharacterCodingException e) {
        throw malformed("a String that is not UTF-8");
      }
    }
    bytes.position(start + length);
    return text;
  }

  /** Reads a value that must take all the remaining bytes. */
  <T> T readAll(Codec<T> codec) {
    T value = codec.read(this);
    checkEnd();
    return value;
  }

  void checkEnd() {
    if (bytes.hasRemaining()) {
      throw malformed(bytes.remaining() + " surplus bytes");
    }
  }

  /** Returns the value if the remaining bytes are exactly one, and does not move. */
  <T> Optional<T> tryAll(Codec<T> codec) {
    try {
      return Optional.of(new Decoder(bytes.duplicate(), budget).readAll(codec));
    } catch (CodecException e) {
      if (e.isPastLimit()) {
        throw e;
      }
      return Optional.empty();
    }
  }

  CodecException malformed(String found) {
    return new CodecException("it is damaged: " + found + " at offset " + bytes.position());
  }
}
