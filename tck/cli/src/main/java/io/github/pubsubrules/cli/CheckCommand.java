package io.github.pubsubrules.cli;

import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.check.ConfigurationCheck;
import io.github.pubsubrules.configuration.check.Finding;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description =
        "Prints a configuration file's tree and its findings. Exits with 1 if it breaks TREE-1 to TREE-4.")
@SuppressWarnings("NullAway.Init")
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "a PubSub configuration in UA Binary")
  private Path file;

  @Override
  public Integer call() {
    PubSubConfiguration2DataType configuration = ConfigurationFileArgument.read(file).body();
    PrintWriter out = spec.commandLine().getOut();
    TreeText.lines(configuration).forEach(out::println);
    out.println();
    List<Finding> findings = ConfigurationCheck.findings(configuration);
    List<Finding> errors = findings.stream().filter(Finding::isUnsound).toList();
    // The errors come last, where the eye lands.
    findings.stream()
        .filter(finding -> !finding.isUnsound())
        .forEach(finding -> out.println(line("note ", finding)));
    errors.forEach(finding -> out.println(line("ERROR", finding)));
    out.println(
        (errors.isEmpty() ? "Sound: " : "Unsound: ")
            + Words.count(errors.size(), "error")
            + ", "
            + Words.count(findings.size() - errors.size(), "note"));
    return errors.isEmpty() ? Main.OK : Main.FOUND_FAULT;
  }

  private static String line(String severity, Finding finding) {
    return severity + " " + finding.rule() + " " + finding.path() + ": " + finding.reason();
  }
}
