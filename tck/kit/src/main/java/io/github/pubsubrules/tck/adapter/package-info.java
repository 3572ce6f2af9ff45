/**
 * What a stack implements to be tested.
 *
 * <p>An {@link io.github.pubsubrules.tck.adapter.Adapter} declares its {@link
 * io.github.pubsubrules.tck.adapter.Feature}s and starts one {@link
 * io.github.pubsubrules.tck.adapter.Device} for each case.
 */
@NullMarked
package io.github.pubsubrules.tck.adapter;

import org.jspecify.annotations.NullMarked;
