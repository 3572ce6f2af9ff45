/**
 * Published data sets and their variables.
 *
 * <p>{@link io.github.pubsubrules.publisher.PublisherRules} creates a data set, adds, changes and
 * removes its variables, and says what is published for a Bad source.
 */
@NullMarked
package io.github.pubsubrules.publisher;

import org.jspecify.annotations.NullMarked;
