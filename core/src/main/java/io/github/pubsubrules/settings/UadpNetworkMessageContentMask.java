package io.github.pubsubrules.settings;

import io.github.pubsubrules.ua.NodeId;

/** The bits that say what the header of a UADP network message holds. */
public final class UadpNetworkMessageContentMask {
  /** The connection's PublisherId. */
  public static final long PUBLISHER_ID = 0x1;

  /** The group header, which the next four bits need. */
  public static final long GROUP_HEADER = 0x2;

  /** The group's id. */
  public static final long WRITER_GROUP_ID = 0x4;

  /** The version of the layout. */
  public static final long GROUP_VERSION = 0x8;

  /** The message's number within its interval. */
  public static final long NETWORK_MESSAGE_NUMBER = 0x10;

  /** A running number. */
  public static final long SEQUENCE_NUMBER = 0x20;

  /** The list of writers. Without it the layout is fixed. */
  public static final long PAYLOAD_HEADER = 0x40;

  /** The time of sending. */
  public static final long TIMESTAMP = 0x80;

  /** The picoseconds of {@link #TIMESTAMP}. */
  public static final long PICO_SECONDS = 0x100;

  /** The class of the data sets. */
  public static final long DATA_SET_CLASS_ID = 0x200;

  /** The promoted fields, unencrypted. */
  public static final long PROMOTED_FIELDS = 0x400;

  private UadpNetworkMessageContentMask() {}

  /** Returns a mask for people: its number, and the name of each bit. */
  public static String describe(long mask) {
    return Enumerators.ofMask(NodeId.of(0, 15642), mask);
  }
}
