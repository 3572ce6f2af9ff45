/** What jqwik finds by itself. */
@NullMarked
package io.github.pubsubrules.tck.arbitraries.internal;

import org.jspecify.annotations.NullMarked;
