/** UA Binary (OPC 10000-6, 5.2) for the core's values. Not part of the API. */
@NullMarked
package io.github.pubsubrules.files.internal;

import org.jspecify.annotations.NullMarked;
