/**
 * JMH benchmarks. {@link io.github.pubsubrules.bench.Ratios} runs them and compares them with their
 * targets.
 */
@NullMarked
package io.github.pubsubrules.bench;

import org.jspecify.annotations.NullMarked;
