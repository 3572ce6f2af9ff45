package io.github.pubsubrules.tck.json.internal;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.primitives.UnsignedLong;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.mapping.internal.Attribute;
import io.github.pubsubrules.configuration.mapping.internal.ValueClass;
import io.github.pubsubrules.configuration.mapping.internal.ValueClasses;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.DiagnosticInfo;
import io.github.pubsubrules.ua.ExpandedNodeId;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * Reads the core's values from the case format. A {@code $ref} that is not resolved yet reads as
 * the type's default.
 */
public final class ValueReader {
  private static final ImmutableMap<String, Long> MASK_BITS =
      ImmutableMap.<String, Long>builder()
          .putAll(
              Arrays.stream(ElementOperation.values())
                  .collect(toImmutableMap(Object::toString, ElementOperation::mask)))
          .putAll(
              Arrays.stream(ElementKind.values())
                  .collect(toImmutableMap(Object::toString, ElementKind::mask)))
          .buildOrThrow();
  private static final ImmutableMap<String, BuiltInType> TYPES =
      Arrays.stream(BuiltInType.values())
          .skip(1)
          .collect(toImmutableMap(Object::toString, type -> type));

  private final List<String> namespaceUris;

  public ValueReader(List<String> namespaceUris) {
    this.namespaceUris = namespaceUris;
  }

  public <T> T read(Place place, Class<T> type) {
    return type.cast(value(place, type));
  }

  public <T> ImmutableList<T> list(Place place, Class<T> type) {
    return place.elements().stream().map(element -> read(element, type)).collect(toImmutableList());
  }

  private Object value(Place place, Type type) {
    if (type instanceof ParameterizedType generic) {
      Type argument = generic.getActualTypeArguments()[0];
      if (generic.getRawType() == Optional.class) {
        return place.node().isNull() || place.isReference()
            ? Optional.empty()
            : Optional.of(value(place, argument));
      }
      return place.elements().stream()
          .map(element -> value(element, argument))
          .collect(toImmutableList());
    }
    return place.build(() -> single(place, (Class<?>) type));
  }

  private Object single(Place place, Class<?> type) {
    if (type == int.class || type == Integer.class) {
      return (int) place.integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
    } else if (type == long.class || type == Long.class) {
      return place.integer(0, Unsigned.MAX_UINT32);
    } else if (type == boolean.class || type == Boolean.class) {
      return !place.isReference() && place.bool();
    } else if (type == double.class) {
      return place.isReference() ? 0d : place.decimal();
    } else if (type == VersionTime.class) {
      return VersionTime.of(place.integer(0, Unsigned.MAX_UINT32));
    } else if (type == Variant.class) {
      return variant(place);
    } else if (type == ExtensionObject.class) {
      return extensionObject(place);
    }
    return textual(place, type);
  }

  private Object textual(Place place, Class<?> type) {
    if (type == String.class) {
      return text(place, "");
    } else if (type == NodeId.class) {
      return NodeId.parse(text(place, NodeId.NULL), namespaceUris);
    } else if (type == QualifiedName.class) {
      return QualifiedName.parse(text(place, ""));
    } else if (type == UUID.class) {
      return Guids.parse(text(place, Guids.NULL));
    } else if (type == ByteString.class) {
      return ByteString.parse(text(place, ""));
    } else if (type == StatusCode.class) {
      return StatusCode.parse(text(place, StatusCode.GOOD));
    } else if (type == Instant.class) {
      return Instant.parse(text(place, Instant.EPOCH));
    } else if (type == LocalizedText.class) {
      return place.has("text")
          ? LocalizedText.of(
              place.only("locale", "text").find("locale").map(Place::text).orElse(""),
              text(place.get("text"), ""))
          : LocalizedText.of(text(place, ""));
    }
    return ValueClasses.find(type)
        .map(valueClass -> structure(place, valueClass))
        .orElseGet(() -> otherValue(place, type));
  }

  private static String text(Place place, Object unresolved) {
    return place.isReference() ? unresolved.toString() : place.text();
  }

  private Object structure(Place place, ValueClass<?> valueClass) {
    ValueClass<?>.Builder builder = valueClass.builder();
    if (place.isReference()) {
      return builder.build();
    }
    ImmutableMap<String, Attribute> attributes = valueClass.attributes();
    for (String name : place.only(attributes.keySet()).memberNames()) {
      Attribute attribute = requireNonNull(attributes.get(name));
      builder.set(attribute, member(place.get(name), attribute));
    }
    return builder.build();
  }

