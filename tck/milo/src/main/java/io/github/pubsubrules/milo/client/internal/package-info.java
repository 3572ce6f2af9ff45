/**
 * Sessions with a server through Milo's client, the nodes of its PubSub model, and the way of calls
 * and files over the wire.
 */
@NullMarked
package io.github.pubsubrules.milo.client.internal;

import org.jspecify.annotations.NullMarked;
