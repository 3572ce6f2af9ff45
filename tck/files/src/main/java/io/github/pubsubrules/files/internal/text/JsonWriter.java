package io.github.pubsubrules.files.internal.text;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.google.common.base.Utf8;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.internal.Budget;
import io.github.pubsubrules.files.internal.CodecException;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.ExpandedNodeId;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.StandardStructure;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Writes UA JSON in the compact form of release 1.05, indented and in the standard's order. */
final class JsonWriter {
  private final Budget budget = new Budget();
  private final TextOutput out = new TextOutput();

  /** By index, how an id names its namespace by URI; empty where a reader could not map it back. */
  private final List<String> prefixes = new ArrayList<>(List.of(""));

  private int metaDataDepth;
  private boolean isFirst;

  private JsonWriter(List<String> namespaces) {
    Set<String> seen = new HashSet<>(List.of("", Namespaces.STANDARD));
    // Some tools start the table with namespace 0, which moves no index.
    namespaces.stream()
        .skip(namespaces.indexOf(Namespaces.STANDARD) == 0 ? 1 : 0)
        .forEach(uri -> prefixes.add(seen.add(uri) ? IdText.prefix(uri) : ""));
  }

  static ImmutableList<byte[]> write(UABinaryFileDataType file) {
    JsonWriter writer = new JsonWriter(file.namespaces());
    writer.typed(ClassLayouts.FILE, file);
    return writer.out.finish();
  }

  private void open(char bracket) {
    out.text.append(bracket);
    out.indent();
    isFirst = true;
  }

  private void close(char bracket) {
    out.outdent();
    (isFirst ? out.text : out.line()).append(bracket);
    isFirst = false;
  }

  @CanIgnoreReturnValue
  private StringBuilder item() {
    if (!isFirst) {
      out.text.append(',');
    }
    isFirst = false;
    return out.line();
  }

  @CanIgnoreReturnValue
  private StringBuilder name(String name) {
    return item().append('"').append(name).append("\": ");
  }

