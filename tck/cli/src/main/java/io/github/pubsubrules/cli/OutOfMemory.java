package io.github.pubsubrules.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import io.github.pubsubrules.hosting.Secrets;
import io.github.pubsubrules.internal.Text;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;

/** What a command says when Java's heap is full. The words are made while there is still room. */
final class OutOfMemory {
  private static final long HEAP_MIB = Runtime.getRuntime().maxMemory() >> 20;

  static final String ADVICE =
      "out of memory in a heap of %d MiB; give Java more with -Xmx, such as JDK_JAVA_OPTIONS=-Xmx%dm"
          .formatted(HEAP_MIB, 4 * Long.highestOneBit(HEAP_MIB));

  private OutOfMemory() {}

  static boolean caused(Throwable failure) {
    return Throwables.getCausalChain(failure).stream().anyMatch(OutOfMemoryError.class::isInstance);
  }

  /** A server or a client that has lost one of its threads would hang. */
  static void endProcessFromAnyThread() {
    byte[] line = ("pubsub-rules: " + ADVICE + System.lineSeparator()).getBytes(UTF_8);
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          if (failure instanceof OutOfMemoryError) {
            // One thread speaks, and the others wait here for the end.
            synchronized (line) {
              err.write(line, 0, line.length);
              Runtime.getRuntime().halt(Main.CANNOT_RUN);
            }
          }
          err.print("Exception in thread \"" + Text.escape(thread.getName()) + "\" ");
          err.print(Secrets.standard().maskText(Throwables.getStackTraceAsString(failure)));
        });
  }
}
