/**
 * Relates readers to writers across configurations, and says why data will not arrive; see {@link
 * io.github.pubsubrules.configuration.fit.FitCheck}.
 */
@NullMarked
package io.github.pubsubrules.configuration.fit;

import org.jspecify.annotations.NullMarked;
