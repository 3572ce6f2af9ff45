package io.github.pubsubrules.files.internal.text;

import static com.google.common.base.Preconditions.checkArgument;
import static io.github.pubsubrules.internal.Text.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Utf8;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.internal.CodecException;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Reads UA XML. Each method starts in an element, and leaves the parser at its end. */
final class XmlReader {
  private static final String LIST = "ListOf";
  private static final ImmutableMap<String, BuiltInType> BUILT_IN =
      Maps.uniqueIndex(List.of(BuiltInType.values()), BuiltInType::toString);

  /** The content of an ExtensionObject, which may come before its TypeId. */
  private record Body(ExtensionObject.Form form, @Nullable Layout layout, Object content) {}

  private final Reading reading;
  private final XmlInput in;

  /** A file that is written by hand may declare none. */
  private final String rootNamespace;

  private XmlReader(Reading reading, XmlInput in) {
    this.reading = reading;
    this.in = in;
    rootNamespace = in.namespace();
  }

  static UABinaryFileDataType read(byte[] utf8, Reading reading) {
    XmlRoot.refuseDocumentType(utf8);
    try {
      XmlInput in = new XmlInput(new InputStreamReader(new ByteArrayInputStream(utf8), UTF_8));
      reading.follow(in::position);
      String root = String.valueOf(in.nextChild());
      if (DecodedLayouts.withXmlName(root) == null && !root.equals("ExtensionObject")) {
        throw XmlRoot.notOurs(root);
      }
      try {
        return new XmlReader(reading, in).root();
      } catch (IllegalArgumentException e) {
        throw reading.refusal(e);
      }
    } catch (XMLStreamException e) {
      throw reading.malformed(XmlInput.position(e.getLocation()), "XML", XmlInput.explain(e));
    }
  }

  private UABinaryFileDataType root() throws XMLStreamException {
    in.checkAttributes();
    Layout decoded = DecodedLayouts.withXmlName(in.name());
    Object root =
        decoded == null
            ? extensionObject(ClassLayouts.ROOTS)
            : structure(reading.choose(decoded, ClassLayouts.ROOTS));
    UABinaryFileDataType file = Reading.file(root);
    in.end();
    return file;
  }

  private Object structure(Layout layout) throws XMLStreamException {
    Members members = new Members(reading, layout);
    for (String name = in.nextMember(); name != null; name = in.nextMember()) {
      Slot slot = members.enter(name);
      members.leave(slot.isArray() ? array(slot) : element(slot));
    }
    return members.build();
  }

  private ImmutableList<Object> array(Slot slot) throws XMLStreamException {
    return array(slot, in.nextMember());
  }

  private ImmutableList<Object> array(Slot slot, @Nullable String first) throws XMLStreamException {
    if (first == null) {
      return ImmutableList.of();
    }
    ImmutableList.Builder<Object> elements = ImmutableList.builder();
    String expected = slot.xmlElementName();
    int index = 0;
    for (String name = first; name != null; name = in.nextMember()) {
      reading.trail.element(index++);
      if (!name.equals(expected) && !name.equals(slot.declared().name())) {
        throw new CodecException("the element " + expected + " is needed, not " + quote(name));
      }
      reading.budget.spend(1);
      elements.add(element(slot));
    }
    return elements.build();
  }

  private Object element(Slot slot) throws XMLStreamException {
    boolean isLevel = BuiltInLayouts.descend(slot, reading.budget);
    Layout inline = slot.inline();
    Object value = inline == null ? builtIn(slot) : structure(inline);
    if (isLevel) {
      reading.budget.ascend();
    }
    return value;
  }

