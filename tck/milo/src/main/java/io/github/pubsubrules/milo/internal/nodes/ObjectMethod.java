package io.github.pubsubrules.milo.internal.nodes;

import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.method.PubSubMethod;

/** A method of the table, with the Object that has it. */
public record ObjectMethod(ObjectPath object, PubSubMethod method) {}
