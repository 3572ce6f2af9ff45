/**
 * A data set's metadata and its version.
 *
 * <p>{@link io.github.pubsubrules.metadata.VersionRules} says whether a change is minor or major,
 * what the next version is, and whether a reader can still decode.
 */
@NullMarked
package io.github.pubsubrules.metadata;

import org.jspecify.annotations.NullMarked;
