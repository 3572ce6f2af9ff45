package io.github.pubsubrules.configuration.tree.internal;

import static java.util.Objects.requireNonNull;

import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.internal.Identifiers;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A tree while one call edits it. Each edit keeps the indexes right, and has no other effect. */
public final class WorkingCopy extends Tree {
  private PubSubConfiguration2DataType topLevel;
  private HashTrie<LiveElement, Entry> entries;
  private Index index;
  private Folders folders;
  private HashTrie<Optional<LiveElement>, Condition> conditions;
  private final Counters counters;
  private Object owner = new Object();

  public WorkingCopy(Snapshot snapshot) {
    topLevel = snapshot.topLevel();
    entries = snapshot.entries();
    index = snapshot.index();
    folders = snapshot.folders();
    conditions = snapshot.conditions();
    counters = snapshot.counters.copy();
  }

  private WorkingCopy(PubSubConfiguration2DataType topLevel) {
    this.topLevel = topLevel;
    entries = HashTrie.empty();
    index = Index.empty();
    folders = Folders.none();
    conditions = HashTrie.empty();
    counters = new Counters();
  }

  static WorkingCopy load(PubSubConfiguration2DataType configuration) {
    WorkingCopy tree = new WorkingCopy(Elements.withoutElements(configuration));
    Elements.TOP_KINDS.forEach(kind -> tree.load(null, configuration, kind));
    return tree;
  }

  private void load(@Nullable LiveElement parent, Object container, ElementKind kind) {
    for (Object whole : Elements.children(container, kind)) {
      LiveElement element =
          insert(parent, kind, new Entry(Elements.withoutChildren(kind, whole), whole));
      Elements.childKinds(kind).forEach(childKind -> load(element, whole, childKind));
    }
  }

  /** Returns the tree as it is now, which later edits leave alone. */
  public Snapshot finish() {
    owner = new Object();
    return new Snapshot(this, counters.copy());
  }

  public void setTopLevel(PubSubConfiguration2DataType topLevel) {
    this.topLevel = topLevel;
  }

  /** Says whether a folder stays when it is empty. */
  public void setKept(ObjectPath folder, boolean kept) {
    folders = folders.withKept(folder, kept, owner);
  }

  public void setCondition(@Nullable LiveElement element, Condition condition) {
    Optional<LiveElement> key = Optional.ofNullable(element);
    conditions =
        condition == Condition.STARTING
            ? conditions.without(key, owner)
            : conditions.with(key, condition, owner);
  }

  /** Appends an element without children to its list. */
  public LiveElement add(@Nullable LiveElement parent, ElementKind kind, Object value) {
    markChanged(parent);
    return insert(parent, kind, new Entry(value, null));
  }

  private LiveElement insert(@Nullable LiveElement parent, ElementKind kind, Entry entry) {
    LiveElement element =
        new LiveElement(counters.nextSerial++, kind, parent, Elements.name(entry.own()));
    entries = entries.with(element, entry, owner);
    counters.elements.add(kind);
    indexPlace(element, true);
    indexMembers(element, true);
    return element;
  }

  /** Gives an element other members. Its name and children stay. */
  public void replace(LiveElement element, Object value) {
    // The ids below a connection count for its PublisherId.
    List<LiveElement> reindexed =
        value instanceof PubSubConnectionDataType connection
                && !Identifiers.publisherId(connection).equals(publisherId(element))
            ? descendants(element)
            : List.of(element);
    reindexed.forEach(each -> indexMembers(each, false));
    entries = entries.with(element, new Entry(value, null), owner);
    reindexed.forEach(each -> indexMembers(each, true));
    markChanged(element.parent());
  }

  /** Removes an element that has no children left. */
  public void remove(LiveElement element) {
    indexMembers(element, false);
    indexPlace(element, false);
    entries = entries.without(element, owner);
    counters.elements.remove(element.kind());
    markChanged(element.parent());
  }

  private void markChanged(@Nullable LiveElement parent) {
    for (LiveElement above = parent; above != null; above = above.parent()) {
      Entry entry = requireNonNull(entries.get(above));
      if (entry.asLoaded() == null) {
        return;
      }
      entries = entries.with(above, new Entry(entry.own(), null), owner);
    }
  }

  private void indexPlace(LiveElement element, boolean listed) {
    list(new IndexKey.Children(element.parent(), element.kind()), element, listed);
    list(new IndexKey.Named(element.parent(), element.kind(), element.name()), element, listed);
  }

  private void indexMembers(LiveElement element, boolean listed) {
    Object value = value(element);
    ElementKind kind = element.kind();
    int id = Identifiers.number(value);
    if (id != 0) {
      list(new IndexKey.WithId(kind, publisherId(element), id), element, listed);
    }
    if (id >= Identifiers.FIRST_ASSIGNED) {
      list(new IndexKey.WithAssignedId(kind, id), element, listed);
      if (!listed && id < firstIdNotKnownInUse(kind)) {
        counters.idsInUseInARow.setCount(kind, id - Identifiers.FIRST_ASSIGNED);
      }
    }
    Folders.of(value)
        .ifPresent(folder -> folders = folders.withDataSet(folder, element, listed, owner));
    IndexKey.GroupsUsing dataSet = dataSetOf(value);
    if (dataSet != null) {
      LiveElement group = requireNonNull(element.parent());
      IndexKey users = new IndexKey.UsersIn(group, dataSet);
      list(users, element, listed);
      if (index.count(users) == (listed ? 1 : 0)) {
        list(dataSet, group, listed);
      }
    }
  }

  private static IndexKey.@Nullable GroupsUsing dataSetOf(Object value) {
    if (value instanceof DataSetWriterDataType writer && !writer.dataSetName().isEmpty()) {
      return new IndexKey.GroupsUsing(ElementKind.PUBLISHED_DATA_SET, writer.dataSetName());
    }
    return value instanceof DataSetReaderDataType reader
        ? reader
            .standaloneDataSetName()
            .map(name -> new IndexKey.GroupsUsing(ElementKind.SUBSCRIBED_DATA_SET, name))
            .orElse(null)
        : null;
  }

  private void list(IndexKey key, LiveElement element, boolean listed) {
    index = index.with(key, element, listed, owner);
  }

  /** Returns how many elements of a kind there are in all. */
  public int count(ElementKind kind) {
    return counters.elements.count(kind);
  }

  /** Returns the lowest id that a server may assign and no element has; past 0xFFFF if none. */
  public int lowestUnusedId(ElementKind kind) {
    while (isAssignedIdInUse(kind, firstIdNotKnownInUse(kind))) {
      counters.idsInUseInARow.add(kind);
    }
    return firstIdNotKnownInUse(kind);
  }

  private int firstIdNotKnownInUse(ElementKind kind) {
    return Identifiers.FIRST_ASSIGNED + counters.idsInUseInARow.count(kind);
  }

  @Override
  public PubSubConfiguration2DataType topLevel() {
    return topLevel;
  }

  @Override
  HashTrie<LiveElement, Entry> entries() {
    return entries;
  }

  @Override
  Index index() {
    return index;
  }

  @Override
  public Folders folders() {
    return folders;
  }

  @Override
  HashTrie<Optional<LiveElement>, Condition> conditions() {
    return conditions;
  }
}
