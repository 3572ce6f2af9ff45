package io.github.pubsubrules.configuration.plan;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.configuration.internal.DataSetVersions;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.internal.Identifiers;
import io.github.pubsubrules.configuration.plan.PlanFile.Entry;
import io.github.pubsubrules.configuration.plan.PlanFile.Phase;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.ua.VersionTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks two configurations side by side and writes a step for each element that differs. */
final class Differ {
  private final PlanFile file = new PlanFile();
  private final Set<ElementPath> blocked;
  private final Set<ElementPath> inTheWay;
  private final ParkingIds parking;
  // Elements at the top that are removed, for good or to be added again, and take their users
  // along.
  private final Set<ElementPath> removed = new HashSet<>();
  private final Set<String> modifiedSubscribed = new HashSet<>();
  private final Map<String, DataSetMetaDataType> subscribedMetaData = new HashMap<>();

  private Differ(Set<ElementPath> blocked, Set<ElementPath> inTheWay, ParkingIds parking) {
    this.blocked = blocked;
    this.inTheWay = inTheWay;
    this.parking = parking;
  }

  /**
   * Compares. A plain Modify of the {@code blocked} elements is known to be refused: they first
   * move to a spare id if there is one, and are otherwise removed and added. So are those {@code
   * inTheWay}, always.
   */
  static PlanFile diff(
      PubSubConfiguration2DataType current,
      PubSubConfiguration2DataType desired,
      Set<ElementPath> blocked,
      Set<ElementPath> inTheWay) {
    Differ differ = new Differ(blocked, inTheWay, new ParkingIds(current, desired));
    desired
        .subscribedDataSets()
        .forEach(
            dataSet ->
                differ.subscribedMetaData.putIfAbsent(dataSet.name(), dataSet.dataSetMetaData()));
    for (ElementKind kind : Elements.TOP_KINDS) {
      differ.compareAll(
          null, kind, Elements.children(current, kind), Elements.children(desired, kind), false);
    }
    return differ.file;
  }

  /** If the parent is new, what was below it is gone and only lends its ids. */
  private void compareAll(
      @Nullable Entry parent,
      ElementKind kind,
      List<?> current,
      List<?> desired,
      boolean parentIsNew) {
    Map<String, List<Object>> currentByName = byName(current);
    Map<String, List<Object>> desiredByName = byName(desired);
    for (String name : Sets.union(desiredByName.keySet(), currentByName.keySet())) {
      ElementPath path =
          parent == null ? ElementPath.of(kind, name) : parent.path.child(kind, name);
      List<Object> old = currentByName.getOrDefault(name, List.of());
      List<Object> wanted = desiredByName.getOrDefault(name, List.of());
      if (!parentIsNew && old.size() == 1 && wanted.size() == 1) {
        compare(parent, path, old.get(0), wanted.get(0));
      } else if (parentIsNew || !old.equals(wanted) || holdsUserOfRemovedDataSet(kind, old)) {
        // A name cannot tell namesakes apart, so all of them go.
        if (!parentIsNew) {
          old.forEach(unused -> remove(parent, path));
        }
        wanted.forEach(element -> add(parent, path, Iterables.getFirst(old, null), element));
      }
    }
  }

  private static Map<String, List<Object>> byName(List<?> elements) {
    Map<String, List<Object>> byName = new LinkedHashMap<>();
    elements.forEach(
        element ->
            byName
                .computeIfAbsent(Elements.name(element), unused -> new ArrayList<>(1))
                .add(element));
    return byName;
  }

  private void compare(@Nullable Entry parent, ElementPath path, Object old, Object wanted) {
    ElementKind kind = path.kind();
    Object own = ownMembers(kind, old, wanted);
    boolean differs = !isSame(Elements.withoutChildren(kind, old), own, wanted);
    Optional<Object> parked =
        blocked.contains(path) && !Identifiers.isMissing(kind, own)
            ? parking.park(kind, own)
            : Optional.empty();
    if (losesItsDataSet(old)
        || inTheWay.contains(path)
        || (blocked.contains(path) && parked.isEmpty())) {
      remove(parent, path);
      add(parent, path, old, wanted);
      return;
    }
    parked.ifPresent(value -> file.add(Phase.PARK, new Entry(parent, path, value)));
    Entry entry =
        new Entry(
            parent,
            path,
            differs || Elements.childKinds(kind).isEmpty()
                ? own
                : Elements.stub(kind, path.name()));
    if (differs) {
      file.add(parked.isPresent() ? Phase.UNPARK : Phase.MODIFY, entry);
      if (kind == ElementKind.SUBSCRIBED_DATA_SET) {
        modifiedSubscribed.add(path.name());
      }
    }
    compareChildren(entry, old, wanted, false);
  }

