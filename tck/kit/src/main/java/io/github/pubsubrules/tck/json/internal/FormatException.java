package io.github.pubsubrules.tck.json.internal;

/** A fault at a place in a JSON document. */
public final class FormatException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String pointer;

  public FormatException(String pointer, String cause) {
    super(cause);
    this.pointer = pointer;
  }

  public String pointer() {
    return pointer;
  }
}
