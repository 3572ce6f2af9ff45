package io.github.pubsubrules.configuration.update;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.internal.Identifiers;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An element of the working copy that a call edits. Only {@link LiveTree} changes it. */
final class LiveElement {
  final ElementKind kind;
  final @Nullable LiveElement parent;

  /** Orders the elements as they stand in their lists. */
  final int serial;

  /** The element with its children as the call found it; null if the call added it. */
  final @Nullable Object original;

  final Map<ElementKind, Siblings> children;

  /** The element's own members, without children. */
  Object value;

  /** Whether it or an element below it was edited. */
  boolean touched;

  LiveElement(
      ElementKind kind,
      @Nullable LiveElement parent,
      int serial,
      @Nullable Object original,
      Object value) {
    this.kind = kind;
    this.parent = parent;
    this.serial = serial;
    this.original = original;
    this.value = value;
    // Most elements are writers, and an empty map that is built for each shows in a profile.
    this.children =
        Elements.childKinds(kind).isEmpty()
            ? ImmutableMap.of()
            : Maps.toMap(Elements.childKinds(kind), unused -> new Siblings());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  // Neighbours in a list stay neighbours in a hash table, which the processor's cache rewards.
  @Override
  public int hashCode() {
    return serial;
  }

  String name() {
    return Elements.name(value);
  }

  ElementPath path() {
    return parent == null ? ElementPath.of(kind, name()) : parent.path().child(kind, name());
  }

  /** Returns the PublisherId of the connection that this is or is in. */
  Variant publisherId() {
    return parent == null
        ? Identifiers.publisherId((PubSubConnectionDataType) value)
        : parent.publisherId();
  }

  /** Returns the elements that are still below this one, children before their parents. */
  List<LiveElement> descendants() {
    List<LiveElement> all = new ArrayList<>();
    for (Siblings siblings : children.values()) {
      for (LiveElement child : siblings.all()) {
        all.addAll(child.descendants());
        all.add(child);
      }
    }
    return all;
  }

  /**
   * Returns the element with its children: the very one that the call found, if nothing in it was
   * edited.
   */
  Object assembled() {
    return original != null && !touched ? original : Siblings.assemble(value, children);
  }
}
