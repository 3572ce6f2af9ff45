package io.github.pubsubrules.fuzz;

import io.github.pubsubrules.files.FileFormatException;

/** Starts from files in UA XML. */
public final class XmlFileFuzzer {
  private XmlFileFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws FileFormatException {
    TextFiles.read(input);
  }
}
