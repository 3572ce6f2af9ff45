package io.github.pubsubrules.configuration.update;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.internal.Identifiers;
import io.github.pubsubrules.metadata.internal.VersionChecks;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.ua.VersionTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The working copy of a configuration during one call. Edits keep its indexes right and carry out
 * their cascades.
 */
final class LiveTree {
  private record DataSetKey(ElementKind kind, String name) {}

  private final ConfigurationState before;
  private final Map<ElementKind, Siblings> top =
      Maps.toMap(Elements.TOP_KINDS, unused -> new Siblings());
  private final IdPool groupIds;
  private final IdPool writerIds;
  private final Multiset<ElementKind> counts = EnumMultiset.create(ElementKind.class);

  /** The writers of each published data set, and the readers of each subscribed one. */
  private final SetMultimap<DataSetKey, LiveElement> users = LinkedHashMultimap.create();

  private final Set<String> removedSecurityGroups = new HashSet<>();
  private final List<LiveElement> removed = new ArrayList<>();
  private final List<LiveElement> added = new ArrayList<>();
  private final Set<LiveElement> replaced = new LinkedHashSet<>();
  private int serial;

  LiveTree(ConfigurationState state) {
    before = state;
    groupIds = new IdPool(state.reservedWriterGroupIds());
    writerIds = new IdPool(state.reservedDataSetWriterIds());
    Elements.TOP_KINDS.forEach(kind -> load(null, state.configuration(), kind));
  }

  private void load(@Nullable LiveElement parent, Object container, ElementKind kind) {
    for (Object original : Elements.children(container, kind)) {
      LiveElement element =
          insert(
              new LiveElement(
                  kind, parent, serial++, original, Elements.withoutChildren(kind, original)));
      Elements.childKinds(kind).forEach(childKind -> load(element, original, childKind));
    }
  }

  Siblings siblings(@Nullable LiveElement parent, ElementKind kind) {
    return requireNonNull((parent == null ? top : parent.children).get(kind));
  }

  Optional<LiveElement> find(ElementPath path) {
    if (path.parent().isEmpty()) {
      return siblings(null, path.kind()).named(path.name());
    }
    return find(path.parent().get())
        .flatMap(parent -> siblings(parent, path.kind()).named(path.name()));
  }

  /**
   * Returns whether a name is taken. Writer groups and reader groups share their names (TREE-1).
   */
  boolean isNameInUse(@Nullable LiveElement parent, ElementKind kind, String name) {
    return parent == null
        ? siblings(null, kind).named(name).isPresent()
        : parent.children.values().stream().anyMatch(siblings -> siblings.named(name).isPresent());
  }

  IdPool pool(ElementKind kind) {
    return kind == ElementKind.WRITER ? writerIds : groupIds;
  }

  int count(ElementKind kind) {
    return counts.count(kind);
  }

  Set<LiveElement> usersOf(ElementKind dataSetKind, String name) {
    return users.get(new DataSetKey(dataSetKind, name));
  }

  @CanIgnoreReturnValue
  LiveElement add(@Nullable LiveElement parent, ElementKind kind, Object value) {
    LiveElement element = insert(new LiveElement(kind, parent, serial++, null, value));
    added.add(element);
    touch(element);
    return element;
  }

  private LiveElement insert(LiveElement element) {
    siblings(element.parent, element.kind).add(element);
    counts.add(element.kind);
    index(element);
    return element;
  }

  void replace(LiveElement element, Object value) {
    // The ids below a connection count for its PublisherId.
    List<LiveElement> reindexed =
        value instanceof PubSubConnectionDataType connection
                && !Identifiers.publisherId(connection).equals(element.publisherId())
            ? element.descendants()
            : List.of(element);
    reindexed.forEach(this::unindex);
    siblings(element.parent, element.kind).replace(element, value);
    reindexed.forEach(this::index);
    replaced.add(element);
    touch(element);
    if (value instanceof StandaloneSubscribedDataSetDataType dataSet) {
      for (LiveElement reader : List.copyOf(usersOf(element.kind, dataSet.name()))) {
        replace(
            reader,
            ((DataSetReaderDataType) reader.value).withDataSetMetaData(dataSet.dataSetMetaData()));
      }
    }
  }

