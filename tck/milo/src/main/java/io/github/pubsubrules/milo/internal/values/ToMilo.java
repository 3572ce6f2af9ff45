package io.github.pubsubrules.milo.internal.values;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Strings;
import com.google.common.primitives.Ints;
import com.google.common.primitives.UnsignedLong;
import io.github.pubsubrules.files.internal.ExtensionObjects;
import io.github.pubsubrules.files.internal.Primitives;
import io.github.pubsubrules.ua.BuiltInType;
import java.lang.reflect.Array;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.eclipse.milo.opcua.stack.core.OpcUaDataType;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.DiagnosticInfo;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExpandedNodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExpandedNodeId.NamespaceReference;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExpandedNodeId.ServerReference;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.Matrix;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.XmlElement;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.ULong;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.jspecify.annotations.Nullable;

/**
 * Turns the core's built-in values into Milo's; {@link FromMilo} is the way back. The two share
 * their class names, so Milo's are imported and the core's are spelled out.
 */
public final class ToMilo {
  private ToMilo() {}

  public static Variant variant(io.github.pubsubrules.ua.Variant value) {
    if (value.isNull()) {
      return Variant.NULL_VALUE;
    }
    if (!value.isArray()) {
      return new Variant(scalar(value.type(), value.elements().get(0)));
    }
    Object[] elements = array(value.type(), value.elements());
    if (value.dimensions().size() == 1) {
      return new Variant(elements);
    }
    OpcUaDataType type = OpcUaDataType.fromTypeId(value.type().id());
    return new Variant(new Matrix(elements, Ints.toArray(value.dimensions()), type));
  }

  /** Milo knows an array's type by its Java class. */
  private static Object[] array(BuiltInType type, List<Object> values) {
    Object[] array =
        (Object[]) Array.newInstance(OpcUaDataType.getBackingClass(type.id()), values.size());
    Arrays.setAll(array, i -> scalar(type, values.get(i)));
    return array;
  }

  private static Object scalar(BuiltInType type, Object value) {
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
      case XML_ELEMENT -> new XmlElement((String) value);
      case BYTE_STRING -> byteString((io.github.pubsubrules.ua.ByteString) value);
      case NODE_ID -> nodeId((io.github.pubsubrules.ua.NodeId) value);
      case EXPANDED_NODE_ID -> expandedNodeId((io.github.pubsubrules.ua.ExpandedNodeId) value);
      case STATUS_CODE -> statusCode((io.github.pubsubrules.ua.StatusCode) value);
      case QUALIFIED_NAME -> qualifiedName((io.github.pubsubrules.ua.QualifiedName) value);
      case LOCALIZED_TEXT -> localizedText((io.github.pubsubrules.ua.LocalizedText) value);
      case EXTENSION_OBJECT -> extensionObject((io.github.pubsubrules.ua.ExtensionObject) value);
      case DATA_VALUE -> dataValue((io.github.pubsubrules.ua.DataValue) value);
      case VARIANT -> variant((io.github.pubsubrules.ua.Variant) value);
      case DIAGNOSTIC_INFO -> diagnosticInfo((io.github.pubsubrules.ua.DiagnosticInfo) value);
    };
  }

  private static DateTime dateTime(Instant value) {
    return new DateTime(Primitives.ticks(value));
  }

  private static ByteString byteString(io.github.pubsubrules.ua.ByteString value) {
    return ByteString.of(value.toByteArray());
  }

  public static NodeId nodeId(io.github.pubsubrules.ua.NodeId value) {
    UShort namespace = UShort.valueOf(value.namespaceIndex());
    Object id = value.identifier();
    return switch (value.idType()) {
      case NUMERIC -> new NodeId(namespace, UInteger.valueOf((Long) id));
      case STRING -> new NodeId(namespace, (String) id);
      case GUID -> new NodeId(namespace, (UUID) id);
      case OPAQUE -> new NodeId(namespace, byteString((io.github.pubsubrules.ua.ByteString) id));
    };
  }

  private static ExpandedNodeId expandedNodeId(io.github.pubsubrules.ua.ExpandedNodeId value) {
    NodeId local = nodeId(value.nodeId());
    return new ExpandedNodeId(
        new ServerReference.ServerIndex(UInteger.valueOf(value.serverIndex())),
        value.namespaceUri().isEmpty()
            ? new NamespaceReference.NamespaceIndex(local.getNamespaceIndex())
            : new NamespaceReference.NamespaceUri(value.namespaceUri()),
        local.getIdentifier());
  }

  public static StatusCode statusCode(io.github.pubsubrules.ua.StatusCode value) {
    return new StatusCode(value.value());
  }

  public static QualifiedName qualifiedName(io.github.pubsubrules.ua.QualifiedName value) {
    return new QualifiedName(value.namespaceIndex(), Strings.emptyToNull(value.name()));
  }

  public static LocalizedText localizedText(io.github.pubsubrules.ua.LocalizedText value) {
    return new LocalizedText(
        Strings.emptyToNull(value.locale()), Strings.emptyToNull(value.text()));
  }

  public static ExtensionObject extensionObject(io.github.pubsubrules.ua.ExtensionObject value) {
    var encoded = ExtensionObjects.encode(value);
    NodeId encodingId = nodeId(encoded.typeId());
    return switch (encoded.form()) {
      case NO_BODY -> ExtensionObject.of(ByteString.NULL_VALUE, encodingId);
      case BINARY, DECODED -> ExtensionObject.of(byteString(encoded.body()), encodingId);
      case XML ->
          ExtensionObject.of(
              new XmlElement(new String(encoded.body().toByteArray(), UTF_8)), encodingId);
    };
  }

  private static DataValue dataValue(io.github.pubsubrules.ua.DataValue value) {
    return new DataValue(
        variant(value.value()),
        statusCode(value.status()),
        value.sourceTimestamp().map(ToMilo::dateTime).orElse(null),
        picoseconds(value.sourcePicoseconds()),
        value.serverTimestamp().map(ToMilo::dateTime).orElse(null),
        picoseconds(value.serverPicoseconds()));
  }

  private static @Nullable UShort picoseconds(int value) {
    return value == 0 ? null : UShort.valueOf(value);
  }

  private static DiagnosticInfo diagnosticInfo(io.github.pubsubrules.ua.DiagnosticInfo value) {
    return new DiagnosticInfo(
        value.namespaceUri(),
        value.symbolicId(),
        value.locale(),
        value.localizedText(),
        Strings.emptyToNull(value.additionalInfo()),
        value.innerStatusCode().map(ToMilo::statusCode).orElse(null),
        value.innerDiagnosticInfo().map(ToMilo::diagnosticInfo).orElse(null));
  }
}
