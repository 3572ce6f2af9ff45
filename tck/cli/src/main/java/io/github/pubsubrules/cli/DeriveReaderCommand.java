package io.github.pubsubrules.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.fit.FitCheck;
import io.github.pubsubrules.internal.Text;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "derive-reader",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Writes a subscriber's configuration that fits one writer of a publisher.")
@SuppressWarnings("NullAway.Init")
final class DeriveReaderCommand implements Callable<Integer> {
  private static final int MAX_SUGGESTED = 5;

  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "SOURCE",
      description = "The publisher. " + SourceOptions.DESCRIPTION)
  private String source;

  @Parameters(
      index = "1",
      paramLabel = "WRITER",
      description = "The writer, as Connection/Group/Writer.")
  private String writer;

  @Parameters(index = "2", paramLabel = "FILE", description = OutputFiles.DESCRIPTION)
  private Path file;

  @Mixin private SourceOptions sources = new SourceOptions();

  @Override
  public Integer call() {
    OutputFiles.requireNoneOf(file, List.of(source));
    Source read = sources.read(source);
    UABinaryFileDataType publisher = read.file();
    ElementPath path = writerIn(publisher.body());
    PubSubConfiguration2DataType subscriber;
    try {
      subscriber = FitCheck.deriveReader(publisher.body(), path);
    } catch (IllegalArgumentException e) {
      throw new CommandFailure(
          e.getMessage() + "; name a writer whose data a reader can receive", e);
    }
    OutputFiles.write(
        file, UABinaryFileDataType.of(subscriber).withNamespaces(publisher.namespaces()));
    PrintWriter out = spec.commandLine().getOut();
    TreeText.print(out, subscriber);
    out.println();
    read.printNotes(out, false);
    List<FindingLine> inherited =
        Lists.transform(CheckFinding.allIn(subscriber), CheckFinding::line);
    FindingLine.print(out, inherited);
    out.println(
        "Wrote "
            + Text.escape(file.toString())
            + ". Its reader has no targets yet"
            + (inherited.isEmpty()
                ? "."
                : ", and its findings come from the publisher's settings."));
    return Main.OK;
  }

  /** A name may hold a slash, so the argument is compared with whole paths and never split. */
  private ElementPath writerIn(PubSubConfiguration2DataType configuration) {
    List<ElementPath> all =
        configuration.connections().stream()
            .flatMap(
                connection ->
                    connection.writerGroups().stream()
                        .flatMap(
                            group ->
                                group.dataSetWriters().stream()
                                    .map(
                                        each ->
                                            ElementPath.of(
                                                ElementKind.WRITER,
                                                connection.name(),
                                                group.name(),
                                                each.name()))))
            .toList();
    List<ElementPath> named =
        all.stream()
            .filter(
                path ->
                    writer.equals(String.join("/", path.names()))
                        || writer.equals(path.toString())
                        || path.toString().equals("Writer " + writer))
            .toList();
    if (named.size() == 1) {
      return named.get(0);
    }
    if (!named.isEmpty()) {
      throw new CommandFailure(
          "several writers have the path " + Text.quote(writer) + "; rename one of them");
    }
    throw new CommandFailure(
        all.isEmpty()
            ? "the source has no writer; name a publisher's configuration"
            : "there is no writer "
                + Text.quote(writer)
                + "; name one such as "
                + all.stream()
                    .limit(MAX_SUGGESTED)
                    .map(path -> Text.quote(String.join("/", path.names())))
                    .collect(joining(", ")));
  }
}
