package io.github.pubsubrules.live.internal.adapt;

import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import io.github.pubsubrules.configuration.mapping.internal.Attribute;
import io.github.pubsubrules.configuration.mapping.internal.Rewriter;
import io.github.pubsubrules.configuration.mapping.internal.ValueClass;
import io.github.pubsubrules.configuration.mapping.internal.ValueClasses;
import io.github.pubsubrules.milo.client.internal.NodeReading;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.StandardStructure;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The members of any standard structure by their names, whether it has a class or not. */
final class Members {
  private Members() {}

  static Optional<StandardStructure> structureOf(Object value) {
    return value instanceof ExtensionObject structure
        ? StandardTypes.structure(structure.decoded().typeId())
        : ValueClasses.find(value.getClass()).map(ValueClass::structure);
  }

  /** Returns the members of a value that {@link #structureOf} knows. */
  static Map<String, Object> of(Object value) {
    if (value instanceof ExtensionObject structure) {
      return ImmutableMap.copyOf(structure.decoded().members());
    }
    return ValueClasses.find(value.getClass()).orElseThrow().attributes().values().stream()
        .collect(toImmutableMap(one -> one.member().name(), one -> one.get(value)));
  }

  /** Returns the same structure with nothing set. */
  static Object blankLike(Object value) {
    return value instanceof ExtensionObject structure
        ? ExtensionObject.of(structure.decoded().typeId(), Map.of())
        : ValueClasses.find(value.getClass()).orElseThrow().builder().build();
  }

  static Object with(Object value, String member, UnaryOperator<Object> change) {
    Map<String, Object> members = new LinkedHashMap<>(of(value));
    members.computeIfPresent(member, (name, old) -> change.apply(old));
    if (value instanceof ExtensionObject structure) {
      return ExtensionObject.of(
          structure.decoded().typeId(), Maps.transformValues(members, one -> (Variant) one));
    }
    return build(ValueClasses.find(value.getClass()).orElseThrow(), members);
  }

  private static <T> T build(ValueClass<T> valueClass, Map<String, Object> members) {
    ValueClass<T>.Builder builder = valueClass.builder();
    for (Attribute attribute : valueClass.attributes().values()) {
      builder.set(attribute, requireNonNull(members.get(attribute.member().name())));
    }
    return builder.build();
  }

  /**
   * Returns a value in which these members have their defaults, at any depth.
   *
   * @param names such as {@code WriterGroupDataType.KeepAliveTime}
   */
  static Object without(Object value, Set<String> names) {
    return new Rewriter() {
      @Override
      protected Object rewrite(Object part) {
        Object inner = rewriteParts(part);
        StandardStructure structure = structureOf(inner).orElse(null);
        if (structure != null) {
          for (String member : structure.members().keySet()) {
            if (names.contains(NodeReading.nameOf(structure, member))) {
              Object blank = of(blankLike(inner)).getOrDefault(member, Variant.NULL);
              inner = with(inner, member, old -> blank);
            }
          }
        }
        return inner;
      }
    }.apply(value);
  }
}
