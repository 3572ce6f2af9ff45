package io.github.pubsubrules.internal;

import java.util.OptionalLong;

/** Range checks and strict parsing for OPC UA's unsigned numbers. */
public final class Unsigned {
  public static final int MAX_UINT16 = 0xFFFF;
  public static final long MAX_UINT32 = 0xFFFF_FFFFL;

  private Unsigned() {}

  public static void checkByte(String member, long value) {
    check(member, value, 0xFF);
  }

  public static void checkUInt16(String member, long value) {
    check(member, value, MAX_UINT16);
  }

  public static void checkUInt32(String member, long value) {
    check(member, value, MAX_UINT32);
  }

  private static void check(String member, long value, long max) {
    if (value < 0 || value > max) {
      throw new IllegalArgumentException(member + " must be in 0.." + max + ", but is " + value);
    }
  }

  /** Reads ASCII digits. The JDK's parsers also take signs and the digits of other scripts. */
  public static OptionalLong parse(String digits, long max) {
    long value = 0;
    for (int i = 0; i < digits.length(); i++) {
      char digit = digits.charAt(i);
      value = value * 10 + (digit - '0');
      if (digit < '0' || digit > '9' || value > max) {
        return OptionalLong.empty();
      }
    }
    return digits.isEmpty() ? OptionalLong.empty() : OptionalLong.of(value);
  }
}
