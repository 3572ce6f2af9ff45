package io.github.pubsubrules.metadata.internal;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Finds an event field that means something else although its metadata may be the same (EVT-15).
 */
public final class OperandChanges {
  private OperandChanges() {}

  /**
   * Returns the first position among the old fields where the new selection has another operand.
   */
  public static OptionalInt firstReplaced(int oldFields, List<?> before, List<?> after) {
    return IntStream.range(0, Math.min(oldFields, after.size()))
        .filter(i -> i >= before.size() || !before.get(i).equals(after.get(i)))
        .findFirst();
  }
}
