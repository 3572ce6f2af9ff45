package io.github.pubsubrules.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** Keeps a command from writing its result over what it read. */
final class OutputFiles {
  private OutputFiles() {}

  static void requireNoneOf(Path output, List<String> sources) {
    for (String source : sources) {
      if (isSame(output, source)) {
        throw new CommandFailure(
            output + ": it is one of the sources, and would be lost; name another file");
      }
    }
  }

  private static boolean isSame(Path output, String source) {
    try {
      return Files.isSameFile(output, Path.of(source));
    } catch (IOException | InvalidPathException notBothFiles) {
      return false;
    }
  }
}