  private void compareChildren(Entry entry, @Nullable Object old, Object wanted, boolean isNew) {
    for (ElementKind kind : Elements.childKinds(entry.path.kind())) {
      compareAll(
          entry,
          kind,
          old == null ? List.of() : Elements.children(old, kind),
          Elements.children(wanted, kind),
          isNew);
    }
  }

  private void remove(@Nullable Entry parent, ElementPath path) {
    file.add(Phase.REMOVE, new Entry(parent, path, Elements.stub(path.kind(), path.name())));
    if (parent == null) {
      removed.add(path);
    }
  }

  private void add(@Nullable Entry parent, ElementPath path, @Nullable Object old, Object wanted) {
    Object own = ownMembers(path.kind(), old, wanted);
    if (old instanceof PublishedDataSetDataType predecessor) {
      // Add keeps the version as given, and the old subscribers must not take new metadata for
      // theirs.
      own =
          DataSetVersions.successor(predecessor, (PublishedDataSetDataType) own, VersionTime.NONE)
              .map(Object.class::cast)
              .orElse(own);
    }
    Entry entry = new Entry(parent, path, own);
    file.add(Phase.ADD, entry);
    compareChildren(entry, old, wanted, true);
  }

  /**
   * Returns the desired element as the file holds it: without children, and with the old id if it
   * has none.
   */
  private Object ownMembers(ElementKind kind, @Nullable Object old, Object wanted) {
    Object own = Elements.withoutChildren(kind, wanted);
    if (own instanceof DataSetReaderDataType reader
        && sharedMetaData(reader).equals(Optional.of(reader.dataSetMetaData()))) {
      // The server fills it in (6.2.9.13.1).
      return reader.withDataSetMetaData(DataSetMetaDataType.empty());
    }
    if (old == null || !Identifiers.isMissing(kind, own)) {
      return own;
    }
    return own instanceof PubSubConnectionDataType connection
        ? connection.withPublisherId(((PubSubConnectionDataType) old).publisherId())
        : Identifiers.withNumber(own, Identifiers.number(old));
  }

  private Optional<DataSetMetaDataType> sharedMetaData(DataSetReaderDataType reader) {
    return reader.standaloneDataSetName().map(subscribedMetaData::get);
  }

  /**
   * Returns whether the old element, after the cascades of the steps so far, is what the file would
   * make of it.
   */
  private boolean isSame(Object old, Object own, Object wanted) {
    if (old instanceof PublishedDataSetDataType dataSet) {
      ConfigurationVersionDataType version =
          ((PublishedDataSetDataType) own).configurationVersion();
      return dataSet
          .withDataSetMetaData(dataSet.dataSetMetaData().withConfigurationVersion(version))
          .equals(own);
    }
    if (old instanceof DataSetReaderDataType reader) {
      // A reader that lacks its data set's metadata gets it only by a Modify of one of the two.
      boolean willShare =
          sharedMetaData(reader).equals(Optional.of(reader.dataSetMetaData()))
              || reader.standaloneDataSetName().filter(modifiedSubscribed::contains).isPresent();
      return willShare
          ? reader.withDataSetMetaData(DataSetMetaDataType.empty()).equals(own)
          : reader.equals(wanted);
    }
    if (old instanceof PubSubKeyPushTargetDataType target) {
      return target
          .withSecurityGroups(
              target.securityGroups().stream()
                  .filter(group -> !isRemoved(ElementKind.SECURITY_GROUP, group))
                  .toList())
          .equals(own);
    }
    return old.equals(own);
  }

  private boolean holdsUserOfRemovedDataSet(ElementKind kind, List<?> elements) {
    return elements.stream()
        .anyMatch(
            element ->
                losesItsDataSet(element)
                    || Elements.childKinds(kind).stream()
                        .anyMatch(
                            child ->
                                holdsUserOfRemovedDataSet(
                                    child, Elements.children(element, child))));
  }

  private boolean losesItsDataSet(Object old) {
    if (old instanceof DataSetWriterDataType writer) {
      return !writer.dataSetName().isEmpty()
          && isRemoved(ElementKind.PUBLISHED_DATA_SET, writer.dataSetName());
    }
    return old instanceof DataSetReaderDataType reader
        && reader
            .standaloneDataSetName()
            .filter(name -> isRemoved(ElementKind.SUBSCRIBED_DATA_SET, name))
            .isPresent();
  }

  private boolean isRemoved(ElementKind kind, String name) {
    return removed.contains(ElementPath.of(kind, name));
  }
}
