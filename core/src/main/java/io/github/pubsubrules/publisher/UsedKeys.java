package io.github.pubsubrules.publisher;

import com.google.common.collect.Sets;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The names or the ids that a data set's fields have taken. */
final class UsedKeys<K> {
  // Up to here, a look at the old fields for each entry is cheaper than putting them all into a
  // set.
  private static final int MOST_ENTRIES_TO_SCAN_FOR = 8;

  private final Set<K> indexed;
  private final Predicate<K> inOldFields;

  UsedKeys(List<K> old, Optional<KeyFilter> filter, int entries) {
    if (entries <= MOST_ENTRIES_TO_SCAN_FOR) {
      indexed = new HashSet<>();
      inOldFields = key -> (filter.isEmpty() || filter.get().mayContain(key)) && old.contains(key);
    } else {
      indexed = Sets.newHashSetWithExpectedSize(old.size() + entries);
      indexed.addAll(old);
      inOldFields = key -> false;
    }
  }

  boolean contains(K key) {
    return indexed.contains(key) || inOldFields.test(key);
  }

  void add(K key) {
    indexed.add(key);
  }
}
