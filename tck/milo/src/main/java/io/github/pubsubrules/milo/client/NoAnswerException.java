package io.github.pubsubrules.milo.client;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A request timed out, or its connection or Session ended. The server may have carried it out. */
public final class NoAnswerException extends IOException {
  private static final long serialVersionUID = 1;

  private final boolean timedOut;

  /** Takes what happened, and whether the time ran out while the connection stood. */
  public NoAnswerException(String message, boolean timedOut, @Nullable Throwable cause) {
    super(message, cause);
    this.timedOut = timedOut;
  }

  /** Returns whether the time ran out while the connection stood. */
  public boolean timedOut() {
    return timedOut;
  }
}
