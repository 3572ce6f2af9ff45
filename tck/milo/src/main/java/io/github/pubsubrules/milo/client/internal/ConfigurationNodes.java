package io.github.pubsubrules.milo.client.internal;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSetMultimap;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.mapping.internal.ValueClasses;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.ContentFilter;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedEventsDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.publisher.SimpleAttributeOperand;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.PubSubState;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetRefDataType;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Reads a configuration from the nodes, for a server without a working file. It leaves out security
 * groups, push targets and DataSetClasses, and says which other members had no node.
 */
public final class ConfigurationNodes {

  private static final NodeId MIRROR = NodeId.of(0, 15635);
  private static final NodeId MIRROR_OBJECT_TYPE = NodeId.of(0, 15127);
  private static final String SUBSCRIBED_DATA_SET = "SubscribedDataSet";

  /** The way to the values. */
  public interface Values {
    /** Returns one answer for each Variable. */
    List<Answer> read(List<Child> variables);
  }

  private final ModelNodes nodes;
  private final NodeMembers members;

  public ConfigurationNodes(ModelNodes nodes, Values values) {
    this.nodes = nodes;
    this.members = new NodeMembers(nodes, values);
  }

  /**
   * Reads the root, and the connections, data sets and folders at the top whose names pass, each
   * with all that it holds.
   */
  public NodeReading read(Predicate<String> names) {
    return new Walk(names).read();
  }

  /** Returns the State of the root or an element, if it can be read. */
  public Optional<PubSubState> stateOf(ObjectPath object) {
    return nodes.find(object).flatMap(members::state);
  }

  /** Returns the value of an Object's Variable, if it can be read. */
  public Optional<WireValue> valueOf(ObjectPath object, String variable) {
    return nodes.find(object).flatMap(node -> members.value(node, variable));
  }

  private final class Walk {
    private final Predicate<String> wanted;
    private final ImmutableList.Builder<ObjectPath> folders = ImmutableList.builder();
    private final ImmutableSetMultimap.Builder<ObjectPath, String> unshown =
        ImmutableSetMultimap.builder();
    // A writer's data set and a reader's standalone one show only as references between nodes.
    private final Map<NodeId, String> dataSetOfWriter = new HashMap<>();
    private final Map<NodeId, String> standaloneOfComponent = new HashMap<>();

    Walk(Predicate<String> wanted) {
      this.wanted = wanted;
    }

    NodeReading read() {
      Optional<Child> root = nodes.root();
      Map<String, Object> known = new HashMap<>();
      known.put("PublishedDataSets", inFolders(ObjectPath.PUBLISHED_DATA_SETS, this::published));
      known.put("SubscribedDataSets", inFolders(ObjectPath.SUBSCRIBED_DATA_SETS, this::standalone));
      known.put(
          "Connections",
          root.stream()
              .flatMap(node -> nodes.elementsIn(node, ElementKind.CONNECTION).stream())
              .filter(node -> wanted.test(node.name()))
              .map(this::connection)
              .toList());
      PubSubConfiguration2DataType configuration =
          root.map(
                  node ->
                      members.read(
                          ValueClasses.configuration(), node, known, unshownOf(ObjectPath.ROOT)))
              .orElse(PubSubConfiguration2DataType.empty());
      return new NodeReading(configuration, folders.build(), unshown.build());
    }

    private Consumer<String> unshownOf(ObjectPath object) {
      return member -> unshown.put(object, member);
    }

    private <T> List<T> inFolders(ObjectPath top, BiFunction<Child, ObjectPath, T> reader) {
      List<T> dataSets = new ArrayList<>();
      for (Placed found : nodes.beneath(top, wanted)) {
        if (found.path().form() == ObjectPath.Form.FOLDER) {
          folders.add(found.path());
        } else {
          dataSets.add(reader.apply(found.node(), found.parent()));
        }
      }
      return dataSets;
    }

    private <T> T element(Class<T> type, ElementPath path, Child node, Map<String, ?> known) {
      return type.cast(
          members.read(
              ValueClasses.find(type).orElseThrow(),
              node,
              ImmutableMap.<String, Object>builder()
                  .put("Name", path.name())
                  .putAll(known)
                  .buildOrThrow(),
              unshownOf(ObjectPath.of(path))));
    }

    private PublishedDataSetDataType published(Child node, ObjectPath folder) {
      ElementPath path = ElementPath.of(ElementKind.PUBLISHED_DATA_SET, node.name());
      nodes.children(node).stream()
          .filter(Child::isWriterOfDataSet)
          .forEach(writer -> dataSetOfWriter.put(writer.nodeId(), node.name()));
      Map<String, Object> known = new HashMap<>(Map.of("DataSetFolder", folder.names()));
      nodes
          .child(node, "ExtensionFields")
          .ifPresent(fields -> known.put("ExtensionFields", pairsOf(fields)));
      DataSetMetaDataType metaData =
          members
              .value(node, "DataSetMetaData")
              .flatMap(value -> value.structure(DataSetMetaDataType.class))
              .orElse(null);
      if (metaData != null) {
        known.put("DataSetMetaData", metaData);
      }
      source(node, metaData != null && metaData.fields().isEmpty())
          .ifPresent(source -> known.put("DataSetSource", source));
      return element(PublishedDataSetDataType.class, path, node, known);
    }

