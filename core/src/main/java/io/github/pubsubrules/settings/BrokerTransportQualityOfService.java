package io.github.pubsubrules.settings;

import io.github.pubsubrules.ua.NodeId;

/** The delivery guarantees of a broker. The numbers are no ranking. */
public final class BrokerTransportQualityOfService {
  /** The guarantee of the parent; for writers only. */
  public static final int NOT_SPECIFIED = 0;

  /** Messages may be lost or repeated. */
  public static final int BEST_EFFORT = 1;

  /** Messages may be repeated. */
  public static final int AT_LEAST_ONCE = 2;

  /** Messages may be lost. */
  public static final int AT_MOST_ONCE = 3;

  /** Messages are neither lost nor repeated. */
  public static final int EXACTLY_ONCE = 4;

  private BrokerTransportQualityOfService() {}

  /** Returns the standard's name of a value, or else its number. */
  public static String describe(int value) {
    return Enumerators.ofValue(NodeId.of(0, 15008), value);
  }
}
