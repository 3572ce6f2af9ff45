/** The nodes that show a configuration, made when they are asked for. Not part of the API. */
@NullMarked
package io.github.pubsubrules.milo.internal.nodes;

import org.jspecify.annotations.NullMarked;
