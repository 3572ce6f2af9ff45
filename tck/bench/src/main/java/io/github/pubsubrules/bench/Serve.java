package io.github.pubsubrules.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.milo.opcua.stack.core.UaException;

/** The command line's {@code serve} in a JVM of its own, and a client of it. */
final class Serve implements AutoCloseable {
  /** The name of this checkout's jar; {@code tck/bench/run} says where each jar is. */
  static final String CURRENT = "current";

  /** The name of the jar of release 0.1.0. */
  static final String FIRST_RELEASE = "0.1.0";

  /** Client and server share the cores with their compilers, and take long to settle. */
  static final int WARM_UP_SECONDS = 12;

  private static final Pattern ENDPOINT = Pattern.compile("opc\\.tcp://127\\.0\\.0\\.1:\\d+");

  private final Process server;
  final WireClient client;

  Serve(String jar) throws IOException, UaException {
    server =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xms1g",
                "-Xmx1g",
                "-jar",
                requireNonNull(System.getProperty("pubsubrules.jar." + jar)),
                "serve",
                "--port",
                "0")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      client =
          new WireClient(
              server
                  .inputReader()
                  .lines()
                  .map(ENDPOINT::matcher)
                  .filter(Matcher::find)
                  .findFirst()
                  .orElseThrow()
                  .group());
    } catch (UaException | RuntimeException e) {
      server.destroy();
      throw e;
    }
  }

  @Override
  public void close() throws UaException {
    try {
      client.close();
    } finally {
      server.destroy();
    }
  }
}
