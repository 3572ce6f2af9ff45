package io.github.pubsubrules.ua;

import static io.github.pubsubrules.internal.Text.quote;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import io.github.pubsubrules.internal.Unsigned;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A well-formed index range, such as {@code 1:2,0:1} (RNG-1).
 *
 * <p>The structures hold their ranges as text, since a malformed one must reach the rule that
 * refuses it. Whether a range suits a value is not checked here.
 */
public final class NumericRange {
  /** No range: the whole value. */
  public static final NumericRange NONE = new NumericRange(new int[0]);

  // The first and the last index of each dimension, in turn.
  private final int[] bounds;

  private NumericRange(int[] bounds) {
    this.bounds = bounds;
  }

  /**
   * Reads dimensions separated by commas, each {@code n} or {@code a:b} with a below b. The empty
   * text is {@link #NONE}.
   *
   * @throws IllegalArgumentException if the text is anything else, or has an index above 2^31-1
   */
  public static NumericRange parse(String text) {
    if (text.isEmpty()) {
      return NONE;
    }
    IntStream.Builder bounds = IntStream.builder();
    for (String dimension : Splitter.on(',').split(text)) {
      int colon = dimension.indexOf(':');
      if (colon == -1) {
        int index = index(dimension, text);
        bounds.add(index).add(index);
      } else {
        int first = index(dimension.substring(0, colon), text);
        int last = index(dimension.substring(colon + 1), text);
        if (first >= last) {
          throw malformed(text, first + " is not below " + last);
        }
        bounds.add(first).add(last);
      }
    }
    return new NumericRange(bounds.build().toArray());
  }

  private static int index(String digits, String text) {
    return (int)
        Unsigned.parse(digits, Integer.MAX_VALUE)
            .orElseThrow(
                () -> malformed(text, quote(digits) + " is not a number in 0..2147483647"));
  }

  private static IllegalArgumentException malformed(String text, String cause) {
    return new IllegalArgumentException(quote(text) + " is not an index range: " + cause);
  }

  /** Returns the number of dimensions, 0 for {@link #NONE}. */
  public int dimensions() {
    return bounds.length / 2;
  }

  /** Returns the first index in a dimension, counting dimensions from 0. */
  public int first(int dimension) {
    return bounds[2 * dimension];
  }

  /** Returns the last index in a dimension, which is part of the range. */
  public int last(int dimension) {
    return bounds[2 * dimension + 1];
  }

  /** Returns the number of indices in a dimension. */
  public long size(int dimension) {
    return last(dimension) - first(dimension) + 1L;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NumericRange that && Arrays.equals(bounds, that.bounds);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bounds);
  }

  /** Returns the text that {@link #parse} reads. */
  @Override
  public String toString() {
    return IntStream.range(0, dimensions())
        .mapToObj(i -> size(i) == 1 ? Integer.toString(first(i)) : first(i) + ":" + last(i))
        .collect(joining(","));
  }
}
