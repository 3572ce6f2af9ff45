package io.github.pubsubrules.live.internal.run;

import io.github.pubsubrules.live.internal.adapt.Difference;
import io.github.pubsubrules.live.internal.adapt.Rehearsal;
import io.github.pubsubrules.live.internal.adapt.Supplement;
import io.github.pubsubrules.live.internal.observed.ServerFindings;
import io.github.pubsubrules.live.internal.server.Server;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Runner;
import io.github.pubsubrules.tck.Verdict;
import io.github.pubsubrules.tck.adapter.Adapter;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.Device;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.adapter.Scenario;
import io.github.pubsubrules.ua.ByteString;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs a case in the way that the server takes it, and skips it if its verdict might come from
 * something else than its rule.
 */
final class Trials {
  // Each request has its own time-out. The runner's would leave a case running beside the next.
  private static final Duration NEVER = Duration.ofDays(1);

  /** A case's result, with what it showed and what it wrote to the configuration file. */
  record Trial(CaseResult result, Attempt attempt, List<ByteString> sentFiles) {
    boolean is(Verdict verdict) {
      return result.verdict() == verdict;
    }

    Trial skipped(String reason) {
      return new Trial(skip(result.testCase(), reason), attempt, sentFiles);
    }
  }

  private final Server server;
  private final Stage stage;
  private final ServerFindings findings;
  private final Set<String> dropped = new TreeSet<>();
  private @Nullable Set<Supplement> supplements;

  Trials(Server server, Stage stage, ServerFindings findings) {
    this.server = server;
    this.stage = stage;
    this.findings = findings;
  }

  Trial run(Case testCase) {
    Trial trial = runSteadily(testCase);
    if (supplements == null
        && trial.attempt.sentConnectionOrChild
        && (trial.attempt.sawRefusal || !trial.is(Verdict.PASS))) {
      supplements = new SupplementSearch(server, stage, findings).run();
      if (!supplements.isEmpty()) {
        trial = runSteadily(testCase);
      }
    }
    trial.attempt.lost.dropped().forEach(this::reportDrop);
    if (trial.is(Verdict.SKIPPED)) {
      return trial;
    }
    if (trial.attempt.lackedRootState && testCase.toJson().contains("states/PublishSubscribe")) {
      return trial.skipped("needs " + Feature.STATES + ": the root has none");
    }
    List<Difference> differences =
        trial.attempt.differences(trial.is(Verdict.PASS) ? Set.of() : dropped);
    return Rehearsal.objection(testCase, differences).map(trial::skipped).orElse(trial);
  }

  private void reportDrop(String member, String where) {
    dropped.add(member);
    findings.add(
        "drops " + member.replace("DataType.", " "),
        Verdict.FAIL,
        "9.1",
        "The server accepts " + member + ", but does not keep or show it.",
        List.of(where, "Cases that depend on this member are skipped."));
  }

  /** A broken connection or a crash is the case's doing only if it happens again. */
  private Trial runSteadily(Case testCase) {
    int breaks = server.sessions().breaks();
    Trial trial = runOnce(testCase);
    return server.sessions().breaks() == breaks || stage.stopCause().isPresent()
        ? trial
        : runOnce(testCase);
  }

  private Trial runOnce(Case testCase) {
    Attempt attempt = new Attempt(supplements == null ? Set.of() : supplements);
    int crashes = server.sessions().crashes().count();
    stage.announce(testCase.toString());
    server.file().sent().start();
    CaseResult result =
        runOn(
            testCase,
            stage.features(),
            scenario -> stage.start(scenario, testCase.toJson().contains("targetNodeId"), attempt));
    stage.checkServerIsThere();
    Trial trial = new Trial(result, attempt, server.file().sent().contents());
    return server.sessions().crashes().count() == crashes || trial.is(Verdict.SKIPPED)
        ? trial
        : trial.skipped("the server crashed");
  }

  static CaseResult skip(Case testCase, String reason) {
    return runOn(
        testCase,
        EnumSet.allOf(Feature.class),
        scenario -> {
          throw new CannotRunException(reason);
        });
  }

  private static CaseResult runOn(
      Case testCase, Set<Feature> features, Function<Scenario, Device> start) {
    Adapter adapter =
        new Adapter() {
          @Override
          public Set<Feature> features() {
            return features;
          }

          @Override
          public Device start(Scenario scenario) {
            return start.apply(scenario);
          }
        };
    return Runner.of(adapter).withTimeout(NEVER).run(testCase);
  }
}
