/**
 * The kit's Adapter and Device for a live server: each call passes the guard, and each case is
 * cleaned up.
 */
@NullMarked
package io.github.pubsubrules.live.internal.run;

import org.jspecify.annotations.NullMarked;
