package io.github.pubsubrules.cli;

import com.google.common.base.Ascii;
import com.google.common.base.Stopwatch;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.live.internal.reference.ReferenceServer;
import io.github.pubsubrules.live.internal.report.JUnitReport;
import io.github.pubsubrules.live.internal.report.TextReport;
import io.github.pubsubrules.live.internal.run.LiveRun;
import io.github.pubsubrules.live.internal.run.ServerControls;
import io.github.pubsubrules.milo.client.internal.Connector;
import io.github.pubsubrules.milo.client.internal.Security;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Verdict;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "test",
    sortOptions = false,
    description =
        "Runs the kit's cases on a live server; without an endpoint, on the embedded reference"
            + " server. Exits with 1 if a required rule fails.")
final class TestCommand implements Callable<Integer> {
  private static final int MAX_TIMEOUT_SECONDS = 3600;

  @SuppressWarnings("NullAway.Init")
  @Spec
  private CommandSpec spec;

  @Parameters(arity = "0..1", paramLabel = "ENDPOINT", description = "Such as opc.tcp://plc:4840.")
  private @Nullable String endpoint;

  @Option(names = "--yes", description = "Changes the server without asking first.")
  private boolean yes;

  @Option(names = "--junit", paramLabel = "FILE", description = "Also writes a JUnit XML report.")
  private @Nullable Path junit;

