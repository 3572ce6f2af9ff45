/** The configuration file: its bytes, its open handles and its limits. Not part of the API. */
@NullMarked
package io.github.pubsubrules.milo.internal.file;

import org.jspecify.annotations.NullMarked;
