/**
 * Adapts a case to a server's own ways, and finds out whether the case still means the same.
 * Nothing here talks to a server.
 */
@NullMarked
package io.github.pubsubrules.live.internal.adapt;

import org.jspecify.annotations.NullMarked;
