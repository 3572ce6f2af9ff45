package io.github.pubsubrules.files.internal.text;

import static com.google.common.base.Preconditions.checkArgument;

import com.fasterxml.jackson.core.JsonToken;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Reads the built-in types of UA JSON that contain no other value. */
final class JsonScalars {
  private final JsonInput in;
  private final Reading reading;

  JsonScalars(JsonInput in, Reading reading) {
    this.in = in;
    this.reading = reading;
  }

  Object read(Slot slot) throws IOException {
    BuiltInType type = slot.type();
    return switch (type) {
      case BOOLEAN -> bool();
      case SBYTE, BYTE, INT16, UINT16, INT32, UINT32, INT64, UINT64 ->
          in.token() == JsonToken.VALUE_STRING && slot.isEnumeration()
              ? ScalarText.enumeration(slot.declared(), in.string())
              : integer(type);
      case FLOAT, DOUBLE -> ScalarText.real(type, in.numberText());
      case STRING, XML_ELEMENT -> in.string();
      case DATE_TIME -> ScalarText.dateTime(in.string(), reading::note);
      case GUID -> Guids.parse(in.string());
      case BYTE_STRING -> ScalarText.byteString(in.string());
      case NODE_ID -> IdText.nodeId(in.idText(), reading.namespaces);
      case EXPANDED_NODE_ID -> IdText.expandedNodeId(in.idText(), reading.namespaces);
      case STATUS_CODE -> statusCode();
      case QUALIFIED_NAME -> qualifiedName();
      case NULL, LOCALIZED_TEXT, EXTENSION_OBJECT, DATA_VALUE, VARIANT, DIAGNOSTIC_INFO ->
          throw new IllegalStateException(type + " has members");
    };
  }

  private boolean bool() throws IOException {
    if (in.token() != JsonToken.VALUE_TRUE) {
      in.expect(JsonToken.VALUE_FALSE, "true or false");
    }
    return in.token() == JsonToken.VALUE_TRUE;
  }

  private Object integer(BuiltInType type) throws IOException {
    return in.isLong()
        ? ScalarText.integer(type, in.longValue())
        : ScalarText.integer(type, in.numberText());
  }

  private StatusCode statusCode() throws IOException {
    if (in.token() != JsonToken.START_OBJECT) {
      return StatusCode.of((Long) integer(BuiltInType.UINT32));
    }
    Map<String, String> parts = in.flatObject("StatusCode", List.of("Code", "Symbol"));
    // The symbol only comments on the code, and alone it would read as Good.
    checkArgument(
        parts.containsKey("Code") || parts.getOrDefault("Symbol", "Good").equals("Good"),
        "a StatusCode with a Symbol needs its Code");
    return StatusCode.of(
        (Long) ScalarText.integer(BuiltInType.UINT32, parts.getOrDefault("Code", "0")));
  }

  private QualifiedName qualifiedName() throws IOException {
    if (in.token() != JsonToken.START_OBJECT) {
      return IdText.qualifiedName(in.string(), reading.namespaces);
    }
    Map<String, String> parts = in.flatObject("QualifiedName", List.of("Name", "Uri"));
    String namespace = parts.getOrDefault("Uri", "0");
    return IdText.qualifiedName(
        (JsonInput.isIndex(namespace) ? namespace + ":" : IdText.prefix(namespace))
            + parts.getOrDefault("Name", ""),
        reading.namespaces);
  }
}
