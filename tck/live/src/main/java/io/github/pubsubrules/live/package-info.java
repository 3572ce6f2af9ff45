/**
 * The test kit on a live OPC UA server of any make. Start at {@link
 * io.github.pubsubrules.live.LiveRun}, or in JUnit at {@link
 * io.github.pubsubrules.live.junit.LiveTests}.
 */
@NullMarked
package io.github.pubsubrules.live;

import org.jspecify.annotations.NullMarked;
