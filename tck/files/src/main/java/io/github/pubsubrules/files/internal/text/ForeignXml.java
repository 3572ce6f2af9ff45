package io.github.pubsubrules.files.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.base.Utf8;
import com.google.common.escape.Escaper;
import com.google.common.escape.Escapers;
import com.google.common.xml.XmlEscapers;
import io.github.pubsubrules.files.internal.Budget;
import io.github.pubsubrules.files.internal.CodecException;
import io.github.pubsubrules.ua.ByteString;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * XML that is not the standard's: a vendor's structure, or an XmlElement value.
 *
 * <p>A file holds it as an element where reading that gives the same bytes again. Any other content
 * lies in Base64 inside an element of ours.
 */
final class ForeignXml {
  private static final String VERBATIM = "Verbatim";
  private static final String VERBATIM_NAMESPACE = "urn:io.github.pubsubrules:verbatim";

  private static final Escaper TEXT =
      Escapers.builder()
          .addEscape('&', "&amp;")
          .addEscape('<', "&lt;")
          .addEscape('>', "&gt;")
          .addEscape('\r', "&#xD;")
          .build();

  private final XMLStreamReader in;
  private final StringBuilder out = new StringBuilder();

  /** What the copy has declared: for each open element, the URIs by prefix. */
  private final Deque<Map<String, String>> scopes = new ArrayDeque<>();

  private ForeignXml(XMLStreamReader in) {
    this.in = in;
  }

  /** Reads the element at hand, as bytes that stand alone. */
  static ByteString read(XmlInput in) throws XMLStreamException {
    if (isVerbatim(in)) {
      return ScalarText.byteString(in.text());
    }
    return ByteString.of(new ForeignXml(in.parser()).copy().getBytes(UTF_8));
  }

  private static boolean isVerbatim(XmlInput in) {
    return in.name().equals(VERBATIM) && in.namespace().equals(VERBATIM_NAMESPACE);
  }

  /**
   * Returns the element that {@link #read} turns into these bytes, in a file whose default
   * namespace is the standard's.
   */
  static String toElement(byte[] xml) {
    String text = new String(xml, UTF_8);
    if (Utf8.isWellFormed(xml) && text.startsWith("<") && !text.startsWith("<!")) {
      String element = undeclareDefault(text);
      if (readsBackAs(element, text)) {
        return element;
      }
    }
    return "<%s xmlns=\"%s\">%s</%s>"
        .formatted(
            VERBATIM, VERBATIM_NAMESPACE, ScalarText.ofByteString(ByteString.of(xml)), VERBATIM);
  }

  private static String undeclareDefault(String xml) {
    int endOfName = CharMatcher.anyOf(" />").indexIn(xml);
    int endOfTag = xml.indexOf('>');
    return endOfTag < 0 || xml.substring(0, endOfTag).contains(" xmlns=\"")
        ? xml
        : xml.substring(0, endOfName) + " xmlns=\"\"" + xml.substring(endOfName);
  }

  private static boolean readsBackAs(String element, String wanted) {
    // As deep as a file can put it, so that the parser's limit on depth holds there too.
    int depth = 400;
    String around = "<a xmlns=\"" + XmlInput.UA_TYPES + "\">" + "<a>".repeat(depth);
    try {
      XmlInput in = new XmlInput(new StringReader(around + element + "</a>".repeat(depth + 1)));
      for (int i = 0; i <= depth; i++) {
        in.nextChild();
      }
      return in.nextChild() != null
          && !isVerbatim(in)
          && !(in.namespace().equals(XmlInput.UA_TYPES) && XmlReader.isStandardBody(in.name()))
          && new ForeignXml(in.parser()).copy().equals(wanted);
    } catch (XMLStreamException | CodecException e) {
      return false;
    }
  }

  private String copy() throws XMLStreamException {
    boolean isTagOpen = false;
    for (int event = in.getEventType(); ; event = in.next()) {
      boolean isEnd = event == XMLStreamConstants.END_ELEMENT;
      if (isTagOpen) {
        out.append(isEnd ? "/>" : ">");
      }
      switch (event) {
        case XMLStreamConstants.START_ELEMENT -> startTag();
        case XMLStreamConstants.END_ELEMENT -> {
          out.append(isTagOpen ? "" : "</" + name(in.getPrefix(), in.getLocalName()) + ">");
          scopes.pop();
        }
        case XMLStreamConstants.COMMENT -> out.append("<!--").append(in.getText()).append("-->");
        case XMLStreamConstants.PROCESSING_INSTRUCTION ->
            out.append("<?").append((in.getPITarget() + " " + in.getPIData()).strip()).append("?>");
        default -> out.append(TEXT.escape(in.getText()));
      }
      // A declaration from outside is repeated wherever it is used.
      Budget.checkSize(out.length());
      if (scopes.isEmpty()) {
        return out.toString();
      }
      isTagOpen = event == XMLStreamConstants.START_ELEMENT;
    }
  }

  private void startTag() {
    out.append('<').append(name(in.getPrefix(), in.getLocalName()));
    scopes.push(new HashMap<>());
    for (int i = 0; i < in.getNamespaceCount(); i++) {
      declare(in.getNamespacePrefix(i), in.getNamespaceURI(i));
    }
    declare(in.getPrefix(), in.getNamespaceURI());
    for (int i = 0; i < in.getAttributeCount(); i++) {
      if (!Strings.isNullOrEmpty(in.getAttributePrefix(i))) {
        declare(in.getAttributePrefix(i), in.getAttributeNamespace(i));
      }
    }
    for (int i = 0; i < in.getAttributeCount(); i++) {
      attribute(
          name(in.getAttributePrefix(i), in.getAttributeLocalName(i)), in.getAttributeValue(i));
    }
  }

  /** Declares a prefix, unless the copy has it so already. */
  private void declare(@Nullable String givenPrefix, @Nullable String givenUri) {
    String prefix = Strings.nullToEmpty(givenPrefix);
    String uri = Strings.nullToEmpty(givenUri);
    if (!prefix.equals(XMLConstants.XML_NS_PREFIX) && !uri.equals(declared(prefix))) {
      scopes.getFirst().put(prefix, uri);
      attribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, uri);
    }
  }

  private String declared(String prefix) {
    for (Map<String, String> scope : scopes) {
      String uri = scope.get(prefix);
      if (uri != null) {
        return uri;
      }
    }
    return "";
  }

  private void attribute(String name, String value) {
    out.append(' ').append(name).append("=\"");
    out.append(XmlEscapers.xmlAttributeEscaper().escape(value)).append('"');
  }

  private static String name(@Nullable String prefix, String localName) {
    return Strings.isNullOrEmpty(prefix) ? localName : prefix + ":" + localName;
  }
}
