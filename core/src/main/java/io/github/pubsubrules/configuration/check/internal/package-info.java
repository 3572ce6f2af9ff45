/** The effective settings of writers and readers, which the settings check and the fit share. */
@NullMarked
package io.github.pubsubrules.configuration.check.internal;

import org.jspecify.annotations.NullMarked;
