package io.github.pubsubrules.configuration.tree.internal;

import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import org.jspecify.annotations.Nullable;

/**
 * Which element is meant, for as long as it exists; a tree has its members. Names may repeat in an
 * unsound configuration, so a serial number tells elements apart. It rises along each list, and
 * from parent to child.
 */
public record LiveElement(int serial, ElementKind kind, @Nullable LiveElement parent, String name)
    implements Comparable<LiveElement> {
  public ElementPath path() {
    if (parent == null) {
      return ElementPath.of(kind, name);
    }
    return parent.parent == null
        ? ElementPath.of(kind, parent.name, name)
        : ElementPath.of(kind, parent.parent.name, parent.name, name);
  }

  /** Returns 1 for an element at the top, 2 for a group, and 3 for a writer or reader. */
  public int depth() {
    return parent == null ? 1 : parent.depth() + 1;
  }

  @Override
  public int compareTo(LiveElement other) {
    return Integer.compare(serial, other.serial);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LiveElement that && serial == that.serial;
  }

  // Neighbours in a list stay neighbours in a HashTrie.
  @Override
  public int hashCode() {
    return serial;
  }
}
