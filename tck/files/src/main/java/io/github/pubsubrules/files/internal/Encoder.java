package io.github.pubsubrules.files.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Bytes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Writes little-endian bytes into a buffer that grows up to the size limit. */
final class Encoder {
  final Budget budget = new Budget();
  private ByteBuffer bytes = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);

  /** Returns the buffer, once it has room for so many more bytes. */
  ByteBuffer room(int count) {
    if (count > bytes.remaining()) {
      long needed = (long) bytes.position() + count;
      Budget.checkSize(needed);
      int capacity = (int) Math.min(2 * needed, Budget.MAX_BYTES);
      bytes = ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN).put(bytes.flip());
    }
    return bytes;
  }

  void uint8(int value) {
    room(1).put((byte) value);
  }

  void uint16(int value) {
    room(2).putShort((short) value);
  }

  void int32(int value) {
    room(4).putInt(value);
  }

  void int64(long value) {
    room(8).putLong(value);
  }

  void byteString(byte[] value) {
    int32(value.length);
    room(value.length).put(value);
  }

  void string(String value) {
    byte[] utf8 = value.getBytes(UTF_8);
    // getBytes puts a question mark where it cannot encode.
    if (Bytes.contains(utf8, (byte) '?') && !UTF_8.newEncoder().canEncode(value)) {
      throw new CodecException("a String has half of a surrogate pair, which UTF-8 cannot hold");
    }
    byteString(utf8);
  }

  /** Writes a value with its length before it. */
  <T> void block(Codec<T> codec, T value) {
    int32(0);
    int start = bytes.position();
    codec.write(this, value);
    bytes.putInt(start - 4, bytes.position() - start);
  }

  Cost cost() {
    return new Cost(bytes.position(), budget.spent());
  }

  byte[] toByteArray() {
    return Arrays.copyOf(bytes.array(), bytes.position());
  }
}
