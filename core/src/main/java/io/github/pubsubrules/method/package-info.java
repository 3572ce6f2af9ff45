/**
 * The methods as values, so that a server, a client or a test binds all of them with one piece of
 * code. {@link io.github.pubsubrules.method.PubSubMethod} is the table.
 */
@NullMarked
package io.github.pubsubrules.method;

import org.jspecify.annotations.NullMarked;
