package io.github.pubsubrules.milo.internal.nodes;

import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/** A reference between an entry's node and a node of another entry or of namespace 0. */
record Link(NodeId type, NodeId other, boolean isForward) {
  /** Returns the link of an entry that is the target. */
  static Link from(NodeId source, NodeId type) {
    return new Link(type, source, false);
  }

  /** Returns the link of an entry that is the source. */
  static Link to(NodeId target, NodeId type) {
    return new Link(type, target, true);
  }

  /** Returns the reference as the entry's node has it. */
  Reference atEntry(NodeId entry) {
    return new Reference(entry, type, other.expanded(), isForward);
  }

  /** Returns the reference as the other node has it. */
  Reference atOther(NodeId entry) {
    return new Reference(other, type, entry.expanded(), !isForward);
  }
}
