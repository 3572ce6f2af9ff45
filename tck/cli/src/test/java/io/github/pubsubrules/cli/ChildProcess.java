package io.github.pubsubrules.cli;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** A Node script or the command line in a process of its own. Its two outputs come as one. */
final class ChildProcess implements AutoCloseable {
  final Process process;
  private final BufferedReader output;

  private ChildProcess(List<String> command, Map<String, String> environment) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().putAll(environment);
    process = builder.start();
    output = process.inputReader(StandardCharsets.UTF_8);
  }

  static ChildProcess node(Path home, String script, String argument) throws IOException {
    Path modules = Path.of(System.getProperty("pubsubrules.node"), "node_modules");
    return new ChildProcess(
        List.of("node", "src/test/node/" + script, argument),
        Map.of(
            "NODE_PATH", modules.toAbsolutePath().toString(), "XDG_CONFIG_HOME", home.toString()));
  }

  static ChildProcess commandLine(Map<String, String> environment, Object... arguments)
      throws IOException {
    List<String> command = javaCommand();
    Arrays.stream(arguments).map(Object::toString).forEach(command::add);
    return new ChildProcess(command, environment);
  }

  /** Runs a shell script in which {@code "$@"} is the command line. */
  static ChildProcess shell(Map<String, String> environment, String script) throws IOException {
    List<String> command = new ArrayList<>(List.of("sh", "-c", script, "sh"));
    command.addAll(javaCommand());
    return new ChildProcess(command, environment);
  }

  private static List<String> javaCommand() {
    List<String> command = new ArrayList<>();
    // A build that runs in the background hands down an ignored SIGINT.
    Collections.addAll(command, "env", "--default-signal=INT");
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    Collections.addAll(
        command,
        "-XX:TieredStopAtLevel=1",
        "-cp",
        System.getProperty("java.class.path"),
        Main.class.getName());
    return command;
  }

  /** Reads up to a line with this start, and returns its rest. */
  @CanIgnoreReturnValue
  String await(String start) throws IOException {
    List<String> seen = new ArrayList<>();
    for (String line = output.readLine(); line != null; line = output.readLine()) {
      if (line.startsWith(start)) {
        return line.substring(start.length());
      }
      seen.add(line);
    }
    throw new AssertionError("no line starts with " + start + " among " + seen);
  }

  List<String> remainingLines() {
    return output.lines().toList();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
