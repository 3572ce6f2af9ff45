/** The kit as JUnit 5 dynamic tests; see {@link io.github.pubsubrules.tck.junit.KitTests}. */
@NullMarked
package io.github.pubsubrules.tck.junit;

import org.jspecify.annotations.NullMarked;
