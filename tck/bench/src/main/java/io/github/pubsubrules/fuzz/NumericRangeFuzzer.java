package io.github.pubsubrules.fuzz;

import static com.google.common.base.Preconditions.checkState;

import io.github.pubsubrules.ua.NumericRange;
import java.nio.charset.StandardCharsets;

public final class NumericRangeFuzzer {
  private NumericRangeFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    NumericRange range;
    try {
      range = NumericRange.parse(new String(input, StandardCharsets.UTF_8));
    } catch (IllegalArgumentException documented) {
      return;
    }
    checkState(
        NumericRange.parse(range.toString()).equals(range), "%s does not survive its text", range);
  }
}
