package io.github.pubsubrules.hosting;

import io.github.pubsubrules.configuration.mapping.internal.Rewriter;
import io.github.pubsubrules.ua.ExpandedNodeId;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import java.util.SortedSet;
import java.util.TreeSet;

/** The four built-in types that have a namespace index. */
final class Indices {
  private Indices() {}

  /** Returns a value's own index, or 0 if it has none that counts in this server. */
  static int of(Object value) {
    if (value instanceof NodeId id) {
      return id.namespaceIndex();
    }
    if (value instanceof QualifiedName name) {
      return name.namespaceIndex();
    }
    if (value instanceof ExpandedNodeId id) {
      return id.namespaceUri().isEmpty() && id.serverIndex() == 0 ? of(id.nodeId()) : 0;
    }
    return value instanceof ExtensionObject structure ? of(structure.typeId()) : 0;
  }

  /** Returns a value that has an index, with another. */
  static Object with(Object value, int index) {
    if (value instanceof NodeId id) {
      return id.withNamespaceIndex(index);
    }
    if (value instanceof QualifiedName name) {
      return QualifiedName.of(index, name.name());
    }
    if (value instanceof ExpandedNodeId id) {
      return id.withNodeId(id.nodeId().withNamespaceIndex(index));
    }
    ExtensionObject structure = (ExtensionObject) value;
    NodeId typeId = structure.typeId().withNamespaceIndex(index);
    return switch (structure.form()) {
      case NO_BODY -> ExtensionObject.withoutBody(typeId);
      case BINARY -> ExtensionObject.ofBinary(typeId, structure.body());
      case XML -> ExtensionObject.ofXml(typeId, structure.body());
      case DECODED -> ExtensionObject.of(typeId, structure.members());
    };
  }

  /** Returns the indices in a value and all its parts. */
  static SortedSet<Integer> in(Object value) {
    SortedSet<Integer> indices = new TreeSet<>();
    Rewriter.visit(value, part -> indices.add(of(part)));
    return indices;
  }
}
