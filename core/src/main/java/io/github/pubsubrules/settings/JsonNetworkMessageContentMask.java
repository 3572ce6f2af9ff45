package io.github.pubsubrules.settings;

import io.github.pubsubrules.ua.NodeId;

/** The bits that say how a JSON network message is made up. */
public final class JsonNetworkMessageContentMask {
  /** An object around the writers' messages. */
  public static final long NETWORK_MESSAGE_HEADER = 0x1;

  /** An object around each writer's fields. */
  public static final long DATA_SET_MESSAGE_HEADER = 0x2;

  /** One writer's message, not an array of them. */
  public static final long SINGLE_DATA_SET_MESSAGE = 0x4;

  /** The connection's PublisherId. */
  public static final long PUBLISHER_ID = 0x8;

  /** The class of the data sets. */
  public static final long DATA_SET_CLASS_ID = 0x10;

  /** A bit that the standard does not use. */
  public static final long REPLY_TO = 0x20;

  /** The group's name. */
  public static final long WRITER_GROUP_NAME = 0x40;

  private JsonNetworkMessageContentMask() {}

  /** Returns a mask for people: its number, and the name of each bit. */
  public static String describe(long mask) {
    return Enumerators.ofMask(NodeId.of(0, 15654), mask);
  }
}
