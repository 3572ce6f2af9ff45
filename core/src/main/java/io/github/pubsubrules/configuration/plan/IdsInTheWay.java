package io.github.pubsubrules.configuration.plan;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.SetMultimap;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.internal.Identifiers;
import io.github.pubsubrules.ua.Variant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Finds the writers and writer groups whose old ids would collide when connections come to share a
 * PublisherId. A connection is modified before anything in it (UPD-2), so only a removal frees such
 * an id in time.
 */
final class IdsInTheWay {
  private record MessageId(ElementKind kind, Variant publisherId, int id) {}

  // By the id that an element has between the change of its connection and its own.
  // Each connection that moves counts by its name; those that stay count as one.
  private final SetMultimap<MessageId, Optional<String>> holders = HashMultimap.create();
  private final Map<ElementPath, MessageId> renumbered = new HashMap<>();

  private IdsInTheWay() {}

  static Set<ElementPath> between(
      PubSubConfiguration2DataType current, PubSubConfiguration2DataType desired) {
    IdsInTheWay ids = new IdsInTheWay();
    forEachPair(
        current,
        desired,
        ElementKind.CONNECTION,
        (old, wanted) -> {
          Variant before = Identifiers.publisherId((PubSubConnectionDataType) old);
          Variant after = Identifiers.publisherId((PubSubConnectionDataType) wanted);
          ids.visit(
              ElementPath.of(ElementKind.CONNECTION, Elements.name(old)),
              old,
              wanted,
              before,
              after.isNull() ? before : after);
        });
    return Set.copyOf(
        Maps.filterValues(ids.renumbered, id -> ids.holders.get(id).size() > 1).keySet());
  }

  private void visit(ElementPath path, Object old, Object wanted, Variant before, Variant after) {
    int id = Identifiers.number(old);
    if (id != 0) {
      MessageId meanwhile = new MessageId(path.kind(), after, id);
      holders.put(
          meanwhile, before.equals(after) ? Optional.empty() : Optional.of(path.names().get(0)));
      if (Identifiers.number(wanted) != id && Identifiers.number(wanted) != 0) {
        renumbered.put(path, meanwhile);
      }
    }
    for (ElementKind kind : Elements.childKinds(path.kind())) {
      forEachPair(
          old,
          wanted,
          kind,
          (oldChild, wantedChild) ->
              visit(
                  path.child(kind, Elements.name(oldChild)), oldChild, wantedChild, before, after));
    }
  }

  private static void forEachPair(
      Object oldParent, Object wantedParent, ElementKind kind, BiConsumer<Object, Object> action) {
    Map<String, Object> wantedByName = new HashMap<>();
    Elements.children(wantedParent, kind)
        .forEach(wanted -> wantedByName.putIfAbsent(Elements.name(wanted), wanted));
    for (Object old : Elements.children(oldParent, kind)) {
      Object wanted = wantedByName.remove(Elements.name(old));
      if (wanted != null) {
        action.accept(old, wanted);
      }
    }
  }
}
