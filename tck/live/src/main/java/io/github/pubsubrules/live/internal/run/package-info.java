/** The kit's adapter for a live server of any make, and the run that leaves it as it was. */
@NullMarked
package io.github.pubsubrules.live.internal.run;

import org.jspecify.annotations.NullMarked;
