package io.github.pubsubrules.fuzz;

import static com.google.common.base.Preconditions.checkState;

import io.github.pubsubrules.files.FileContent;
import io.github.pubsubrules.files.FileFormat;
import io.github.pubsubrules.files.FileFormatException;
import io.github.pubsubrules.files.PubSubFiles;

/** What must hold for any input of either text format's reader. */
final class TextFiles {
  private TextFiles() {}

  static void read(byte[] input) throws FileFormatException {
    FileContent content;
    try {
      content = PubSubFiles.inspect(input);
    } catch (FileFormatException documented) {
      checkOneLine(String.valueOf(documented.getMessage()));
      return;
    }
    content.notes().forEach(TextFiles::checkOneLine);
    for (FileFormat format : FileFormat.values()) {
      byte[] written;
      try {
        written = PubSubFiles.encode(content.file(), format);
      } catch (IllegalArgumentException e) {
        if (format != FileFormat.JSON && String.valueOf(e.getMessage()).contains("only a JSON")) {
          continue;
        }
        throw e;
      }
      checkState(PubSubFiles.decode(written).equals(content.file()), "%s changes it", format);
    }
  }

  private static void checkOneLine(String message) {
    checkState(message.chars().noneMatch(Character::isISOControl), "it says %s", message);
  }
}
