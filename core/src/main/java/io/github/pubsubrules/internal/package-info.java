/** Helpers that the library's packages share. No package named {@code internal} is API. */
@NullMarked
package io.github.pubsubrules.internal;

import org.jspecify.annotations.NullMarked;
