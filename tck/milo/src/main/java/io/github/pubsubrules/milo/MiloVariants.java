package io.github.pubsubrules.milo;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Strings;
import com.google.common.primitives.UnsignedLong;
import io.github.pubsubrules.files.internal.ExtensionObjects;
import io.github.pubsubrules.files.internal.Primitives;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.DiagnosticInfo;
import io.github.pubsubrules.ua.ExpandedNodeId;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.lang.reflect.Array;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.OpcUaDataType;
import org.eclipse.milo.opcua.stack.core.UaSerializationException;
import org.eclipse.milo.opcua.stack.core.encoding.EncodingContext;
import org.eclipse.milo.opcua.stack.core.types.UaEnumeratedType;
import org.eclipse.milo.opcua.stack.core.types.UaStructuredType;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExpandedNodeId.NamespaceReference;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExpandedNodeId.ServerReference;
import org.eclipse.milo.opcua.stack.core.types.builtin.Matrix;
import org.eclipse.milo.opcua.stack.core.types.builtin.OptionSetUInteger;
import org.eclipse.milo.opcua.stack.core.types.builtin.XmlElement;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.ULong;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.jspecify.annotations.Nullable;

/** The conversion of Variants and of each built-in type in them, behind {@link MiloValues}. */
final class MiloVariants {
  private MiloVariants() {}

  static org.eclipse.milo.opcua.stack.core.types.builtin.Variant toMilo(Variant value) {
    if (value.isNull()) {
      return org.eclipse.milo.opcua.stack.core.types.builtin.Variant.NULL_VALUE;
    }
    if (!value.isArray()) {
      return new org.eclipse.milo.opcua.stack.core.types.builtin.Variant(
          scalarToMilo(value.type(), value.elements().get(0)));
    }
    int typeId = value.type().id();
    Object[] elements =
        (Object[])
            Array.newInstance(OpcUaDataType.getBackingClass(typeId), value.elements().size());
    Arrays.setAll(elements, i -> scalarToMilo(value.type(), value.elements().get(i)));
    int[] dimensions = value.dimensions().stream().mapToInt(length -> length).toArray();
    return new org.eclipse.milo.opcua.stack.core.types.builtin.Variant(
        dimensions.length == 1
            ? elements
            : new Matrix(elements, dimensions, OpcUaDataType.fromTypeId(typeId)));
  }

  static org.eclipse.milo.opcua.stack.core.types.builtin.ByteString toMilo(ByteString value) {
    return org.eclipse.milo.opcua.stack.core.types.builtin.ByteString.of(value.toByteArray());
  }

  static org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject toMilo(
      ExtensionObject value) {
    ExtensionObject encoded = ExtensionObjects.encode(value);
    var encodingId = MiloValues.toMilo(encoded.typeId());
    return switch (encoded.form()) {
      case NO_BODY ->
          org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject.of(
              org.eclipse.milo.opcua.stack.core.types.builtin.ByteString.NULL_VALUE, encodingId);
      case XML ->
          org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject.of(
              new XmlElement(new String(encoded.body().toByteArray(), UTF_8)), encodingId);
      case BINARY, DECODED ->
          org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject.of(
              toMilo(encoded.body()), encodingId);
    };
  }

  private static Object scalarToMilo(BuiltInType type, Object value) {
    return switch (type) {
      case NULL, BOOLEAN, INT64, FLOAT, DOUBLE, STRING, GUID -> value;
      case SBYTE -> Byte.valueOf(((Long) value).byteValue());
      case BYTE -> UByte.valueOf((Long) value);
      case INT16 -> Short.valueOf(((Long) value).shortValue());
      case UINT16 -> UShort.valueOf(((Long) value).intValue());
      case INT32 -> Integer.valueOf(((Long) value).intValue());
      case UINT32 -> UInteger.valueOf((Long) value);
      case UINT64 -> ULong.valueOf(((UnsignedLong) value).bigIntegerValue());
      case DATE_TIME -> dateTime((Instant) value);
      case BYTE_STRING -> toMilo((ByteString) value);
      case XML_ELEMENT -> new XmlElement((String) value);
      case NODE_ID -> MiloValues.toMilo((NodeId) value);
      case EXPANDED_NODE_ID -> expandedToMilo((ExpandedNodeId) value);
      case STATUS_CODE -> MiloValues.toMilo((StatusCode) value);
      case QUALIFIED_NAME -> MiloValues.toMilo((QualifiedName) value);
      case LOCALIZED_TEXT -> MiloValues.toMilo((LocalizedText) value);
      case EXTENSION_OBJECT -> toMilo((ExtensionObject) value);
      case DATA_VALUE -> dataValueToMilo((DataValue) value);
      case VARIANT -> toMilo((Variant) value);
      case DIAGNOSTIC_INFO -> diagnosticsToMilo((DiagnosticInfo) value);
    };
  }

