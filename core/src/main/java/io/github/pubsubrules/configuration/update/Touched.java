package io.github.pubsubrules.configuration.update;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.tree.internal.Folders;
import io.github.pubsubrules.configuration.tree.internal.LiveElement;
import io.github.pubsubrules.configuration.tree.internal.Tree;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What two trees differ by, in the orders that {@link UpdateOutcome} promises. */
record Touched(List<LiveElement> removed, List<LiveElement> added, List<LiveElement> modified) {
  /** Compares all elements of a tree and of one that came from it. */
  static Touched between(Tree before, Tree after) {
    List<LiveElement> old = before.all();
    return new Touched(
        Lists.reverse(old.stream().filter(element -> !after.contains(element)).toList()),
        after.all().stream().filter(element -> !before.contains(element)).toList(),
        modifiedAmong(old, before, after));
  }

  Iterable<LiveElement> all() {
    return Iterables.concat(removed, added, modified);
  }

  static List<LiveElement> modifiedAmong(
      Collection<LiveElement> candidates, Tree before, Tree after) {
    return candidates.stream()
        .filter(element -> before.contains(element) && after.contains(element))
        .filter(element -> !before.value(element).equals(after.value(element)))
        .toList();
  }

  boolean isEmpty() {
    return removed.isEmpty() && added.isEmpty() && modified.isEmpty();
  }

  @CanIgnoreReturnValue
  ImmutableUpdateOutcome.Builder reportIn(ImmutableUpdateOutcome.Builder outcome) {
    return outcome
        .removed(Lists.transform(removed, LiveElement::path))
        .added(Lists.transform(added, LiveElement::path))
        .modified(Lists.transform(modified, LiveElement::path));
  }

  /** Reports which of these folders, and of those above them, have come or gone. */
  static void reportFolders(
      Iterable<ObjectPath> candidates,
      Tree before,
      Tree after,
      ImmutableUpdateOutcome.Builder outcome) {
    Set<ObjectPath> changed = new HashSet<>();
    for (ObjectPath candidate : candidates) {
      ObjectPath folder = candidate;
      while (before.folders().exists(folder) != after.folders().exists(folder)
          && changed.add(folder)) {
        folder = folder.parent().orElseThrow();
      }
    }
    List<ObjectPath> inOrder = Folders.parentsFirst(changed);
    outcome
        .removedFolders(Iterables.filter(Lists.reverse(inOrder), before.folders()::exists))
        .addedFolders(Iterables.filter(inOrder, after.folders()::exists));
  }
}
