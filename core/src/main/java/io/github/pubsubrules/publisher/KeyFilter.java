package io.github.pubsubrules.publisher;

import com.google.common.collect.ImmutableList;
import com.google.common.math.LongMath;
import io.github.pubsubrules.metadata.FieldMetaData;
import java.util.BitSet;
import java.util.List;

/**
 * A Bloom filter of the names and ids in one list of fields. It lets a single add skip the look at
 * every old field.
 */
final class KeyFilter {
  private static final int BITS_PER_FIELD = 32;
  private static final int MOST_BITS = 1 << 30;

  private final ImmutableList<FieldMetaData> fields;
  private final int size;
  // Never changed once the constructor has run.
  private final BitSet bits;

  private KeyFilter(ImmutableList<FieldMetaData> fields, int size, BitSet bits, int firstNew) {
    this.fields = fields;
    this.size = size;
    this.bits = bits;
    for (FieldMetaData field : fields.subList(firstNew, fields.size())) {
      set(field.name());
      set(field.dataSetFieldId());
    }
  }

  static KeyFilter of(ImmutableList<FieldMetaData> fields) {
    int size = sizeFor(fields);
    return new KeyFilter(fields, size, new BitSet(size), 0);
  }

  /**
   * Returns the filter of a list that starts with this one's fields. It is built anew each time
   * that the list has doubled.
   */
  KeyFilter grownTo(ImmutableList<FieldMetaData> longer) {
    return sizeFor(longer) == size
        ? new KeyFilter(longer, size, (BitSet) bits.clone(), fields.size())
        : of(longer);
  }

  private static int sizeFor(List<FieldMetaData> fields) {
    return (int)
        Math.min(LongMath.ceilingPowerOfTwo(BITS_PER_FIELD * (fields.size() + 1L)), MOST_BITS);
  }

  @SuppressWarnings("ReferenceEquality") // Comparing the content is the cost that the filter saves.
  boolean isOf(ImmutableList<FieldMetaData> list) {
    return fields == list;
  }

  boolean mayContain(Object key) {
    return bits.get(first(key)) && bits.get(second(key));
  }

  private void set(Object key) {
    bits.set(first(key));
    bits.set(second(key));
  }

  private int first(Object key) {
    return Math.floorMod(key.hashCode(), size);
  }

  // Fibonacci hashing, so that the second bit depends on the hash's high bits too.
  private int second(Object key) {
    return Math.floorMod(Long.hashCode(key.hashCode() * 0x9E3779B97F4A7C15L), size);
  }
}
