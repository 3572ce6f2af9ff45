/**
 * The description of the standard's DataTypes, which every encoding and the canonical form walk.
 * Not part of the API.
 */
@NullMarked
package io.github.pubsubrules.ua.internal;

import org.jspecify.annotations.NullMarked;
