package io.github.pubsubrules.milo.client.internal;

import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;

/** A node beneath another one. */
public record Child(
    NodeId nodeId, QualifiedName browseName, boolean isVariable, boolean isProperty) {}
