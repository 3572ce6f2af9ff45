package io.github.pubsubrules.settings;

import io.github.pubsubrules.ua.NodeId;

/** The bits that say what the header of a writer's UADP message holds. */
public final class UadpDataSetMessageContentMask {
  /** The time at which the message was made. */
  public static final long TIMESTAMP = 0x1;

  /** The picoseconds of {@link #TIMESTAMP}. */
  public static final long PICO_SECONDS = 0x2;

  /** The status of the whole message. */
  public static final long STATUS = 0x4;

  /** The metadata's major version. */
  public static final long MAJOR_VERSION = 0x8;

  /** The metadata's minor version. */
  public static final long MINOR_VERSION = 0x10;

  /** A running number. */
  public static final long SEQUENCE_NUMBER = 0x20;

  private UadpDataSetMessageContentMask() {}

  /** Returns a mask for people: its number, and the name of each bit. */
  public static String describe(long mask) {
    return Enumerators.ofMask(NodeId.of(0, 15646), mask);
  }
}
