package org.example.tool;

import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.files.PubSubFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What a user of another stack might do with a file. */
final class Inventory {
  private Inventory() {}

  static List<String> connections(Path file) throws IOException {
    return PubSubFiles.read(file).body().connections().stream()
        .map(PubSubConnectionDataType::name)
        .toList();
  }
}
