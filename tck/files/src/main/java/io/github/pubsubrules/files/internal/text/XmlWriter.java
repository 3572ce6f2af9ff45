package io.github.pubsubrules.files.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.internal.Budget;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.ExpandedNodeId;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes UA XML, indented and in the standard's order. A member that is null or empty is left out.
 * Numbers and Booleans are always there, since readers differ in what they take for a missing one.
 */
final class XmlWriter {
  private final Budget budget = new Budget();
  private final TextOutput out = new TextOutput();

  /** Whether the last start tag still lacks its bracket, and may yet close an empty element. */
  private boolean isTagOpen;

  private XmlWriter() {}

  static ImmutableList<byte[]> write(UABinaryFileDataType file) {
    XmlWriter writer = new XmlWriter();
    writer.out.text.append("<?xml version=\"1.0\" encoding=\"utf-8\"?>");
    writer.open(ClassLayouts.FILE.name());
    writer.out.text.append(" xmlns=\"" + XmlInput.UA_TYPES + "\"");
    writer.members(ClassLayouts.FILE, file);
    writer.close(ClassLayouts.FILE.name());
    return writer.out.finish();
  }

  private StringBuilder child() {
    if (isTagOpen) {
      out.text.append('>');
      isTagOpen = false;
    }
    return out.line();
  }

  private void open(String name) {
    child().append('<').append(name);
    out.indent();
    isTagOpen = true;
  }

  private void close(String name) {
    out.outdent();
    if (isTagOpen) {
      out.text.append("/>");
    } else {
      out.line().append("</").append(name).append('>');
    }
    isTagOpen = false;
  }

  private void leaf(String name, String text) {
    child().append('<').append(name).append('>');
    escape(ScalarText.checkSurrogates(text));
    out.text.append("</").append(name).append('>');
  }

  private void escape(String text) {
    int done = 0;
    for (int i = 0; i < text.length(); i++) {
      String escaped = escaped(text.charAt(i));
      if (escaped != null) {
        out.text.append(text, done, i).append(escaped);
        done = i + 1;
        Budget.checkSize(out.text.length());
      }
    }
    out.text.append(done == 0 ? text : text.substring(done));
  }

