/** The reference server: the rules in a Milo server that has the kit's nodes. */
@NullMarked
package io.github.pubsubrules.live.internal.reference;

import org.jspecify.annotations.NullMarked;