    private List<KeyValuePair> pairsOf(Child object) {
      return members
          .values(nodes.children(object).stream().filter(Child::isProperty).toList())
          .entrySet()
          .stream()
          .map(pair -> KeyValuePair.of(pair.getKey().browseName(), pair.getValue().variant()))
          .toList();
    }

    private Optional<ExtensionObject> events(Child dataSet) {
      Optional<NodeId> notifier =
          members.value(dataSet, "EventNotifier").flatMap(value -> value.scalar(NodeId.class));
      Optional<List<SimpleAttributeOperand>> fields =
          members
              .value(dataSet, "SelectedFields")
              .flatMap(value -> value.structures(SimpleAttributeOperand.class));
      Optional<ContentFilter> filter =
          members
              .value(dataSet, "Filter")
              .flatMap(
                  value ->
                      value.isNull()
                          ? Optional.of(ContentFilter.of())
                          : value.structure(ContentFilter.class));
      if (notifier.isEmpty() || fields.isEmpty() || filter.isEmpty()) {
        return Optional.empty();
      }
      return Optional.of(
          PublishedEventsDataType.of(notifier.get(), fields.get(), filter.get())
              .toDataSetSource()
              .structure());
    }

    private Optional<?> source(Child dataSet, boolean hasNoFields) {
      if (nodes.child(dataSet, "SelectedFields").isPresent()) {
        return events(dataSet);
      }
      // There is one entry for each field, and some servers crash when they are asked for none.
      if (hasNoFields) {
        return nodes
            .child(dataSet, "PublishedData")
            .map(any -> PublishedDataItemsDataType.of(List.of()));
      }
      return members
          .value(dataSet, "PublishedData")
          .flatMap(value -> value.structures(PublishedVariableDataType.class))
          .map(PublishedDataItemsDataType::of);
    }

    private StandaloneSubscribedDataSetDataType standalone(Child node, ObjectPath folder) {
      ElementPath path = ElementPath.of(ElementKind.SUBSCRIBED_DATA_SET, node.name());
      Map<String, Object> known = new HashMap<>(Map.of("DataSetFolder", folder.names()));
      Optional<Child> component = nodes.child(node, SUBSCRIBED_DATA_SET);
      component
          .flatMap(found -> subscribed(found, path))
          .ifPresent(dataSet -> known.put(SUBSCRIBED_DATA_SET, dataSet));
      component.ifPresent(found -> standaloneOfComponent.put(found.nodeId(), node.name()));
      return element(StandaloneSubscribedDataSetDataType.class, path, node, known);
    }

    private Optional<?> subscribed(Child component, ElementPath owner) {
      String standalone = standaloneOfComponent.get(component.nodeId());
      if (standalone != null) {
        return Optional.of(StandaloneSubscribedDataSetRefDataType.of(standalone));
      }
      if (component.type().equals(MIRROR_OBJECT_TYPE)) {
        // The roles are an attribute that few servers let a client read.
        unshown.put(ObjectPath.of(owner), "SubscribedDataSetMirrorDataType.RolePermissions");
        return nodes.children(component).stream()
            .filter(child -> !child.isVariable())
            .findFirst()
            .map(
                parent ->
                    ExtensionObject.of(
                        MIRROR,
                        Map.of("ParentNodeName", Variant.of(BuiltInType.STRING, parent.name()))));
      }
      return members
          .value(component, "TargetVariables")
          .flatMap(
              value ->
                  value.isNull()
                      ? Optional.<Object>of(ExtensionObject.NULL)
                      : value
                          .structures(FieldTargetDataType.class)
                          .map(TargetVariablesDataType::of));
    }

    private <T> List<T> children(
        Child parent,
        ElementPath path,
        ElementKind kind,
        BiFunction<Child, ElementPath, T> reader) {
      return nodes.elementsIn(parent, kind).stream()
          .map(node -> reader.apply(node, path.child(kind, node.name())))
          .toList();
    }

    private PubSubConnectionDataType connection(Child node) {
      ElementPath path = ElementPath.of(ElementKind.CONNECTION, node.name());
      return element(
          PubSubConnectionDataType.class,
          path,
          node,
          Map.of(
              "WriterGroups", children(node, path, ElementKind.WRITER_GROUP, this::writerGroup),
              "ReaderGroups", children(node, path, ElementKind.READER_GROUP, this::readerGroup)));
    }

    private WriterGroupDataType writerGroup(Child node, ElementPath path) {
      return element(
          WriterGroupDataType.class,
          path,
          node,
          Map.of("DataSetWriters", children(node, path, ElementKind.WRITER, this::writer)));
    }

    private DataSetWriterDataType writer(Child node, ElementPath path) {
      String dataSet = dataSetOfWriter.get(node.nodeId());
      return element(
          DataSetWriterDataType.class,
          path,
          node,
          dataSet == null ? Map.of() : Map.of("DataSetName", dataSet));
    }

    private ReaderGroupDataType readerGroup(Child node, ElementPath path) {
      return element(
          ReaderGroupDataType.class,
          path,
          node,
          Map.of("DataSetReaders", children(node, path, ElementKind.READER, this::reader)));
    }

    private DataSetReaderDataType reader(Child node, ElementPath path) {
      Map<String, Object> known = new HashMap<>();
      nodes
          .child(node, SUBSCRIBED_DATA_SET)
          .flatMap(component -> subscribed(component, path))
          .ifPresent(dataSet -> known.put(SUBSCRIBED_DATA_SET, dataSet));
      return element(DataSetReaderDataType.class, path, node, known);
    }
  }
}
