package io.github.pubsubrules.live.internal.server;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.time.Duration;
import java.util.function.Predicate;

/**
 * A server may free a Session's handles or ids a moment after CloseSession has answered. For two
 * seconds, a call that they may have blocked is made again.
 */
public final class LateRelease {
  private static final Duration PATIENCE = Duration.ofSeconds(2);
  private static final Duration PAUSE = Duration.ofMillis(100);

  /** A call that changes nothing when it is blocked. */
  public interface Attempt<T> {
    T make() throws IOException;
  }

  private long deadline = System.nanoTime();

  void expect() {
    deadline = System.nanoTime() + PATIENCE.toNanos();
  }

  /** Stops waiting, since nothing can be held any more. */
  public void cancel() {
    deadline = System.nanoTime();
  }

  /** Returns the first answer that is not blocked, or else the last one. */
  public <T> T retry(Attempt<T> attempt, Predicate<T> isBlocked) throws IOException {
    T answer = attempt.make();
    while (isBlocked.test(answer) && System.nanoTime() - deadline < 0) {
      Uninterruptibles.sleepUninterruptibly(PAUSE);
      answer = attempt.make();
    }
    return answer;
  }
}
