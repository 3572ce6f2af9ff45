/**
 * What every rule takes and returns.
 *
 * <p>A {@link io.github.pubsubrules.call.CallContext} brings the time, the caller's rights, the
 * limits and the host's {@link io.github.pubsubrules.call.AddressSpace}. An {@link
 * io.github.pubsubrules.call.Outcome} has the new state and the {@link
 * io.github.pubsubrules.call.Result}s.
 */
@NullMarked
package io.github.pubsubrules.call;

import org.jspecify.annotations.NullMarked;
