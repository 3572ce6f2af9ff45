package io.github.pubsubrules.milo.internal.values;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Strings;
import com.google.common.primitives.Ints;
import com.google.common.primitives.UnsignedLong;
import io.github.pubsubrules.files.internal.ExtensionObjects;
import io.github.pubsubrules.files.internal.Primitives;
import io.github.pubsubrules.ua.BuiltInType;
import java.lang.reflect.Array;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.encoding.DefaultEncodingContext;
import org.eclipse.milo.opcua.stack.core.encoding.EncodingContext;
import org.eclipse.milo.opcua.stack.core.types.UaEnumeratedType;
import org.eclipse.milo.opcua.stack.core.types.UaStructuredType;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.DiagnosticInfo;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExpandedNodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.Matrix;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.OptionSetUInteger;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.XmlElement;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.jspecify.annotations.Nullable;

/**
 * Turns Milo's built-in values into the core's, and Java's null into the null or empty value;
 * {@link ToMilo} is the way back. Milo's classes are imported and the core's are spelled out.
 */
public final class FromMilo {
  private FromMilo() {}

  /** Converts a Variant whose objects of structures, if any, are of namespace 0. */
  public static io.github.pubsubrules.ua.Variant variant(@Nullable Variant value) {
    return variant(value, DefaultEncodingContext.INSTANCE);
  }

  /** Converts a Variant, and encodes objects of structures with the context's codecs. */
  public static io.github.pubsubrules.ua.Variant variant(
      @Nullable Variant value, EncodingContext context) {
    Object content = value == null ? null : value.value();
    if (content instanceof Matrix matrix) {
      return matrix(matrix, context);
    }
    if (content == null) {
      return io.github.pubsubrules.ua.Variant.NULL;
    }
    if (content instanceof Variant inner) {
      return variant(inner, context);
    }
    BuiltInType type = typeOf(content);
    return content.getClass().isArray()
        ? io.github.pubsubrules.ua.Variant.ofArray(type, elements(type, content, context))
        : io.github.pubsubrules.ua.Variant.of(type, scalar(type, content, context));
  }

  private static io.github.pubsubrules.ua.Variant matrix(Matrix matrix, EncodingContext context) {
    Object flat = matrix.getElements();
    if (flat == null) {
      return io.github.pubsubrules.ua.Variant.NULL;
    }
    BuiltInType type = typeOf(flat);
    return io.github.pubsubrules.ua.Variant.ofMatrix(
        type, elements(type, flat, context), Ints.asList(matrix.getDimensions()));
  }

