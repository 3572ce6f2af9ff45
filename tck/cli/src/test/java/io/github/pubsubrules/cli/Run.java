package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine;

/**
 * One run of the command line in this JVM. Lines of progress are left out, since they depend on the
 * machine.
 */
record Run(int exitCode, List<String> out, List<String> err) {
  static Run of(Object... arguments) {
    return of(command -> {}, arguments);
  }

  static Run of(Consumer<CommandLine> setUp, Object... arguments) {
    CommandLine command = Main.commandLine();
    setUp.accept(command);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode =
        command
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Run(
        exitCode,
        out.toString().lines().toList(),
        err.toString().lines().filter(line -> !line.startsWith("Ran ")).toList());
  }

  void assertCannotRun(String... words) {
    assertThat(exitCode).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).singleElement().asString().startsWith("pubsub-rules: ").contains(words);
  }
}
