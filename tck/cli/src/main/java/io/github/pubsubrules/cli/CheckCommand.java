package io.github.pubsubrules.cli;

import com.google.common.collect.Lists;
import io.github.pubsubrules.cli.FindingLine.Level;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.internal.FieldTypes;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Prints a configuration's tree and its findings. Exits with 1 if it breaks TREE-1 to TREE-4.")
@SuppressWarnings("NullAway.Init")
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "SOURCE", description = SourceOptions.DESCRIPTION)
  private String source;

  @Option(
      names = "--strict",
      description = "Exit with 1 for a BREACH too: anything that the specification rules out.")
  private boolean strict;

  @Option(names = "--json", description = "Print every finding as JSON, and no tree.")
  private boolean json;

  @Mixin private SourceOptions sources = new SourceOptions();

  @Override
  public Integer call() {
    Source content = sources.read(source);
    PubSubConfiguration2DataType configuration = content.configuration();
    List<CheckFinding> findings = CheckFinding.allIn(configuration);
    List<FindingLine> lines = Lists.transform(findings, CheckFinding::line);
    long errors = FindingLine.count(lines, Level.ERROR);
    long breaches = FindingLine.count(lines, Level.BREACH);
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      JsonOutput.print(
          out,
          report -> {
            report.text("source", Text.escape(content.name()));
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
      content.printNotes(out, false);
      if (leavesFieldsOpen(configuration)) {
        out.println(
            "Note: apply fills in fields with only a name, and null ids and versions; check the endpoint after that");
      }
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

  private static boolean leavesFieldsOpen(PubSubConfiguration2DataType configuration) {
    return configuration.publishedDataSets().stream()
        .flatMap(dataSet -> dataSet.dataSetMetaData().fields().stream())
        .anyMatch(FieldTypes::hasOnlyAName);
  }
}
