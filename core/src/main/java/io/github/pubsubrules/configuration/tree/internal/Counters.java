package io.github.pubsubrules.configuration.tree.internal;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import io.github.pubsubrules.configuration.ElementKind;

/** The numbers that a tree keeps beside its indexes. A working copy changes a copy of its own. */
final class Counters {
  final Multiset<ElementKind> elements = EnumMultiset.create(ElementKind.class);

  /** For each kind of id, how many from the first assigned one up are known to be in use. */
  final Multiset<ElementKind> idsInUseInARow = EnumMultiset.create(ElementKind.class);

  int nextSerial;

  Counters copy() {
    Counters copy = new Counters();
    copy.elements.addAll(elements);
    copy.idsInUseInARow.addAll(idsInUseInARow);
    copy.nextSerial = nextSerial;
    return copy;
  }
}
