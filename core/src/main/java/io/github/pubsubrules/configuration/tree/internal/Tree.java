package io.github.pubsubrules.configuration.tree.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.internal.Identifiers;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The questions that a {@link Snapshot} and a {@link WorkingCopy} both answer. Where a name
 * repeats, the first element counts. A null parent is the top.
 */
public abstract sealed class Tree permits Snapshot, WorkingCopy {
  /**
   * An element's members without its children, and the whole element as it was loaded, unless it or
   * one below it has changed since.
   */
  record Entry(Object own, @Nullable Object asLoaded) {}

  abstract HashTrie<LiveElement, Entry> entries();

  abstract Index index();

  /** Returns the configuration's own members, without elements. */
  public abstract PubSubConfiguration2DataType topLevel();

  public abstract Folders folders();

  /** Has no entry for what is starting. The empty key is the root. */
  abstract HashTrie<Optional<LiveElement>, Condition> conditions();

  /** Returns what the host has reported of an element, or for null of the root. */
  public Condition condition(@Nullable LiveElement element) {
    return Objects.requireNonNullElse(
        conditions().get(Optional.ofNullable(element)), Condition.STARTING);
  }

  /** Returns every condition but that of starting, in a form that can be compared between trees. */
  public Map<ObjectPath, Condition> reportedConditions() {
    Map<ObjectPath, Condition> reported = new HashMap<>();
    for (Optional<LiveElement> key : conditions().keys()) {
      reported.put(
          key.map(element -> ObjectPath.of(element.path())).orElse(ObjectPath.ROOT),
          condition(key.orElse(null)));
    }
    return reported;
  }

  public boolean contains(LiveElement element) {
    return entries().get(element) != null;
  }

  /** Returns the element's own members, without its children. */
  public Object value(LiveElement element) {
    return requireNonNull(entries().get(element)).own();
  }

  public Object withChildren(LiveElement element) {
    Entry entry = requireNonNull(entries().get(element));
    return entry.asLoaded() != null
        ? entry.asLoaded()
        : assemble(entry.own(), element, Elements.childKinds(element.kind()));
  }

  Object assemble(Object own, @Nullable LiveElement parent, List<ElementKind> kinds) {
    Object whole = own;
    for (ElementKind kind : kinds) {
      whole =
          Elements.withChildren(
              whole, kind, Lists.transform(children(parent, kind), this::withChildren));
    }
    return whole;
  }

  /** Returns every element, parents before their children. */
  public List<LiveElement> all() {
    return inOrder(entries());
  }

  public List<LiveElement> children(@Nullable LiveElement parent, ElementKind kind) {
    return index().get(new IndexKey.Children(parent, kind));
  }

  public int childCount(@Nullable LiveElement parent, ElementKind kind) {
    return index().count(new IndexKey.Children(parent, kind));
  }

  /** Returns the elements below one, children before their parents. */
  public List<LiveElement> descendants(LiveElement element) {
    List<LiveElement> all = new ArrayList<>();
    for (ElementKind kind : Elements.childKinds(element.kind())) {
      for (LiveElement child : children(element, kind)) {
        all.addAll(descendants(child));
        all.add(child);
      }
    }
    return all;
  }

  public Optional<LiveElement> named(@Nullable LiveElement parent, ElementKind kind, String name) {
    return Optional.ofNullable(
        Iterables.getFirst(index().get(new IndexKey.Named(parent, kind, name)), null));
  }

  public Optional<LiveElement> find(ElementPath path) {
    return find(path.kind(), path.names(), path.names().size() - 1);
  }

  private Optional<LiveElement> find(ElementKind kind, List<String> names, int position) {
    String name = names.get(position);
    Optional<ElementKind> above = kind.parent();
    if (above.isEmpty()) {
      return named(null, kind, name);
    }
    Optional<LiveElement> parent = find(above.get(), names, position - 1);
    return parent.isEmpty() ? parent : named(parent.get(), kind, name);
  }

  /** Writer groups and reader groups share their names (TREE-1). */
  public boolean isNameInUse(@Nullable LiveElement parent, ElementKind kind, String name) {
    for (ElementKind rival : parent == null ? List.of(kind) : Elements.childKinds(parent.kind())) {
      if (index().count(new IndexKey.Named(parent, rival, name)) > 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns the PublisherId of the connection that the element is or is in. */
  public Variant publisherId(LiveElement element) {
    return element.parent() == null
        ? Identifiers.publisherId((PubSubConnectionDataType) value(element))
        : publisherId(element.parent());
  }

  /** Returns how many writers or writer groups have an id under one PublisherId. */
  public int usesOfId(ElementKind kind, Variant publisherId, int id) {
    return index().count(new IndexKey.WithId(kind, publisherId, id));
  }

  /** Returns whether an id of those that a server assigns is in use, under any PublisherId. */
  public boolean isAssignedIdInUse(ElementKind kind, int id) {
    return index().count(new IndexKey.WithAssignedId(kind, id)) > 0;
  }

  /** Returns the groups that hold a writer or reader of a data set. */
  public List<LiveElement> groupsUsing(ElementKind dataSetKind, String name) {
    return index().get(new IndexKey.GroupsUsing(dataSetKind, name));
  }

  /** Returns the writers of a published data set, or the readers of a subscribed one. */
  public List<LiveElement> usersOf(ElementKind dataSetKind, String name) {
    IndexKey.GroupsUsing dataSet = new IndexKey.GroupsUsing(dataSetKind, name);
    List<LiveElement> users = new ArrayList<>();
    index()
        .get(dataSet)
        .forEach(group -> users.addAll(index().get(new IndexKey.UsersIn(group, dataSet))));
    return users;
  }

  static List<LiveElement> inOrder(HashTrie<LiveElement, ?> elements) {
    List<LiveElement> keys = elements.keys();
    Collections.sort(keys);
    return keys;
  }
}
