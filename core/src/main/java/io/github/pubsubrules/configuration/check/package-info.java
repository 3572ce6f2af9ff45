/**
 * Finds what is wrong in one configuration: breaches of its tree, with {@link
 * io.github.pubsubrules.configuration.check.ConfigurationCheck}, and settings that cannot work,
 * with {@link io.github.pubsubrules.configuration.check.SettingsCheck}.
 */
@NullMarked
package io.github.pubsubrules.configuration.check;

import org.jspecify.annotations.NullMarked;
