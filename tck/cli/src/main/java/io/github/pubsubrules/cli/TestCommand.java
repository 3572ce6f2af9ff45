package io.github.pubsubrules.cli;

import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.live.LiveOptions;
import io.github.pubsubrules.live.LiveReport;
import io.github.pubsubrules.live.LiveRun;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.ExpectedFailures;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
  private static final Duration PROGRESS_INTERVAL = Duration.ofSeconds(5);

  @SuppressWarnings("NullAway.Init")
  @Spec
  private CommandSpec spec;

  @Parameters(arity = "0..1", paramLabel = "ENDPOINT", description = "Such as opc.tcp://plc:4840.")
  private @Nullable String endpoint;

  @Option(names = "--yes", description = "Changes the server without asking first.")
  private boolean yes;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      defaultValue = "10",
      description = "How long to wait for each answer. Default: ${DEFAULT-VALUE}.")
  private int timeoutSeconds;

  @Option(
      names = "--wait-for-restart",
      paramLabel = "SECONDS",
      description = "If the server crashes, waits so long for it to come back, and then goes on.")
  private int restartSeconds;

  @Option(
      names = "--variable",
      paramLabel = "NODEID",
      description =
          "A spare Variable that the cases may publish, and name as the target of a disabled"
              + " reader. May be repeated.")
  private List<String> variables = new ArrayList<>();

  @Mixin private CaseOptions caseOptions = new CaseOptions();
  @Mixin private ReportOptions reportOptions = new ReportOptions();
  @Mixin private SecurityOptions securityOptions = new SecurityOptions();

  Optional<Terminal> terminal = Terminal.ofSystem();

  @Override
  public Integer call() {
    if (timeoutSeconds < 1 || timeoutSeconds > MAX_TIMEOUT_SECONDS) {
      throw new CommandFailure("give a --timeout from 1 to " + MAX_TIMEOUT_SECONDS + " seconds");
    }
    if (restartSeconds < 0 || restartSeconds > MAX_TIMEOUT_SECONDS) {
      throw new CommandFailure(
          "give a --wait-for-restart from 0 to " + MAX_TIMEOUT_SECONDS + " seconds");
    }
    if (endpoint == null && securityOptions.areGiven()) {
      throw new CommandFailure("the embedded server has no users or security; give an ENDPOINT");
    }
    List<Case> cases = caseOptions.select();
    ExpectedFailures expected = reportOptions.prepare(caseOptions.files());
    if (endpoint != null && !yes && terminal.isEmpty()) {
      throw new CommandFailure(
          "the test changes the server, and there is no terminal to ask on; give --yes");
    }
    try (OrderlyStop onCtrlC = new OrderlyStop();
        LiveRun run = connect()) {
      announce(run);
      onCtrlC.protect(
          () -> {
            run.stop("interrupted");
            say("Stopping after this case has removed its elements.");
          });
      say("");
      runAll(run, cases);
      LiveReport report =
          run.report()
              .withExpectedFailures(expected)
              .withRepeatCommand(RepeatCommand.of(spec.commandLine().getParseResult()));
      boolean verbose = reportOptions.isVerbose() || caseOptions.namesSingleCases();
      spec.commandLine().getOut().append(verbose ? report.verboseText() : report.text()).flush();
      reportOptions.writeFiles(report);
      return exitCode(report);
    }
  }

  private LiveRun connect() {
    LiveOptions options =
        LiveOptions.defaults()
            .withClient(
                securityOptions.resolve(terminal).withTimeout(Duration.ofSeconds(timeoutSeconds)))
            .withVariables(variables)
            .withWaitForRestart(Duration.ofSeconds(restartSeconds));
    try {
      return endpoint == null
          ? LiveRun.onReferenceServer(options)
          : LiveRun.connect(endpoint, options);
    } catch (IOException e) {
      throw new CommandFailure(String.valueOf(e.getMessage()), e);
    }
  }

  private void announce(LiveRun run) {
    if (endpoint == null) {
      say("Testing the embedded reference server.");
    } else {
      say("Testing " + run.endpoint() + ".");
      run.notice().forEach(this::say);
    }
    // Before the server is changed for a report that nobody could read.
    StandardStreams.requireWritten(spec.commandLine().getOut());
    if (endpoint != null && !yes) {
      terminal.orElseThrow().confirm("Go on?");
    }
  }

  private void runAll(LiveRun run, List<Case> cases) {
    try (RunProgress progress =
        new RunProgress(cases.size(), terminal, spec.commandLine().getErr(), PROGRESS_INTERVAL)) {
      for (Case testCase : cases) {
        progress.starts(testCase);
        CaseResult result = run.run(testCase);
        progress.ended(result);
        reportOptions.saveSentFiles(run, result);
      }
    }
  }

  private static int exitCode(LiveReport report) {
    if (report.whyInconclusive().isPresent()) {
      throw new CommandFailure(report.whyInconclusive().get());
    }
    return report.hasFailures() ? Main.FOUND_FAULT : Main.OK;
  }

  private void say(String line) {
    PrintWriter out = spec.commandLine().getOut();
    out.println(Text.escape(line));
    out.flush();
  }
}
