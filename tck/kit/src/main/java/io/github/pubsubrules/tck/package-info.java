/**
 * The test kit's cases and its runner, which needs no test framework.
 *
 * <p>{@link io.github.pubsubrules.tck.Cases} has the cases, and a {@link
 * io.github.pubsubrules.tck.Runner} gives each a {@link io.github.pubsubrules.tck.Verdict} for an
 * adapter. The kit is based on OPC 10000-14. It is unofficial, and passing it certifies nothing.
 */
@NullMarked
package io.github.pubsubrules.tck;

import org.jspecify.annotations.NullMarked;
