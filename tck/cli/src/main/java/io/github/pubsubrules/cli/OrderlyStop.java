package io.github.pubsubrules.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;

/** While it is open, Ctrl-C asks the work to stop, and the JVM waits until this is closed. */
final class OrderlyStop implements AutoCloseable {
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::stopAndWait, "pubsub-rules stop");
  private volatile @Nullable Runnable stop;

  OrderlyStop() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Says how to stop the work that starts now. Before this, Ctrl-C ends the JVM at once. */
  void protect(Runnable stop) {
    this.stop = stop;
  }

  private void stopAndWait() {
    Runnable request = stop;
    if (request != null) {
      request.run();
      Uninterruptibles.awaitUninterruptibly(closed);
    }
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The hook is running, and ends now.
    }
  }
}
