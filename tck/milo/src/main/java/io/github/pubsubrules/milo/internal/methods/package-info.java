/**
 * Turns a Call or a Write into a rule's arguments, and its outcome into the answer. Not part of the
 * API.
 */
@NullMarked
package io.github.pubsubrules.milo.internal.methods;

import org.jspecify.annotations.NullMarked;
