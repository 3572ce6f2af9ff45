package io.github.pubsubrules.cli;

import io.github.pubsubrules.internal.Text;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

@Command(
    name = "pubsub-rules",
    description =
        "OPC UA PubSub's configuration rules, based on OPC 10000-14. Unofficial: it certifies nothing.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    exitCodeOnExecutionException = Main.CANNOT_RUN,
    subcommands = {
      DemoCommand.class,
      ServeCommand.class,
      TestCommand.class,
      CheckCommand.class,
      DiffCommand.class,
      CommandLine.HelpCommand.class
    })
final class Main {
  static final int OK = 0;
  static final int FOUND_FAULT = 1;
  static final int CANNOT_RUN = 2;

  private Main() {}

  public static void main(String[] arguments) {
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        // An argument is what the user typed, never the name of a file with more arguments.
        .setExpandAtFiles(false)
        .setExecutionStrategy(Main::execute)
        .setParameterExceptionHandler(
            (e, arguments) ->
                cannotRun(
                    e.getCommandLine(),
                    e.getMessage()
                        + "; see '"
                        + e.getCommandLine().getCommandSpec().qualifiedName()
                        + " --help'"))
        .setExecutionExceptionHandler(
            (e, command, parsed) ->
                cannotRun(
                    command,
                    e instanceof CommandFailure
                        ? String.valueOf(e.getMessage())
                        : "unexpected " + e + "; please report this"));
  }

  private static int execute(CommandLine.ParseResult parsed) {
    try {
      return new CommandLine.RunLast().execute(parsed);
    } catch (OutOfMemoryError e) {
      // Left to the JVM, it would exit with 1, which means a finding.
      return cannotRun(
          parsed.commandSpec().commandLine(), "out of memory; give Java more with -Xmx");
    }
  }

  private static int cannotRun(CommandLine command, String causeAndAdvice) {
    command.getErr().println("pubsub-rules: " + Text.escape(causeAndAdvice));
    command.getErr().flush();
    return CANNOT_RUN;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"pubsub-rules " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
