package io.github.pubsubrules.milo;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubGroupDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.PubSubState;

/** Keeps an entry for each element of the configuration, with the references between them. */
final class ElementNodes {
  private static final String SHARED_TARGETS = ElementIds.MEMBER + "SubscribedDataSet";
  private static final String SHARED_META_DATA = ElementIds.MEMBER + "DataSetMetaData";

  private record Element(ElementPath path, Object value) {}

  private final VirtualNodes nodes;
  private final ElementIds ids;
  private final PubSubOptions options;
  private final Folders publishedFolders;
  private final Folders subscribedFolders;
  private final Map<String, Element> elements = new ConcurrentHashMap<>();
  private volatile boolean enabled;

  ElementNodes(VirtualNodes nodes, ElementIds ids, PubSubOptions options) {
    this.nodes = nodes;
    this.ids = ids;
    this.options = options;
    publishedFolders =
        new Folders(
            nodes,
            ids,
            "PublishedFolder",
            NodeIds.PublishSubscribe_PublishedDataSets,
            NodeIds.DataSetFolderType);
    subscribedFolders =
        new Folders(
            nodes,
            ids,
            "SubscribedFolder",
            NodeIds.PublishSubscribe_SubscribedDataSets,
            NodeIds.SubscribedDataSetFolderType);
  }

  /** Makes the folder's methods and the entries of the first configuration. */
  void load(PubSubConfiguration2DataType configuration) {
    DateTime now = DateTime.now();
    ImmutableMap.of(
            "AddPublishedDataItems", NodeIds.DataSetFolderType_AddPublishedDataItems,
            "AddPublishedDataItemsTemplate",
                NodeIds.DataSetFolderType_AddPublishedDataItemsTemplate,
            "RemovePublishedDataSet", NodeIds.DataSetFolderType_RemovePublishedDataSet)
        .forEach(
            (name, declaration) -> {
              String id = ElementIds.root(name);
              Reference link =
                  link(NodeIds.PublishSubscribe_PublishedDataSets, NodeIds.HasComponent, id);
              nodes.put(
                  id,
                  new VirtualNodes.Entry(null, () -> Part.method(declaration), List.of(link), now));
            });
    enabled = configuration.enabled();
    ElementIndex index = new ElementIndex(configuration);
    index.children(Optional.empty()).forEach(path -> refreshTree(path, index, now));
  }

  /** Brings the entries that an outcome names up to date. */
  void follow(UpdateOutcome outcome) {
    DateTime now = DateTime.now();
    ElementIndex index = new ElementIndex(outcome.state().configuration());
    // In an unsound configuration a removal can uncover a namesake, and its children with it.
    ImmutableSet.copyOf(outcome.removed()).forEach(path -> refreshTree(path, index, now));
    Iterables.concat(outcome.added(), outcome.modified())
        .forEach(path -> refresh(path, index, now));
  }

  /** Returns the element that a node is, or is a member of. */
  Optional<ElementPath> owner(NodeId nodeId) {
    return ids.text(nodeId)
        .map(id -> elements.get(Splitter.on(ElementIds.MEMBER).split(id).iterator().next()))
        .map(Element::path);
  }

  private void refreshTree(ElementPath path, ElementIndex index, DateTime now) {
    refresh(path, index, now);
    index.children(Optional.of(path)).forEach(child -> refreshTree(child, index, now));
  }

  private void refresh(ElementPath path, ElementIndex index, DateTime now) {
    if (!ElementIds.hasNode(path.kind())) {
      return;
    }
    String id = ElementIds.of(path);
    Object value = index.find(path).map(ElementNodes::withoutChildren).orElse(null);
    Element old;
    if (value == null) {
      old = elements.remove(id);
      nodes.remove(id);
    } else {
      old = elements.put(id, new Element(path, value));
      nodes.put(
          id,
          new VirtualNodes.Entry(
              path.name(), () -> describe(path, id, value), links(path, id, value, now), now));
    }
    if (old != null && old.value() instanceof PublishedDataSetDataType dataSet) {
      publishedFolders.leave(dataSet.dataSetFolder());
    } else if (old != null && old.value() instanceof StandaloneSubscribedDataSetDataType dataSet) {
      subscribedFolders.leave(dataSet.dataSetFolder());
    }
  }

