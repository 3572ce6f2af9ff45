package io.github.pubsubrules.settings;

import io.github.pubsubrules.ua.NodeId;

/** The bits that say what a writer's JSON message holds. */
public final class JsonDataSetMessageContentMask {
  /** The writer's id. */
  public static final long DATA_SET_WRITER_ID = 0x1;

  /** The metadata's major and minor version. */
  public static final long META_DATA_VERSION = 0x2;

  /** A running number. */
  public static final long SEQUENCE_NUMBER = 0x4;

  /** The time at which the message was made. */
  public static final long TIMESTAMP = 0x8;

  /** The status of the whole message. */
  public static final long STATUS = 0x10;

  /** Whether it is a key frame, delta frame, event or keep-alive. */
  public static final long MESSAGE_TYPE = 0x20;

  /** The writer's name. */
  public static final long DATA_SET_WRITER_NAME = 0x40;

  /** With {@link #FIELD_ENCODING_2}, the compact encoding in place of the verbose one. */
  public static final long FIELD_ENCODING_1 = 0x80;

  /** The connection's PublisherId. */
  public static final long PUBLISHER_ID = 0x100;

  /** The group's name. */
  public static final long WRITER_GROUP_NAME = 0x200;

  /** The metadata's minor version. */
  public static final long MINOR_VERSION = 0x400;

  /** The encodings of release 1.05, not the deprecated ones. */
  public static final long FIELD_ENCODING_2 = 0x800;

  private JsonDataSetMessageContentMask() {}

  /** Returns a mask for people: its number, and the name of each bit. */
  public static String describe(long mask) {
    return Enumerators.ofMask(NodeId.of(0, 15658), mask);
  }
}
