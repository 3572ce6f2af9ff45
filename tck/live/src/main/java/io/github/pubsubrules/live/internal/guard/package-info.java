/**
 * What keeps a run from harming a server. It judges what a case is about to send, and skips the
 * case with the reason. Nothing here talks to a server.
 */
@NullMarked
package io.github.pubsubrules.live.internal.guard;

import org.jspecify.annotations.NullMarked;
