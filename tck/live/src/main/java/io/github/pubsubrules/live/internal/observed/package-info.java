/** What a run learns about its server, apart from the cases' verdicts. */
@NullMarked
package io.github.pubsubrules.live.internal.observed;

import org.jspecify.annotations.NullMarked;
