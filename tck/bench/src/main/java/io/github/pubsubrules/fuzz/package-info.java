/**
 * Jazzer targets for the parsers. Each lets only the documented error through, and checks that what
 * was read survives being written.
 */
@NullMarked
package io.github.pubsubrules.fuzz;

import org.jspecify.annotations.NullMarked;
