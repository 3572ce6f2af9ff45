package io.github.pubsubrules.milo;

import io.github.pubsubrules.milo.internal.CodecException;
import java.io.IOException;

/**
 * Says in one line why bytes are no configuration file, such as {@code it is empty}.
 *
 * <p>The message reads well after the file's name, and has no control characters.
 */
public final class ConfigurationFileException extends IOException {
  private static final long serialVersionUID = 1;

  ConfigurationFileException(CodecException cause) {
    super(cause.getMessage());
  }
}
