/**
 * What a host needs around the rules: a configuration that outlives a restart, and secrets that
 * stay private.
 */
@NullMarked
package io.github.pubsubrules.hosting;

import org.jspecify.annotations.NullMarked;