  private void string(String text) {
    out.text.append('"');
    if (isPlain(text)) {
      out.text.append(text);
    } else {
      JsonStringEncoder.getInstance().quoteAsString(ScalarText.checkSurrogates(text), out.text);
    }
    out.text.append('"');
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '"' || c == '\\' || c >= Character.MIN_SURROGATE) {
        return false;
      }
    }
    return true;
  }

  private void typed(Layout layout, Object value) {
    open('{');
    name(JsonInput.UA_TYPE_ID);
    string(layout.structure().id().toString());
    members(layout, value);
    close('}');
  }

  private void structure(Layout layout, Object value) {
    open('{');
    members(layout, value);
    close('}');
  }

  private void members(Layout layout, Object value) {
    layout.charge(budget);
    metaDataDepth += layout.isMetaData() ? 1 : 0;
    Object[] members = layout.split(value);
    for (int i = 0; i < members.length; i++) {
      Slot slot = layout.slots().get(i);
      member(slot.name(), slot, members[i]);
    }
    metaDataDepth -= layout.isMetaData() ? 1 : 0;
  }

  private void member(String name, Slot slot, Object value) {
    if (slot.isLeftOut(value)) {
      return;
    }
    name(name);
    if (slot.isArray()) {
      array(slot, (List<?>) value);
    } else {
      element(slot, value);
    }
  }

  private void array(Slot slot, List<?> elements) {
    budget.spend(elements.size());
    open('[');
    for (Object element : elements) {
      item();
      element(slot, element);
    }
    close(']');
  }

  private void element(Slot slot, Object value) {
    boolean isLevel = BuiltInLayouts.descend(slot, budget);
    Layout inline = slot.inline();
    Layout valueClass = slot.classOf(value);
    if (inline != null) {
      structure(inline, value);
    } else if (valueClass == null) {
      builtIn(slot.type(), value);
    } else if (slot.type() == BuiltInType.VARIANT) {
      open('{');
      name(JsonInput.UA_TYPE).append(BuiltInType.EXTENSION_OBJECT.id());
      name("Value");
      typed(valueClass, value);
      close('}');
    } else {
      typed(valueClass, value);
    }
    if (isLevel) {
      budget.ascend();
    }
  }

  private void builtIn(BuiltInType type, Object value) {
    switch (type) {
      case BOOLEAN -> out.text.append(((Boolean) value).booleanValue());
      case SBYTE, BYTE, INT16, UINT16, INT32, UINT32 -> out.text.append(((Long) value).longValue());
      case FLOAT, DOUBLE -> real((Number) value);
      case INT64, UINT64, STRING, XML_ELEMENT, GUID -> string(value.toString());
      case DATE_TIME -> string(ScalarText.ofDateTime((Instant) value));
      case BYTE_STRING -> string(ScalarText.ofByteString((ByteString) value));
      case NODE_ID -> nodeId((NodeId) value);
      case EXPANDED_NODE_ID -> string(IdText.of((ExpandedNodeId) value));
      case STATUS_CODE -> statusCode((StatusCode) value);
      case QUALIFIED_NAME -> qualifiedName((QualifiedName) value);
      case LOCALIZED_TEXT -> structure(BuiltInLayouts.LOCALIZED_TEXT, value);
      case EXTENSION_OBJECT -> extensionObject(((ExtensionObject) value).decoded());
      case DATA_VALUE -> dataValue((DataValue) value);
      case DIAGNOSTIC_INFO -> structure(BuiltInLayouts.DIAGNOSTIC_INFO, value);
      case NULL, VARIANT -> variant((Variant) value);
    }
  }

  private void real(Number value) {
    if (Double.isFinite(value.doubleValue())) {
      out.text.append(ScalarText.ofReal(value));
    } else {
      string(value.toString());
    }
  }

  private void statusCode(StatusCode code) {
    open('{');
    if (code.value() != 0) {
      name("Code").append(code.value());
    }
    close('}');
  }

  /** The indices in a metadata are not those of the file's table, so they stay numbers. */
  private String prefix(int index) {
    return metaDataDepth == 0 && index < prefixes.size() ? prefixes.get(index) : "";
  }

  private void nodeId(NodeId id) {
    String prefix = prefix(id.namespaceIndex());
    string(prefix.isEmpty() ? id.toString() : prefix + id.withNamespaceIndex(0));
  }

  private void qualifiedName(QualifiedName name) {
    String prefix = prefix(name.namespaceIndex());
    String text = prefix.isEmpty() ? name.toString() : prefix + name.name();
    string(prefix.isEmpty() && text.startsWith(IdText.BY_URI) ? "0:" + text : text);
  }

  private void variant(Variant value) {
    if (value.isNull()) {
      out.text.append("null");
      return;
    }
    open('{');
    variantMembers(value);
    close('}');
  }

  private void variantMembers(Variant value) {
    budget.spend(1);
    name(JsonInput.UA_TYPE).append(value.type().id());
    Slot slot = Slot.elementOf(value.type());
    if (value.isArray()) {
      name("Value");
      array(slot, value.elements());
    } else if (!(value.elements().get(0) instanceof ExtensionObject body && body.isNull())) {
      name("Value");
      element(slot, value.elements().get(0));
    }
    if (value.dimensions().size() > 1) {
      name("Dimensions");
      array(Slot.elementOf(BuiltInType.INT32), Lists.transform(value.dimensions(), Long::valueOf));
    }
  }

  private void dataValue(DataValue value) {
    open('{');
    if (!value.value().isNull()) {
      budget.descend();
      variantMembers(value.value());
      budget.ascend();
    }
    Object[] members = BuiltInLayouts.DATA_VALUE.split(value);
    for (int i = 1; i < members.length; i++) {
      Slot slot = BuiltInLayouts.DATA_VALUE.slots().get(i);
      member(slot.type() == BuiltInType.STATUS_CODE ? "Status" : slot.name(), slot, members[i]);
    }
    close('}');
  }

  private void extensionObject(ExtensionObject value) {
    if (value.isNull()) {
      out.text.append("null");
    } else if (value.form() != ExtensionObject.Form.DECODED) {
      encoded(value);
    } else {
      Bodies.jsonOf(value)
          .ifPresentOrElse(
              json -> vendor(value.typeId(), json), () -> typed(DecodedLayouts.of(value), value));
    }
  }

  private void encoded(ExtensionObject value) {
    Layout standard = DecodedLayouts.withId(value.typeId());
    boolean isXml = value.form() == ExtensionObject.Form.XML;
    boolean hasBody = value.form() != ExtensionObject.Form.NO_BODY;
    open('{');
    if (standard != null && (!hasBody || standard.structure().id().equals(value.typeId()))) {
      asInOlderRelease(value);
    } else {
      name(JsonInput.UA_TYPE_ID);
      nodeId(standard == null ? value.typeId() : dataTypeIfUsual(standard.structure(), value));
      if (hasBody) {
        name("UaEncoding").append(isXml ? 2 : 1);
        name("UaBody");
        string(ScalarText.ofByteString(value.body()));
      }
    }
    close('}');
  }

  private static NodeId dataTypeIfUsual(StandardStructure structure, ExtensionObject value) {
    NodeId usual =
        value.form() == ExtensionObject.Form.XML
            ? structure.xmlEncoding()
            : structure.binaryEncoding();
    return usual.equals(value.typeId()) ? structure.id() : value.typeId();
  }

  /**
   * Release 1.05 has no form for a standard type without a body, nor for a body under the id of a
   * DataType: either would be read as something else.
   */
  private void asInOlderRelease(ExtensionObject value) {
    name(JsonInput.TYPE_ID);
    open('{');
    name("Id").append(value.typeId().identifier());
    close('}');
    if (value.form() == ExtensionObject.Form.BINARY) {
      name("Encoding").append(1);
      name("Body");
      string(ScalarText.ofByteString(value.body()));
    } else if (value.form() == ExtensionObject.Form.XML) {
      byte[] xml = value.body().toByteArray();
      if (!Utf8.isWellFormed(xml)) {
        throw new CodecException("the XML body of " + value.typeId() + " is not UTF-8");
      }
      name("Encoding").append(2);
      name("Body");
      string(new String(xml, UTF_8));
    }
  }

  /** Writes back a vendor's structure that came from JSON, with each member on a line. */
  private void vendor(NodeId typeId, String json) {
    budget.spend(1);
    open('{');
    name(JsonInput.UA_TYPE_ID);
    nodeId(typeId);
    try (JsonInput in = new JsonInput(ScalarText.checkSurrogates(json).getBytes(UTF_8), 0)) {
      in.next();
      checkArgument(in.token() == JsonToken.START_OBJECT, "a JsonBody must be an object");
      for (String name = in.nextAnyMember(); name != null; name = in.nextAnyMember()) {
        item();
        string(name);
        StringWriter member = new StringWriter();
        try (JsonGenerator copy = JsonInput.FACTORY.createGenerator(member)) {
          in.copyValue(copy);
        }
        out.text.append(": ").append(member);
      }
    } catch (IOException e) {
      throw new CodecException("the JsonBody of " + Text.show(typeId) + " is not JSON");
    }
    close('}');
  }
}
