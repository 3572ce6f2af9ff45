/** The results of a run as text and as a page for people, and as JUnit XML for CI servers. */
@NullMarked
package io.github.pubsubrules.live.internal.report;

import org.jspecify.annotations.NullMarked;
