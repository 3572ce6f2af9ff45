package io.github.pubsubrules.tck.adapter;

import static java.util.Objects.requireNonNull;

/**
 * Skips the running case with a reason, such as "this stack has no matrices". Any other exception
 * fails it.
 */
public final class CannotRunException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes one with the reason that the report shows. */
  public CannotRunException(String reason) {
    super(requireNonNull(reason));
  }
}
