package io.github.pubsubrules.bench;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the benchmarks, prints each ratio beside its target, and exits with 1 if one is missed. */
public final class Ratios {
  private static final double NO_TARGET = Double.POSITIVE_INFINITY;

  private record Target(String work, String baseline, double time, double allocation) {}

  private record Cost(double milliseconds, double megabytes) {}

  private static final ImmutableList<Target> TARGETS =
      ImmutableList.of(
          new Target("addVariables 10000", "addVariablesUnchecked 10000", 3, NO_TARGET),
          // At 100,000 the data outgrows the processor's cache, with or without the rules. So the
          // time is held against the unchecked baseline, and linear growth by the allocation.
          new Target("addVariables 100000", "addVariablesUnchecked 100000", 3, NO_TARGET),
          new Target(
              "addVariablesUnchecked 100000", "addVariablesUnchecked 10000", NO_TARGET, NO_TARGET),
          new Target("addVariables 100000", "addVariables 10000", NO_TARGET, 12),
          new Target("removeVariables 100000", "removeVariables 10000", 15, 12),
          new Target("addTargetVariables 100000", "addTargetVariables 10000", 15, 12),
          new Target("oneAdd", "copyTwoLists", 10, NO_TARGET),
          new Target("closeAndUpdate 30000", "closeAndUpdate 3000", 15, 12),
          new Target("plan 30000", "plan 3000", 15, 12),
          new Target("check 30000", "check 3000", 15, 12),
          new Target("fit 10000", "fit 1000", 15, NO_TARGET),
          new Target("fitNearMisses 10000", "fitNearMisses 1000", 15, NO_TARGET),
          new Target("fitNoMatch 10000", "fitNoMatch 1000", 15, NO_TARGET),
          new Target("fitByTopic 10000", "fitByTopic 1000", 15, NO_TARGET),
          new Target("readXml 30000", "bareXml 30000", 5, NO_TARGET),
          new Target("writeXml 30000", "bareXml 30000", 5, NO_TARGET),
          new Target("readJson 30000", "bareJson 30000", 5, NO_TARGET),
          new Target("writeJson 30000", "bareJson 30000", 5, NO_TARGET),
          new Target("readXml 30000", "readXml 3000", 15, 12),
          new Target("writeXml 30000", "writeXml 3000", 15, 12),
          new Target("readJson 30000", "readJson 3000", 15, 12),
          new Target("writeJson 30000", "writeJson 3000", 15, 12),
          new Target("oneVariableBesideWriters 10000", "oneVariableBesideWriters 100", 2, 2),
          new Target("oneTargetBesideWriters 10000", "oneTargetBesideWriters 100", 2, 2),
          new Target("serveAddDataSetWriters 10000", "serveAddDataSetWriters 1000", 15, NO_TARGET),
          new Target(
              "serveCloseAndUpdate 8000 current", "serveCloseAndUpdate 800 current", 15, NO_TARGET),
          new Target(
              "serveCloseAndUpdate 8000 current",
              "serveCloseAndUpdate 8000 0.1.0",
              0.75,
              NO_TARGET),
          new Target(
              "serveAddVariables 10000 current", "serveAddVariables 10000 0.1.0", 0.75, NO_TARGET));

  private Ratios() {}

  public static void main(String[] arguments) throws RunnerException, CommandLineOptionException {
    CommandLineOptions given = new CommandLineOptions(arguments);
    Collection<RunResult> results =
        new Runner(
                new OptionsBuilder()
                    .parent(given)
                    .mode(Mode.AverageTime)
                    .timeUnit(TimeUnit.MILLISECONDS)
                    .forks(given.getForkCount().orElse(1))
                    .warmupTime(given.getWarmupTime().orElse(TimeValue.seconds(1)))
                    .measurementIterations(given.getMeasurementIterations().orElse(7))
                    .measurementTime(given.getMeasurementTime().orElse(TimeValue.seconds(1)))
                    .jvmArgsPrepend("-Xms2g", "-Xmx2g", "-XX:+UseParallelGC", "-XX:+AlwaysPreTouch")
                    .addProfiler(GCProfiler.class)
                    .shouldFailOnError(true)
                    .build())
            .run();
    Map<String, Cost> costs = new HashMap<>();
    for (RunResult result : results) {
      costs.put(
          nameOf(result),
          new Cost(
              result.getPrimaryResult().getScore(),
              requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore()
                  / 1e6));
    }
    boolean allHold = true;
    System.out.println();
    for (Target target : TARGETS) {
      Cost work = costs.get(target.work());
      Cost baseline = costs.get(target.baseline());
      if (work != null && baseline != null) {
        allHold &= report(target, work, baseline);
      }
    }
    System.exit(allHold ? 0 : 1);
  }

  /** Returns the benchmark's name with its size and version, as the targets have it. */
  private static String nameOf(RunResult result) {
    return Joiner.on(' ')
        .skipNulls()
        .join(
            result.getPrimaryResult().getLabel(),
            result.getParams().getParam("size"),
            result.getParams().getParam("version"));
  }

  private static boolean report(Target target, Cost work, Cost baseline) {
    double time = work.milliseconds() / baseline.milliseconds();
    double allocation = work.megabytes() / baseline.megabytes();
    boolean holds = time <= target.time() && allocation <= target.allocation();
    System.out.printf(
        Locale.ROOT,
        "%-6s %s against %s: %.3f / %.3f ms = %.2f%s, %.2f / %.2f MB = %.1f%s%n",
        Math.min(target.time(), target.allocation()) == NO_TARGET ? "" : holds ? "holds" : "MISSED",
        target.work(),
        target.baseline(),
        work.milliseconds(),
        baseline.milliseconds(),
        time,
        limit(target.time()),
        work.megabytes(),
        baseline.megabytes(),
        allocation,
        limit(target.allocation()));
    return holds;
  }

  private static String limit(double ratio) {
    return ratio == NO_TARGET
        ? ""
        : " (at most " + BigDecimal.valueOf(ratio).stripTrailingZeros().toPlainString() + ")";
  }
}
