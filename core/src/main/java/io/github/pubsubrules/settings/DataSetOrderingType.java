package io.github.pubsubrules.settings;

import io.github.pubsubrules.ua.NodeId;

/** The orders in which a UADP group sends its writers' messages. */
public final class DataSetOrderingType {
  /** Any order, which may change. */
  public static final int UNDEFINED = 0;

  /** By DataSetWriterId, filling each network message. */
  public static final int ASCENDING_WRITER_ID = 1;

  /** By DataSetWriterId, each in a network message of its own. */
  public static final int ASCENDING_WRITER_ID_SINGLE = 2;

  private DataSetOrderingType() {}

  /** Returns the standard's name of a value, or else its number. */
  public static String describe(int value) {
    return Enumerators.ofValue(NodeId.of(0, 20408), value);
  }
}
