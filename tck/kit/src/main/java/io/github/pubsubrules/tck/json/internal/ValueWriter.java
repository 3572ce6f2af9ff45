package io.github.pubsubrules.tck.json.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.net.PercentEscaper;
import com.google.common.primitives.UnsignedLong;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.mapping.internal.Attribute;
import io.github.pubsubrules.configuration.mapping.internal.ValueClass;
import io.github.pubsubrules.configuration.mapping.internal.ValueClasses;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Writes the core's values in the case format, each structure with all its members. */
public final class ValueWriter {
  public static final ValueWriter PLAIN = new ValueWriter(List.of());

  private static final PercentEscaper URI_ESCAPER =
      new PercentEscaper("-._~:/?#[]@!$&'()*+,=", false);

  private final List<String> headerNamespaces;

  private ValueWriter(List<String> headerNamespaces) {
    this.headerNamespaces = headerNamespaces;
  }

  /** Returns a writer that spells out the namespaces that the metadata's own list covers. */
  public static ValueWriter within(DataSetMetaDataType metaData) {
    return new ValueWriter(metaData.namespaces());
  }

  public JsonNode write(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.map(this::write).orElse(NullNode.getInstance());
    } else if (value instanceof Collection<?> list) {
      return Json.array(list.stream().map(this::write).toList());
    } else if (value instanceof Map<?, ?> map) {
      ObjectNode object = Json.object();
      map.forEach((name, member) -> object.set(name.toString(), write(member)));
      return object;
    } else if (value instanceof Boolean bool) {
      return BooleanNode.valueOf(bool);
    } else if (value instanceof Double || value instanceof Float) {
      // By way of its text, the Float 0.1 stays 0.1.
      double number = Double.parseDouble(value.toString());
      return Double.isFinite(number)
          ? DoubleNode.valueOf(number)
          : TextNode.valueOf(value.toString());
    } else if (value instanceof Integer || value instanceof Long) {
      return LongNode.valueOf(((Number) value).longValue());
    } else if (value instanceof String
        || value instanceof UUID
        || value instanceof Instant
        || value instanceof StatusCode
        || value instanceof QualifiedName
        || value instanceof ByteString
        || value instanceof UnsignedLong) {
      return TextNode.valueOf(value.toString());
    }
    return composite(value);
  }

  private JsonNode composite(Object value) {
    if (value instanceof VersionTime time) {
      return write(time.value());
    } else if (value instanceof NodeId id) {
      return write(nodeId(id));
    } else if (value instanceof LocalizedText text) {
      return write(
          text.locale().isEmpty()
              ? text.text()
              : ImmutableMap.of("locale", text.locale(), "text", text.text()));
    } else if (value instanceof Variant variant) {
      return variant(variant);
    } else if (value instanceof ExtensionObject structure) {
      return extensionObject(structure);
    }
    return ValueClasses.find(value.getClass())
        .map(valueClass -> structure(valueClass, value))
        .orElseGet(
            () ->
                write(
                    Maps.transformValues(
                        Structure.of(value.getClass()).members(), member -> member.get(value))));
  }

  private JsonNode structure(ValueClass<?> valueClass, Object value) {
    ObjectNode object = Json.object();
    ImmutableSortedMap.copyOf(valueClass.attributes())
        .forEach((name, attribute) -> object.set(name, member(attribute, attribute.get(value))));
    return object;
  }

  private JsonNode member(Attribute attribute, Object value) {
    if (attribute.member().builtInType() == BuiltInType.INT64) {
      return write(value.toString());
    }
    boolean isOtherSubtype =
        value instanceof ExtensionObject other
            && !other.isNull()
            && !attribute.valueClasses().isEmpty();
    return isOtherSubtype ? Json.object("other", write(value)) : write(value);
  }

  private String nodeId(NodeId id) {
    int index = id.namespaceIndex();
    return index == 0 || index > headerNamespaces.size()
        ? id.toString()
        : "nsu="
            + URI_ESCAPER.escape(headerNamespaces.get(index - 1))
            + ";"
            + id.withNamespaceIndex(0);
  }

  private JsonNode variant(Variant variant) {
    if (variant.isNull()) {
      return NullNode.getInstance();
    }
    List<?> elements =
        variant.type() == BuiltInType.INT64
            ? Lists.transform(variant.elements(), Object::toString)
            : variant.elements();
    ObjectNode object = Json.object().put("type", variant.type().toString());
    if (!variant.isArray()) {
      return object.set("value", write(elements.get(0)));
    }
    object.set("array", write(elements));
    return variant.dimensions().size() == 1
        ? object
        : object.set("dimensions", write(variant.dimensions()));
  }

  private JsonNode extensionObject(ExtensionObject structure) {
    Optional<String> url =
        NetworkAddresses.url(structure)
            .filter(found -> NetworkAddresses.of(found).equals(structure));
    if (structure.isNull() || url.isPresent()) {
      return write(url);
    }
    return write(
        switch (structure.form()) {
          case DECODED ->
              ImmutableMap.of("dataType", structure.typeId(), "members", structure.members());
          case BINARY ->
              ImmutableMap.of("encoding", structure.typeId(), "binary", structure.body());
          case XML -> ImmutableMap.of("encoding", structure.typeId(), "xml", structure.body());
          case NO_BODY -> ImmutableMap.of("encoding", structure.typeId());
        });
  }
}
