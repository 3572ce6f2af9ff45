package io.github.pubsubrules.milo.internal.nodes;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubGroupDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.PubSubState;

/** Keeps an entry for each element of the configuration, with the references between them. */
public final class ElementNodes {
  private static final String SHARED_TARGETS = ElementIds.MEMBER + "SubscribedDataSet";
  private static final String SHARED_META_DATA = ElementIds.MEMBER + "DataSetMetaData";

  private final Entries entries;
  private final ElementIds ids;
  private final ElementDescriptions descriptions;
  private final FolderNodes folders;
  private final LastResult<ElementPath, NodeId> parentIds;
  private final LastResult<String, NodeId> dataSetIds;
  private volatile ConfigurationState shown = ConfigurationState.empty();

  public ElementNodes(OnDemandNodes nodes, ElementIds ids, Set<String> transportProfiles) {
    this.entries = nodes.entries();
    this.ids = ids;
    descriptions = new ElementDescriptions(nodes.declarations(), transportProfiles);
    folders = new FolderNodes(entries, ids);
    parentIds = new LastResult<>(ids::nodeId);
    dataSetIds =
        new LastResult<>(name -> ids.nodeId(ElementPath.of(ElementKind.PUBLISHED_DATA_SET, name)));
  }

  /** Makes the entries of the first configuration. */
  public void load(ConfigurationState state, DateTime now) {
    shown = state;
    PubSubConfiguration2DataType root = state.configuration();
    Streams.concat(
            root.connections().stream()
                .map(found -> ElementPath.of(ElementKind.CONNECTION, found.name())),
            root.publishedDataSets().stream()
                .map(found -> ElementPath.of(ElementKind.PUBLISHED_DATA_SET, found.name())),
            root.subscribedDataSets().stream()
                .map(found -> ElementPath.of(ElementKind.SUBSCRIBED_DATA_SET, found.name())))
        .distinct()
        .forEach(path -> refreshTree(path, now));
  }

  /** Brings the entries that an outcome names up to date. */
  public void follow(UpdateOutcome outcome, DateTime now) {
    shown = outcome.state();
    // In an unsound configuration a removal can uncover a namesake, and its children with it.
    ImmutableSet.copyOf(outcome.removed()).forEach(path -> refreshTree(path, now));
    Iterables.concat(outcome.added(), outcome.modified()).forEach(path -> refresh(path, now));
  }

  private void refreshTree(ElementPath path, DateTime now) {
    refresh(path, now);
    children(path).distinct().forEach(child -> refreshTree(child, now));
  }

  private Stream<ElementPath> children(ElementPath path) {
    Object element = shown.find(path, Object.class).orElse(null);
    if (element instanceof PubSubConnectionDataType connection) {
      return Stream.concat(
          connection.writerGroups().stream()
              .map(group -> path.child(ElementKind.WRITER_GROUP, group.name())),
          connection.readerGroups().stream()
              .map(group -> path.child(ElementKind.READER_GROUP, group.name())));
    }
    if (element instanceof WriterGroupDataType group) {
      return group.dataSetWriters().stream()
          .map(writer -> path.child(ElementKind.WRITER, writer.name()));
    }
    if (element instanceof ReaderGroupDataType group) {
      return group.dataSetReaders().stream()
          .map(reader -> path.child(ElementKind.READER, reader.name()));
    }
    return Stream.empty();
  }

  private void refresh(ElementPath path, DateTime now) {
    if (!ElementIds.hasNode(path.kind())) {
      return;
    }
    String id = ElementIds.of(path);
    // An entry outlives changes of its children, and must not keep their old values in memory.
    Object element = shown.findWithoutChildren(path, Object.class).orElse(null);
    if (element == null) {
      entries.remove(id);
      folders.leave(path);
    } else {
      entries.put(
          id,
          new Entries.Entry(
              ObjectPath.of(path), describe(path, id, element), links(path, element, now), now));
    }
  }

