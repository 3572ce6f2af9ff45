/** What a list of expected failures makes of results, for every kind of report. */
@NullMarked
package io.github.pubsubrules.tck.standing.internal;

import org.jspecify.annotations.NullMarked;
