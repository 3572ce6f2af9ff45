/** A case's starting state and steps: reading them, and carrying them out on a device. */
@NullMarked
package io.github.pubsubrules.tck.script.internal;

import org.jspecify.annotations.NullMarked;
