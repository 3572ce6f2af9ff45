package io.github.pubsubrules.publisher.internal;

import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.EventField;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The event types that an operand is held against. Of a type that is not covered, nobody can tell
 * (EVT-8).
 */
public record EventTypes(AddressSpace addressSpace, Predicate<NodeId> covers) {
  public static EventTypes ofHost(AddressSpace addressSpace) {
    return new EventTypes(addressSpace, type -> true);
  }

  /**
   * Returns those of an address space that stands in for the host, and so knows only what it has.
   */
  public static EventTypes knownTo(AddressSpace standIn) {
    return new EventTypes(standIn, standIn::exists);
  }

  boolean mayInclude(NodeId type) {
    return !type.isNull() && (!covers.test(type) || addressSpace.isEventType(type).orElse(true));
  }

  Optional<EventField> field(NodeId type, List<QualifiedName> path) {
    if (path.isEmpty()) {
      return Optional.of(EventField.OBJECT);
    }
    return covers.test(type) ? addressSpace.eventField(type, path) : Optional.empty();
  }
}
