package io.github.pubsubrules.fuzz;

import io.github.pubsubrules.files.FileFormatException;

/** Starts from files in UA JSON. */
public final class JsonFileFuzzer {
  private JsonFileFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws FileFormatException {
    TextFiles.read(input);
  }
}
