/**
 * Changes a running configuration: CloseAndUpdate, ReserveIds and the methods of the data set
 * folder.
 *
 * <p>The host keeps a {@link io.github.pubsubrules.configuration.update.ConfigurationState}, passes
 * it to {@link io.github.pubsubrules.configuration.update.ConfigurationRules}, and swaps it for the
 * outcome's.
 */
@NullMarked
package io.github.pubsubrules.configuration.update;

import org.jspecify.annotations.NullMarked;
