/**
 * jqwik arbitraries for PubSub's values, data sets and configurations, valid and deliberately
 * invalid. {@link io.github.pubsubrules.tck.arbitraries.PubSubArbitraries} has them all.
 */
@NullMarked
package io.github.pubsubrules.tck.arbitraries;

import org.jspecify.annotations.NullMarked;
