package io.github.pubsubrules.milo.internal.nodes;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.StateTransition;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.PubSubState;

/** Keeps an entry for each folder and element, with the references between them. */
public final class ElementNodes {
  private final Entries entries;
  private final ElementIds ids;
  private final ElementDescriptions descriptions;
  private final MirrorNodes mirrors;

  private final LastResult<ObjectPath, NodeId> parentIds;
  private final LastResult<String, NodeId> dataSetIds;
  private volatile ConfigurationState shown = ConfigurationState.empty();

  public ElementNodes(
      OnDemandNodes nodes, ElementIds ids, MirrorNodes mirrors, Set<String> transportProfiles) {
    this.mirrors = mirrors;
    this.entries = nodes.entries();
    this.ids = ids;
    descriptions = new ElementDescriptions(nodes.declarations(), transportProfiles);

    parentIds = new LastResult<>(ids::nodeId);
    dataSetIds =
        new LastResult<>(name -> ids.nodeId(ElementPath.of(ElementKind.PUBLISHED_DATA_SET, name)));
  }

  /** Makes the entries of the first configuration. */
  public void load(ConfigurationState state, DateTime now) {
    shown = state;
    state.folders().forEach(folder -> addFolder(folder, now));
    ElementTree.forEach(state, path -> refresh(path, now));
  }

  /** Brings the entries that an outcome names up to date. */
  public void follow(UpdateOutcome outcome, DateTime now) {
    shown = outcome.state();
    outcome.addedFolders().forEach(folder -> addFolder(folder, now));
    // In an unsound configuration a removal can uncover a namesake, and its children with it.
    for (ElementPath removed : ImmutableSet.copyOf(outcome.removed())) {
      ElementTree.forEachFrom(shown, removed, path -> refresh(path, now));
    }
    Iterables.concat(outcome.added(), outcome.modified()).forEach(path -> refresh(path, now));
    outcome.removedFolders().forEach(folder -> entries.remove(ElementIds.ofFolder(folder)));
    for (StateTransition transition : outcome.transitions()) {
      transition
          .object()
          .element()
          .ifPresent(path -> entries.noteTransition(ElementIds.of(path), now));
    }
  }

  private void addFolder(ObjectPath folder, DateTime now) {
    NodeId type =
        folder.folderKind().orElseThrow() == ElementKind.PUBLISHED_DATA_SET
            ? NodeIds.DataSetFolderType
            : NodeIds.SubscribedDataSetFolderType;
    Link toParent = Link.from(ids.nodeId(folder.parent().orElseThrow()), NodeIds.Organizes);
    entries.put(
        ElementIds.ofFolder(folder),
        new Entries.Entry(
            folder, NodeDescription.object(type, members -> {}), List.of(toParent), now));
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

    } else {
      entries.put(
          id,
          new Entries.Entry(
              ObjectPath.of(path), describe(path, element), links(path, element), now));
    }
    if (path.kind() == ElementKind.PUBLISHED_DATA_SET) {
      entries.setParts(
          path,
          element instanceof PublishedDataSetDataType dataSet
              ? ExtensionFieldNodes.of(dataSet, ids, now)
              : Map.of());
    } else if (path.kind() == ElementKind.READER
        || path.kind() == ElementKind.SUBSCRIBED_DATA_SET) {
      mirrors.refresh(path, element, now);
    }
  }

  private List<Link> links(ElementPath path, Object element) {
    NodeId parent = parentIds.get(shown.parentOf(ObjectPath.of(path)).orElseThrow());
    Link toParent = Link.from(parent, referenceFromParent(path.kind()));
    if (element instanceof DataSetWriterDataType writer && !writer.dataSetName().isEmpty()) {
      NodeId dataSet = dataSetIds.get(writer.dataSetName());
      return List.of(toParent, Link.from(dataSet, NodeIds.DataSetToWriter));
    }
    if (element instanceof DataSetReaderDataType reader
        && reader.standaloneDataSetName().isPresent()) {
      ElementPath dataSet =
          ElementPath.of(ElementKind.SUBSCRIBED_DATA_SET, reader.standaloneDataSetName().get());
      return List.of(
          toParent,
          Link.to(ids.memberId(dataSet, "SubscribedDataSet"), NodeIds.HasComponent),
          Link.to(ids.memberId(dataSet, "DataSetMetaData"), NodeIds.HasProperty));
    }
    return List.of(toParent);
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

  private NodeDescription describe(ElementPath path, Object element) {
    Supplier<PubSubState> state = () -> state(shown, ObjectPath.of(path));
    return switch (path.kind()) {
      case CONNECTION -> descriptions.connection((PubSubConnectionDataType) element, state);
      case WRITER_GROUP -> descriptions.writerGroup((WriterGroupDataType) element, state);
      case READER_GROUP -> descriptions.readerGroup((ReaderGroupDataType) element, state);
      case WRITER -> descriptions.writer((DataSetWriterDataType) element, state);
      case READER -> descriptions.reader((DataSetReaderDataType) element, state);
      case PUBLISHED_DATA_SET -> descriptions.dataSet((PublishedDataSetDataType) element);
      case SUBSCRIBED_DATA_SET ->
          descriptions.standalone(
              (StandaloneSubscribedDataSetDataType) element, () -> !shown.usersOf(path).isEmpty());
      case SECURITY_GROUP, PUSH_TARGET -> throw new IllegalArgumentException(path + " has no node");
    };
  }

  /** Returns the value of a State Variable. An element that has just been removed is Disabled. */
  public static PubSubState state(ConfigurationState state, ObjectPath object) {
    return state
        .stateOf(object)
        .map(
            found ->
                switch (found) {
                  case DISABLED -> PubSubState.Disabled;
                  case PAUSED -> PubSubState.Paused;
                  case OPERATIONAL -> PubSubState.Operational;
                  case ERROR -> PubSubState.Error;
                  case PRE_OPERATIONAL -> PubSubState.PreOperational;
                })
        .orElse(PubSubState.Disabled);
  }
}
