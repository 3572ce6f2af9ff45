/**
 * The command line. Its commands, flags, verdict lines and exit codes are API; its classes are not.
 */
@NullMarked
package io.github.pubsubrules.cli;

import org.jspecify.annotations.NullMarked;
