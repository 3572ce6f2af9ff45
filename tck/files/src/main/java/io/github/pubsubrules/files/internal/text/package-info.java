/** UA XML and UA JSON (OPC 10000-6, 5.3 and 5.4). Not part of the API. */
@NullMarked
package io.github.pubsubrules.files.internal.text;

import org.jspecify.annotations.NullMarked;
