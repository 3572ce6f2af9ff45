package io.github.pubsubrules.configuration.update;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.ua.Variant;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;

/**
 * One kind of id during a call: which are in use, reserved, or next to be assigned (TREE-2, ID-1,
 * ID-2, ID-4).
 */
final class IdPool {
  private static final int FIRST_ASSIGNED = 0x8000;

  private final ImmutableMap<Integer, String> reservations;
  private final Map<Variant, Multiset<Integer>> byPublisher = new HashMap<>();
  private final Multiset<Integer> inUse = HashMultiset.create();
  private final BitSet withheld = new BitSet();
  // No id below this one is free.
  private int cursor = FIRST_ASSIGNED;

  IdPool(ImmutableMap<Integer, String> reservations) {
    this.reservations = reservations;
    reservations.keySet().forEach(withheld::set);
  }

  void use(Variant publisherId, int id) {
    byPublisher.computeIfAbsent(publisherId, unused -> HashMultiset.create()).add(id);
    inUse.add(id);
  }

  void release(Variant publisherId, int id) {
    requireNonNull(byPublisher.get(publisherId)).remove(id);
    inUse.remove(id);
    if (id >= FIRST_ASSIGNED && isFree(id)) {
      cursor = Math.min(cursor, id);
    }
  }

  /** Keeps an id from being assigned. */
  void withhold(int id) {
    withheld.set(id);
  }

  int uses(Variant publisherId, int id) {
    Multiset<Integer> ids = byPublisher.get(publisherId);
    return ids == null || id == 0 ? 0 : ids.count(id);
  }

  boolean isReservedByAnother(int id, String session) {
    return !session.equals(reservations.getOrDefault(id, session));
  }

  OptionalInt lowestFree() {
    for (; cursor <= Unsigned.MAX_UINT16; cursor++) {
      if (isFree(cursor)) {
        return OptionalInt.of(cursor);
      }
    }
    return OptionalInt.empty();
  }

  private boolean isFree(int id) {
    return !withheld.get(id) && !inUse.contains(id);
  }

  /** Returns the reservations that no element has used up. */
  Map<Integer, String> remainingReservations() {
    return Maps.filterKeys(reservations, id -> !inUse.contains(id));
  }
}
