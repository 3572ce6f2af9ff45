/**
 * The rules inside an Eclipse Milo server.
 *
 * <p>{@link io.github.pubsubrules.milo.PubSubModel} gives a server the PubSub configuration model.
 * {@code ConfigurationFiles} reads and writes the file. {@code MiloAddressSpace} and {@code
 * MiloValues} connect Milo's nodes and values with the core's. Nothing here sends PubSub messages.
 */
@NullMarked
package io.github.pubsubrules.milo;

import org.jspecify.annotations.NullMarked;
