package io.github.pubsubrules.milo.client.internal;

import io.github.pubsubrules.configuration.ObjectPath;

/** The node of a folder or an element, with its path and that of the Object that holds it. */
public record Placed(Child node, ObjectPath path, ObjectPath parent) {}
