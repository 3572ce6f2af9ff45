/** The file that lists expected failures. */
@NullMarked
package io.github.pubsubrules.tck.expected.internal;

import org.jspecify.annotations.NullMarked;