  private static DateTime dateTime(Instant value) {
    return new DateTime(Primitives.ticks(value));
  }

  private static Object expandedToMilo(ExpandedNodeId value) {
    var nodeId = MiloValues.toMilo(value.nodeId());
    return new org.eclipse.milo.opcua.stack.core.types.builtin.ExpandedNodeId(
        new ServerReference.ServerIndex(UInteger.valueOf(value.serverIndex())),
        value.namespaceUri().isEmpty()
            ? new NamespaceReference.NamespaceIndex(nodeId.getNamespaceIndex())
            : new NamespaceReference.NamespaceUri(value.namespaceUri()),
        nodeId.getIdentifier());
  }

  private static Object dataValueToMilo(DataValue value) {
    return new org.eclipse.milo.opcua.stack.core.types.builtin.DataValue(
        toMilo(value.value()),
        MiloValues.toMilo(value.status()),
        value.sourceTimestamp().map(MiloVariants::dateTime).orElse(null),
        value.sourcePicoseconds() == 0 ? null : UShort.valueOf(value.sourcePicoseconds()),
        value.serverTimestamp().map(MiloVariants::dateTime).orElse(null),
        value.serverPicoseconds() == 0 ? null : UShort.valueOf(value.serverPicoseconds()));
  }

  private static org.eclipse.milo.opcua.stack.core.types.builtin.DiagnosticInfo diagnosticsToMilo(
      DiagnosticInfo value) {
    return new org.eclipse.milo.opcua.stack.core.types.builtin.DiagnosticInfo(
        value.namespaceUri(),
        value.symbolicId(),
        value.locale(),
        value.localizedText(),
        Strings.emptyToNull(value.additionalInfo()),
        value.innerStatusCode().map(MiloValues::toMilo).orElse(null),
        value.innerDiagnosticInfo().map(MiloVariants::diagnosticsToMilo).orElse(null));
  }

