package io.github.pubsubrules.configuration.tree.internal;

import java.util.List;

/**
 * The elements that stand under each key. Most keys have one, which is held without a set around
 * it. Changes name an owner, as in {@link HashTrie}.
 */
record Index(HashTrie<IndexKey, Object> sets) {
  static Index empty() {
    return new Index(HashTrie.empty());
  }

  int count(IndexKey key) {
    Object found = sets.get(key);
    if (found instanceof HashTrie<?, ?> several) {
      return several.size();
    }
    return found == null ? 0 : 1;
  }

  /** Returns the elements in the order of their lists. */
  List<LiveElement> get(IndexKey key) {
    Object found = sets.get(key);
    if (found == null) {
      return List.of();
    }
    return found instanceof LiveElement one ? List.of(one) : Tree.inOrder(asSet(found));
  }

  /** Enters the element under the key, or strikes it out. */
  Index with(IndexKey key, LiveElement element, boolean listed, Object owner) {
    Object old = sets.get(key);
    Object changed;
    if (old == null) {
      changed = element;
    } else if (old instanceof LiveElement one) {
      changed = listed ? HashTrie.of(one, true, owner).with(element, true, owner) : null;
    } else {
      HashTrie<LiveElement, Boolean> set =
          listed ? asSet(old).with(element, true, owner) : asSet(old).without(element, owner);
      changed = set.size() == 0 ? null : set;
    }
    // A set that changed in place is in the index already.
    if (changed == old) {
      return this;
    }
    return new Index(changed == null ? sets.without(key, owner) : sets.with(key, changed, owner));
  }

  @SuppressWarnings("unchecked") // A value is one element or a set of them.
  private static HashTrie<LiveElement, Boolean> asSet(Object several) {
    return (HashTrie<LiveElement, Boolean>) several;
  }
}
