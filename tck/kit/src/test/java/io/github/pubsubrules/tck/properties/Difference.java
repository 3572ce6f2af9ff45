package io.github.pubsubrules.tck.properties;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Checks an outcome's lists of removed, added and modified elements against the two states. */
final class Difference {
  private Difference() {}

  /** Each element's own members. A path has several only where names repeat. */
  static ListMultimap<ElementPath, Object> byPath(PubSubConfiguration2DataType configuration) {
    ListMultimap<ElementPath, Object> elements = ArrayListMultimap.create();
    Element.root(configuration)
        .descendants()
        .forEach(element -> elements.put(element.path(), element.own));
    return elements;
  }

  static void check(PubSubConfiguration2DataType start, UpdateOutcome outcome) {
    ListMultimap<ElementPath, Object> before = byPath(start);
    ListMultimap<ElementPath, Object> after = byPath(outcome.state().configuration());
    assertThat(outcome.changesApplied())
        .as("changesApplied")
        .isEqualTo(!outcome.state().configuration().equals(start));

    Multiset<ElementPath> paths = HashMultiset.create(before.keys());
    outcome
        .removed()
        .forEach(
            path -> assertThat(paths.remove(path)).as("%s was there to be removed", path).isTrue());
    paths.addAll(outcome.added());
    assertThat(paths)
        .as("what was there, less the removed, with the added")
        .isEqualTo(after.keys());

    for (ElementPath path : Sets.union(after.keySet(), Set.copyOf(outcome.modified()))) {
      int listed = Collections.frequency(outcome.modified(), path);
      if (outcome.added().contains(path) && outcome.removed().contains(path)) {
        assertThat(outcome.configurationObjects())
            .as("what is removed and added has a reference")
            .containsValue(path);
      }
      if (before.get(path).size() <= 1 && after.get(path).size() <= 1) {
        boolean stayed = !outcome.added().contains(path) && !outcome.removed().contains(path);
        assertThat(listed)
            .as("%s among the modified", path)
            .isEqualTo(stayed && !before.get(path).equals(after.get(path)) ? 1 : 0);
      } else if (!outcome.added().contains(path) && !outcome.removed().contains(path)) {
        assertThat(listed > 0)
            .as("%s among the modified", path)
            .isEqualTo(!before.get(path).equals(after.get(path)));
      }
    }
    checkParentsFirst(outcome.added(), after);
    checkParentsFirst(outcome.removed().reverse(), before);
  }

  private static void checkParentsFirst(
      List<ElementPath> paths, ListMultimap<ElementPath, Object> state) {
    for (ElementPath path : paths) {
      path.parent()
          .filter(parent -> state.get(parent).size() == 1)
          .ifPresent(
              parent ->
                  assertThat(paths.indexOf(parent))
                      .as("the place of %s in %s", parent, paths)
                      .isLessThan(paths.indexOf(path)));
    }
  }
}
