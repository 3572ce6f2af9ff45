package io.github.pubsubrules.publisher;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.metadata.FieldMetaData;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;

/** The names or the ids that a data set's fields have taken. */
final class UsedKeys<K> {
  // Up to here, scanning the old fields for each entry is cheaper than putting them all into a set.
  private static final int MOST_ENTRIES_TO_SCAN_FOR = 8;

  private final Set<K> indexed = new HashSet<>();
  private final Predicate<K> inOldFields;

  private UsedKeys(
      List<FieldMetaData> fields,
      int entries,
      Function<FieldMetaData, K> keyOf,
      Predicate<K> scan) {
    if (entries <= MOST_ENTRIES_TO_SCAN_FOR) {
      inOldFields = scan;
    } else {
      inOldFields = key -> false;
      fields.forEach(field -> indexed.add(keyOf.apply(field)));
    }
  }

  // Each scan is a loop of its own, so that the compiler sees one kind of key in it.
  static UsedKeys<String> names(ImmutableList<FieldMetaData> fields, int entries) {
    return new UsedKeys<>(
        fields,
        entries,
        FieldMetaData::name,
        name -> {
          for (FieldMetaData field : fields) {
            if (field.name().equals(name)) {
              return true;
            }
          }
          return false;
        });
  }

  static UsedKeys<UUID> ids(ImmutableList<FieldMetaData> fields, int entries) {
    return new UsedKeys<>(
        fields,
        entries,
        FieldMetaData::dataSetFieldId,
        id -> {
          for (FieldMetaData field : fields) {
            if (field.dataSetFieldId().equals(id)) {
              return true;
            }
          }
          return false;
        });
  }

  boolean contains(K key) {
    return indexed.contains(key) || inOldFields.test(key);
  }

  void add(K key) {
    indexed.add(key);
  }
}
