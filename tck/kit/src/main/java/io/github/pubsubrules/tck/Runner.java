package io.github.pubsubrules.tck;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.Uninterruptibles;
import io.github.pubsubrules.tck.adapter.Adapter;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.json.internal.Check;
import io.github.pubsubrules.tck.script.internal.Execution;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Runs cases on an adapter, such as {@code Runner.of(adapter).run(testCase)}.
 *
 * <p>Each case gets a fresh device and a thread of its own, which is interrupted after the
 * time-out. The device then has five seconds to close.
 */
public final class Runner {
  static final String TIMED_OUT = "no answer within ";
  private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(30);
  private static final Duration TIME_TO_CLOSE = Duration.ofSeconds(5);

  private final Adapter adapter;
  private final Duration timeout;

  private Runner(Adapter adapter, Duration timeout) {
    this.adapter = requireNonNull(adapter);
    this.timeout = timeout;
  }

  /** Returns a runner that gives each case 30 seconds. */
  public static Runner of(Adapter adapter) {
    return new Runner(adapter, DEFAULT_TIMEOUT);
  }

  /** Returns a runner with another time-out for each case. One of over 292 years counts as that. */
  public Runner withTimeout(Duration timeout) {
    checkArgument(
        !timeout.isNegative() && !timeout.isZero(),
        "the time-out must be positive, but is %s",
        timeout);
    return new Runner(adapter, timeout);
  }

  /**
   * Runs a case. Whatever the implementation throws becomes the verdict. If this thread is
   * interrupted, the case is skipped.
   */
  public CaseResult run(Case testCase) {
    List<String> mismatches = new ArrayList<>();
    return run(
        testCase,
        mismatches,
        (number, step, observation) -> {
          step.required().stream()
              .flatMap(check -> check.mismatch(observation).stream())
              .findFirst()
              .ifPresent(
                  unmet -> {
                    throw new CannotRunException("it depends on another rule: " + unmet);
                  });
          step.expected().forEach(check -> check.mismatch(observation).ifPresent(mismatches::add));
          return mismatches.isEmpty();
        });
  }

  /**
   * Makes a seeded random sequence of calls on the adapter and on the core, and compares what R
   * rules decide. A disagreement is shrunk to a short script, which is the result's case.
   */
  public CaseResult runRandomCalls(long seed) {
    return new RandomRun(this, seed).run(RandomScripts.generate(seed, adapter.features()));
  }

  /** Runs a case under a judge, who adds to {@code mismatches}. */
  CaseResult run(Case testCase, List<String> mismatches, Execution.Judge judge) {
    Execution execution = new Execution();
    FutureTask<List<String>> task =
        new FutureTask<>(
            () -> {
              try {
                execution.run(testCase.script(), adapter, judge);
              } catch (CannotRunException e) {
                // What was already seen to be wrong stays wrong.
                if (mismatches.isEmpty()) {
                  throw e;
                }
              }
              return mismatches;
            });
    Thread thread = new Thread(task, "pubsub-rules " + testCase.id());
    thread.setDaemon(true);
    thread.start();
    try {
      // Unlike the methods of Duration, this conversion does not overflow.
      List<String> found = task.get(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS);
      Verdict otherwise = testCase.strength() == Strength.R ? Verdict.FAIL : Verdict.DIFFERS;
      return new CaseResult(
          testCase, found.isEmpty() ? Verdict.PASS : otherwise, found, execution.calls(), null);
    } catch (ExecutionException e) {
      Throwable cause = requireNonNull(e.getCause());
      return cause instanceof CannotRunException
          ? new CaseResult(
              testCase,
              Verdict.SKIPPED,
              List.of(String.valueOf(cause.getMessage())),
              execution.calls(),
              null)
          : new CaseResult(
              testCase,
              Verdict.FAIL,
              List.of("crashed: " + Check.shorten(cause.toString())),
              execution.calls(),
              cause);
    } catch (TimeoutException e) {
      List<String> calls = execution.calls();
      abandon(execution, thread);
      return new CaseResult(
          testCase, Verdict.FAIL, List.of(TIMED_OUT + timeout.toMillis() + " ms"), calls, null);
    } catch (InterruptedException e) {
      abandon(execution, thread);
      Thread.currentThread().interrupt();
      return new CaseResult(
          testCase, Verdict.SKIPPED, List.of("the run was interrupted"), execution.calls(), null);
    }
  }

  /** Waits for the device to close, so that it does not overlap with the next case's. */
  private static void abandon(Execution execution, Thread thread) {
    execution.abandon();
    thread.interrupt();
    Uninterruptibles.joinUninterruptibly(thread, TIME_TO_CLOSE);
  }
}
