package io.github.pubsubrules.configuration.plan;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.internal.Identifiers;
import io.github.pubsubrules.configuration.plan.PlanFile.Entry;
import io.github.pubsubrules.configuration.plan.PlanFile.Phase;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Walks two configurations side by side and writes a step for each element that differs. Data sets
 * come before their users, so {@link Cascades} knows by then what happens to those anyway.
 */
final class Differ {
  private final PlanFile file = new PlanFile();
  private final Cascades cascades = new Cascades();
  private final Wishes wishes;
  private final ParkingIds parking;
  private final Set<ElementPath> detours;
  private final Set<ElementPath> inTheWay;

  private Differ(
      Wishes wishes, ParkingIds parking, Set<ElementPath> detours, Set<ElementPath> inTheWay) {
    this.wishes = wishes;
    this.parking = parking;
    this.detours = detours;
    this.inTheWay = inTheWay;
  }

  /**
   * Returns the file and its steps.
   *
   * @param detours elements whose plain Modify is refused: they first move to a spare id if there
   *     is one, and are otherwise removed and added
   * @param inTheWay elements that are always removed and added
   */
  static PlanFile diff(
      PubSubConfiguration2DataType current,
      PubSubConfiguration2DataType desired,
      Set<ElementPath> detours,
      Set<ElementPath> inTheWay) {
    Differ differ =
        new Differ(new Wishes(desired), new ParkingIds(current, desired), detours, inTheWay);
    differ.compareChildren(null, Elements.TOP_KINDS, current, desired);
    return differ.file;
  }

  private void compareChildren(
      @Nullable Entry parent, List<ElementKind> kinds, Object liveParent, Object wantedParent) {
    for (ElementKind kind : kinds) {
      Map<String, List<Object>> live = childrenByName(liveParent, kind);
      Map<String, List<Object>> wanted = childrenByName(wantedParent, kind);
      for (String name : Sets.union(wanted.keySet(), live.keySet())) {
        compareNamesakes(
            parent,
            pathBelow(parent, kind, name),
            live.getOrDefault(name, List.of()),
            wanted.getOrDefault(name, List.of()));
      }
    }
  }

  private void compareNamesakes(
      @Nullable Entry parent, ElementPath path, List<Object> live, List<Object> wanted) {
    if (live.size() == 1 && wanted.size() == 1) {
      compare(parent, path, live.get(0), wanted.get(0));
    } else if (!live.equals(wanted) || cascades.takeAlongAnyIn(path.kind(), live)) {
      // A name cannot tell namesakes apart, so all of them go.
      live.forEach(unused -> remove(parent, path));
      wanted.forEach(element -> add(parent, path, Iterables.getFirst(live, null), element));
    }
  }

  private void compare(@Nullable Entry parent, ElementPath path, Object live, Object wanted) {
    ElementKind kind = path.kind();
    Object sent = wishes.toModify(kind, live, wanted);
    Optional<Object> parked =
        detours.contains(path) && !Identifiers.isMissing(kind, sent)
            ? parking.park(kind, sent)
            : Optional.empty();
    boolean hasNoSpareId = detours.contains(path) && parked.isEmpty();
    if (hasNoSpareId || inTheWay.contains(path) || cascades.takeAlong(live)) {
      remove(parent, path);
      add(parent, path, live, wanted);
      return;
    }
    parked.ifPresent(value -> file.add(Phase.PARK, new Entry(parent, path, value)));
    List<ElementKind> childKinds = Elements.childKinds(kind);
    if (needsModify(Elements.withoutChildren(kind, live), sent, wanted)) {
      Entry modified = new Entry(parent, path, sent);
      file.add(parked.isPresent() ? Phase.UNPARK : Phase.MODIFY, modified);
      cascades.noteModified(path);
      compareChildren(modified, childKinds, live, wanted);
    } else if (!childKinds.isEmpty()) {
      compareChildren(nameOnly(parent, path), childKinds, live, wanted);
    }
  }

  /** Compares the live element as the cascades leave it with what a Modify would make of it. */
  private boolean needsModify(Object live, Object sent, Object wanted) {
    if (live instanceof PublishedDataSetDataType dataSet) {
      // A version alone is no reason.
      ConfigurationVersionDataType version =
          ((PublishedDataSetDataType) sent).configurationVersion();
      return !dataSet
          .withDataSetMetaData(dataSet.dataSetMetaData().withConfigurationVersion(version))
          .equals(sent);
    }
    if (live instanceof DataSetReaderDataType reader) {
      // A reader that lacks its data set's metadata gets it only by a Modify of one of the two.
      boolean willShare = wishes.sharesMetaData(reader) || cascades.giveNewMetaDataTo(reader);
      return willShare
          ? !reader.withDataSetMetaData(DataSetMetaDataType.empty()).equals(sent)
          : !reader.equals(wanted);
    }
    return live instanceof PubSubKeyPushTargetDataType target
        ? !cascades.withoutRemovedGroups(target).equals(sent)
        : !live.equals(sent);
  }

  private void remove(@Nullable Entry parent, ElementPath path) {
    file.add(Phase.REMOVE, nameOnly(parent, path));
    cascades.noteRemoved(path);
  }

  /** Adds an element and all below it. What was removed in its place only lends its ids. */
  private void add(
      @Nullable Entry parent, ElementPath path, @Nullable Object removed, Object wanted) {
    Entry added = new Entry(parent, path, wishes.toAdd(path.kind(), removed, wanted));
    file.add(Phase.ADD, added);
    for (ElementKind kind : Elements.childKinds(path.kind())) {
      Map<String, List<Object>> gone = removed == null ? Map.of() : childrenByName(removed, kind);
      childrenByName(wanted, kind)
          .forEach(
              (name, namesakes) -> {
                Object predecessor = Iterables.getFirst(gone.getOrDefault(name, List.of()), null);
                namesakes.forEach(child -> add(added, path.child(kind, name), predecessor, child));
              });
    }
  }

  /** A parent or a removed element needs nothing but its name (REF-5). */
  private static Entry nameOnly(@Nullable Entry parent, ElementPath path) {
    return new Entry(parent, path, Elements.stub(path.kind(), path.name()));
  }

  private static ElementPath pathBelow(@Nullable Entry parent, ElementKind kind, String name) {
    return parent == null ? ElementPath.of(kind, name) : parent.path.child(kind, name);
  }

  private static Map<String, List<Object>> childrenByName(Object parent, ElementKind kind) {
    Map<String, List<Object>> byName = new LinkedHashMap<>();
    for (Object child : Elements.children(parent, kind)) {
      byName.computeIfAbsent(Elements.name(child), unused -> new ArrayList<>(1)).add(child);
    }
    return byName;
  }
}
