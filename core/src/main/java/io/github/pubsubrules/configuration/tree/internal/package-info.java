/**
 * A configuration with its indexes, kept from one state to the next so that a change costs its
 * element and not the whole tree. It knows no rule.
 */
@NullMarked
package io.github.pubsubrules.configuration.tree.internal;

import org.jspecify.annotations.NullMarked;
