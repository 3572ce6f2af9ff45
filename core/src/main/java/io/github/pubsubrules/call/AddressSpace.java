package io.github.pubsubrules.call;

import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Optional;

/**
 * The host's answers about its nodes, such as the DataType of {@code ns=2;s=Tank.Level}.
 *
 * <p>All namespace indices are the host's. The answers should not change during one call. What a
 * method here throws reaches the rule's caller. {@link InMemoryAddressSpace} is a ready one.
 */
public interface AddressSpace {
  /** Returns the namespace table, with OPC UA's own URI at index 0. */
  List<String> namespaceUris();

  /** Returns whether there is a node of any class with this id. */
  boolean exists(NodeId nodeId);

  /** Returns a node's attributes, if it is a Variable. */
  Optional<VariableAttributes> variable(NodeId nodeId);

  /**
   * Returns the value of a Variable's Property, if it has one of that name. Besides those that an
   * entry names, the rules ask for EURange, FixedSizeArray, MaxStringLength and
   * MaxByteStringLength.
   */
  Optional<Variant> property(NodeId variable, QualifiedName browseName);

  /**
   * Returns a node's attributes and parent, if it is a DataType. Those of namespace 0 are asked for
   * too.
   */
  Optional<DataTypeAttributes> dataType(NodeId nodeId);

  /**
   * Returns the DataType that an encoding such as its Default Binary belongs to; nothing by
   * default. An encoded structure whose type cannot be told passes as a value of any structure
   * (TGT-10). Those of namespace 0 need no answer.
   */
  default Optional<NodeId> dataTypeOfEncoding(NodeId encodingId) {
    return Optional.empty();
  }

  /**
   * Returns whether a node is an Object whose EventNotifier has the bit SubscribeToEvents. By
   * default none is, and so no data set of events can be added.
   */
  default boolean isEventNotifier(NodeId nodeId) {
    return false;
  }

  /**
   * Returns whether a node is BaseEventType or a subtype of it. The default is nothing, which means
   * that the host cannot tell, as an aggregating server may not (EVT-8).
   */
  default Optional<Boolean> isEventType(NodeId nodeId) {
    return Optional.empty();
  }

  /**
   * Returns what an event type declares or inherits at a path that is not empty. The default is
   * nothing, which means that the host cannot tell; {@link EventField#NONE} means that it can, and
   * there is no such field.
   */
  default Optional<EventField> eventField(NodeId eventType, List<QualifiedName> browsePath) {
    return Optional.empty();
  }
}