  /** An entry outlives changes of its children, and must not keep their old values in memory. */
  private static Object withoutChildren(Object value) {
    if (value instanceof PubSubConnectionDataType connection) {
      return connection.withWriterGroups(List.of()).withReaderGroups(List.of());
    }
    if (value instanceof WriterGroupDataType group) {
      return group.withDataSetWriters(List.of());
    }
    return value instanceof ReaderGroupDataType group ? group.withDataSetReaders(List.of()) : value;
  }

  private List<Reference> links(ElementPath path, String id, Object value, DateTime now) {
    NodeId parent = path.parent().map(ids::nodeId).orElse(NodeIds.PublishSubscribe);
    List<Reference> links = new ArrayList<>(2);
    links.add(
        switch (path.kind()) {
          case PUBLISHED_DATA_SET ->
              link(
                  publishedFolders.enter(((PublishedDataSetDataType) value).dataSetFolder(), now),
                  NodeIds.HasComponent,
                  id);
          case SUBSCRIBED_DATA_SET ->
              link(
                  subscribedFolders.enter(
                      ((StandaloneSubscribedDataSetDataType) value).dataSetFolder(), now),
                  NodeIds.HasComponent,
                  id);
          case WRITER_GROUP -> link(parent, NodeIds.HasWriterGroup, id);
          case READER_GROUP -> link(parent, NodeIds.HasReaderGroup, id);
          case WRITER -> link(parent, NodeIds.HasDataSetWriter, id);
          case READER -> link(parent, NodeIds.HasDataSetReader, id);
          default -> link(parent, NodeIds.HasPubSubConnection, id);
        });
    if (value instanceof DataSetWriterDataType writer && !writer.dataSetName().isEmpty()) {
      links.add(
          link(
              ids.nodeId(ElementPath.of(ElementKind.PUBLISHED_DATA_SET, writer.dataSetName())),
              NodeIds.DataSetToWriter,
              id));
    } else if (value instanceof DataSetReaderDataType reader
        && reader.standaloneDataSetName().isPresent()) {
      String dataSet =
          ElementIds.of(
              ElementPath.of(
                  ElementKind.SUBSCRIBED_DATA_SET, reader.standaloneDataSetName().get()));
      links.add(link(ids.nodeId(id), NodeIds.HasComponent, dataSet + SHARED_TARGETS));
      links.add(link(ids.nodeId(id), NodeIds.HasProperty, dataSet + SHARED_META_DATA));
    }
    return links;
  }

  private Reference link(NodeId source, NodeId type, String target) {
    return new Reference(source, type, ids.nodeId(target).expanded(), true);
  }

  private Part describe(ElementPath path, String id, Object value) {
    Supplier<PubSubState> state = () -> state(path);
    return switch (path.kind()) {
      case PUBLISHED_DATA_SET -> ElementParts.dataSet((PublishedDataSetDataType) value);
      case SUBSCRIBED_DATA_SET ->
          ElementParts.standalone(
              (StandaloneSubscribedDataSetDataType) value,
              () -> nodes.isShared(id + SHARED_TARGETS));
      case WRITER_GROUP -> ElementParts.writerGroup((WriterGroupDataType) value, state);
      case READER_GROUP -> ElementParts.readerGroup((ReaderGroupDataType) value, state);
      case WRITER -> ElementParts.writer((DataSetWriterDataType) value, state);
      case READER -> ElementParts.reader((DataSetReaderDataType) value, state);
      default ->
          ElementParts.connection(
              (PubSubConnectionDataType) value, options.transportProfileUris(), state);
    };
  }

  /** Only the host's transport knows whether an element works, so none is ever Operational. */
  private PubSubState state(ElementPath path) {
    Element element = elements.get(ElementIds.of(path));
    if (element == null || !isEnabled(element.value())) {
      return PubSubState.Disabled;
    }
    boolean parentRuns =
        path.parent().map(parent -> state(parent) == PubSubState.PreOperational).orElse(enabled);
    return parentRuns ? PubSubState.PreOperational : PubSubState.Paused;
  }

  private static boolean isEnabled(Object value) {
    return (value instanceof PubSubConnectionDataType connection && connection.enabled())
        || (value instanceof PubSubGroupDataType group && group.enabled())
        || (value instanceof DataSetWriterDataType writer && writer.enabled())
        || (value instanceof DataSetReaderDataType reader && reader.enabled());
  }
}
