package io.github.pubsubrules.cli;

import static io.github.pubsubrules.internal.Text.quote;

import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.plan.Plan;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "diff",
    description =
        "Prints the references that turn one configuration file into another, and whose subscribers need new metadata. Exits with 1 if they differ.")
@SuppressWarnings("NullAway.Init")
final class DiffCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "OLD", description = "the current configuration")
  private Path oldFile;

  @Parameters(index = "1", paramLabel = "NEW", description = "the desired configuration")
  private Path newFile;

  @Override
  public Integer call() {
    UABinaryFileDataType current = ConfigurationFileArgument.read(oldFile);
    UABinaryFileDataType desired = ConfigurationFileArgument.read(newFile);
    Plan plan = Plan.between(current.body(), desired.body());
    if (plan.status().isBad()) {
      throw new CommandFailure(plan.status().reason());
    }
    List<String> lines = new ArrayList<>(PlanText.lines(plan, current.body()));
    lines.addAll(namespaceConflicts(current.namespaces(), desired.namespaces()));
    PrintWriter out = spec.commandLine().getOut();
    lines.forEach(out::println);
    if (lines.isEmpty()) {
      out.println("No difference, apart from order and versions.");
    }
    return lines.isEmpty() ? Main.OK : Main.FOUND_FAULT;
  }

  /** Equal NodeIds name different nodes where the two headers disagree. */
  private static List<String> namespaceConflicts(List<String> oldHeader, List<String> newHeader) {
    List<String> old = fromIndexOne(oldHeader);
    List<String> now = fromIndexOne(newHeader);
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

  // Some tools list namespace 0 too.
  private static List<String> fromIndexOne(List<String> header) {
    return header.indexOf("http://opcfoundation.org/UA/") == 0
        ? header.subList(1, header.size())
        : header;
  }
}
