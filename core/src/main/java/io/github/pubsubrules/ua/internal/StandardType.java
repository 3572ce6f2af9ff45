package io.github.pubsubrules.ua.internal;

import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.ua.NodeId;

/**
 * A DataType of namespace 0.
 *
 * @param enumerators an enumeration's values or an option set's bit numbers, by name; else empty
 */
public record StandardType(
    NodeId id,
    String name,
    NodeId parent,
    boolean isAbstract,
    ImmutableMap<String, Long> enumerators) {}
