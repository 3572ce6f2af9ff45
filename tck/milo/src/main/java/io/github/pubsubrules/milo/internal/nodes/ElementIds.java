package io.github.pubsubrules.milo.internal.nodes;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import com.google.common.hash.Hashing;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;

/**
 * NodeIds made of names, such as {@code PubSub/Writer/Line/Fast/W1#Status#State}.
 *
 * <p>They are the same after a restart. Names are escaped, so no two elements share an id, and an
 * id that would grow long becomes a hash.
 */
public final class ElementIds {
  /** Stands before each browse name on the way from an element's Object to one of its members. */
  static final char MEMBER = '#';

  private static final String PREFIX = "PubSub/";
  private static final int USUAL_LENGTH = 64;
  private static final int MAX_LENGTH = 1024;
  private static final int MAX_BROWSE_NAME = 512;
  private static final CharMatcher CONTROL = CharMatcher.javaIsoControl();

  private final UShort namespace;

  public ElementIds(UShort namespace) {
    this.namespace = namespace;
  }

  /** Returns the start of the ids of one kind of node. */
  static String root(String kind) {
    return PREFIX + kind;
  }

  private static String below(String root, List<String> names) {
    StringBuilder id = new StringBuilder(USUAL_LENGTH).append(root);
    for (String name : names) {
      if (id.append('/').append(escape(name)).length() > MAX_LENGTH) {
        id.replace(0, id.length(), PREFIX + hash(id.toString()));
      }
    }
    return id.toString();
  }

  static String child(String parent, String name) {
    return below(parent, List.of(name));
  }

  static String child(String parent, io.github.pubsubrules.ua.QualifiedName name) {
    return child(parent, name.namespaceIndex() + ":" + name.name());
  }

  private static String escape(String name) {
    int plain = 0;
    while (plain < name.length() && !isReserved(name.charAt(plain))) {
      plain++;
    }
    if (plain == name.length()) {
      return name;
    }
    StringBuilder escaped = new StringBuilder();
    for (char unit : Lists.charactersOf(name)) {
      escaped.append(
          isReserved(unit) ? "%" + HexFormat.of().toHexDigits((byte) unit) : String.valueOf(unit));
    }
    return escaped.toString();
  }

  // Not a CharMatcher: every id of a large update passes here, and its virtual calls showed.
  private static boolean isReserved(char unit) {
    return unit == '%' || unit == '/' || unit == MEMBER || Character.isISOControl(unit);
  }

  static String of(ElementPath path) {
    // Spelled out, because clients may store these ids.
    return below(
        switch (path.kind()) {
          case CONNECTION -> PREFIX + "Connection";
          case WRITER_GROUP -> PREFIX + "WriterGroup";
          case READER_GROUP -> PREFIX + "ReaderGroup";
          case WRITER -> PREFIX + "Writer";
          case READER -> PREFIX + "Reader";
          case PUBLISHED_DATA_SET -> PREFIX + "PublishedDataSet";
          case SUBSCRIBED_DATA_SET -> PREFIX + "SubscribedDataSet";
          case SECURITY_GROUP, PUSH_TARGET ->
              throw new IllegalArgumentException(path + " has no node");
        },
        path.names());
  }

  /** Returns the id of a folder below one of the two top folders. */
  static String ofFolder(ObjectPath folder) {
    return below(
        root(holdsPublished(folder) ? "PublishedFolder" : "SubscribedFolder"), folder.names());
  }

  private static boolean holdsPublished(ObjectPath folder) {
    return folder.folderKind().orElseThrow() == ElementKind.PUBLISHED_DATA_SET;
  }

  static String ofExtensionField(ObjectPath field) {
    return child(
        below(root("ExtensionField"), field.names()), field.extensionFieldName().orElseThrow());
  }

  /** Returns the id of the Object that has a mirror's Variables. */
  static String ofMirror(ObjectPath mirror) {
    ElementKind owner = mirror.parent().flatMap(ObjectPath::element).orElseThrow().kind();
    return below(
        root(owner == ElementKind.READER ? "ReaderMirror" : "DataSetMirror"), mirror.names());
  }

  /** Returns the NodeId of a member that an element's type declares. */
  NodeId memberId(ElementPath element, String browseName) {
    return nodeId(of(element) + MEMBER + browseName);
  }

  static boolean hasNode(ElementKind kind) {
    return kind != ElementKind.SECURITY_GROUP && kind != ElementKind.PUSH_TARGET;
  }

  public NodeId nodeId(ElementPath path) {
    return hasNode(path.kind()) ? nodeId(of(path)) : NodeId.NULL_VALUE;
  }

  /** Returns the NodeId that an Object has while it exists; the null NodeId if it never has one. */
  public NodeId nodeId(ObjectPath object) {
    return switch (object.form()) {
      case ROOT -> NodeIds.PublishSubscribe;
      case FOLDER -> folderId(object);
      case ELEMENT -> nodeId(object.element().orElseThrow());
      case EXTENSION_FIELD -> nodeId(ofExtensionField(object));
      case MIRROR -> nodeId(ofMirror(object));
      case OTHER, UNKNOWN -> NodeId.NULL_VALUE;
    };
  }

  private NodeId folderId(ObjectPath folder) {
    if (!folder.names().isEmpty()) {
      return nodeId(ofFolder(folder));
    }
    return holdsPublished(folder)
        ? NodeIds.PublishSubscribe_PublishedDataSets
        : NodeIds.PublishSubscribe_SubscribedDataSets;
  }

  NodeId nodeId(String id) {
    return new NodeId(namespace, id);
  }

  /**
   * Returns a name as a browse name, which has at most 512 characters and no control character (OPC
   * 10000-3, 8.3). Any other name is made to fit, and ends in a hash that keeps it apart.
   */
  QualifiedName browseName(String name) {
    if (name.length() <= MAX_BROWSE_NAME && CONTROL.matchesNoneOf(name)) {
      return new QualifiedName(namespace, name);
    }
    String hash = hash(name);
    int end = Math.min(name.length(), MAX_BROWSE_NAME - hash.length());
    if (Character.isHighSurrogate(name.charAt(end - 1))) {
      end--;
    }
    return new QualifiedName(
        namespace, CONTROL.replaceFrom(name.substring(0, end), '\uFFFD') + hash);
  }

  /** Makes a name fit in the same way, and leaves it in its namespace. */
  QualifiedName browseName(io.github.pubsubrules.ua.QualifiedName name) {
    return new QualifiedName(name.namespaceIndex(), browseName(name.name()).name());
  }

  private static String hash(String text) {
    return "%" + Hashing.sha256().hashUnencodedChars(text);
  }

  /** Returns the text of a NodeId, if it is one of ours, whether or not its node exists. */
  public Optional<String> text(NodeId nodeId) {
    return nodeId.getIdentifier() instanceof String id
            && id.startsWith(PREFIX)
            && nodeId.getNamespaceIndex().equals(namespace)
        ? Optional.of(id)
        : Optional.empty();
  }
}
