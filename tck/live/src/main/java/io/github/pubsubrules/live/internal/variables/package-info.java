/** Finds the server's Variables that stand in for those of a case. */
@NullMarked
package io.github.pubsubrules.live.internal.variables;

import org.jspecify.annotations.NullMarked;
