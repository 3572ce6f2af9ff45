/** What the adapter's types share with the case format. */
@NullMarked
package io.github.pubsubrules.tck.adapter.internal;

import org.jspecify.annotations.NullMarked;
