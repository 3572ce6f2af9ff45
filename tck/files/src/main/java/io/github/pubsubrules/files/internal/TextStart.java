package io.github.pubsubrules.files.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;

/** What the first bytes of a file show: whether it is text, and in which form of Unicode. */
public final class TextStart {
  private final byte[] bytes;
  private final Charset charset;
  private final int start;

  public TextStart(byte[] bytes) {
    this.bytes = bytes;
    if (at(0) == 0xEF && at(1) == 0xBB && at(2) == 0xBF) {
      charset = UTF_8;
      start = 3;
    } else if ((at(0) == 0xFF && at(1) == 0xFE) || (at(0) == 0xFE && at(1) == 0xFF)) {
      charset = at(0) == 0xFF ? UTF_16LE : UTF_16BE;
      start = 2;
    } else {
      // Either format starts with an ASCII character.
      charset = at(0) == 0 ? UTF_16BE : at(1) == 0 ? UTF_16LE : UTF_8;
      start = 0;
    }
  }

  private int at(int index) {
    return index < bytes.length ? Byte.toUnsignedInt(bytes[index]) : -1;
  }

  /**
   * Returns the first character that is no white space, or -1 if there is none. For what can be UA
   * Binary it returns 0: that starts with a NodeId, or with a count of at most 65535.
   */
  public int firstCharacter() {
    if (bytes.length >= 4 && at(2) == 0 && at(3) == 0) {
      return 0;
    }
    int width = charset.equals(UTF_8) ? 1 : 2;
    for (int i = start; i + width <= bytes.length; i += width) {
      int c =
          width == 1
              ? at(i)
              : charset.equals(UTF_16LE) ? at(i + 1) << 8 | at(i) : at(i) << 8 | at(i + 1);
      if (" \t\r\n".indexOf(c) < 0) {
        return c;
      }
    }
    return (bytes.length - start) % width == 0 ? -1 : 0;
  }

  public Charset charset() {
    return charset;
  }

  /** Returns the length of the byte order mark, or 0. */
  public int markLength() {
    return start;
  }
}
