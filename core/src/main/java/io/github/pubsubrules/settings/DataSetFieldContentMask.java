package io.github.pubsubrules.settings;

import io.github.pubsubrules.ua.NodeId;

/** The bits that say what travels with each field's value. Without any, a field is a Variant. */
public final class DataSetFieldContentMask {
  /** The value's status. */
  public static final long STATUS_CODE = 0x1;

  /** The time at the source. */
  public static final long SOURCE_TIMESTAMP = 0x2;

  /** The time at the server. */
  public static final long SERVER_TIMESTAMP = 0x4;

  /** The picoseconds of {@link #SOURCE_TIMESTAMP}. */
  public static final long SOURCE_PICO_SECONDS = 0x8;

  /** The picoseconds of {@link #SERVER_TIMESTAMP}. */
  public static final long SERVER_PICO_SECONDS = 0x10;

  /** Values without their types. In UADP the other bits are then ignored. */
  public static final long RAW_DATA = 0x20;

  private DataSetFieldContentMask() {}

  /** Returns a mask for people: its number, and the name of each bit. */
  public static String describe(long mask) {
    return Enumerators.ofMask(NodeId.of(0, 15583), mask);
  }
}
