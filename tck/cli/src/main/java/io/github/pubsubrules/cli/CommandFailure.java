package io.github.pubsubrules.cli;

/**
 * A command could not run. The message is one line with the cause and what to do, and the exit code
 * is 2.
 */
final class CommandFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  CommandFailure(String causeAndAdvice) {
    super(causeAndAdvice);
  }

  CommandFailure(String causeAndAdvice, Throwable cause) {
    super(causeAndAdvice, cause);
  }
}
