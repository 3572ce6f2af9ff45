package io.github.pubsubrules.configuration.tree.internal;

import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.ua.Variant;
import org.jspecify.annotations.Nullable;

/** A question that a tree answers with a set of elements. A null parent is the top. */
sealed interface IndexKey {
  record Children(@Nullable LiveElement parent, ElementKind kind) implements IndexKey {}

  record Named(@Nullable LiveElement parent, ElementKind kind, String name) implements IndexKey {}

  /** The writer groups or writers that have an id under one PublisherId. */
  record WithId(ElementKind kind, Variant publisherId, int id) implements IndexKey {}

  /** Those that have an id under any PublisherId. It is kept only for ids that a server assigns. */
  record WithAssignedId(ElementKind kind, int id) implements IndexKey {}

  /** The groups that hold a writer of a published data set, or a reader of a subscribed one. */
  record GroupsUsing(ElementKind dataSetKind, String name) implements IndexKey {}

  /** Those writers or readers in one of these groups. */
  record UsersIn(LiveElement group, GroupsUsing dataSet) implements IndexKey {}
}
