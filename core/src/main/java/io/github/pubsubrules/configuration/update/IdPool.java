package io.github.pubsubrules.configuration.update;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.internal.Identifiers;
import io.github.pubsubrules.configuration.tree.internal.WorkingCopy;
import io.github.pubsubrules.internal.Unsigned;
import java.util.BitSet;
import java.util.Map;
import java.util.OptionalInt;

/**
 * One kind of id during a call: which are reserved, and which is assigned next (ID-1, ID-2, ID-4).
 */
final class IdPool {
  private final WorkingCopy tree;
  private final ElementKind kind;
  private final ImmutableMap<Integer, String> reservations;
  private final BitSet withheld = new BitSet();
  private boolean reservedIdWasUsed;

  // No id below this one is free.
  private int cursor;

  IdPool(WorkingCopy tree, ElementKind kind, ImmutableMap<Integer, String> reservations) {
    this.tree = tree;
    this.kind = kind;
    this.reservations = reservations;
  }

  void noteUsed(int id) {
    reservedIdWasUsed |= reservations.containsKey(id);
  }

  void noteReleased(int id) {
    if (id >= Identifiers.FIRST_ASSIGNED && isFree(id)) {
      cursor = Math.min(cursor, id);
    }
  }

  /** Keeps an id from being assigned. */
  void withhold(int id) {
    withheld.set(id);
  }

  boolean isReservedByAnother(int id, String session) {
    return !session.equals(reservations.getOrDefault(id, session));
  }

  OptionalInt lowestFree() {
    for (cursor = Math.max(cursor, tree.lowestUnusedId(kind));
        cursor <= Unsigned.MAX_UINT16;
        cursor++) {
      if (isFree(cursor)) {
        return OptionalInt.of(cursor);
      }
    }
    return OptionalInt.empty();
  }

  private boolean isFree(int id) {
    return !withheld.get(id) && !reservations.containsKey(id) && !tree.isAssignedIdInUse(kind, id);
  }

  /** Returns the reservations that no element has used up. */
  Map<Integer, String> remainingReservations() {
    return reservedIdWasUsed
        ? Maps.filterKeys(reservations, id -> !tree.isAssignedIdInUse(kind, id))
        : reservations;
  }
}
