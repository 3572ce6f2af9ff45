package io.github.pubsubrules.cli;

/**
 * A command could not run. The message is one line with the cause and the mend, and the exit code
 * is 2.
 */
final class CommandFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  CommandFailure(String causeAndMend) {
    super(causeAndMend);
  }

  CommandFailure(String causeAndMend, Throwable cause) {
    super(causeAndMend, cause);
  }
}
