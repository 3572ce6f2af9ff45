package io.github.pubsubrules.call.internal;

import com.google.common.collect.Streams;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.ua.NumericRange;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The part of a value that a range selects: all of it without a range (TGT-5). */
public record Selection(Shape shape, NumericRange range) {
  public static final long UNKNOWN = 0;

  public boolean hasRange() {
    return range.dimensions() != 0;
  }

  /** Returns the rank of what is selected. A range settles a rank that was open. */
  public int rank() {
    int dimensions = shape.arrayDimensionsOf(range);
    return dimensions == 0 ? shape.rank() : dimensions;
  }

  public boolean isScalar() {
    return rank() == Ranks.SCALAR;
  }

  /**
   * Returns the number of indices in a dimension of the array, clipped to a fixed length, or {@link
   * #UNKNOWN}.
   */
  public long size(int dimension) {
    long length = shape.length(dimension);
    if (!hasRange()) {
      return length;
    }
    return length == UNKNOWN
        ? range.size(dimension)
        : Math.min(range.size(dimension), length - range.first(dimension));
  }

  public long substringSize() {
    int dimension = shape.arrayDimensionsOf(range);
    return dimension == range.dimensions() ? UNKNOWN : range.size(dimension);
  }

  /**
   * Returns the sizes that can be known. A received rank may be huge, so it never sizes anything.
   */
  private LongStream sizes() {
    return IntStream.range(
            0, Math.min(rank(), hasRange() ? range.dimensions() : shape.lengths().size()))
        .mapToLong(this::size);
  }

  public boolean isOneElement() {
    return isScalar()
        || (rank() != Ranks.ANY_ARRAY && sizes().filter(size -> size == 1).count() == rank());
  }

  /**
   * Returns whether what is selected from a field can have the size of what is written, as far as
   * sizes are known. A field's own lengths are only a maximum (6.2.3.2.4).
   */
  public boolean mayFill(Selection other) {
    if (differ(substringSize(), other.substringSize())) {
      return false;
    }
    if (rank() == other.rank()) {
      return Streams.zip(
              sizes().boxed(),
              other.sizes().boxed(),
              (size, written) -> differ(size, written) && (hasRange() || written > size))
          .noneMatch(Boolean::booleanValue);
    }
    // Unequal ranks are the type check's business, unless a range is to blame.
    if (!hasRange() && !other.hasRange()) {
      return true;
    }
    if (isScalar() || other.isScalar()) {
      return LongStream.concat(sizes(), other.sizes()).noneMatch(size -> differ(size, 1));
    }
    return !hasRange() || !other.hasRange() || (isOneElement() && other.isOneElement());
  }

  private static boolean differ(long size, long other) {
    return size != UNKNOWN && other != UNKNOWN && size != other;
  }

  /**
   * Returns whether what is selected here has a rank that the target's selection takes (TGT-5,
   * TGT-7).
   */
  public boolean hasRankFor(Selection target) {
    return Ranks.allows(target.rank(), rank())
        || (isOneElement() && (target.isScalar() || (target.hasRange() && target.isOneElement())));
  }

  @Override
  public String toString() {
    return hasRange() ? "the range " + Text.show(range) : "the whole value of rank " + shape.rank();
  }
}
