package io.github.pubsubrules.call.internal;

import io.github.pubsubrules.ua.Variant;

/** The meaning of a ValueRank. */
public final class Ranks {
  public static final int ANY_ARRAY = 0;
  public static final int SCALAR = -1;
  public static final int ANY = -2;
  public static final int SCALAR_OR_ONE_DIMENSION = -3;

  /** A length is listed for each dimension, so an absurd rank must not become an allocation. */
  public static final int MAX = 1024;

  private Ranks() {}

  /**
   * Returns whether every value of the rank {@code given} is also one of the rank {@code wanted}.
   */
  public static boolean allows(int wanted, int given) {
    return wanted == given
        || switch (wanted) {
          case ANY -> true;
          case SCALAR_OR_ONE_DIMENSION -> given == SCALAR || given == 1;
          case ANY_ARRAY -> given >= 1;
          default -> false;
        };
  }

  public static int of(Variant value) {
    return value.isArray() ? value.dimensions().size() : SCALAR;
  }
}
