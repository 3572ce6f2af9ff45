package io.github.pubsubrules.files.internal.text;

import static com.google.common.base.Preconditions.checkArgument;
import static io.github.pubsubrules.internal.Text.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.pubsubrules.files.internal.CodecException;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExpandedNodeId;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import java.net.URLDecoder;

/** The text forms of NodeIds, ExpandedNodeIds and QualifiedNames (OPC 10000-6, 5.1.12). */
final class IdText {
  static final String BY_URI = "nsu=";

  private IdText() {}

  static NodeId nodeId(String text, Namespaces namespaces) {
    if (text.startsWith(BY_URI)) {
      NodeId local = NodeId.parse(afterPrefix(text));
      if (local.namespaceIndex() != 0) {
        throw new CodecException(quote(text) + " has two namespaces");
      }
      return local.withNamespaceIndex(namespaces.indexOf(uri(text)));
    }
    NodeId id = text.isEmpty() ? NodeId.NULL : NodeId.parse(text);
    namespaces.use(id.namespaceIndex());
    return id;
  }

  /** Reads an ExpandedNodeId, whose URI stays a URI. */
  static ExpandedNodeId expandedNodeId(String text, Namespaces namespaces) {
    ExpandedNodeId.Builder id = ExpandedNodeId.builder();
    String rest = text;
    checkArgument(!rest.startsWith("svu="), "a file has no table of servers, so give svr=INDEX");
    if (rest.startsWith("svr=")) {
      id.serverIndex((Long) ScalarText.integer(BuiltInType.UINT32, prefixValue(rest)));
      rest = afterPrefix(rest);
    }
    if (rest.startsWith(BY_URI)) {
      return id.namespaceUri(uri(rest)).nodeId(NodeId.parse(afterPrefix(rest))).build();
    }
    return id.nodeId(nodeId(rest, namespaces)).build();
  }

  static String of(ExpandedNodeId id) {
    return (id.serverIndex() == 0 ? "" : "svr=" + id.serverIndex() + ";")
        + (id.namespaceUri().isEmpty() ? "" : prefix(id.namespaceUri()))
        + id.nodeId();
  }

  static QualifiedName qualifiedName(String text, Namespaces namespaces) {
    if (text.startsWith(BY_URI)) {
      return QualifiedName.of(namespaces.indexOf(uri(text)), afterPrefix(text));
    }
    QualifiedName name = QualifiedName.parse(text);
    namespaces.use(name.namespaceIndex());
    return name;
  }

  /** Returns {@code nsu=URI;}. */
  static String prefix(String uri) {
    return BY_URI + uri.replace("%", "%25").replace(";", "%3B") + ";";
  }

  private static String uri(String text) {
    String encoded = prefixValue(text);
    try {
      // URLDecoder reads forms, where a plus is a space. In a URI it is a plus.
      return encoded.indexOf('%') < 0
          ? encoded
          : URLDecoder.decode(encoded.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      throw new CodecException(
          "in " + quote(encoded) + ", two hexadecimal digits must follow a percent sign");
    }
  }

  private static String prefixValue(String text) {
    return text.substring(BY_URI.length(), endOfPrefix(text));
  }

  private static String afterPrefix(String text) {
    return text.substring(endOfPrefix(text) + 1);
  }

  private static int endOfPrefix(String text) {
    int end = text.indexOf(';');
    if (end < 0) {
      throw new CodecException(quote(text) + " lacks a semicolon after its first part");
    }
    return end;
  }
}
