/** Sessions with a server through Milo's client: endpoints, certificates, users and time-outs. */
@NullMarked
package io.github.pubsubrules.milo.client.internal;

import org.jspecify.annotations.NullMarked;
