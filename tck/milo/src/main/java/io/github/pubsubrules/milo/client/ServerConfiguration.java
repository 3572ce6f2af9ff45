package io.github.pubsubrules.milo.client;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.milo.client.internal.FileHeaders;
import io.github.pubsubrules.milo.client.internal.NodeReading;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A server's configuration, with what reading it could not show. */
public final class ServerConfiguration {
  private final UABinaryFileDataType file;
  private final ImmutableList<String> notes;

  private ServerConfiguration(UABinaryFileDataType file, List<String> notes) {
    this.file = file;
    this.notes = ImmutableList.copyOf(notes);
  }

  static ServerConfiguration ofFile(UABinaryFileDataType file, List<String> namespaces) {
    return new ServerConfiguration(FileHeaders.withTable(file, namespaces), List.of());
  }

  static ServerConfiguration ofNodes(
      NodeReading reading, List<String> namespaces, IOException failureOfFile) {
    List<String> notes = new ArrayList<>();
    notes.add(
        "its nodes were read in the place of its file, since "
            + Text.escape(String.valueOf(failureOfFile.getMessage())));
    notes.add(
        "nodes do not show security groups, push targets, DataSetClasses or a vendor's settings");
    SetMultimap<String, String> membersByType = LinkedHashMultimap.create();
    for (String member : reading.unshown().values()) {
      int dot = member.indexOf('.');
      membersByType.put(member.substring(0, dot), member.substring(dot + 1));
    }
    membersByType
        .asMap()
        .forEach(
            (type, members) ->
                notes.add(
                    "where a "
                        + type
                        + " has no node for it, the default stands for "
                        + String.join(", ", members)));
    return new ServerConfiguration(
        FileHeaders.withTable(UABinaryFileDataType.of(reading.configuration()), namespaces), notes);
  }

  /** Returns the configuration with the server's whole namespace table, ready to be saved. */
  public UABinaryFileDataType file() {
    return file;
  }

  /**
   * Returns nothing if it came from the server's file. Else these lines say why it came from the
   * nodes, and what those leave out.
   */
  public ImmutableList<String> notes() {
    return notes;
  }
}
