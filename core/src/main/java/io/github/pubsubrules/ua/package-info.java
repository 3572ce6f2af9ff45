/**
 * What the rules need of OPC UA's base types.
 *
 * <p>Every value is immutable and holds whatever the wire can carry. A null string or array is the
 * empty one. Byte and UInt16 members are {@code int}, UInt32 members {@code long}, and a number
 * outside the type's range is refused with an {@link java.lang.IllegalArgumentException}.
 */
@NullMarked
package io.github.pubsubrules.ua;

import org.jspecify.annotations.NullMarked;
