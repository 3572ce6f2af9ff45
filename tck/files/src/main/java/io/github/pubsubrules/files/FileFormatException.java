package io.github.pubsubrules.files;

import java.io.IOException;

/**
 * Says in one line why bytes are no configuration file, such as {@code it is empty}.
 *
 * <p>The message reads well after the file's name, and has no control characters.
 */
public final class FileFormatException extends IOException {
  private static final long serialVersionUID = 1;

  FileFormatException(String cause) {
    super(cause);
  }
}
