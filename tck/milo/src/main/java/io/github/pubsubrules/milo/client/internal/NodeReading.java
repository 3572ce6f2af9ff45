package io.github.pubsubrules.milo.client.internal;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSetMultimap;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.ua.internal.StandardStructure;

/**
 * A configuration as far as a server's nodes show it.
 *
 * @param folders those below the two top ones, also the empty ones, parents first
 * @param unshown for the root and each element, the members without a readable node, such as {@code
 *     DataSetWriterDataType.KeyFrameCount}. They have their defaults in the configuration.
 */
public record NodeReading(
    PubSubConfiguration2DataType configuration,
    ImmutableList<ObjectPath> folders,
    ImmutableSetMultimap<ObjectPath, String> unshown) {

  /** Returns the name that {@link #unshown} has for a member. */
  public static String nameOf(StandardStructure structure, String member) {
    return structure.name() + "." + member;
  }
}
