package io.github.pubsubrules.milo.internal.values;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.github.pubsubrules.method.Parameter;
import io.github.pubsubrules.ua.BuiltInType;
import java.util.EnumSet;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.jspecify.annotations.Nullable;

/**
 * The type of a method's input or output, which converts its values.
 *
 * <p>An array is a List. A NodeId is the core's NodeId, also where the table of methods has an
 * {@code ObjectPath}, since only the caller knows which Object it names.
 *
 * @param javaClass the class of the value or of each element
 */
public record ArgumentType(BuiltInType type, Class<?> javaClass, boolean isArray) {
  /** Null is no value of these, and a default in its place would be a guess at what was meant. */
  private static final ImmutableSet<BuiltInType> NOT_NULLABLE =
      Sets.immutableEnumSet(EnumSet.range(BuiltInType.BOOLEAN, BuiltInType.DOUBLE));

  public static ArgumentType of(Parameter parameter) {
    return new ArgumentType(parameter.builtInType(), parameter.javaClass(), parameter.isArray());
  }

  public static ArgumentType scalar(BuiltInType type, Class<?> javaClass) {
    return new ArgumentType(type, javaClass, false);
  }

  /**
   * Returns the core's value. Null gives the empty array, text or structure.
   *
   * @throws UaException with Bad_TypeMismatch if the value is of another type or rank
   */
  public Object decode(@Nullable Variant value) throws UaException {
    if (type == BuiltInType.EXTENSION_OBJECT) {
      return isArray
          ? CoreStructures.decodeArray(value, javaClass)
          : CoreStructures.decode(value, javaClass);
    }
    try {
      return decodeBuiltIn(FromMilo.variant(value));
    } catch (IllegalArgumentException e) {
      throw new UaException(StatusCodes.Bad_TypeMismatch, e);
    }
  }

  private Object decodeBuiltIn(io.github.pubsubrules.ua.Variant value) {
    if (type == BuiltInType.VARIANT && !isArray) {
      return value;
    }
    if (value.isNull()) {
      checkArgument(isArray || !NOT_NULLABLE.contains(type), "a %s cannot be null", type);
      return isArray
          ? List.of()
          : io.github.pubsubrules.ua.Variant.defaultOf(type).elements().get(0);
    }
    checkArgument(
        value.type() == type && value.dimensions().size() == (isArray ? 1 : 0),
        "the type or rank is wrong");
    // A Variant holds every small integer as a Long.
    List<?> elements =
        javaClass == Integer.class
            ? Lists.transform(value.elements(), number -> ((Long) number).intValue())
            : value.elements();
    return isArray ? elements : elements.get(0);
  }

  /** Returns Milo's Variant of a value of this type. */
  public Variant encode(Object value) {
    if (type == BuiltInType.EXTENSION_OBJECT) {
      return new Variant(
          isArray ? CoreStructures.encodeArray((List<?>) value) : CoreStructures.encode(value));
    }
    if (isArray) {
      return ToMilo.variant(io.github.pubsubrules.ua.Variant.ofArray(type, (List<?>) value));
    }
    return ToMilo.variant(
        value instanceof io.github.pubsubrules.ua.Variant any
            ? any
            : io.github.pubsubrules.ua.Variant.of(type, value));
  }
}
