package io.github.pubsubrules.configuration.update;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.internal.Elements;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The live elements of one kind under one parent. An unsound configuration repeats names; then the
 * first counts.
 */
final class Siblings {
  private final Set<LiveElement> inOrder = new LinkedHashSet<>();
  private final ListMultimap<String, LiveElement> byName = LinkedListMultimap.create();
  private @Nullable MatchIndex matchIndex;
  private int lastNameNumber;

  static Object assemble(Object parent, Map<ElementKind, Siblings> children) {
    Object assembled = parent;
    for (Map.Entry<ElementKind, Siblings> entry : children.entrySet()) {
      assembled =
          Elements.withChildren(
              assembled,
              entry.getKey(),
              entry.getValue().all().stream().map(LiveElement::assembled).toList());
    }
    return assembled;
  }

  Set<LiveElement> all() {
    return inOrder;
  }

  Optional<LiveElement> named(String name) {
    return Optional.ofNullable(Iterables.getFirst(byName.get(name), null));
  }

  void add(LiveElement element) {
    inOrder.add(element);
    byName.put(element.name(), element);
    if (matchIndex != null) {
      matchIndex.add(element);
    }
  }

  // Removals run before any Match, so there is no index to keep up.
  void remove(LiveElement element) {
    inOrder.remove(element);
    byName.remove(element.name(), element);
  }

  void replace(LiveElement element, Object value) {
    if (matchIndex == null) {
      element.value = value;
    } else {
      matchIndex.remove(element);
      element.value = value;
      matchIndex.add(element);
    }
  }

  Optional<LiveElement> match(Object pattern) {
    if (matchIndex == null) {
      matchIndex = new MatchIndex();
      inOrder.forEach(matchIndex::add);
    }
    return matchIndex.first(pattern);
  }

  /** Returns 1, 2, 3 and so on, so that the search for a free name never starts over. */
  int nextNameNumber() {
    return ++lastNameNumber;
  }
}
