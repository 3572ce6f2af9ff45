package io.github.pubsubrules.cli;

import static io.github.pubsubrules.internal.Text.quote;

import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.hosting.NamespaceTranslation;
import io.github.pubsubrules.milo.client.Deployment;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "diff",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Prints the steps that turn one configuration into another, with old and new values, and"
            + " whose subscribers need new metadata. Exits with 1 if they differ.")
@SuppressWarnings("NullAway.Init")
final class DiffCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "OLD", description = SourceOptions.DESCRIPTION)
  private String oldSource;

  @Parameters(index = "1", paramLabel = "NEW", description = "Likewise, the desired configuration.")
  private String newSource;

  @Mixin private SourceOptions sources = new SourceOptions();

  private boolean differs;

  @Override
  public Integer call() {
    try (Source old = sources.open(oldSource);
        Source now = sources.open(newSource)) {
      Stream.of(old, now).forEach(source -> source.printNotes(spec.commandLine().getOut(), true));
      boolean isLive = old.server().isPresent() || now.server().isPresent();
      PubSubConfiguration2DataType from =
          old.server().isEmpty() && isLive ? asOnServer(old, now) : old.configuration();
      PubSubConfiguration2DataType to =
          old.server().isPresent() ? asOnServer(now, old) : now.configuration();
      Plan plan = Plan.between(from, to);
      PlanText.print(plan, from, this::difference);
      if (!isLive) {
        namespaceConflicts(old.file(), now.file()).forEach(this::difference);
      }
      VersionNotes.between(old.configuration(), now.configuration(), plan, isLive)
          .forEach(this::note);
    }
    if (!differs) {
      spec.commandLine().getOut().println("No difference, apart from order and versions.");
    }
    return differs ? Main.FOUND_FAULT : Main.OK;
  }

  /** Returns a configuration as apply would send it to the server. */
  private PubSubConfiguration2DataType asOnServer(Source other, Source server) {
    try {
      Deployment deployment =
          Deployment.prepare(server.server().orElseThrow(), server.file(), other.file());
      deployment.notes().forEach(this::note);
      deployment.problems().forEach(problem -> difference(PlanText.problem(problem)));
      return deployment.desired();
    } catch (IOException e) {
      throw SourceOptions.failure(server.name(), e);
    }
  }

  private void difference(String line) {
    differs = true;
    spec.commandLine().getOut().println(line);
  }

  private void note(String sentence) {
    spec.commandLine().getOut().println("Note: " + sentence);
  }

  /** Equal NodeIds name different nodes where the two headers disagree. */
  private static List<String> namespaceConflicts(
      UABinaryFileDataType oldFile, UABinaryFileDataType newFile) {
    List<String> old = NamespaceTranslation.headerOf(oldFile);
    List<String> now = NamespaceTranslation.headerOf(newFile);
    return IntStream.range(0, Math.min(old.size(), now.size()))
        .filter(i -> !old.get(i).equals(now.get(i)))
        .mapToObj(
            i ->
                "Namespace "
                    + (i + 1)
                    + " is "
                    + quote(old.get(i))
                    + " in OLD and "
                    + quote(now.get(i))
                    + " in NEW; NodeIds were compared by index.")
        .toList();
  }
}
