/**
 * The JSON of case files: reading it with its places, the core's values in it, paths and matchers.
 */
@NullMarked
package io.github.pubsubrules.tck.json.internal;

import org.jspecify.annotations.NullMarked;
