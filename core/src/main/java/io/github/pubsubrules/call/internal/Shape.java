package io.github.pubsubrules.call.internal;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.ua.NumericRange;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.stream.IntStream;

/**
 * What a range can select from a value (RNG-2 to RNG-4).
 *
 * @param lengths the fixed length of each dimension; 0 or absent where it can change
 */
public record Shape(int rank, ImmutableList<Long> lengths, boolean maySubstring) {
  public static Checked<NumericRange> parseRange(String text) {
    try {
      return Checked.of(NumericRange.parse(text));
    } catch (IllegalArgumentException e) {
      return Checked.refused(
          StatusCode.BAD_INDEX_RANGE_INVALID, RuleId.RNG_1, String.valueOf(e.getMessage()));
    }
  }

  /** Returns the fixed length of a dimension, or 0. */
  public long length(int dimension) {
    return dimension < Math.min(rank, lengths.size()) ? lengths.get(dimension) : 0;
  }

  /** Returns whether no dimension of the value is longer than a known length. */
  public boolean holds(Variant value) {
    return IntStream.range(0, value.dimensions().size())
        .allMatch(i -> length(i) == 0 || value.dimensions().get(i) <= length(i));
  }

  /** Returns whether each dimension of the value has the length, where one is known. */
  public boolean isFilledBy(Variant value) {
    return IntStream.range(0, value.dimensions().size())
        .allMatch(i -> length(i) == 0 || value.dimensions().get(i) == length(i));
  }

  /** Returns how many dimensions of the range index the array; one more would be a substring. */
  public int arrayDimensionsOf(NumericRange range) {
    return Math.min(
        range.dimensions(),
        switch (rank) {
          case Ranks.ANY, Ranks.ANY_ARRAY -> Integer.MAX_VALUE;
          case Ranks.SCALAR_OR_ONE_DIMENSION -> 1;
          default -> Math.max(rank, 0);
        });
  }

  public Result checkRead(NumericRange range) {
    if (range.dimensions() == 0) {
      return Result.GOOD;
    }
    int arrayDimensions = arrayDimensionsOf(range);
    if (arrayDimensions < rank || range.dimensions() - arrayDimensions > (maySubstring ? 1 : 0)) {
      return noData(RuleId.RNG_2, range, "cannot select from a value of rank " + rank);
    }
    for (int i = 0; i < arrayDimensions; i++) {
      if (length(i) != 0 && range.first(i) >= length(i)) {
        return noData(RuleId.RNG_3, range, "starts past the fixed length " + length(i));
      }
    }
    return Result.GOOD;
  }

  public Result checkWrite(NumericRange range) {
    Result read = checkRead(range);
    if (read.isBad()) {
      return read;
    }
    for (int i = 0; i < range.dimensions(); i++) {
      if (length(i) != 0 && range.last(i) >= length(i)) {
        return noData(RuleId.RNG_4, range, "ends past the fixed length " + length(i));
      }
    }
    return Result.GOOD;
  }

  private static Result noData(RuleId rule, NumericRange range, String cause) {
    return Result.refusal(
        StatusCode.BAD_INDEX_RANGE_NO_DATA, rule, "the range " + Text.show(range) + " " + cause);
  }
}
