package io.github.pubsubrules.milo.client.internal;

import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** A file's header must have the server's namespace table (OPC 10000-14, 9.1.3.7.1). */
public final class FileHeaders {
  private FileHeaders() {}

  /** Returns a namespace table as a header has it, without namespace 0. */
  public static List<String> of(List<String> table) {
    return table.stream().skip(1).toList();
  }

  /** Returns whether a header gives each index that it lists the same URI as another. */
  public static boolean agrees(List<String> header, List<String> whole) {
    return Collections.indexOfSubList(whole, header) == 0;
  }

  /**
   * Returns a file with the whole table in its header. A header that a server has written in its
   * own way stays so: with namespace 0, or against its table, where it alone explains the indices.
   */
  public static UABinaryFileDataType withTable(UABinaryFileDataType file, List<String> table) {
    return Stream.of(of(table), table)
        .filter(whole -> agrees(file.namespaces(), whole))
        .findFirst()
        .map(file::withNamespaces)
        .orElse(file);
  }
}
