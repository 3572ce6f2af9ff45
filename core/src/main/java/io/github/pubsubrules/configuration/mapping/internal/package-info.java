/**
 * The one mapping between the description of a structure and its value class. Not part of the API.
 */
@NullMarked
package io.github.pubsubrules.configuration.mapping.internal;

import org.jspecify.annotations.NullMarked;
