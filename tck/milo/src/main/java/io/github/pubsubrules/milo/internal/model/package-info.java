/** The current state, and the commit that swaps it and updates the nodes. Not part of the API. */
@NullMarked
package io.github.pubsubrules.milo.internal.model;

import org.jspecify.annotations.NullMarked;
