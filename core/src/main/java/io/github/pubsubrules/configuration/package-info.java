/**
 * The configuration tree, and references and paths into it.
 *
 * <p>{@link io.github.pubsubrules.configuration.PubSubConfiguration2DataType} is the root. The
 * packages below this one check it, change it, plan a change, and guard its file.
 */
@NullMarked
package io.github.pubsubrules.configuration;

import org.jspecify.annotations.NullMarked;
