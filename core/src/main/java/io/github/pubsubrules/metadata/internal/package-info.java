/** Derives fields and their header from the host's nodes. */
@NullMarked
package io.github.pubsubrules.metadata.internal;

import org.jspecify.annotations.NullMarked;
