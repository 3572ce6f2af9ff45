/**
 * The configuration file of a server: who may open it, and what content it takes.
 *
 * <p>The bytes and their encoding are the host's. {@link
 * io.github.pubsubrules.configuration.file.FileRules} decides.
 */
@NullMarked
package io.github.pubsubrules.configuration.file;

import org.jspecify.annotations.NullMarked;
