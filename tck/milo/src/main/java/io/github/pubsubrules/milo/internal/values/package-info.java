/** Converts between Milo's values and the core's. Not part of the API. */
@NullMarked
package io.github.pubsubrules.milo.internal.values;

import org.jspecify.annotations.NullMarked;
