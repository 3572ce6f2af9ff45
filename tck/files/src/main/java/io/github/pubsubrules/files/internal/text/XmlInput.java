package io.github.pubsubrules.files.internal.text;

import static io.github.pubsubrules.internal.Text.quote;

import com.google.common.base.Strings;
import io.github.pubsubrules.files.internal.CodecException;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.ua.BuiltInType;
import java.io.Reader;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The elements and text of an XML file. No DTD and no external entity is read. */
final class XmlInput {
  static final String UA_TYPES = "http://opcfoundation.org/UA/2008/02/Types.xsd";

  /** The processing instruction that stands for a character which XML cannot hold. */
  static final String CHARACTER = "char";

  private static final int MAX_DEPTH = 1000;

  private final XMLStreamReader parser;

  XmlInput(Reader text) throws XMLStreamException {
    // The JDK's own, so that no other on the class path changes what is safe.
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Later JDKs have limits that sound files exceed. Without a DTD, an entity is one character.
    factory.setProperty("jdk.xml.maxElementDepth", MAX_DEPTH);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    parser = factory.createXMLStreamReader(text);
  }

  /** Returns the parser, to copy an element that is not ours. */
  XMLStreamReader parser() {
    return parser;
  }

  String position() {
    return position(parser.getLocation());
  }

  static String position(@Nullable Location location) {
    return location == null
        ? Reading.position(1, 1)
        : Reading.position(location.getLineNumber(), location.getColumnNumber());
  }

  static String explain(XMLStreamException e) {
    String message = String.valueOf(e.getMessage());
    String lead = "Message: ";
    return message.contains(lead)
        ? message.substring(message.indexOf(lead) + lead.length())
        : message;
  }

  String name() {
    return parser.getLocalName();
  }

  String namespace() {
    return Strings.nullToEmpty(parser.getNamespaceURI());
  }

  /** Moves into the next child element and returns its name, or null at the parent's end. */
  @Nullable String nextChild() throws XMLStreamException {
    while (true) {
      switch (parser.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          return parser.getLocalName();
        }
        case XMLStreamConstants.END_ELEMENT, XMLStreamConstants.END_DOCUMENT -> {
          return null;
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
          if (!parser.isWhiteSpace()) {
            throw new CodecException("elements are needed, not " + quote(parser.getText().strip()));
          }
        }
        default -> {}
      }
    }
  }

  /** Is {@link #nextChild} for the standard's elements, none of which has attributes. */
  @Nullable String nextMember() throws XMLStreamException {
    String name = nextChild();
    if (name != null) {
      checkAttributes();
    }
    return name;
  }

  /** Lets xsi:nil pass, since an element without content is null anyway. */
  void checkAttributes() {
    for (int i = 0; i < parser.getAttributeCount(); i++) {
      String namespace = parser.getAttributeNamespace(i);
      if (!XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI.equals(namespace)
          && !XMLConstants.XML_NS_URI.equals(namespace)) {
        throw new CodecException(
            "%s has no attribute %s; its members are elements"
                .formatted(Text.show(name()), quote(parser.getAttributeLocalName(i))));
      }
    }
  }

  /** Moves to the end of an element that can have only the child that was just read. */
  void end() throws XMLStreamException {
    String surplus = nextChild();
    if (surplus != null) {
      throw new CodecException("only one element belongs here, and " + quote(surplus) + " follows");
    }
  }

  /** Reads the rest of an element that has only text. */
  String text() throws XMLStreamException {
    String first = "";
    StringBuilder joined = null;
    for (int event = parser.next();
        event != XMLStreamConstants.END_ELEMENT;
        event = parser.next()) {
      String piece = piece(event);
      if (joined != null) {
        joined.append(piece);
      } else if (first.isEmpty()) {
        first = piece;
      } else {
        joined = new StringBuilder(first).append(piece);
      }
    }
    return joined == null ? first : joined.toString();
  }

  private String piece(int event) {
    return switch (event) {
      case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE ->
          parser.getText();
      case XMLStreamConstants.PROCESSING_INSTRUCTION ->
          parser.getPITarget().equals(CHARACTER) ? character(parser.getPIData().strip()) : "";
      case XMLStreamConstants.START_ELEMENT ->
          throw new CodecException("text is needed, not the element " + quote(name()));
      default -> "";
    };
  }

  private static String character(String code) {
    char unit = (char) ((Long) ScalarText.integer(BuiltInType.UINT16, code)).intValue();
    return ScalarText.checkSurrogates(String.valueOf(unit));
  }

  /** Reads the rest of an element that wraps its text in one child, as a Guid does. */
  String wrappedText(Object owner, String child) throws XMLStreamException {
    String name = nextMember();
    if (name == null) {
      return "";
    }
    if (!name.equals(child)) {
      throw Members.unknown(owner.toString(), name, List.of(child));
    }
    String text = text();
    end();
    return text;
  }
}
