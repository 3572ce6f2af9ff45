package io.github.pubsubrules.cli;

import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.internal.Text;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "export",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Saves a server's configuration, or converts a file.")
@SuppressWarnings("NullAway.Init")
final class ExportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "SOURCE", description = SourceOptions.DESCRIPTION)
  private String source;

  @Parameters(index = "1", paramLabel = "FILE", description = OutputFiles.DESCRIPTION)
  private Path target;

  @Mixin private SourceOptions sources = new SourceOptions();

  @Override
  public Integer call() {
    Source read = sources.read(source);
    OutputFiles.write(target, read.file());
    PrintWriter out = spec.commandLine().getOut();
    read.printNotes(out, false);
    if (OutputFiles.holdsSecrets(read.file())) {
      out.println(
          "Note: the file holds passwords or other secrets; mind that before you commit it");
    }
    PubSubConfiguration2DataType configuration = read.configuration();
    out.println(
        "Wrote "
            + Text.escape(target.toString())
            + ": "
            + Words.count(configuration.connections().size(), "connection")
            + ", "
            + Words.count(configuration.publishedDataSets().size(), "published data set"));
    return Main.OK;
  }
}
