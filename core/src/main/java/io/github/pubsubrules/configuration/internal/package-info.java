/** What the check, the update and the plan share. */
@NullMarked
package io.github.pubsubrules.configuration.internal;

import org.jspecify.annotations.NullMarked;
