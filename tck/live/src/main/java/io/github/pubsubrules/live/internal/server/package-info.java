/**
 * The server under test: its Sessions, what it offers, and calls on it. Nothing here is guarded.
 */
@NullMarked
package io.github.pubsubrules.live.internal.server;

import org.jspecify.annotations.NullMarked;
