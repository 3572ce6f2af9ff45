package io.github.pubsubrules.tck.adapter.internal;

/**
 * A device that cannot arrange a case to the letter, and makes sure by itself that the case does
 * not depend on the difference.
 */
public interface Accommodating {
  /** Returns a starting state, as given or as read back, without the differences that it knows. */
  Object comparable(Object state);

  /** Returns the ValueRank of the Variables that it has located for the case's scalar ones. */
  int rankOfScalars();
}
