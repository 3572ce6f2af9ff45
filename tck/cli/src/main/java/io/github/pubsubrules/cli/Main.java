package io.github.pubsubrules.cli;

import io.github.pubsubrules.internal.Text;
import java.nio.file.Path;
import java.util.Arrays;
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
      FitCommand.class,
      DeriveReaderCommand.class,
      DiffCommand.class,
      ExportCommand.class,
      ApplyCommand.class,
      CommandLine.HelpCommand.class
    })
final class Main {
  static final int OK = 0;
  static final int FOUND_FAULT = 1;
  static final int CANNOT_RUN = 2;

  private Main() {}

  public static void main(String[] arguments) {
    CommandLine command = commandLine().setOut(StandardStreams.out()).setErr(StandardStreams.err());
    try {
      Arrays.stream(arguments).forEach(argument -> LocaleCheck.whole(argument, "an argument"));
    } catch (CommandFailure e) {
      System.exit(cannotRun(command, String.valueOf(e.getMessage())));
    }
    OutOfMemory.endProcessFromAnyThread();
    System.exit(command.execute(arguments));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        // An argument is what the user typed, never the name of a file with more arguments.
        .setExpandAtFiles(false)
        .registerConverter(Path.class, LocaleCheck::path)
        .setExecutionStrategy(Main::execute)
        .setParameterExceptionHandler((e, arguments) -> cannotRun(e.getCommandLine(), causeOf(e)))
        .setExecutionExceptionHandler(
            (e, command, parsed) -> cannotRun(command, causeOfFailure(e)));
  }

  private static String causeOfFailure(Exception e) {
    if (OutOfMemory.caused(e)) {
      return OutOfMemory.ADVICE;
    }
    return e instanceof CommandFailure
        ? String.valueOf(e.getMessage())
        : "unexpected " + e + "; please report this";
  }

  private static String causeOf(CommandLine.ParameterException e) {
    return e.getCause() instanceof CommandFailure failure
        ? String.valueOf(failure.getMessage())
        : e.getMessage()
            + "; see '"
            + e.getCommandLine().getCommandSpec().qualifiedName()
            + " --help'";
  }

  private static int execute(CommandLine.ParseResult parsed) {
    CommandLine command = parsed.commandSpec().commandLine();
    try {
      int exitCode = new CommandLine.RunLast().execute(parsed);
      StandardStreams.requireWritten(command.getOut());
      return exitCode;
    } catch (CommandFailure e) {
      return cannotRun(command, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      // Left to the JVM, it would exit with 1, which means a finding.
      return cannotRun(command, OutOfMemory.ADVICE);
    }
  }

  private static int cannotRun(CommandLine command, String causeAndAdvice) {
    command.getOut().flush();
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
