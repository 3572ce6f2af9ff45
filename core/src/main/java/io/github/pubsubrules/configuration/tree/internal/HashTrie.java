package io.github.pubsubrules.configuration.tree.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A map whose changed copies share all but one path of nodes with it. Guava has none, and the core
 * takes no other library.
 *
 * <p>Each change names an owner. A node that the same owner made is changed in place, so a batch
 * costs about what it would in a HashMap. Once an owner is dropped, its nodes never change again.
 */
final class HashTrie<K, V> {
  private static final int BITS_PER_LEVEL = 5;

  /** Keys with the same hash form a chain. */
  private record Leaf<K, V>(int hash, K key, V value, @Nullable Leaf<K, V> next) {}

  private final @Nullable Object owner;

  /** Which of the 32 branches exist. {@code slots} has a leaf or a trie for each, in order. */
  private int branches;

  private Object[] slots;
  private int size;

  private HashTrie(@Nullable Object owner, int branches, Object[] slots, int size) {
    this.owner = owner;
    this.branches = branches;
    this.slots = slots;
    this.size = size;
  }

  static <K, V> HashTrie<K, V> empty() {
    return new HashTrie<>(null, 0, new Object[0], 0);
  }

  static <K, V> HashTrie<K, V> of(K key, V value, Object owner) {
    return holding(new Leaf<>(hashOf(key), key, value, null), 0, owner);
  }

  private static <K, V> HashTrie<K, V> holding(Leaf<K, V> leaf, int shift, Object owner) {
    return new HashTrie<>(owner, branch(leaf.hash, shift), new Object[] {leaf}, sizeOf(leaf));
  }

  int size() {
    return size;
  }

  @Nullable V get(K key) {
    int hash = hashOf(key);
    Object slot = this;
    for (int shift = 0; slot instanceof HashTrie<?, ?> node; shift += BITS_PER_LEVEL) {
      slot = node.slot(branch(hash, shift));
    }
    for (Leaf<K, V> leaf = asLeaf(slot); leaf != null; leaf = leaf.next) {
      if (leaf.hash == hash && leaf.key.equals(key)) {
        return leaf.value;
      }
    }
    return null;
  }

  HashTrie<K, V> with(K key, V value, Object owner) {
    return set(hashOf(key), 0, key, value, owner);
  }

  HashTrie<K, V> without(K key, Object owner) {
    return set(hashOf(key), 0, key, null, owner);
  }

  /** Returns the keys in no useful order. */
  List<K> keys() {
    List<K> keys = new ArrayList<>(size);
    collectKeys(keys);
    return keys;
  }

  private void collectKeys(List<K> keys) {
    for (Object slot : slots) {
      if (slot instanceof HashTrie) {
        asTrie(slot).collectKeys(keys);
      } else {
        for (Leaf<K, V> leaf = asLeaf(slot); leaf != null; leaf = leaf.next) {
          keys.add(leaf.key);
        }
      }
    }
  }

  /** Puts the value, or removes the key if there is none. */
  private HashTrie<K, V> set(int hash, int shift, K key, @Nullable V value, Object owner) {
    int branch = branch(hash, shift);
    Object old = slot(branch);
    int others = size - sizeOf(old);
    int below = shift + BITS_PER_LEVEL;
    Object changed;
    if (old instanceof HashTrie) {
      changed = asTrie(old).set(hash, below, key, value, owner);
    } else {
      Leaf<K, V> chain = asLeaf(old);
      if (value == null) {
        changed = chainWithout(chain, key);
      } else if (chain == null || chain.hash == hash) {
        changed = new Leaf<>(hash, key, value, chainWithout(chain, key));
      } else {
        changed = holding(chain, below, owner).set(hash, below, key, value, owner);
      }
    }
    HashTrie<K, V> node =
        this.owner == owner ? this : new HashTrie<>(owner, branches, slots.clone(), size);
    node.setSlot(branch, sizeOf(changed) == 0 ? null : changed);
    node.size = others + sizeOf(changed);
    return node;
  }

  private static <K, V> @Nullable Leaf<K, V> chainWithout(@Nullable Leaf<K, V> chain, K key) {
    Leaf<K, V> rest = null;
    for (Leaf<K, V> leaf = chain; leaf != null; leaf = leaf.next) {
      if (!leaf.key.equals(key)) {
        rest = new Leaf<>(leaf.hash, leaf.key, leaf.value, rest);
      }
    }
    return rest;
  }

  /**
   * Lets the lowest five bits choose the third branch instead of the first. Keys that count up, as
   * ids and names do, then share a node, and a batch stays in the processor's cache.
   */
  private static int hashOf(Object key) {
    int hash = key.hashCode();
    return (hash & ~0x7FFF) | (hash & 0x1F) << 10 | (hash & 0x7FFF) >>> 5;
  }

  private static int branch(int hash, int shift) {
    return 1 << ((hash >>> shift) & (Integer.SIZE - 1));
  }

  private int position(int branch) {
    return Integer.bitCount(branches & (branch - 1));
  }

  private @Nullable Object slot(int branch) {
    return (branches & branch) == 0 ? null : slots[position(branch)];
  }

  private void setSlot(int branch, @Nullable Object content) {
    int position = position(branch);
    boolean exists = (branches & branch) != 0;
    if (exists != (content != null)) {
      int shift = exists ? -1 : 1;
      Object[] resized = Arrays.copyOf(slots, slots.length + shift);
      for (int i = exists ? position + 1 : position; i < slots.length; i++) {
        resized[i + shift] = slots[i];
      }
      slots = resized;
      branches ^= branch;
    }
    if (content != null) {
      slots[position] = content;
    }
  }

  private static int sizeOf(@Nullable Object slot) {
    if (slot instanceof HashTrie<?, ?> node) {
      return node.size;
    }
    int length = 0;
    for (Leaf<?, ?> leaf = (Leaf<?, ?>) slot; leaf != null; leaf = leaf.next) {
      length++;
    }
    return length;
  }

  @SuppressWarnings("unchecked") // Slots hold only this map's leaves and nodes.
  private @Nullable Leaf<K, V> asLeaf(@Nullable Object slot) {
    return (Leaf<K, V>) slot;
  }

  @SuppressWarnings("unchecked") // Slots hold only this map's leaves and nodes.
  private HashTrie<K, V> asTrie(Object slot) {
    return (HashTrie<K, V>) slot;
  }
}