  private static BuiltInType typeOf(Object content) {
    return new Variant(content)
        .getDataType()
        .flatMap(type -> BuiltInType.fromId(type.getTypeId()))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "a Variant cannot hold a " + content.getClass().getSimpleName()));
  }

  /** The array may be one of primitives. */
  private static List<Object> elements(BuiltInType type, Object array, EncodingContext context) {
    return IntStream.range(0, Array.getLength(array))
        .mapToObj(i -> scalar(type, Array.get(array, i), context))
        .toList();
  }

  private static Object scalar(BuiltInType type, @Nullable Object value, EncodingContext context) {
    if (value == null) {
      var blank = io.github.pubsubrules.ua.Variant.defaultOf(type);
      return blank.scalar(Object.class).orElse(blank);
    }
    checkArgument(!value.getClass().isArray(), "an array of arrays must be a Matrix");
    return switch (type) {
      case NULL, BOOLEAN, FLOAT, DOUBLE, STRING, GUID -> value;
      case SBYTE, BYTE, INT16, UINT16, INT32, UINT32, INT64 -> Long.valueOf(integer(value));
      case UINT64 -> UnsignedLong.fromLongBits(integer(value));
      case DATE_TIME -> instant((DateTime) value);
      case XML_ELEMENT -> ((XmlElement) value).getFragmentOrEmpty();
      case BYTE_STRING -> byteString((ByteString) value);
      case NODE_ID -> nodeId((NodeId) value);
      case EXPANDED_NODE_ID -> expandedNodeId((ExpandedNodeId) value);
      case STATUS_CODE -> statusCode((StatusCode) value);
      case QUALIFIED_NAME -> qualifiedName((QualifiedName) value);
      case LOCALIZED_TEXT -> localizedText((LocalizedText) value);
      case EXTENSION_OBJECT ->
          extensionObject(
              value instanceof UaStructuredType object
                  ? StructureObjects.encode(object, context)
                  : (ExtensionObject) value);
      case DATA_VALUE -> dataValue((DataValue) value, context);
      case VARIANT -> variant((Variant) value, context);
      case DIAGNOSTIC_INFO -> diagnosticInfo((DiagnosticInfo) value);
    };
  }

  /** Milo has enumerations and option sets where the wire has integers. */
  private static long integer(Object value) {
    if (value instanceof UaEnumeratedType enumerated) {
      return enumerated.getValue();
    }
    Number number = (Number) (value instanceof OptionSetUInteger<?> set ? set.getValue() : value);
    return number == null ? 0 : number.longValue();
  }

  private static Instant instant(DateTime value) {
    return Primitives.instant(value.getUtcTime());
  }

  private static io.github.pubsubrules.ua.ByteString byteString(ByteString value) {
    return io.github.pubsubrules.ua.ByteString.of(value.bytesOrEmpty());
  }

  public static io.github.pubsubrules.ua.NodeId nodeId(@Nullable NodeId value) {
    return value == null
        ? io.github.pubsubrules.ua.NodeId.NULL
        : nodeId(value.getNamespaceIndex(), value.getIdentifier());
  }

  private static io.github.pubsubrules.ua.NodeId nodeId(
      @Nullable UShort namespaceIndex, @Nullable Object identifier) {
    int namespace = zeroIfNull(namespaceIndex);
    if (identifier instanceof UInteger number) {
      return io.github.pubsubrules.ua.NodeId.of(namespace, number.longValue());
    }
    if (identifier instanceof UUID guid) {
      return io.github.pubsubrules.ua.NodeId.of(namespace, guid);
    }
    if (identifier instanceof ByteString bytes) {
      return io.github.pubsubrules.ua.NodeId.of(namespace, byteString(bytes));
    }
    return io.github.pubsubrules.ua.NodeId.of(namespace, Strings.nullToEmpty((String) identifier));
  }

  private static io.github.pubsubrules.ua.ExpandedNodeId expandedNodeId(ExpandedNodeId value) {
    UInteger serverIndex = value.getServerIndex();
    if (serverIndex == null) {
      throw new IllegalArgumentException("an ExpandedNodeId needs a server index, not a URI");
    }
    return io.github.pubsubrules.ua.ExpandedNodeId.builder()
        .nodeId(nodeId(value.getNamespaceIndex(), value.getIdentifier()))
        .namespaceUri(Strings.nullToEmpty(value.getNamespaceUri()))
        .serverIndex(serverIndex.longValue())
        .build();
  }

  public static io.github.pubsubrules.ua.StatusCode statusCode(@Nullable StatusCode value) {
    return io.github.pubsubrules.ua.StatusCode.of(
        value == null ? 0 : value.getValue() & 0xFFFF_FFFFL);
  }

  public static io.github.pubsubrules.ua.QualifiedName qualifiedName(
      @Nullable QualifiedName value) {
    return value == null
        ? io.github.pubsubrules.ua.QualifiedName.NULL
        : io.github.pubsubrules.ua.QualifiedName.of(
            zeroIfNull(value.namespaceIndex()), Strings.nullToEmpty(value.name()));
  }

  public static io.github.pubsubrules.ua.LocalizedText localizedText(
      @Nullable LocalizedText value) {
    return value == null
        ? io.github.pubsubrules.ua.LocalizedText.EMPTY
        : io.github.pubsubrules.ua.LocalizedText.of(
            Strings.nullToEmpty(value.locale()), Strings.nullToEmpty(value.text()));
  }

  public static io.github.pubsubrules.ua.ExtensionObject extensionObject(
      @Nullable ExtensionObject value) {
    if (value == null) {
      return io.github.pubsubrules.ua.ExtensionObject.NULL;
    }
    var encodingId = nodeId(value.getEncodingOrTypeId());
    if (hasNoBody(value)) {
      return io.github.pubsubrules.ua.ExtensionObject.withoutBody(encodingId);
    }
    if (value.getBody() instanceof ByteString binary) {
      return ExtensionObjects.decode(encodingId, binary.bytesOrEmpty());
    }
    if (value.getBody() instanceof XmlElement xml) {
      return io.github.pubsubrules.ua.ExtensionObject.ofXml(
          encodingId,
          io.github.pubsubrules.ua.ByteString.of(xml.getFragmentOrEmpty().getBytes(UTF_8)));
    }
    throw new IllegalArgumentException("JSON structures are not supported");
  }

  /** Milo lets the body be null, and its own {@code isNull} then fails. */
  static boolean hasNoBody(ExtensionObject value) {
    return value.getBody() == null || value.isNull();
  }

  public static io.github.pubsubrules.ua.DataValue dataValue(
      DataValue value, EncodingContext context) {
    return io.github.pubsubrules.ua.DataValue.of(
            variant(value.value(), context), statusCode(value.statusCode()))
        .withSourceTimestamp(timestamp(value.sourceTime()))
        .withSourcePicoseconds(zeroIfNull(value.sourcePicoseconds()))
        .withServerTimestamp(timestamp(value.serverTime()))
        .withServerPicoseconds(zeroIfNull(value.serverPicoseconds()));
  }

  /** Milo's decoder gives the null DateTime for a timestamp that was not sent. */
  private static Optional<Instant> timestamp(@Nullable DateTime time) {
    return Optional.ofNullable(time).filter(DateTime::isNotNull).map(FromMilo::instant);
  }

  private static int zeroIfNull(@Nullable UShort number) {
    return number == null ? 0 : number.intValue();
  }

  private static io.github.pubsubrules.ua.DiagnosticInfo diagnosticInfo(DiagnosticInfo value) {
    return io.github.pubsubrules.ua.DiagnosticInfo.builder()
        .symbolicId(value.symbolicId())
        .namespaceUri(value.namespaceUri())
        .locale(value.locale())
        .localizedText(value.localizedText())
        .additionalInfo(Strings.nullToEmpty(value.additionalInfo()))
        .innerStatusCode(Optional.ofNullable(value.innerStatusCode()).map(FromMilo::statusCode))
        .innerDiagnosticInfo(
            Optional.ofNullable(value.innerDiagnosticInfo()).map(FromMilo::diagnosticInfo))
        .build();
  }
}
