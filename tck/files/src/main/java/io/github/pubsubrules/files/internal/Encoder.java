package io.github.pubsubrules.files.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Bytes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Writes little-endian bytes. A growing buffer would hold a large value three times over, so past a
 * few MiB the bytes are only counted, and then written again into an array of their exact size.
 */
final class Encoder {
  private static final int MAX_GROWTH = 4 << 20;

  /** Enough for any value but a String or ByteString. */
  private static final int SCRATCH = 64;

  final Budget budget = new Budget();
  private final int maxKept;
  private ByteBuffer bytes;

  /** How many bytes came before those in the buffer, and are gone. */
  private int dropped;

  private Encoder(int capacity, int maxKept) {
    this.bytes = ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
    this.maxKept = maxKept;
  }

  /** Returns what a writer spends of the limits, and keeps none of its bytes. */
  static Cost measure(Consumer<Encoder> writer) {
    Encoder out = new Encoder(SCRATCH, 0);
    writer.accept(out);
    return new Cost(out.size(), out.budget.spent());
  }

  /** Returns a writer's bytes. It may be run twice. */
  static byte[] encode(Consumer<Encoder> writer) {
    Encoder out = new Encoder(SCRATCH, MAX_GROWTH);
    writer.accept(out);
    if (out.dropped == 0) {
      return Arrays.copyOf(out.bytes.array(), out.size());
    }
    Encoder exact = new Encoder(out.size(), out.size());
    writer.accept(exact);
    return exact.bytes.array();
  }

  private int size() {
    return dropped + bytes.position();
  }

  /** Returns the buffer, once it has room for a value of fixed size. */
  ByteBuffer room(int count) {
    if (!makeRoom(count)) {
      drop(0);
    }
    return bytes;
  }

  /** Returns whether so many more bytes are kept. */
  private boolean makeRoom(int count) {
    long needed = (long) size() + count;
    Budget.checkSize(needed);
    if (count <= bytes.remaining()) {
      return true;
    }
    if (needed > maxKept) {
      return false;
    }
    int capacity = (int) Math.min(2 * needed, maxKept);
    bytes = ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN).put(bytes.flip());
    return true;
  }

  private void drop(int more) {
    dropped = size() + more;
    bytes.clear();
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
    if (makeRoom(value.length)) {
      bytes.put(value);
    } else {
      drop(value.length);
    }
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
    int start = size();
    codec.write(this, value);
    if (dropped == 0) {
      bytes.putInt(start - 4, size() - start);
    }
  }
}
