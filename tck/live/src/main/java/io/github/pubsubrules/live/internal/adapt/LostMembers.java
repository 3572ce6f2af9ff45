package io.github.pubsubrules.live.internal.adapt;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.milo.client.internal.NodeReading;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.StandardStructure;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The members that were sent with a value and read back without one, by names such as {@code
 * WriterGroupDataType.KeepAliveTime}.
 */
public final class LostMembers {
  private static final ImmutableSet<Object> ZEROS =
      ImmutableSet.of(false, 0L, 0.0, "", List.of(), Variant.NULL, ExtensionObject.NULL);

  private final Map<String, String> dropped = new TreeMap<>();
  private final Set<String> unshown = new TreeSet<>();
  private final Set<String> unsent = new TreeSet<>();

  /**
   * Compares an element that the server has just accepted with what it shows of it.
   *
   * @param withoutNode the element's members that the server has no way to show
   */
  public void compare(ElementPath path, Object sent, Object read, Set<String> withoutNode) {
    if (sent instanceof List<?> one && read instanceof List<?> other) {
      if (one.size() == other.size()) {
        Streams.forEachPair(
            one.stream(), other.stream(), (a, b) -> compare(path, a, b, withoutNode));
      }
    } else if (sent instanceof Variant one && read instanceof Variant other) {
      compare(path, one.elements(), other.elements(), withoutNode);
    } else if (!sent.equals(read)) {
      Members.structureOf(sent)
          .filter(structure -> Members.structureOf(read).equals(Optional.of(structure)))
          .ifPresent(structure -> compareMembers(path, structure, sent, read, withoutNode));
    }
  }

  private void compareMembers(
      ElementPath path,
      StandardStructure structure,
      Object sent,
      Object read,
      Set<String> withoutNode) {
    Map<String, Object> defaults = Members.of(Members.blankLike(sent));
    Map<String, Object> shown = Members.of(read);
    Maps.filterKeys(Members.of(sent), member -> !ElementsByPath.LISTS.contains(member))
        .forEach(
            (member, value) -> {
              String name = NodeReading.nameOf(structure, member);
              Object found = shown.getOrDefault(member, Variant.NULL);
              if (value.equals(found)) {
                return;
              }
              if (withoutNode.contains(name)) {
                unshown.add(name);
              } else if (!ZEROS.contains(value)
                  && (ZEROS.contains(found) || found.equals(defaults.get(member)))) {
                dropped.putIfAbsent(
                    name, path + " was accepted with a " + member + ", and reads back without it.");
              } else {
                compare(path, value, found, withoutNode);
              }
            });
  }

  /** Notes members that no element shows. */
  public void addUnshown(Set<String> names) {
    unshown.addAll(names);
  }

  /** Notes members of the starting state that the server has no way to take. */
  public void addUnsent(Set<String> names) {
    unsent.addAll(names);
  }

  /** Returns those that the server took and has not kept, each with a sentence that says where. */
  public ImmutableMap<String, String> dropped() {
    return ImmutableMap.copyOf(dropped);
  }

  public ImmutableSet<String> unshown() {
    return ImmutableSet.copyOf(unshown);
  }

  public ImmutableSet<String> unsent() {
    return ImmutableSet.copyOf(unsent);
  }

  Set<String> all() {
    return Sets.union(dropped.keySet(), Sets.union(unshown, unsent));
  }
}
