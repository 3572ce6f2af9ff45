package io.github.pubsubrules.milo.client.internal;

import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import java.util.Collection;

/**
 * A node beneath another one.
 *
 * @param type its type definition; the null NodeId if it has none
 */
public record Child(
    NodeId nodeId, QualifiedName browseName, NodeId type, boolean isVariable, boolean isProperty) {
  private static final NodeId BASE_OBJECT_TYPE = NodeId.of(0, 58);

  /**
   * Returns whether it can be of one of these standard types. A vendor's type may derive from any.
   */
  public boolean mayBeOf(Collection<NodeId> standardTypes) {
    return standardTypes.contains(type)
        || (!isVariable && (type.namespaceIndex() != 0 || type.equals(BASE_OBJECT_TYPE)));
  }

  boolean isNamed(String name) {
    // Some servers have the standard's names in a namespace of their own.
    return browseName.name().equals(name);
  }
}
