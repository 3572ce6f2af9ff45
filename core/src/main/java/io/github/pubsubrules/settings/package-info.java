/**
 * Typed views of the standard's transport and message settings, and names for their masks and
 * enumerations; see {@link io.github.pubsubrules.settings.Settings}.
 */
@NullMarked
package io.github.pubsubrules.settings;

import org.jspecify.annotations.NullMarked;
