package io.github.pubsubrules.ua;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.internal.ValueStyle;
import org.immutables.value.Value;

/**
 * A NodeId that may name its namespace by URI and lie in another server, such as {@code
 * svr=1;i=85}.
 */
@Value.Immutable
@ValueStyle
public abstract class ExpandedNodeId {
  ExpandedNodeId() {}

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableExpandedNodeId.builder();
  }

  /** Returns the NodeId, whose index does not count if there is a URI. */
  @Value.Default
  public NodeId nodeId() {
    return NodeId.NULL;
  }

  /** Returns the URI of the namespace, or the empty string. */
  @Value.Default
  public String namespaceUri() {
    return "";
  }

  /** Returns the index of the server, 0 for the local one. */
  @Value.Default
  public long serverIndex() {
    return 0;
  }

  /** Returns a copy with another {@link #nodeId()}. */
  public abstract ExpandedNodeId withNodeId(NodeId nodeId);

  /** Returns a copy with another {@link #namespaceUri()}. */
  public abstract ExpandedNodeId withNamespaceUri(String namespaceUri);

  /** Returns a copy with another {@link #serverIndex()}. */
  public abstract ExpandedNodeId withServerIndex(long serverIndex);

  @Value.Check
  final void checkStructure() {
    Unsigned.checkUInt32("serverIndex", serverIndex());
  }

  /** Builds a {@link ExpandedNodeId}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link ExpandedNodeId#nodeId()}. */
    @CanIgnoreReturnValue
    public abstract Builder nodeId(NodeId nodeId);

    /** Sets {@link ExpandedNodeId#namespaceUri()}. */
    @CanIgnoreReturnValue
    public abstract Builder namespaceUri(String namespaceUri);

    /** Sets {@link ExpandedNodeId#serverIndex()}. */
    @CanIgnoreReturnValue
    public abstract Builder serverIndex(long serverIndex);

    /** Returns the value. */
    public abstract ExpandedNodeId build();
  }
}