  @Option(names = "--verbose", description = "Also shows differences, and why cases were skipped.")
  private boolean verbose;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      defaultValue = "10",
      description = "How long to wait for each answer. Default: ${DEFAULT-VALUE}.")
  private int timeoutSeconds;

  @Option(
      names = "--variable",
      paramLabel = "NODEID",
      description =
          "A spare Variable that the cases may publish, and name as the target of a disabled"
              + " reader. May be repeated.")
  private List<String> variables = new ArrayList<>();

  @Mixin private CaseOptions caseOptions = new CaseOptions();
  @Mixin private SecurityOptions securityOptions = new SecurityOptions();

  Optional<Terminal> terminal = Terminal.ofSystem();

  @Override
  public Integer call() {
    if (timeoutSeconds < 1 || timeoutSeconds > MAX_TIMEOUT_SECONDS) {
      throw new CommandFailure("give a --timeout from 1 to " + MAX_TIMEOUT_SECONDS + " seconds");
    }
    if (endpoint == null && securityOptions.areGiven()) {
      throw new CommandFailure("the embedded server has no users or security; give an ENDPOINT");
    }
    List<Case> cases = caseOptions.select();
    Optional.ofNullable(junit).ifPresent(TestCommand::checkWritable);
    if (endpoint != null && !yes && terminal.isEmpty()) {
      throw new CommandFailure(
          "the test changes the server, and there is no terminal to ask on; give --yes");
    }
    try {
      if (endpoint != null) {
        return test(cases, endpoint, securityOptions.resolve(terminal), Optional.empty());
      }
      try (ReferenceServer server =
          ReferenceServer.start(0, PubSubConfiguration2DataType.empty())) {
        return test(cases, server.url(), Security.NONE, Optional.of(server));
      }
    } catch (IOException e) {
      throw new CommandFailure(String.valueOf(e.getMessage()), e);
    }
  }

  private static void checkWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    boolean writable =
        Files.exists(file)
            ? Files.isWritable(file) && !Files.isDirectory(file)
            : folder != null && Files.isDirectory(folder) && Files.isWritable(folder);
    if (!writable) {
      throw new CommandFailure(
          file + ": it cannot be written; name a file in a folder that exists");
    }
  }

  private int test(
      List<Case> cases, String url, Security security, Optional<ServerControls> embedded)
      throws IOException {
    Connector connector = new Connector(url, security, Duration.ofSeconds(timeoutSeconds));
    try (OrderlyStop onCtrlC = new OrderlyStop();
        LiveRun run = LiveRun.prepare(connector, variables, embedded)) {
      if (embedded.isPresent()) {
        say("Testing the embedded reference server.");
      } else {
        announce(run, connector.url());
      }
      // Before the server is changed for a report that nobody could read.
      StandardStreams.requireWritten(spec.commandLine().getOut());
      onCtrlC.protect(
          () -> {
            run.stop("interrupted");
            say("Stopping after this case has removed its elements.");
          });
      say("");
      Map<CaseResult, Duration> timed = runAll(run, cases);
      List<CaseResult> results = List.copyOf(timed.keySet());
      TextReport.print(results, verbose, spec.commandLine().getOut());
      reportLeftovers(run);
      run.stopCause().ifPresent(cause -> say("The run stopped early: " + cause));
      writeJUnit(timed);
      return exitCode(run, results);
    }
  }

  private void announce(LiveRun run, String url) {
    say("Testing " + url + ".");
    run.gaps().forEach(gap -> say("Note: " + gap));
    say(
        "The test creates published data sets"
            + (run.canUpdate()
                ? ", subscribed data sets, connections, groups, writers, readers, security groups,"
                    + " push targets and configuration properties, and reserves ids."
                : "."));
    say(
        "Their names start with "
            + run.prefix()
            + ". Nothing is enabled, and each address is loopback.");
    say(
        run.canRemove()
            ? "Each case removes what it created. The elements that are there stay as they are."
            : "The server has no way to remove a data set. All will stay, up to a few for each case.");
    if (!yes) {
      String answer = terminal.orElseThrow().ask("Go on? [y/N] ");
      if (!Set.of("y", "yes").contains(Ascii.toLowerCase(answer.strip()))) {
        throw new CommandFailure("the answer was not yes, so nothing was changed");
      }
    }
  }

  private Map<CaseResult, Duration> runAll(LiveRun run, List<Case> cases) {
    Map<CaseResult, Duration> timed = new LinkedHashMap<>();
    for (Case testCase : cases) {
      String progress = timed.size() + 1 + "/" + cases.size() + " " + testCase.rule();
      terminal.ifPresent(person -> person.showProgress(progress));
      Stopwatch watch = Stopwatch.createStarted();
      timed.put(run.run(testCase), watch.elapsed());
    }
    terminal.ifPresent(person -> person.showProgress(""));
    return timed;
  }

  private void reportLeftovers(LiveRun run) {
    Optional<List<String>> left = run.leftovers();
    if (left.isEmpty()) {
      say("Elements whose names start with " + run.prefix() + " may be left on the server.");
    } else if (!left.get().isEmpty()) {
      say("");
      say("Left on the server, which did not remove them:");
      left.get().forEach(element -> say("  " + element));
    }
  }

  private void writeJUnit(Map<CaseResult, Duration> timed) {
    if (junit != null) {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(junit))) {
        JUnitReport.write(timed, out);
      } catch (IOException e) {
        throw new CommandFailure(junit + ": it cannot be written: " + e.getMessage(), e);
      }
    }
  }

  private static int exitCode(LiveRun run, List<CaseResult> results) {
    if (run.stopCause().isPresent()) {
      throw new CommandFailure(run.stopCause().get());
    }
    if (results.stream().allMatch(result -> result.verdict() == Verdict.SKIPPED)) {
      Multiset<String> reasons = HashMultiset.create(Lists.transform(results, CaseResult::reason));
      throw new CommandFailure(
          "no case could run; the most frequent reason: "
              + Collections.max(reasons.elementSet(), Comparator.comparing(reasons::count)));
    }
    return results.stream().anyMatch(result -> result.verdict() == Verdict.FAIL)
        ? Main.FOUND_FAULT
        : Main.OK;
  }

  private void say(String line) {
    PrintWriter out = spec.commandLine().getOut();
    out.println(Text.escape(line));
    out.flush();
  }
}
