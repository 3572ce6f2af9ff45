/** Turns results into JUnit's dynamic tests. */
@NullMarked
package io.github.pubsubrules.tck.junit.internal;

import org.jspecify.annotations.NullMarked;