  private Object member(Place place, Attribute attribute) {
    if (attribute.member().isArray()) {
      return place.elements().stream().map(element -> element(element, attribute)).toList();
    }
    if (attribute.javaName().equals("configurationMask") && place.node().isArray()) {
      return place.elements().stream()
          .mapToLong(bit -> requireNonNull(MASK_BITS.get(bit.oneOf(MASK_BITS.keySet()))))
          .reduce(0, (a, b) -> a | b);
    }
    return element(place, attribute);
  }

  /** Reads a source or a subscribed data set, whose members tell which subtype it is. */
  private Object subtype(Place place, List<ValueClass<?>> subtypes) {
    if (place.node().isNull() || place.isReference()) {
      return ExtensionObject.NULL;
    }
    if (place.has("other")) {
      return read(place.only("other").get("other"), ExtensionObject.class);
    }
    return structure(
        place,
        subtypes.stream()
            .filter(subtype -> subtype.attributes().keySet().stream().anyMatch(place::has))
            .findFirst()
            .orElse(subtypes.get(0)));
  }

  private Object otherValue(Place place, Class<?> type) {
    Structure structure = Structure.of(type);
    Object value = structure.defaults();
    if (place.isReference()) {
      return value;
    }
    for (String name : place.only(structure.members().keySet()).memberNames()) {
      Structure.Member member = requireNonNull(structure.members().get(name));
      Place given = place.get(name);
      Object before = value;
      value =
          given.build(
              () -> member.set(before, value(given, member.accessor().getGenericReturnType())));
    }
    return value;
  }

  private Variant variant(Place place) {
    if (place.node().isNull() || place.isReference()) {
      return Variant.NULL;
    }
    BuiltInType type = requireNonNull(TYPES.get(place.get("type").oneOf(TYPES.keySet())));
    if (place.either("value", "array").equals("value")) {
      return Variant.of(type, element(place.only("type", "value").get("value"), type));
    }
    List<Object> elements =
        place.only("type", "array", "dimensions").get("array").elements().stream()
            .map(element -> element(element, type))
            .toList();
    return place
        .find("dimensions")
        .map(dimensions -> Variant.ofMatrix(type, elements, list(dimensions, Integer.class)))
        .orElseGet(() -> Variant.ofArray(type, elements));
  }

  private Object element(Place place, Attribute attribute) {
    List<ValueClass<?>> classes = attribute.valueClasses();
    if (classes.isEmpty()) {
      return element(place, attribute.member().builtInType());
    }
    return attribute.member().allowsSubtypes()
        ? subtype(place, classes)
        : structure(place, classes.get(0));
  }

  private Object element(Place place, BuiltInType type) {
    return place.build(
        () ->
            switch (type) {
              case SBYTE -> place.integer(Byte.MIN_VALUE, Byte.MAX_VALUE);
              case BYTE -> place.integer(0, 0xFF);
              case INT16 -> place.integer(Short.MIN_VALUE, Short.MAX_VALUE);
              case UINT16 -> place.integer(0, Unsigned.MAX_UINT16);
              case INT32 -> place.integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
              case UINT32 -> place.integer(0, Unsigned.MAX_UINT32);
              case INT64 -> Long.parseLong(text(place, 0));
              case UINT64 -> UnsignedLong.valueOf(text(place, 0));
              case FLOAT -> ((Double) value(place, double.class)).floatValue();
              case DOUBLE -> value(place, double.class);
              case VARIANT -> variant(place);
              case EXPANDED_NODE_ID -> value(place, ExpandedNodeId.class);
              case DATA_VALUE -> value(place, DataValue.class);
              case DIAGNOSTIC_INFO -> value(place, DiagnosticInfo.class);
              default -> value(place, Variant.defaultOf(type).elements().get(0).getClass());
            });
  }

  private ExtensionObject extensionObject(Place place) {
    if (place.node().isNull() || place.isReference()) {
      return ExtensionObject.NULL;
    }
    if (place.node().isTextual()) {
      return NetworkAddresses.of(place.text());
    }
    if (place.either("dataType", "encoding").equals("encoding")) {
      NodeId encoding = read(place.get("encoding"), NodeId.class);
      if (place.has("xml")) {
        return ExtensionObject.ofXml(
            encoding, read(place.only("encoding", "xml").get("xml"), ByteString.class));
      }
      return place
          .only("encoding", "binary")
          .find("binary")
          .map(body -> ExtensionObject.ofBinary(encoding, read(body, ByteString.class)))
          .orElseGet(() -> ExtensionObject.withoutBody(encoding));
    }
    Place members = place.only("dataType", "members").get("members");
    return ExtensionObject.of(
        read(place.get("dataType"), NodeId.class),
        Maps.toMap(members.memberNames(), name -> read(members.get(name), Variant.class)));
  }
}
