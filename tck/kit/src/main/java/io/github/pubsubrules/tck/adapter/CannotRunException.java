package io.github.pubsubrules.tck.adapter;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * Skips the running case with a reason, such as "this stack has no matrices". Any other exception
 * fails it.
 */
public final class CannotRunException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final @Nullable Feature missing;

  /** Makes one with the reason that the report shows. */
  public CannotRunException(String reason) {
    super(requireNonNull(reason));
    missing = null;
  }

  /** Makes the one of a device's method that is not overridden. */
  CannotRunException(Feature missing) {
    super("needs " + missing);
    this.missing = missing;
  }

  boolean isForLackOf(Feature feature) {
    return missing == feature;
  }
}
