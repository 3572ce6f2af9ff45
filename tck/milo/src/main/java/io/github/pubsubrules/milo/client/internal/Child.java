package io.github.pubsubrules.milo.client.internal;

import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import java.util.Collection;

/**
 * A node beneath another one.
 *
 * @param type its type definition; the null NodeId if it has none
 * @param reference the type of the reference that leads to it
 */
public record Child(
    NodeId nodeId,
    QualifiedName browseName,
    String displayName,
    NodeId type,
    boolean isVariable,
    NodeId reference) {
  private static final NodeId HAS_PROPERTY = NodeId.of(0, 46);
  private static final NodeId DATA_SET_TO_WRITER = NodeId.of(0, 14936);
  private static final NodeId BASE_OBJECT_TYPE = NodeId.of(0, 58);

  /**
   * Returns whether it can be of one of these standard types. A vendor's type may derive from any.
   */
  public boolean mayBeOf(Collection<NodeId> standardTypes) {
    return standardTypes.contains(type)
        || (!isVariable && (type.namespaceIndex() != 0 || type.equals(BASE_OBJECT_TYPE)));
  }

  public boolean isProperty() {
    return reference.equals(HAS_PROPERTY);
  }

  public boolean isWriterOfDataSet() {
    return reference.equals(DATA_SET_TO_WRITER);
  }

  /** Returns whether it is a folder whose name shows in its DisplayName alone. */
  public boolean lacksOwnBrowseName() {
    return ElementTypes.isFolder(this)
        && browseName.name().equals("DataSetFolder")
        && !displayName.equals("DataSetFolder");
  }

  /** Returns the name without its namespace: some servers have the standard's in their own. */
  public String name() {
    return lacksOwnBrowseName() ? displayName : browseName.name();
  }

  boolean isNamed(String name) {
    return name().equals(name);
  }
}