  private List<Link> links(ElementPath path, Object element, DateTime now) {
    Link toParent = Link.from(parent(path, element, now), referenceFromParent(path.kind()));
    if (element instanceof DataSetWriterDataType writer && !writer.dataSetName().isEmpty()) {
      NodeId dataSet = dataSetIds.get(writer.dataSetName());
      return List.of(toParent, Link.from(dataSet, NodeIds.DataSetToWriter));
    }
    if (element instanceof DataSetReaderDataType reader
        && reader.standaloneDataSetName().isPresent()) {
      String dataSet =
          ElementIds.of(
              ElementPath.of(
                  ElementKind.SUBSCRIBED_DATA_SET, reader.standaloneDataSetName().get()));
      return List.of(
          toParent,
          Link.to(ids.nodeId(dataSet + SHARED_TARGETS), NodeIds.HasComponent),
          Link.to(ids.nodeId(dataSet + SHARED_META_DATA), NodeIds.HasProperty));
    }
    return List.of(toParent);
  }

  private NodeId parent(ElementPath path, Object element, DateTime now) {
    if (element instanceof PublishedDataSetDataType dataSet) {
      return folders.place(path, dataSet.dataSetFolder(), now);
    }
    if (element instanceof StandaloneSubscribedDataSetDataType dataSet) {
      return folders.place(path, dataSet.dataSetFolder(), now);
    }
    return path.parent().map(parentIds::get).orElse(NodeIds.PublishSubscribe);
  }

  private static NodeId referenceFromParent(ElementKind kind) {
    return switch (kind) {
      case CONNECTION -> NodeIds.HasPubSubConnection;
      case WRITER_GROUP -> NodeIds.HasWriterGroup;
      case READER_GROUP -> NodeIds.HasReaderGroup;
      case WRITER -> NodeIds.HasDataSetWriter;
      case READER -> NodeIds.HasDataSetReader;
      case PUBLISHED_DATA_SET, SUBSCRIBED_DATA_SET, SECURITY_GROUP, PUSH_TARGET ->
          NodeIds.HasComponent;
    };
  }

  private NodeDescription describe(ElementPath path, String id, Object element) {
    Supplier<PubSubState> state = () -> state(path);
    return switch (path.kind()) {
      case CONNECTION -> descriptions.connection((PubSubConnectionDataType) element, state);
      case WRITER_GROUP -> descriptions.writerGroup((WriterGroupDataType) element, state);
      case READER_GROUP -> descriptions.readerGroup((ReaderGroupDataType) element, state);
      case WRITER -> descriptions.writer((DataSetWriterDataType) element, state);
      case READER -> descriptions.reader((DataSetReaderDataType) element, state);
      case PUBLISHED_DATA_SET -> descriptions.dataSet((PublishedDataSetDataType) element);
      case SUBSCRIBED_DATA_SET ->
          descriptions.standalone(
              (StandaloneSubscribedDataSetDataType) element,
              () -> entries.isLinkedTo(ids.nodeId(id + SHARED_TARGETS)));
      case SECURITY_GROUP, PUSH_TARGET -> throw new IllegalArgumentException(path + " has no node");
    };
  }

  /** Only the host's transport knows whether an element works, so none is ever Operational. */
  private PubSubState state(ElementPath path) {
    if (shown.findWithoutChildren(path, Object.class).filter(ElementNodes::isEnabled).isEmpty()) {
      return PubSubState.Disabled;
    }
    boolean parentRuns =
        path.parent()
            .map(parent -> state(parent) == PubSubState.PreOperational)
            .orElseGet(() -> shown.configuration().enabled());
    return parentRuns ? PubSubState.PreOperational : PubSubState.Paused;
  }

  private static boolean isEnabled(Object element) {
    return (element instanceof PubSubConnectionDataType connection && connection.enabled())
        || (element instanceof PubSubGroupDataType group && group.enabled())
        || (element instanceof DataSetWriterDataType writer && writer.enabled())
        || (element instanceof DataSetReaderDataType reader && reader.enabled());
  }
}
