package io.github.pubsubrules.milo.client.internal;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.github.pubsubrules.method.Parameter;
import io.github.pubsubrules.milo.MiloValues;
import io.github.pubsubrules.milo.internal.values.ArgumentType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Optional;
import org.eclipse.milo.opcua.stack.core.UaException;

/** An argument, output or attribute as it travels. What is not of the type asked for is absent. */
public final class WireValue {
  static final WireValue NULL = of(Variant.NULL);

  final org.eclipse.milo.opcua.stack.core.types.builtin.Variant encoded;

  WireValue(org.eclipse.milo.opcua.stack.core.types.builtin.Variant encoded) {
    this.encoded = encoded;
  }

  public static WireValue of(Variant value) {
    return new WireValue(MiloValues.toMilo(value));
  }

  /** Returns the argument for an input. */
  static WireValue of(Parameter input, Object value) {
    return new WireValue(ArgumentType.of(input).encode(value));
  }

  /** Returns a scalar. */
  public static WireValue of(BuiltInType type, Object value) {
    return of(Variant.of(type, value));
  }

  /** Returns an array. */
  public static WireValue ofArray(BuiltInType type, List<?> elements) {
    return of(Variant.ofArray(type, elements));
  }

  /** Returns one of the core's structures. */
  public static WireValue ofStructure(Object structure) {
    return new WireValue(
        new org.eclipse.milo.opcua.stack.core.types.builtin.Variant(MiloValues.encode(structure)));
  }

  /** Returns an array of the core's structures. */
  public static WireValue ofStructures(List<?> structures) {
    return new WireValue(MiloValues.encodeArray(structures));
  }

  /** Returns whether there is no value, or just a structure without a body. */
  public boolean isNull() {
    Variant value = variant();
    return value.isNull()
        || value.scalar(ExtensionObject.class).filter(ExtensionObject::isNull).isPresent();
  }

  /** Returns the value as the core has it; null if the core cannot hold it. */
  public Variant variant() {
    try {
      return MiloValues.fromMilo(encoded);
    } catch (IllegalArgumentException e) {
      return Variant.NULL;
    }
  }

  /** Returns the value in the class that the table gives for an output. */
  Optional<Object> as(Parameter output) {
    Class<?> type = output.javaClass();
    if (output.builtInType() == BuiltInType.EXTENSION_OBJECT) {
      return (output.isArray() ? structures(type) : structure(type)).map(Object.class::cast);
    }
    if (type == Variant.class && !output.isArray()) {
      return Optional.of(variant());
    }
    // A Variant holds every small integer as a Long.
    List<?> elements =
        type == Integer.class ? Lists.transform(list(Long.class), Long::intValue) : list(type);
    if (elements.size() != variant().elements().size()) {
      return Optional.empty();
    }
    if (output.isArray()) {
      return Optional.of(ImmutableList.copyOf(elements));
    }
    return elements.size() == 1 ? Optional.of(elements.get(0)) : Optional.empty();
  }

  /** Returns the scalar, in the class that the core's Variant has for it. */
  public <T> Optional<T> scalar(Class<T> type) {
    return variant().scalar(type);
  }

  /** Returns the elements, in the class that the core's Variant has for them. */
  public <T> List<T> list(Class<T> type) {
    return ImmutableList.copyOf(Iterables.filter(variant().elements(), type));
  }

  /** Returns the structure. */
  public <T> Optional<T> structure(Class<T> type) {
    try {
      return variant().elements().stream().allMatch(ExtensionObject.NULL::equals)
          ? Optional.empty()
          : Optional.of(MiloValues.decode(encoded, type));
    } catch (UaException e) {
      return Optional.empty();
    }
  }

  /** Returns the structures. Null counts as an empty array. */
  public <T> Optional<List<T>> structures(Class<T> type) {
    try {
      return Optional.of(MiloValues.decodeArray(encoded, type));
    } catch (UaException e) {
      return Optional.empty();
    }
  }
}
