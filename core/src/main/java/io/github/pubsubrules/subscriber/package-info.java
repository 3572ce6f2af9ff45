/**
 * Readers and their target variables.
 *
 * <p>{@link io.github.pubsubrules.subscriber.SubscriberRules} creates, adds and removes targets,
 * and says what is written to one when its field is Bad or its reader stops.
 */
@NullMarked
package io.github.pubsubrules.subscriber;

import org.jspecify.annotations.NullMarked;
