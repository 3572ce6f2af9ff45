package io.github.pubsubrules.files.internal;

/** Bytes that do not decode, or a value that does not encode. */
public final class CodecException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final boolean pastLimit;

  public CodecException(String cause) {
    this(cause, false);
  }

  private CodecException(String cause, boolean pastLimit) {
    super(cause);
    this.pastLimit = pastLimit;
  }

  public static CodecException pastLimit(String cause) {
    return new CodecException(cause, true);
  }

  /** Returns the message, which is never null. */
  public String reason() {
    return String.valueOf(getMessage());
  }

  /** Returns whether the data may be well-formed, but is too much. */
  public boolean isPastLimit() {
    return pastLimit;
  }

  // A file can hold any number of structures that stay encoded, and each throws once.
  @Override
  public synchronized Throwable fillInStackTrace() {
    return this;
  }
}
