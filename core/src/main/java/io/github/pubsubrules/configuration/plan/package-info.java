/**
 * Finds the file and references that turn one configuration into another; see {@link
 * io.github.pubsubrules.configuration.plan.Plan}.
 */
@NullMarked
package io.github.pubsubrules.configuration.plan;

import org.jspecify.annotations.NullMarked;
