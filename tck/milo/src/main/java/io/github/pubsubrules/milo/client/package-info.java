/**
 * A client that reads and changes the PubSub configuration of any OPC UA server, with the core's
 * types. Start at {@link io.github.pubsubrules.milo.client.PubSubClient}.
 */
@NullMarked
package io.github.pubsubrules.milo.client;

import org.jspecify.annotations.NullMarked;
