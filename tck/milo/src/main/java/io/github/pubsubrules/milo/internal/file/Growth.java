package io.github.pubsubrules.milo.internal.file;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.files.internal.CodecException;
import io.github.pubsubrules.files.internal.Cost;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * How much more of a file one configuration takes than another, which may be less than nothing.
 *
 * <p>The rules hand on the objects that they do not change. So what both sides share is known by
 * identity, and only the rest is encoded.
 */
@SuppressWarnings("ReferenceEquality")
public final class Growth {
  private Cost cost = Cost.ZERO;

  // What cannot be encoded has no cost, and is counted instead.
  private final List<CodecException> unencodableAdded = new ArrayList<>();
  private int unencodableRemoved;

  private Growth() {}

  /** Compares two configurations. That passes over the siblings of whatever differs. */
  public static Growth between(
      PubSubConfiguration2DataType before, PubSubConfiguration2DataType after) {
    Growth growth = new Growth();
    growth.replace(before, after);
    return growth;
  }

  /**
   * Looks only at the elements that an outcome names, so the root's own lists must be as before.
   */
  public static Growth ofElements(ConfigurationState before, UpdateOutcome outcome) {
    ConfigurationState after = outcome.state();
    if (!pathsAreUnambiguous(before, outcome)) {
      return between(before.configuration(), after.configuration());
    }
    Growth growth = new Growth();
    outcome.removed().forEach(path -> growth.count(element(before, path), false));
    outcome.added().forEach(path -> growth.count(element(after, path), true));
    outcome.modified().forEach(path -> growth.replace(element(before, path), element(after, path)));
    return growth;
  }

  /** In an unsound configuration several elements share a path, which finds only the first. */
  private static boolean pathsAreUnambiguous(ConfigurationState before, UpdateOutcome outcome) {
    ConfigurationState after = outcome.state();
    Set<ElementPath> seen = new HashSet<>();
    return outcome.removed().stream()
            .allMatch(path -> seen.add(path) && has(before, path) && !has(after, path))
        && outcome.added().stream()
            .allMatch(path -> seen.add(path) && !has(before, path) && has(after, path))
        && outcome.modified().stream()
            .allMatch(path -> seen.add(path) && has(before, path) && has(after, path));
  }

  private static boolean has(ConfigurationState state, ElementPath path) {
    return state.findWithoutChildren(path, Object.class).isPresent();
  }

  private static Object element(ConfigurationState state, ElementPath path) {
    return state.findWithoutChildren(path, Object.class).orElseThrow();
  }

  Cost cost() {
    return cost;
  }

  /** Throws if more parts than before cannot be encoded. */
  void checkEncodable() {
    if (unencodableAdded.size() > unencodableRemoved) {
      throw Iterables.getLast(unencodableAdded);
    }
  }

  private void replace(Object before, Object after) {
    SplitStructure old = SplitStructure.of(before);
    SplitStructure next = SplitStructure.of(after);
    count(old.rest(), false);
    count(next.rest(), true);
    for (int i = 0; i < old.lists().size(); i++) {
      replaceEntries(old.lists().get(i), next.lists().get(i));
    }
  }

  private void replaceEntries(List<?> before, List<?> after) {
    if (before == after) {
      return;
    }
    int shorter = Math.min(before.size(), after.size());
    int head = sharedStart(before, after, shorter);
    int tail = sharedStart(Lists.reverse(before), Lists.reverse(after), shorter - head);
    List<?> old = before.subList(head, before.size() - tail);
    List<?> next = after.subList(head, after.size() - tail);
    List<Object> gone = without(old, next);
    List<Object> come = without(next, old);
    // Any pairing gives the right sum. This one mostly pairs an element with its own next value.
    int pairs = Math.min(gone.size(), come.size());
    for (int i = 0; i < pairs; i++) {
      replace(gone.get(i), come.get(i));
    }
    gone.subList(pairs, gone.size()).forEach(entry -> count(entry, false));
    come.subList(pairs, come.size()).forEach(entry -> count(entry, true));
  }

  private static int sharedStart(List<?> one, List<?> other, int most) {
    int length = 0;
    while (length < most && one.get(length) == other.get(length)) {
      length++;
    }
    return length;
  }

  /** Returns the entries that are left when each of the others has taken its own object away. */
  private static List<Object> without(List<?> entries, List<?> others) {
    IdentityHashMap<Object, Integer> unmatched = new IdentityHashMap<>();
    if (!entries.isEmpty()) {
      others.forEach(other -> unmatched.merge(other, 1, Integer::sum));
    }
    List<Object> left = new ArrayList<>();
    for (Object entry : entries) {
      if (unmatched.isEmpty() || unmatched.merge(entry, -1, Integer::sum) < 0) {
        left.add(entry);
      }
    }
    return left;
  }

  private void count(Object structure, boolean isAdded) {
    try {
      Cost own = Cost.ofEntry(structure);
      cost = isAdded ? cost.plus(own) : cost.minus(own);
    } catch (CodecException e) {
      SplitStructure split = SplitStructure.of(structure);
      if (!split.lists().stream().allMatch(List::isEmpty)) {
        count(split.rest(), isAdded);
        split.lists().forEach(list -> list.forEach(entry -> count(entry, isAdded)));
      } else if (isAdded) {
        unencodableAdded.add(e);
      } else {
        unencodableRemoved++;
      }
    }
  }
}
