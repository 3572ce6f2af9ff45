package io.github.pubsubrules.configuration;

/** What a reference asks for, such as {@code ADD}. */
public enum ElementOperation {
  /** Inserts the element, without its children. */
  ADD(0x1, "Add"),
  /** Finds a connection or group by its settings. */
  MATCH(0x2, "Match"),
  /** Replaces the element's own members. */
  MODIFY(0x4, "Modify"),
  /** Removes the element with its children. */
  REMOVE(0x8, "Remove");

  private final long mask;
  private final String text;

  ElementOperation(long mask, String text) {
    this.mask = mask;
    this.text = text;
  }

  /** Returns the bit in a PubSubConfigurationRefMask. */
  public long mask() {
    return mask;
  }

  /** Returns the name of the bit without its prefix, such as {@code Add}. */
  @Override
  public String toString() {
    return text;
  }
}
