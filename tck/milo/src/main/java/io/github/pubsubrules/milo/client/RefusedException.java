package io.github.pubsubrules.milo.client;

import io.github.pubsubrules.ua.StatusCode;
import java.io.IOException;

/**
 * The server lacks or refused a step on the way to what was asked, such as Open. Nothing was
 * changed.
 */
public final class RefusedException extends IOException {
  private static final long serialVersionUID = 1;

  private final long status;

  /** Takes one line that names the step, and the server's answer to it. */
  public RefusedException(String message, StatusCode status) {
    super(message);
    this.status = status.value();
  }

  /**
   * Returns the server's answer, such as Bad_NotWritable while another client has the file open;
   * Bad_NotFound for a node that is missing.
   */
  public StatusCode status() {
    return StatusCode.of(status);
  }
}