  void remove(LiveElement element) {
    element.descendants().forEach(this::unlink);
    unlink(element);
    touch(element);
    // While a namesake is left, those who use the name keep it.
    if (element.parent == null && !isNameInUse(null, element.kind, element.name())) {
      List.copyOf(usersOf(element.kind, element.name())).forEach(this::remove);
      if (element.kind == ElementKind.SECURITY_GROUP) {
        removedSecurityGroups.add(element.name());
      }
    }
  }

  private void unlink(LiveElement element) {
    siblings(element.parent, element.kind).remove(element);
    counts.remove(element.kind);
    unindex(element);
    removed.add(element);
  }

  /**
   * Takes the removed security groups off the push targets (UPD-16), in one pass after all
   * removals.
   */
  void finishRemovals() {
    for (LiveElement element : siblings(null, ElementKind.PUSH_TARGET).all()) {
      PubSubKeyPushTargetDataType target = (PubSubKeyPushTargetDataType) element.value;
      List<String> left =
          target.securityGroups().stream()
              .filter(group -> !removedSecurityGroups.contains(group))
              .toList();
      if (left.size() != target.securityGroups().size()) {
        replace(element, target.withSecurityGroups(left));
      }
    }
  }

  private void index(LiveElement element) {
    if (Identifiers.isNumbered(element.kind)) {
      pool(element.kind).use(element.publisherId(), Identifiers.number(element.value));
    }
    dataSetOf(element.value).ifPresent(dataSet -> users.put(dataSet, element));
  }

  private void unindex(LiveElement element) {
    if (Identifiers.isNumbered(element.kind)) {
      pool(element.kind).release(element.publisherId(), Identifiers.number(element.value));
    }
    dataSetOf(element.value).ifPresent(dataSet -> users.remove(dataSet, element));
  }

  private static Optional<DataSetKey> dataSetOf(Object value) {
    if (value instanceof DataSetWriterDataType writer && !writer.dataSetName().isEmpty()) {
      return Optional.of(new DataSetKey(ElementKind.PUBLISHED_DATA_SET, writer.dataSetName()));
    }
    return value instanceof DataSetReaderDataType reader
        ? reader
            .standaloneDataSetName()
            .map(name -> new DataSetKey(ElementKind.SUBSCRIBED_DATA_SET, name))
        : Optional.empty();
  }

  private static void touch(LiveElement element) {
    for (LiveElement above = element; above != null; above = above.parent) {
      above.touched = true;
    }
  }

  /** Builds the new state once, and moves its version if anything changed (UPD-13). */
  UpdateOutcome commit(
      ImmutableUpdateOutcome.Builder outcome,
      PubSubConfiguration2DataType topLevel,
      VersionTime now) {
    List<LiveElement> modified =
        replaced.stream()
            .filter(
                element ->
                    element.original != null
                        && !Elements.withoutChildren(element.kind, element.original)
                            .equals(element.value))
            .toList();
    PubSubConfiguration2DataType old = before.configuration();
    outcome.status(Result.GOOD);
    if (removed.isEmpty() && added.isEmpty() && modified.isEmpty() && topLevel.equals(old)) {
      return outcome.state(before).changesApplied(false).build();
    }
    Optional<VersionTime> version = old.configurationVersion().next(now);
    if (version.isEmpty()) {
      return UpdateOutcome.refusal(before, VersionChecks.exhausted(old.configurationVersion()));
    }
    PubSubConfiguration2DataType configuration =
        (PubSubConfiguration2DataType)
            Siblings.assemble(topLevel.withConfigurationVersion(version.get()), top);
    return outcome
        .changesApplied(true)
        .state(
            new ConfigurationState(
                configuration, groupIds.remainingReservations(), writerIds.remainingReservations()))
        .removed(paths(removed))
        .added(paths(added))
        .modified(paths(modified))
        .build();
  }

  private static List<ElementPath> paths(List<LiveElement> elements) {
    return Lists.transform(elements, LiveElement::path);
  }
}
