package io.github.pubsubrules.files;

import com.google.common.base.Ascii;
import java.nio.file.Path;

/** An encoding of OPC 10000-6 that a configuration file can have. */
public enum FileFormat {
  /** UA Binary, which is the only one that a server's file methods take. */
  BINARY,
  /** UA XML. */
  XML,
  /** UA JSON. */
  JSON;

  /** Returns the format that a name asks for: {@code .xml}, {@code .json}, and else binary. */
  public static FileFormat ofName(Path path) {
    String name = Ascii.toLowerCase(path.toString());
    if (name.endsWith(".xml")) {
      return XML;
    }
    return name.endsWith(".json") ? JSON : BINARY;
  }
}
