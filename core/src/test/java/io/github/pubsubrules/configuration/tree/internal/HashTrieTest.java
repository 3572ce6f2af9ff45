package io.github.pubsubrules.configuration.tree.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class HashTrieTest {
  private static final int KEYS = 96;

  /** Three keys share each hash, and hashes differ in their lowest and their highest bits. */
  private static final class Key {
    private final int number;

    Key(int number) {
      this.number = number;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key that && number == that.number;
    }

    @Override
    public int hashCode() {
      return Integer.rotateRight(number / 3, 3);
    }
  }

  @Property(seed = "1", tries = 200)
  void itActsLikeAMapAndEarlierOwnersKeepTheirs(
      @ForAll @Size(max = 400) List<@IntRange(max = 2 * KEYS + 20) Integer> steps) {
    HashTrie<Key, Integer> trie = HashTrie.empty();
    Map<Key, Integer> map = new HashMap<>();
    Map<HashTrie<Key, Integer>, Map<Key, Integer>> versions = new HashMap<>();
    Object owner = new Object();
    int value = 0;
    for (int step : steps) {
      Key key = new Key(step % KEYS);
      if (step < KEYS) {
        trie = trie.with(key, ++value, owner);
        map.put(key, value);
      } else if (step < 2 * KEYS) {
        trie = trie.without(key, owner);
        map.remove(key);
      } else {
        versions.put(trie, Map.copyOf(map));
        owner = new Object();
      }
    }
    versions.put(trie, map);

    versions.forEach(
        (version, expected) -> {
          assertThat(version.size()).isEqualTo(expected.size());
          assertThat(version.keys()).containsExactlyInAnyOrderElementsOf(expected.keySet());
          for (int number = 0; number < KEYS; number++) {
            assertThat(version.get(new Key(number))).isEqualTo(expected.get(new Key(number)));
          }
        });
  }
}
