package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The command {@code serve} on a free port, in a thread of this JVM. */
final class Serving implements AutoCloseable {
  final List<String> greeting = new ArrayList<>();
  final String url;
  private final Thread thread;

  Serving(String... options) throws IOException {
    PipedWriter out = new PipedWriter();
    BufferedReader lines = new BufferedReader(new PipedReader(out));
    String[] arguments =
        Stream.concat(Stream.of("serve", "--port", "0"), Stream.of(options)).toArray(String[]::new);
    thread =
        new Thread(
            () -> {
              try (PrintWriter printer = new PrintWriter(out)) {
                Main.commandLine().setOut(printer).execute(arguments);
              }
            });
    thread.start();
    for (int i = 0; i < 3; i++) {
      greeting.add(lines.readLine());
    }
    assertThat(greeting.get(0)).matches("Listening on opc.tcp://127.0.0.1:[1-9][0-9]*");
    url = greeting.get(0).substring("Listening on ".length());
  }

  PubSubConfiguration2DataType configuration() throws IOException {
    try (FileClient client = new FileClient(url)) {
      return client.read().orElseThrow();
    }
  }

  @Override
  public void close() {
    thread.interrupt();
    Uninterruptibles.joinUninterruptibly(thread);
  }
}
