package io.github.pubsubrules.milo.client.internal;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableSet;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.ua.NodeId;
import java.util.Arrays;
import java.util.Optional;

/** The standard ObjectTypes of the elements, and of the folders that hold them. */
final class ElementTypes {
  /**
   * DataSetFolderType, SubscribedDataSetFolderType, SecurityGroupFolderType and
   * PubSubKeyPushTargetFolderType.
   */
  private static final ImmutableSet<NodeId> FOLDERS = standard(14477, 23795, 15452, 25346);

  private ElementTypes() {}

  static boolean isFolder(Child node) {
    return FOLDERS.contains(node.type());
  }

  /** Returns whether a node that was found by an element's name can be that element. */
  static boolean mayBe(Child node, ElementKind kind) {
    return node.mayBeOf(typesOf(kind));
  }

  /** Returns whether a node is such an element: by its type, or by its reference if a vendor's. */
  static boolean is(Child node, ElementKind kind) {
    return typesOf(kind).contains(node.type())
        || (mayBe(node, kind)
            && switch (kind) {
              case CONNECTION -> standard(14476).contains(node.reference());
              case WRITER_GROUP -> standard(18804).contains(node.reference());
              case WRITER -> standard(15296).contains(node.reference());
              case READER_GROUP -> standard(18805).contains(node.reference());
              case READER -> standard(15297).contains(node.reference());
              // Their folders hold no other Objects.
              case PUBLISHED_DATA_SET, SUBSCRIBED_DATA_SET, SECURITY_GROUP, PUSH_TARGET -> true;
            });
  }

  private static ImmutableSet<NodeId> typesOf(ElementKind kind) {
    return switch (kind) {
      case CONNECTION -> standard(14209);
      case WRITER_GROUP -> standard(17725);
      case WRITER -> standard(15298);
      case READER_GROUP -> standard(17999);
      case READER -> standard(15306);
      case PUBLISHED_DATA_SET -> standard(14509, 14534, 14572);
      case SUBSCRIBED_DATA_SET -> standard(23828);
      case SECURITY_GROUP -> standard(15471);
      case PUSH_TARGET -> standard(25337);
    };
  }

  /**
   * Returns the name of the root's folder for a kind; nothing for a connection and what it holds.
   */
  static Optional<String> topFolder(ElementKind kind) {
    return switch (kind) {
      case PUBLISHED_DATA_SET -> Optional.of("PublishedDataSets");
      case SUBSCRIBED_DATA_SET -> Optional.of("SubscribedDataSets");
      case SECURITY_GROUP -> Optional.of("SecurityGroups");
      case PUSH_TARGET -> Optional.of("KeyPushTargets");
      case CONNECTION, WRITER_GROUP, WRITER, READER_GROUP, READER -> Optional.empty();
    };
  }

  private static ImmutableSet<NodeId> standard(long... ids) {
    return Arrays.stream(ids).mapToObj(id -> NodeId.of(0, id)).collect(toImmutableSet());
  }
}
