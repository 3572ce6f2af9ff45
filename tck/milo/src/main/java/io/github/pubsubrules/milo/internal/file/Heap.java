package io.github.pubsubrules.milo.internal.file;

import java.util.function.Supplier;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Refuses large work before it fills the heap, where it would fail the host's other threads too.
 * What a file takes in memory depends on its shape, and what is free on the host, so this asks the
 * JVM and keeps no estimate.
 */
public final class Heap {
  private static final Logger LOGGER =
      LoggerFactory.getLogger("io.github.pubsubrules.milo.PubSubModel");

  /** Work below this size is no more than any other request takes, and is never refused. */
  public static final long SMALL = 1 << 20;

  /** What stays free for Sessions and their messages. */
  private static final long RESERVE = 16 << 20;

  /** Ends work in the middle. */
  private static final class Full extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private Heap() {}

  /** Refuses unless so many bytes fit beside the reserve. */
  public static void require(long bytes) throws UaException {
    if (bytes >= SMALL && !hasRoom(bytes)) {
      throw refusal();
    }
  }

  /** Runs work without effects that needs at least so many bytes, and refuses if they run out. */
  public static <T> T run(long bytes, Supplier<T> work) throws UaException {
    require(bytes);
    try {
      return work.get();
    } catch (Full | OutOfMemoryError e) {
      throw refusal();
    }
  }

  /** Ends the work of {@link #run} if it has reached the reserve. */
  static void checkpoint() {
    if (!hasRoom(0)) {
      throw new Full();
    }
  }

  private static boolean hasRoom(long bytes) {
    if (free() < bytes + RESERVE) {
      // Garbage counts as used until it is collected.
      System.gc();
    }
    return free() >= bytes + RESERVE;
  }

  private static long free() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }

  /** Logs that the heap is too small, and returns the answer to the client. */
  public static UaException refusal() {
    String reason =
        "the heap of %d MiB has no room for this PubSub configuration; raise -Xmx"
            .formatted(Runtime.getRuntime().maxMemory() >> 20);
    LOGGER.warn("A call was refused: {}", reason);
    return new UaException(StatusCodes.Bad_ResourceUnavailable, reason);
  }
}
