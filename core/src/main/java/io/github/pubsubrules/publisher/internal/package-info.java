/** What the methods for events share with the check of a configuration. This is no API. */
@NullMarked
package io.github.pubsubrules.publisher.internal;

import org.jspecify.annotations.NullMarked;
