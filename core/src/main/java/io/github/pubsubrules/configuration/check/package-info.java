/**
 * Finds every breach of TREE-1 to TREE-5 in a configuration; see {@link
 * io.github.pubsubrules.configuration.check.ConfigurationCheck}.
 */
@NullMarked
package io.github.pubsubrules.configuration.check;

import org.jspecify.annotations.NullMarked;
