package io.github.pubsubrules.cli;

import com.google.common.collect.Lists;
import io.github.pubsubrules.cli.FindingLine.Level;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.files.FileContent;
import io.github.pubsubrules.internal.Text;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description =
        "Prints a configuration's tree and its findings. Exits with 1 if it breaks TREE-1 to TREE-4.")
@SuppressWarnings("NullAway.Init")
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "a PubSub configuration in UA Binary, XML or JSON")
  private Path file;

  @Option(
      names = "--strict",
      description = "Exit with 1 for a BREACH too: anything that the specification rules out.")
  private boolean strict;

  @Option(names = "--json", description = "Print every finding as JSON, and no tree.")
  private boolean json;

  @Override
  public Integer call() {
    FileContent content = ConfigurationFileArgument.inspect(file);
    PubSubConfiguration2DataType configuration = content.file().body();
    List<CheckFinding> findings = CheckFinding.allIn(configuration);
    List<FindingLine> lines = Lists.transform(findings, CheckFinding::line);
    long errors = FindingLine.count(lines, Level.ERROR);
    long breaches = FindingLine.count(lines, Level.BREACH);
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      JsonOutput.print(
          out,
          report -> {
            report.text("source", Text.escape(file.toString()));
            report.flag("sound", errors == 0);
            report.texts("fileNotes", content.notes());
            report.objects(
                "findings",
                findings,
                finding ->
                    entry -> {
                      entry.finding(finding.line(), finding.level() == Level.NOTE);
                      entry.element(finding.path());
                    });
          });
    } else {
      TreeText.print(out, configuration);
      out.println();
      content.notes().forEach(note -> out.println("File: " + note));
      FindingLine.print(out, lines);
      out.println(
          (errors == 0 ? "Sound: " : "Unsound: ")
              + Words.count(errors, "error")
              + ", "
              + breaches
              + (breaches == 1 ? " breach, " : " breaches, ")
              + Words.count(FindingLine.count(lines, Level.NOTE), "note"));
    }
    return errors > 0 || (strict && breaches > 0) ? Main.FOUND_FAULT : Main.OK;
  }
}
