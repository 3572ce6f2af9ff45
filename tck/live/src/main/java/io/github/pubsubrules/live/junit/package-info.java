/** The JUnit 5 entry to the kit on a live server. */
@NullMarked
package io.github.pubsubrules.live.junit;

import org.jspecify.annotations.NullMarked;
