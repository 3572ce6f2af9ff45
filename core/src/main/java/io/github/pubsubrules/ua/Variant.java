package io.github.pubsubrules.ua;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.math.LongMath;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A scalar, array or matrix of any built-in type, or nothing, such as {@code Int32 5}.
 *
 * <p>{@link BuiltInType} names the Java class of each type. Any of Java's integer classes is
 * accepted for an integer type that can hold the number. NaN equals NaN. A Variant holds other
 * Variants only in an array.
 */
public final class Variant {
  /** The Variant without a value. */
  public static final Variant NULL =
      new Variant(BuiltInType.NULL, ImmutableList.of(), ImmutableList.of());

  private final BuiltInType type;
  private final ImmutableList<Object> elements;
  private final ImmutableList<Integer> dimensions;

  private Variant(
      BuiltInType type, ImmutableList<Object> elements, ImmutableList<Integer> dimensions) {
    this.type = type;
    this.elements = elements;
    this.dimensions = dimensions;
  }

  /**
   * Returns a scalar.
   *
   * @throws IllegalArgumentException if the type cannot hold the value
   */
  public static Variant of(BuiltInType type, Object value) {
    checkArgument(type != BuiltInType.VARIANT, "a Variant holds Variants only in an array");
    return new Variant(type, ImmutableList.of(Scalars.normalise(type, value)), ImmutableList.of());
  }

  /**
   * Returns an array of one dimension.
   *
   * @throws IllegalArgumentException if the type cannot hold an element
   */
  public static Variant ofArray(BuiltInType type, List<?> elements) {
    return ofMatrix(type, elements, ImmutableList.of(elements.size()));
  }

  /**
   * Returns an array of any number of dimensions, whose last index runs fastest.
   *
   * @throws IllegalArgumentException if the type cannot hold an element, or the dimensions do not
   *     multiply to the number of elements
   */
  public static Variant ofMatrix(BuiltInType type, List<?> elements, List<Integer> dimensions) {
    checkArgument(type != BuiltInType.NULL, "an array needs a type");
    long product = 1;
    for (int length : dimensions) {
      checkArgument(length >= 0, "a dimension cannot have the length %s", length);
      product = LongMath.saturatedMultiply(product, length);
    }
    checkArgument(
        !dimensions.isEmpty() && product == elements.size(),
        "the dimensions %s do not hold %s elements",
        dimensions,
        elements.size());
    ImmutableList.Builder<Object> scalars = ImmutableList.builderWithExpectedSize(elements.size());
    for (Object element : elements) {
      scalars.add(Scalars.normalise(type, element));
    }
    return new Variant(type, scalars.build(), ImmutableList.copyOf(dimensions));
  }

  /** Returns the default scalar of a type: zero, false, empty or null. */
  public static Variant defaultOf(BuiltInType type) {
    return Scalars.defaultOf(type) instanceof Variant nothing
        ? nothing
        : of(type, Scalars.defaultOf(type));
  }

  /** Returns the type of the scalar or of the elements. */
  public BuiltInType type() {
    return type;
  }

  /** Returns whether this is {@link #NULL}. */
  public boolean isNull() {
    return type == BuiltInType.NULL;
  }

  /** Returns whether this is an array or a matrix. */
  public boolean isArray() {
    return !dimensions.isEmpty();
  }

  /** Returns the scalar, if this is one and has this Java class. */
  public <T> Optional<T> scalar(Class<T> javaClass) {
    return isArray() || isNull()
        ? Optional.empty()
        : Optional.of(elements.get(0)).filter(javaClass::isInstance).map(javaClass::cast);
  }

  /** Returns all elements: one for a scalar, none for {@link #NULL}. */
  public ImmutableList<Object> elements() {
    return elements;
  }

  /** Returns the length of each dimension: none for a scalar, one for an array. */
  public ImmutableList<Integer> dimensions() {
    return dimensions;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Variant that
        && type == that.type
        && elements.equals(that.elements)
        && dimensions.equals(that.dimensions);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * type.id() + elements.hashCode()) + dimensions.hashCode();
  }

  @Override
  public String toString() {
    if (isArray()) {
      return type.toString() + dimensions + " " + elements;
    }
    return isNull() ? "null" : type + " " + elements.get(0);
  }
}
