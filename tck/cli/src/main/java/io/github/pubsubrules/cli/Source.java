package io.github.pubsubrules.cli;

import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.milo.client.PubSubClient;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;

/**
 * A configuration that the user named: a file, or a server's.
 *
 * @param name without secrets, but not yet escaped
 * @param notes what reading had to tolerate, or could not see
 * @param server the open Session with an endpoint
 */
record Source(
    String name, UABinaryFileDataType file, List<String> notes, Optional<PubSubClient> server)
    implements AutoCloseable {

  PubSubConfiguration2DataType configuration() {
    return file.body();
  }

  /** Prints the notes, with the name if there are other sources. */
  void printNotes(PrintWriter out, boolean withName) {
    String label =
        (SourceOptions.isEndpoint(name) ? "Server" : "File")
            + (withName ? " " + Text.escape(name) : "");
    notes.forEach(note -> out.println(label + ": " + note));
  }

  @Override
  public void close() {
    server.ifPresent(PubSubClient::close);
  }
}
