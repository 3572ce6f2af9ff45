/** The checks on nodes, types and ranges that the publisher's and the subscriber's rules share. */
@NullMarked
package io.github.pubsubrules.call.internal;

import org.jspecify.annotations.NullMarked;
