package io.github.pubsubrules.method;

import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.ua.NodeId;
import java.util.Optional;

/**
 * A standard ObjectType that has methods, such as PublishedDataItemsType. Later releases may add
 * more.
 */
public enum ObjectType {
  /** PublishSubscribeType, the root. */
  PUBLISH_SUBSCRIBE(14416, ""),
  /** PubSubConnectionType. */
  CONNECTION(14209, ""),
  /** WriterGroupType. */
  WRITER_GROUP(17725, ""),
  /** ReaderGroupType. */
  READER_GROUP(17999, ""),
  /** PubSubStatusType, below the root and each connection, group, writer and reader. */
  STATUS(14643, "Status"),
  /** SubscribedDataSetFolderType, a folder of standalone subscribed data sets. */
  SUBSCRIBED_DATA_SET_FOLDER(23795, ""),
  /** PubSubConfigurationType, the configuration file below the root. */
  CONFIGURATION_FILE(25482, "PubSubConfiguration"),
  /** DataSetFolderType, a folder of published data sets. */
  DATA_SET_FOLDER(14477, ""),
  /** PublishedDataItemsType, a published data set of Variables. */
  PUBLISHED_DATA_ITEMS(14534, ""),
  /** DataSetReaderType. */
  DATA_SET_READER(15306, ""),
  /** TargetVariablesType, the list of a reader or of a standalone subscribed data set. */
  TARGET_VARIABLES(15111, "SubscribedDataSet"),
  /** PublishedEventsType, a published data set of events. */
  PUBLISHED_EVENTS(14572, ""),
  /** ExtensionFieldsType, below a published data set of any kind. */
  EXTENSION_FIELDS(15489, "ExtensionFields");

  private final long id;
  private final String component;

  ObjectType(long id, String component) {
    this.id = id;
    this.component = component;
  }

  /** Returns the NodeId of the ObjectType. */
  public NodeId nodeId() {
    return NodeId.of(0, id);
  }

  /**
   * Returns the browse name under which a call's Object has its instance of this type; nothing if
   * that Object is the instance itself.
   */
  public Optional<String> component() {
    return component.isEmpty() ? Optional.empty() : Optional.of(component);
  }

  /** Returns whether the Object at a path can be, or have as its component, one of this type. */
  public boolean suits(ObjectPath object) {
    return switch (this) {
      case PUBLISH_SUBSCRIBE, CONFIGURATION_FILE -> object.equals(ObjectPath.ROOT);
      case CONNECTION -> is(object, ElementKind.CONNECTION);
      case WRITER_GROUP -> is(object, ElementKind.WRITER_GROUP);
      case READER_GROUP -> is(object, ElementKind.READER_GROUP);
      case STATUS ->
          object.equals(ObjectPath.ROOT)
              || object.element().filter(element -> Elements.hasState(element.kind())).isPresent();
      case SUBSCRIBED_DATA_SET_FOLDER -> isFolderOf(object, ElementKind.SUBSCRIBED_DATA_SET);
      case DATA_SET_FOLDER -> isFolderOf(object, ElementKind.PUBLISHED_DATA_SET);
      case PUBLISHED_DATA_ITEMS, PUBLISHED_EVENTS, EXTENSION_FIELDS ->
          is(object, ElementKind.PUBLISHED_DATA_SET);
      case DATA_SET_READER -> is(object, ElementKind.READER);
      case TARGET_VARIABLES ->
          is(object, ElementKind.READER) || is(object, ElementKind.SUBSCRIBED_DATA_SET);
    };
  }

  private static boolean is(ObjectPath object, ElementKind kind) {
    return object.element().filter(element -> element.kind() == kind).isPresent();
  }

  private static boolean isFolderOf(ObjectPath object, ElementKind kind) {
    return object.folderKind().equals(Optional.of(kind));
  }
}