  private Object builtIn(Slot slot) throws XMLStreamException {
    BuiltInType type = slot.type();
    return switch (type) {
      case STRING -> in.text();
      case XML_ELEMENT -> xmlElement();
      case GUID -> simple(slot, in.wrappedText(type, "String"));
      case STATUS_CODE -> simple(slot, in.wrappedText(type, "Code"));
      case NODE_ID -> nodeId();
      case EXPANDED_NODE_ID -> IdText.expandedNodeId(identifier(type), reading.namespaces);
      case QUALIFIED_NAME -> qualifiedName();
      case LOCALIZED_TEXT -> structure(BuiltInLayouts.LOCALIZED_TEXT);
      case EXTENSION_OBJECT -> extensionObject(slot.classes());
      case DATA_VALUE -> structure(BuiltInLayouts.DATA_VALUE);
      case DIAGNOSTIC_INFO -> structure(BuiltInLayouts.DIAGNOSTIC_INFO);
      case VARIANT -> variant(!slot.classes().isEmpty());
      default -> simple(slot, in.text());
    };
  }

  private Object simple(Slot slot, String padded) {
    String text = padded.strip();
    BuiltInType type = slot.type();
    if (text.isEmpty()) {
      return type == BuiltInType.STATUS_CODE || slot.isArray() ? slot.nullElement() : slot.absent();
    }
    return switch (type) {
      case BOOLEAN -> bool(text);
      case FLOAT, DOUBLE -> ScalarText.real(type, text);
      case DATE_TIME -> ScalarText.dateTime(text, reading::note);
      case GUID -> Guids.parse(text);
      case BYTE_STRING -> ScalarText.byteString(text);
      case STATUS_CODE -> StatusCode.of((Long) ScalarText.integer(BuiltInType.UINT32, text));
      case NULL -> throw ScalarText.notA(type, text);
      default ->
          slot.isEnumeration()
              ? ScalarText.enumeration(slot.declared(), text)
              : ScalarText.integer(type, text);
    };
  }

