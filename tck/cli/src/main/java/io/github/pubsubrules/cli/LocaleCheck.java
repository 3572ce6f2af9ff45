package io.github.pubsubrules.cli;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.file.Path;

/**
 * Java decodes arguments, the environment and file names by the locale before the program starts.
 * What that has lost cannot be had back, so it is refused with the true cause.
 */
final class LocaleCheck {
  private static final char UNDECODABLE = '\uFFFD';

  private LocaleCheck() {}

  /**
   * Returns the text, if it arrived whole.
   *
   * @param what names the text without showing it, since it may be a password
   */
  @CanIgnoreReturnValue
  static String whole(String text, String what) {
    if (text.indexOf(UNDECODABLE) >= 0 && !"UTF-8".equals(System.getProperty("sun.jnu.encoding"))) {
      throw new CommandFailure(
          what + " has characters that Java cannot read in this locale; set LC_ALL=C.UTF-8");
    }
    return text;
  }

  /** Returns the path that an argument names. */
  static Path path(String argument) {
    Path path = Path.of(argument);
    if (!path.isAbsolute()) {
      whole(System.getProperty("user.dir"), "the working folder's name");
    }
    return path;
  }
}
