package io.github.pubsubrules.configuration.update;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.tree.internal.Folders;
import io.github.pubsubrules.configuration.tree.internal.LiveElement;
import io.github.pubsubrules.configuration.tree.internal.Snapshot;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.PubSubState;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.ua.VersionTime;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A live configuration, with what a file cannot hold: the ids that OPC UA Sessions have reserved,
 * empty folders, and the PubSubStates.
 *
 * <p>A state keeps indexes of its elements and shares them with the next, so a change costs what it
 * touches. Keep the state itself between calls; {@link #of} reads the whole configuration.
 */
public final class ConfigurationState {
  private final Snapshot tree;
  private final ImmutableMap<Integer, String> reservedWriterGroupIds;
  private final ImmutableMap<Integer, String> reservedDataSetWriterIds;

  /** Passed on to every state that comes from this one, and no part of the value. */
  private final Object mark;

  private ConfigurationState(
      Snapshot tree,
      Map<Integer, String> reservedWriterGroupIds,
      Map<Integer, String> reservedDataSetWriterIds,
      Object mark) {
    this.tree = tree;
    this.reservedWriterGroupIds = ImmutableMap.copyOf(reservedWriterGroupIds);
    this.reservedDataSetWriterIds = ImmutableMap.copyOf(reservedDataSetWriterIds);
    this.mark = mark;
  }

  /** Returns the state without elements or reservations. */
  public static ConfigurationState empty() {
    return of(PubSubConfiguration2DataType.empty());
  }

  /**
   * Returns a state without reservations, as after a restart. The configuration need not be sound.
   */
  public static ConfigurationState of(PubSubConfiguration2DataType configuration) {
    return new ConfigurationState(
        Snapshot.of(configuration), ImmutableMap.of(), ImmutableMap.of(), new Object());
  }

  /**
   * Returns the configuration, which is all that a host has to store. The first call after a change
   * assembles it; {@link #find} is cheaper for one element.
   */
  public PubSubConfiguration2DataType configuration() {
    return tree.configuration();
  }

  /** Returns the configuration's own version (UPD-13). */
  public VersionTime configurationVersion() {
    return tree.topLevel().configurationVersion();
  }

  /** Returns the first element at a path, with its children, if it has this class. */
  public <T> Optional<T> find(ElementPath path, Class<T> type) {
    return tree.find(path).map(tree::withChildren).filter(type::isInstance).map(type::cast);
  }

  /** Like {@link #find}, but a connection or group comes without its children, and so at once. */
  public <T> Optional<T> findWithoutChildren(ElementPath path, Class<T> type) {
    return tree.find(path).map(tree::value).filter(type::isInstance).map(type::cast);
  }

  /** Returns whether there is something at a path. */
  public boolean contains(ObjectPath object) {
    return switch (object.form()) {
      case ROOT -> true;
      case FOLDER -> tree.folders().exists(object);
      case ELEMENT -> object.element().flatMap(tree::find).isPresent();
      case EXTENSION_FIELD ->
          findWithoutChildren(ownerOf(object), PublishedDataSetDataType.class)
              .flatMap(dataSet -> dataSet.extensionField(object.extensionFieldName().orElseThrow()))
              .isPresent();
      case MIRROR ->
          findWithoutChildren(ownerOf(object), DataSetReaderDataType.class)
              .flatMap(DataSetReaderDataType::mirror)
              .or(
                  () ->
                      findWithoutChildren(
                              ownerOf(object), StandaloneSubscribedDataSetDataType.class)
                          .flatMap(StandaloneSubscribedDataSetDataType::mirror))
              .isPresent();
      case OTHER, UNKNOWN -> false;
    };
  }

  private static ElementPath ownerOf(ObjectPath part) {
    return part.parent().flatMap(ObjectPath::element).orElseThrow();
  }

  /**
   * Returns the element that has a reader's targets or mirror: the standalone subscribed data set
   * that it refers to, if that exists, and else the path as given (MIR-10).
   */
  public ElementPath subscribedDataSetOf(ElementPath reader) {
    return findWithoutChildren(reader, DataSetReaderDataType.class)
        .flatMap(DataSetReaderDataType::standaloneDataSetName)
        .map(name -> ElementPath.of(ElementKind.SUBSCRIBED_DATA_SET, name))
        .filter(dataSet -> tree.find(dataSet).isPresent())
        .orElse(reader);
  }

  /**
   * Returns the Object that something was added to: the root for a connection, and its folder for a
   * data set (DIR-3).
   */
  public Optional<ObjectPath> parentOf(ObjectPath object) {
    return object
        .parent()
        .or(() -> object.element().flatMap(tree::find).map(tree::value).flatMap(Folders::of));
  }

  /** Returns the folders below the two top ones, each before its subfolders. */
  public ImmutableList<ObjectPath> folders() {
    return ImmutableList.copyOf(tree.folders().all());
  }

  /** Returns the writers of a published data set, or the reader of a subscribed one (ONE-16). */
  public ImmutableList<ElementPath> usersOf(ElementPath dataSet) {
    return ImmutableList.copyOf(
        Lists.transform(tree.usersOf(dataSet.kind(), dataSet.name()), LiveElement::path));
  }

  /**
   * Returns the PubSubState of the root, or of a connection, group, writer or reader that exists.
   */
  public Optional<PubSubState> stateOf(ObjectPath object) {
    Checked<Stateful> found = Stateful.find(this, object);
    return found.isBad() ? Optional.empty() : Optional.of(found.value().state());
  }

  /** Returns the reserved WriterGroupIds, each with its {@link CallContext#session()}. */
  public ImmutableMap<Integer, String> reservedWriterGroupIds() {
    return reservedWriterGroupIds;
  }

  /** Returns the reserved DataSetWriterIds, each with its {@link CallContext#session()}. */
  public ImmutableMap<Integer, String> reservedDataSetWriterIds() {
    return reservedDataSetWriterIds;
  }

  Snapshot tree() {
    return tree;
  }

  Object mark() {
    return mark;
  }

  ConfigurationState withTree(Snapshot changed) {
    return new ConfigurationState(changed, reservedWriterGroupIds, reservedDataSetWriterIds, mark);
  }

  ConfigurationState withReservations(
      Map<Integer, String> writerGroupIds, Map<Integer, String> dataSetWriterIds) {
    return new ConfigurationState(tree, writerGroupIds, dataSetWriterIds, mark);
  }

  ConfigurationState withMark(Object other) {
    return new ConfigurationState(tree, reservedWriterGroupIds, reservedDataSetWriterIds, other);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ConfigurationState that
        && (tree.equals(that.tree) || hasContentOf(that))
        && reservedWriterGroupIds.equals(that.reservedWriterGroupIds)
        && reservedDataSetWriterIds.equals(that.reservedDataSetWriterIds);
  }

  private boolean hasContentOf(ConfigurationState other) {
    return configuration().equals(other.configuration())
        && tree.folders().kept().equals(other.tree.folders().kept())
        && tree.reportedConditions().equals(other.tree.reportedConditions());
  }

  @Override
  public int hashCode() {
    return Objects.hash(configuration(), reservedWriterGroupIds, reservedDataSetWriterIds);
  }

  @Override
  public String toString() {
    return configuration()
        + ", reserved writer group ids "
        + reservedWriterGroupIds
        + ", reserved writer ids "
        + reservedDataSetWriterIds;
  }
}