  private static boolean bool(String text) {
    return switch (text) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      default -> throw ScalarText.notA("Boolean, which is true or false", text);
    };
  }

  private NodeId nodeId() throws XMLStreamException {
    return IdText.nodeId(identifier(BuiltInType.NODE_ID), reading.namespaces);
  }

  /** A string identifier may end in a space, so that counts unless the text is laid out. */
  private String identifier(BuiltInType type) throws XMLStreamException {
    String text = in.wrappedText(type, "Identifier");
    boolean mayEndInSpace = text.startsWith("s=") || text.contains(";s=");
    return mayEndInSpace && !Character.isWhitespace(text.charAt(0)) ? text : text.strip();
  }

  private QualifiedName qualifiedName() throws XMLStreamException {
    QualifiedName name = (QualifiedName) structure(BuiltInLayouts.QUALIFIED_NAME);
    reading.namespaces.use(name.namespaceIndex());
    return name;
  }

  private String xmlElement() throws XMLStreamException {
    if (in.nextChild() == null) {
      return "";
    }
    byte[] xml = ForeignXml.read(in).toByteArray();
    checkArgument(Utf8.isWellFormed(xml), "an XmlElement must be UTF-8");
    in.end();
    return new String(xml, UTF_8);
  }

  private Object extensionObject(List<Layout> classes) throws XMLStreamException {
    NodeId typeId = NodeId.NULL;
    Body body = null;
    int seen = 0;
    for (String name = in.nextMember(); name != null; name = in.nextMember()) {
      seen = reading.enter("ExtensionObject", List.of("TypeId", "Body"), name, seen);
      if (name.equals("TypeId")) {
        typeId = nodeId();
      } else if (in.nextChild() != null) {
        body = body(classes);
        in.end();
      }
      reading.trail.leave();
    }
    if (body == null) {
      return typeId.isNull() ? ExtensionObject.NULL : ExtensionObject.withoutBody(typeId);
    }
    return switch (body.form()) {
      case BINARY -> Bodies.binary(typeId, (ByteString) body.content(), classes, reading.budget);
      case XML -> ExtensionObject.ofXml(typeId, (ByteString) body.content());
      case DECODED, NO_BODY -> {
        compare(typeId, requireNonNull(body.layout()));
        yield body.content();
      }
    };
  }

  /** Returns whether an element of the standard's namespace is read as more than foreign XML. */
  static boolean isStandardBody(String name) {
    return name.equals("ByteString") || DecodedLayouts.withXmlName(name) != null;
  }

  private Body body(List<Layout> classes) throws XMLStreamException {
    boolean isStandard =
        in.namespace().equals(XmlInput.UA_TYPES) || in.namespace().equals(rootNamespace);
    if (!isStandard || !isStandardBody(in.name())) {
      if (isStandard) {
        reading.note(quote(in.name()) + " is no standard structure, and is kept as XML");
      } else if (in.namespace().isEmpty() && isStandardBody(in.name())) {
        reading.note(in.name() + " is not in the standard's namespace, and is kept as XML");
      }
      return new Body(ExtensionObject.Form.XML, null, ForeignXml.read(in));
    }
    in.checkAttributes();
    Layout decoded = DecodedLayouts.withXmlName(in.name());
    if (decoded == null) {
      return new Body(ExtensionObject.Form.BINARY, null, ScalarText.byteString(in.text()));
    }
    Layout layout = reading.choose(decoded, classes);
    return new Body(ExtensionObject.Form.DECODED, layout, structure(layout));
  }

  private void compare(NodeId typeId, Layout body) {
    Layout named = DecodedLayouts.withId(typeId);
    if (!typeId.isNull() && (named == null || !named.name().equals(body.name()))) {
      reading.note(
          "the TypeId %s %s, but the body is a %s, and is read as that"
              .formatted(
                  Text.show(typeId),
                  named == null ? "names no standard structure" : "names " + named.name(),
                  body.name()));
    }
  }

  /** Reads a Variant. The body of the file is returned without one. */
  private Object variant(boolean isBody) throws XMLStreamException {
    String member = in.nextMember();
    if (member == null) {
      return Variant.NULL;
    }
    if (!member.equals("Value")) {
      throw Members.unknown("Variant", member, List.of("Value"));
    }
    String name = in.nextMember();
    Object value = Variant.NULL;
    if (name != null) {
      value =
          isBody && name.equals("ExtensionObject")
              ? extensionObject(ClassLayouts.BODIES)
              : content(name);
      in.end();
    }
    in.end();
    return value;
  }

  private Variant content(String name) throws XMLStreamException {
    if (name.equals("Null")) {
      in.end();
      return Variant.NULL;
    }
    reading.budget.spend(1);
    if (name.equals("Matrix")) {
      return matrix();
    }
    Slot slot =
        Slot.elementOf(builtInType(name.startsWith(LIST) ? name.substring(LIST.length()) : name));
    return name.startsWith(LIST)
        ? Variant.ofArray(slot.type(), array(slot))
        : Variant.of(slot.type(), element(slot));
  }

  private static BuiltInType builtInType(String name) {
    BuiltInType type = BUILT_IN.get(name);
    if (type == null || type == BuiltInType.NULL) {
      throw ScalarText.notA("built-in type, such as UInt16 or String", name);
    }
    return type;
  }

  private Variant matrix() throws XMLStreamException {
    BuiltInType type = BuiltInType.VARIANT;
    List<?> dimensions = List.of();
    List<?> elements = List.of();
    int seen = 0;
    for (String name = in.nextMember(); name != null; name = in.nextMember()) {
      seen = reading.enter("Matrix", List.of("Dimensions", "Elements"), name, seen);
      if (name.equals("Dimensions")) {
        dimensions = array(Slot.elementOf(BuiltInType.INT32));
      } else {
        String first = in.nextMember();
        boolean isList = first != null && first.startsWith(LIST);
        type = first == null ? type : builtInType(isList ? first.substring(LIST.length()) : first);
        elements = array(Slot.elementOf(type), isList ? in.nextMember() : first);
        if (isList) {
          in.end();
        }
      }
      reading.trail.leave();
    }
    return Reading.variant(type, elements, dimensions);
  }
}
