/** Configuration files. Start at {@link io.github.pubsubrules.files.PubSubFiles}. */
@NullMarked
package io.github.pubsubrules.files;

import org.jspecify.annotations.NullMarked;