  static Variant fromMilo(
      org.eclipse.milo.opcua.stack.core.types.builtin.@Nullable Variant value,
      EncodingContext context) {
    Object content = value == null ? null : value.value();
    Object flat = content instanceof Matrix matrix ? matrix.getElements() : content;
    if (flat == null) {
      return Variant.NULL;
    }
    BuiltInType type =
        new org.eclipse.milo.opcua.stack.core.types.builtin.Variant(flat)
            .getDataType()
            .flatMap(found -> BuiltInType.fromId(found.getTypeId()))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "a Variant cannot hold a " + flat.getClass().getSimpleName()));
    if (!flat.getClass().isArray()) {
      Object scalar = scalarFromMilo(type, flat, context);
      return scalar instanceof Variant inner ? inner : Variant.of(type, scalar);
    }
    List<Object> elements =
        IntStream.range(0, Array.getLength(flat))
            .mapToObj(i -> scalarFromMilo(type, Array.get(flat, i), context))
            .toList();
    return content instanceof Matrix matrix
        ? Variant.ofMatrix(type, elements, Arrays.stream(matrix.getDimensions()).boxed().toList())
        : Variant.ofArray(type, elements);
  }

  static ExtensionObject fromMilo(
      org.eclipse.milo.opcua.stack.core.types.builtin.@Nullable ExtensionObject value) {
    if (value == null) {
      return ExtensionObject.NULL;
    }
    NodeId encodingId = MiloValues.fromMilo(value.getEncodingOrTypeId());
    if (value.isNull()) {
      return ExtensionObject.withoutBody(encodingId);
    }
    if (value
        instanceof org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject.Binary binary) {
      return ExtensionObjects.decode(encodingId, binary.getBody().bytesOrEmpty());
    }
    checkArgument(value.getBody() instanceof XmlElement, "JSON structures are not supported");
    return ExtensionObject.ofXml(
        encodingId,
        ByteString.of(((XmlElement) value.getBody()).getFragmentOrEmpty().getBytes(UTF_8)));
  }

  static org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject encode(
      UaStructuredType structure, EncodingContext context) {
    try {
      return org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject.encode(
          context, structure);
    } catch (UaSerializationException e) {
      throw new IllegalArgumentException(
          "Milo cannot encode a " + structure.getClass().getSimpleName(), e);
    }
  }

  static NodeId nodeId(@Nullable UShort namespaceIndex, @Nullable Object identifier) {
    int namespace = namespaceIndex == null ? 0 : namespaceIndex.intValue();
    if (identifier instanceof UInteger number) {
      return NodeId.of(namespace, number.longValue());
    }
    if (identifier instanceof UUID guid) {
      return NodeId.of(namespace, guid);
    }
    return identifier instanceof org.eclipse.milo.opcua.stack.core.types.builtin.ByteString bytes
        ? NodeId.of(namespace, ByteString.of(bytes.bytesOrEmpty()))
        : NodeId.of(namespace, Strings.nullToEmpty((String) identifier));
  }

  private static Object scalarFromMilo(
      BuiltInType type, @Nullable Object value, EncodingContext context) {
    if (value == null) {
      return Variant.defaultOf(type).scalar(Object.class).orElse(Variant.NULL);
    }
    checkArgument(!value.getClass().isArray(), "an array of arrays must be a Matrix");
    return switch (type) {
      case NULL, BOOLEAN, FLOAT, DOUBLE, STRING, GUID -> value;
      case SBYTE, BYTE, INT16, UINT16, INT32, UINT32, INT64 -> Long.valueOf(bits(value));
      case UINT64 -> UnsignedLong.fromLongBits(bits(value));
      case DATE_TIME -> Primitives.instant(((DateTime) value).getUtcTime());
      case BYTE_STRING ->
          ByteString.of(
              ((org.eclipse.milo.opcua.stack.core.types.builtin.ByteString) value).bytesOrEmpty());
      case XML_ELEMENT -> ((XmlElement) value).getFragmentOrEmpty();
      case NODE_ID ->
          MiloValues.fromMilo((org.eclipse.milo.opcua.stack.core.types.builtin.NodeId) value);
      case EXPANDED_NODE_ID ->
          expandedFromMilo((org.eclipse.milo.opcua.stack.core.types.builtin.ExpandedNodeId) value);
      case STATUS_CODE ->
          MiloValues.fromMilo((org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode) value);
      case QUALIFIED_NAME ->
          MiloValues.fromMilo(
              (org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName) value);
      case LOCALIZED_TEXT ->
          MiloValues.fromMilo(
              (org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText) value);
      case EXTENSION_OBJECT ->
          fromMilo(
              value instanceof UaStructuredType object
                  ? encode(object, context)
                  : (org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject) value);
      case DATA_VALUE ->
          dataValueFromMilo(
              (org.eclipse.milo.opcua.stack.core.types.builtin.DataValue) value, context);
      case VARIANT ->
          fromMilo((org.eclipse.milo.opcua.stack.core.types.builtin.Variant) value, context);
      case DIAGNOSTIC_INFO ->
          diagnosticsFromMilo(
              (org.eclipse.milo.opcua.stack.core.types.builtin.DiagnosticInfo) value);
    };
  }

  private static long bits(Object value) {
    if (value instanceof UaEnumeratedType enumerated) {
      return enumerated.getValue();
    }
    return ((Number) (value instanceof OptionSetUInteger<?> set ? set.getValue() : value))
        .longValue();
  }

  private static ExpandedNodeId expandedFromMilo(
      org.eclipse.milo.opcua.stack.core.types.builtin.ExpandedNodeId value) {
    UInteger serverIndex = value.getServerIndex();
    if (serverIndex == null) {
      throw new IllegalArgumentException("an ExpandedNodeId needs a server index, not a URI");
    }
    return ExpandedNodeId.builder()
        .nodeId(nodeId(value.getNamespaceIndex(), value.getIdentifier()))
        .namespaceUri(Strings.nullToEmpty(value.getNamespaceUri()))
        .serverIndex(serverIndex.longValue())
        .build();
  }

  private static DataValue dataValueFromMilo(
      org.eclipse.milo.opcua.stack.core.types.builtin.DataValue value, EncodingContext context) {
    return DataValue.of(fromMilo(value.value(), context), MiloValues.fromMilo(value.statusCode()))
        .withSourceTimestamp(timestamp(value.sourceTime()))
        .withSourcePicoseconds(
            Objects.requireNonNullElse(value.sourcePicoseconds(), UShort.MIN).intValue())
        .withServerTimestamp(timestamp(value.serverTime()))
        .withServerPicoseconds(
            Objects.requireNonNullElse(value.serverPicoseconds(), UShort.MIN).intValue());
  }

  /** Milo's decoder gives the null DateTime for a timestamp that was not sent. */
  private static Optional<Instant> timestamp(@Nullable DateTime time) {
    return Optional.ofNullable(time)
        .filter(DateTime::isNotNull)
        .map(DateTime::getUtcTime)
        .map(Primitives::instant);
  }

  private static DiagnosticInfo diagnosticsFromMilo(
      org.eclipse.milo.opcua.stack.core.types.builtin.DiagnosticInfo value) {
    return DiagnosticInfo.builder()
        .symbolicId(value.symbolicId())
        .namespaceUri(value.namespaceUri())
        .locale(value.locale())
        .localizedText(value.localizedText())
        .additionalInfo(Strings.nullToEmpty(value.additionalInfo()))
        .innerStatusCode(Optional.ofNullable(value.innerStatusCode()).map(MiloValues::fromMilo))
        .innerDiagnosticInfo(
            Optional.ofNullable(value.innerDiagnosticInfo()).map(MiloVariants::diagnosticsFromMilo))
        .build();
  }
}