  /** Line ends are escaped too, so that a String survives a change of the file's. */
  private static @Nullable String escaped(char c) {
    return switch (c) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '\t', '\n', '\r' -> "&#" + (int) c + ";";
      default -> c < ' ' || c >= 0xFFFE ? "<?" + XmlInput.CHARACTER + " " + (int) c + "?>" : null;
    };
  }

  private void wrapped(String name, String child, String text) {
    open(name);
    leaf(child, text);
    close(name);
  }

  private void structure(String name, Layout layout, Object value) {
    open(name);
    members(layout, value);
    close(name);
  }

  private void members(Layout layout, Object value) {
    layout.charge(budget);
    Object[] members = layout.split(value);
    for (int i = 0; i < members.length; i++) {
      Slot slot = layout.slots().get(i);
      Object member = members[i];
      if (member instanceof Number || member instanceof Boolean || !slot.isLeftOut(member)) {
        if (slot.isArray()) {
          array(slot.name(), slot, (List<?>) member);
        } else {
          element(slot.name(), slot, member);
        }
      }
    }
  }

  private void array(String name, Slot slot, List<?> elements) {
    budget.spend(elements.size());
    open(name);
    String elementName = slot.xmlElementName();
    for (Object element : elements) {
      element(elementName, slot, element);
    }
    close(name);
  }

  private void element(String name, Slot slot, Object value) {
    boolean isLevel = BuiltInLayouts.descend(slot, budget);
    Layout inline = slot.inline();
    Layout valueClass = slot.classOf(value);
    if (inline != null) {
      structure(name, inline, value);
    } else if (valueClass == null) {
      builtIn(name, slot, value);
    } else if (slot.type() == BuiltInType.VARIANT) {
      open(name);
      open("Value");
      typed("ExtensionObject", valueClass, value);
      close("Value");
      close(name);
    } else {
      typed(name, valueClass, value);
    }
    if (isLevel) {
      budget.ascend();
    }
  }

  private void builtIn(String name, Slot slot, Object value) {
    switch (slot.type()) {
      case BOOLEAN, SBYTE, BYTE, INT16, UINT16, INT32, UINT32, INT64, UINT64, STRING ->
          leaf(
              name,
              slot.isEnumeration()
                  ? ScalarText.ofEnumeration(slot.declared(), (Long) value)
                  : value.toString());
      case FLOAT, DOUBLE ->
          leaf(name, ScalarText.ofReal((Number) value).replace("Infinity", "INF"));
      case DATE_TIME -> leaf(name, ScalarText.ofDateTime((Instant) value));
      case BYTE_STRING -> leaf(name, ScalarText.ofByteString((ByteString) value));
      case XML_ELEMENT -> xmlElement(name, (String) value);
      case GUID -> wrapped(name, "String", value.toString());
      case NODE_ID -> wrapped(name, "Identifier", value.toString());
      case EXPANDED_NODE_ID -> wrapped(name, "Identifier", IdText.of((ExpandedNodeId) value));
      case STATUS_CODE -> wrapped(name, "Code", Long.toString(((StatusCode) value).value()));
      case QUALIFIED_NAME -> structure(name, BuiltInLayouts.QUALIFIED_NAME, value);
      case LOCALIZED_TEXT -> structure(name, BuiltInLayouts.LOCALIZED_TEXT, value);
      case EXTENSION_OBJECT -> extensionObject(name, ((ExtensionObject) value).decoded());
      case DATA_VALUE -> structure(name, BuiltInLayouts.DATA_VALUE, value);
      case DIAGNOSTIC_INFO -> structure(name, BuiltInLayouts.DIAGNOSTIC_INFO, value);
      case NULL, VARIANT -> variant(name, (Variant) value);
    }
  }

  private void xmlElement(String name, String xml) {
    open(name);
    if (!xml.isEmpty()) {
      child().append(ForeignXml.toElement(ScalarText.checkSurrogates(xml).getBytes(UTF_8)));
    }
    close(name);
  }

  private void typed(String name, Layout layout, Object value) {
    open(name);
    wrapped("TypeId", "Identifier", layout.structure().xmlEncoding().toString());
    open("Body");
    structure(layout.xmlName(), layout, value);
    close("Body");
    close(name);
  }

  private void extensionObject(String name, ExtensionObject value) {
    if (value.form() == ExtensionObject.Form.DECODED) {
      typed(name, DecodedLayouts.of(value), value);
      return;
    }
    open(name);
    if (!value.isNull()) {
      wrapped("TypeId", "Identifier", value.typeId().toString());
    }
    if (value.form() == ExtensionObject.Form.BINARY) {
      wrapped("Body", "ByteString", ScalarText.ofByteString(value.body()));
    } else if (value.form() == ExtensionObject.Form.XML) {
      open("Body");
      child().append(ForeignXml.toElement(value.body().toByteArray()));
      close("Body");
    }
    close(name);
  }

  private void variant(String name, Variant value) {
    open(name);
    if (!value.isNull()) {
      budget.spend(1);
      open("Value");
      Slot slot = Slot.elementOf(value.type());
      if (value.dimensions().size() > 1) {
        matrix(slot, value);
      } else if (value.isArray()) {
        array("ListOf" + slot.name(), slot, value.elements());
      } else {
        element(slot.name(), slot, value.elements().get(0));
      }
      close("Value");
    }
    close(name);
  }

  private void matrix(Slot slot, Variant value) {
    open("Matrix");
    array(
        "Dimensions",
        Slot.elementOf(BuiltInType.INT32),
        Lists.transform(value.dimensions(), Long::valueOf));
    if (value.elements().isEmpty()) {
      // The standard has no empty matrix. Without an element, only a list can name the type.
      open("Elements");
      array("ListOf" + slot.name(), slot, List.of());
      close("Elements");
    } else {
      array("Elements", slot, value.elements());
    }
    close("Matrix");
  }
}
