package io.github.pubsubrules.milo.internal.nodes;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A function that remembers its last result. Siblings come in a row, so they share one NodeId of
 * their parent, which is built and hashed once. It is not thread-safe.
 */
final class LastResult<K, V> {
  private final Function<K, V> function;
  private @Nullable K key;
  private @Nullable V value;

  LastResult(Function<K, V> function) {
    this.function = function;
  }

  V get(K wanted) {
    if (value == null || !wanted.equals(key)) {
      value = function.apply(wanted);
      key = wanted;
    }
    return value;
  }
}
