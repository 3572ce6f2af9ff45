package io.github.pubsubrules.cli;

import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.fit.FitCheck;
import io.github.pubsubrules.configuration.fit.FitReport;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "fit",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Says which writer each reader hears, and why not. Exits with 1 if anything blocks.")
@SuppressWarnings("NullAway.Init")
final class FitCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "SOURCE",
      arity = "1..*",
      description = "The publishers and subscribers. " + SourceOptions.DESCRIPTION)
  private List<String> names;

  @Option(names = "--json", description = "Print the readers and every finding as JSON.")
  private boolean json;

  @Option(names = "--dot", paramLabel = "FILE", description = "Also draw the links, for Graphviz.")
  private @Nullable Path dot;

  @Mixin private SourceOptions options = new SourceOptions();

  @Override
  public Integer call() {
    Map<String, PubSubConfiguration2DataType> configurations = new LinkedHashMap<>();
    List<Source> sources = names.stream().distinct().map(options::read).toList();
    sources.forEach(source -> configurations.put(source.name(), source.configuration()));
    FitReport report = FitCheck.report(configurations);
    if (report.writers().isEmpty()) {
      throw new CommandFailure(
          "there is no writer, and so nothing to judge; name the publisher's configuration too");
    }
    if (dot != null) {
      draw(report, dot);
    }
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      FitText.printJson(out, report, sources);
    } else {
      sources.forEach(source -> source.printNotes(out, sources.size() > 1));
      FitText.print(out, report, configurations.size() > 1);
    }
    return report.isBlocked() ? Main.FOUND_FAULT : Main.OK;
  }

  private void draw(FitReport report, Path file) {
    OutputFiles.requireNoneOf(file, names);
    try {
      Files.write(file, FitDrawing.lines(report));
    } catch (IOException e) {
      throw OutputFiles.cannotWrite(file, e);
    }
  }
}
