package io.github.pubsubrules.tck.json.internal;

import static io.github.pubsubrules.internal.Text.quote;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.publisher.PublishedDataSetSourceDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.OverrideValueHandling;
import io.github.pubsubrules.subscriber.SubscribedDataSetDataType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * What a part of a step's document can hold. A path that leads nowhere gives {@code null}, so a
 * mistyped member or status code could make a check hold; this finds such slips when a case is
 * read.
 */
public final class ValueShape {
  private enum Kind {
    OBJECT,
    LIST,
    STATUS_CODE,
    SCALAR,
    ANY
  }

  private static final String ELEMENT = "*";
  private static final ValueShape ANY = new ValueShape(Kind.ANY, Map.of());
  private static final ValueShape SCALAR = new ValueShape(Kind.SCALAR, Map.of());
  private static final ImmutableSet<Class<?>> SCALARS =
      ImmutableSet.of(
          String.class,
          Long.class,
          Integer.class,
          Boolean.class,
          UUID.class,
          NodeId.class,
          QualifiedName.class,
          ByteString.class,
          VersionTime.class,
          OverrideValueHandling.class);

  private final Kind kind;
  private final Map<String, ValueShape> parts;

  private ValueShape(Kind kind, Map<String, ValueShape> parts) {
    this.kind = kind;
    this.parts = parts;
  }

  public static ValueShape object(Map<String, ValueShape> members) {
    return new ValueShape(Kind.OBJECT, members);
  }

  public static ValueShape listOf(ValueShape element) {
    return new ValueShape(Kind.LIST, Map.of(ELEMENT, element));
  }

  /** Returns the shape that {@link ValueWriter} gives a type. */
  public static ValueShape of(Type type) {
    if (type instanceof ParameterizedType generic) {
      ValueShape content = of(generic.getActualTypeArguments()[0]);
      return generic.getRawType() == Optional.class ? content : listOf(content);
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isPrimitive() || SCALARS.contains(plain)) {
      return SCALAR;
    } else if (plain == StatusCode.class) {
      return new ValueShape(Kind.STATUS_CODE, Map.of());
    } else if (plain == LocalizedText.class) {
      return open("locale", "text");
    } else if (plain == Variant.class) {
      return open("type", "value", "array", "dimensions");
    } else if (plain == ExtensionObject.class) {
      return open("dataType", "members", "encoding", "binary", "xml");
    } else if (plain == PublishedDataSetSourceDataType.class) {
      return object(
          ImmutableMap.of(
              "publishedData",
              listOf(of(PublishedVariableDataType.class)),
              "other",
              of(ExtensionObject.class)));
    } else if (plain == SubscribedDataSetDataType.class) {
      return object(
          ImmutableMap.of(
              "targetVariables",
              listOf(of(FieldTargetDataType.class)),
              "dataSetName",
              SCALAR,
              "other",
              of(ExtensionObject.class)));
    }
    // The view is lazy, so only the members that a check names are looked into.
    return object(
        Maps.transformValues(
            Structure.of(plain).members(), member -> of(member.accessor().getGenericReturnType())));
  }

  private static ValueShape open(String... members) {
    return object(Maps.toMap(List.of(members), member -> ANY));
  }

  /** Returns the shape at the end of a path. */
  public ValueShape at(List<String> segments, Place place) {
    if (segments.isEmpty()) {
      return this;
    }
    List<String> rest = segments.subList(1, segments.size());
    if (kind != Kind.LIST) {
      return member(segments.get(0), place).at(rest, place);
    }
    ValueShape found = element(place).at(rest, place);
    if (segments.get(0).equals(ELEMENT)) {
      return listOf(found);
    }
    ValueShape element = element(place);
    if (Unsigned.parse(segments.get(0), Integer.MAX_VALUE).isEmpty()
        && Collections.disjoint(element.parts.keySet(), StepDocument.NAMES)) {
      throw place.fault(
          "the elements here have no names, so "
              + quote(segments.get(0))
              + " must be a position or *");
    }
    return found;
  }

  private ValueShape member(String name, Place place) {
    if (kind == Kind.ANY) {
      return ANY;
    }
    ValueShape member = kind == Kind.OBJECT ? parts.get(name) : null;
    if (member == null) {
      throw place.fault(
          "the value here has no member "
              + quote(name)
              + (kind == Kind.OBJECT && !parts.isEmpty()
                  ? "; there are " + String.join(", ", parts.keySet())
                  : ""));
    }
    return member;
  }

  private ValueShape element(Place place) {
    if (kind != Kind.LIST && kind != Kind.ANY) {
      throw place.fault("the value here is never a list");
    }
    return parts.getOrDefault(ELEMENT, ANY);
  }

  /** Refuses a well-formed matcher that names a member or code which no such value has. */
  public void check(Place matcher) {
    JsonNode node = matcher.node();
    if (node.isArray()) {
      matcher.elements().forEach(element(matcher)::check);
    } else if (node.isObject() && !matcher.isReference()) {
      matcher.memberNames().forEach(name -> checkMember(name, matcher.get(name)));
    } else if (kind == Kind.STATUS_CODE && node.isTextual()) {
      String name = matcher.build(() -> StatusCode.parse(node.textValue())).toString();
      if (!name.equals(node.textValue())) {
        throw matcher.fault("this status code reads back as " + quote(name) + "; write that");
      }
    } else if (kind == Kind.LIST && node.isValueNode() && !node.isNull()) {
      throw matcher.fault("the value here is a list");
    }
  }

  private void checkMember(String name, Place operand) {
    switch (name) {
      case "$oneOf", "$allOf" -> operand.elements().forEach(this::check);
      case "$not", "$contains", "$unordered" -> check(operand);
      case "$each" -> element(operand).check(operand);
      case "$length", "$distinct" -> element(operand);
      default -> {
        if (!name.startsWith("$")) {
          member(name, operand).check(operand);
        }
      }
    }
  }
}
