/**
 * AssertJ assertions for the results and outcomes of the rules. Start with {@link
 * io.github.pubsubrules.tck.assertions.PubSubAssertions}.
 */
@NullMarked
package io.github.pubsubrules.tck.assertions;

import org.jspecify.annotations.NullMarked;
