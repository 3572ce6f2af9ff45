package io.github.pubsubrules.live.internal.run;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.live.internal.adapt.ElementsByPath;
import io.github.pubsubrules.live.internal.adapt.LostMembers;
import io.github.pubsubrules.live.internal.guard.Guard;
import io.github.pubsubrules.live.internal.guard.Ownership;
import io.github.pubsubrules.live.internal.observed.ServerFindings;
import io.github.pubsubrules.live.internal.server.Server;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.method.ObjectType;
import io.github.pubsubrules.milo.client.internal.Child;
import io.github.pubsubrules.milo.client.internal.NodeReading;
import io.github.pubsubrules.milo.client.internal.Placed;
import io.github.pubsubrules.milo.client.internal.WireValue;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.PubSubState;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import io.github.pubsubrules.tck.Verdict;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.NodeId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a case's elements: through their nodes or through the file, whichever shows more. */
final class ReadBack {
  static final ImmutableList<ObjectPath> TOP_FOLDERS =
      ImmutableList.of(ObjectPath.PUBLISHED_DATA_SETS, ObjectPath.SUBSCRIBED_DATA_SETS);
  private static final String NO_ENTRIES = "PublishedData of a data set without fields";

  private final Server server;
  private final Ownership ownership;
  private final Attempt attempt;
  private final ServerFindings findings;
  private final LostMembers lost;
  private @Nullable PubSubConfiguration2DataType configuration;
  private SetMultimap<ObjectPath, String> unshown = ImmutableSetMultimap.of();
  private final Map<NodeId, WireValue> values = new HashMap<>();

  ReadBack(Server server, Guard guard, Attempt attempt, ServerFindings findings) {
    this.server = server;
    this.attempt = attempt;
    this.findings = findings;
    lost = attempt.lost;
    ownership = guard.ownership();
    configuration = server.hasFile() ? ownership.own(guard.existing().file().body()) : null;
  }

  /** Forgets all that was read, before a call that may change it. */
  void forget() {
    configuration = null;
    values.clear();
    server.nodes().forget();
  }

  PubSubConfiguration2DataType configuration() {
    if (configuration == null) {
      configuration = ownership.own(server.hasFile() ? server.file().read().body() : fromNodes());
    }
    return configuration;
  }

  private PubSubConfiguration2DataType fromNodes() {
    NodeReading reading = server.elements().read(ownership::owns);
    unshown = reading.unshown();
    lost.addUnshown(unshown.get(ObjectPath.ROOT));
    // A method can make a mirror, so no element that was sent tells what is missing there.
    lost.addUnshown(
        unshown.values().stream()
            .filter(name -> name.contains("Mirror"))
            .collect(toImmutableSet()));
    return reading.configuration();
  }

  /** Notes which members of the elements that a call has just created did not arrive. */
  void compareWith(ListMultimap<ElementPath, Object> sent) {
    ListMultimap<ElementPath, Object> read = ElementsByPath.of(configuration());
    for (ElementPath path : sent.keySet()) {
      if (sent.get(path).size() == 1 && read.get(path).size() == 1) {
        lost.compare(
            path, sent.get(path).get(0), read.get(path).get(0), unshown.get(ObjectPath.of(path)));
      }
    }
  }

  List<ObjectPath> folders() {
    List<Placed> folders =
        TOP_FOLDERS.stream()
            .flatMap(top -> server.nodes().beneath(top, ownership::owns).stream())
            .filter(found -> found.path().form() == ObjectPath.Form.FOLDER)
            .toList();
    if (folders.stream().anyMatch(folder -> folder.node().lacksOwnBrowseName())) {
      findings.add(
          "folders share a BrowseName",
          Verdict.DIFFERS,
          "9.1.4.5.7",
          "The server gives each new folder the BrowseName DataSetFolder.",
          List.of("The run knows folders by their DisplayNames."));
    }
    return Lists.transform(folders, Placed::path);
  }

  PubSubState stateOf(ObjectPath object) {
    Optional<PubSubState> state = server.elements().stateOf(object);
    if (state.isEmpty() && object.equals(ObjectPath.ROOT)) {
      findings.add(
          "root without State",
          Verdict.FAIL,
          "9.1.3.2",
          "The server's PublishSubscribe Object has no Status with a readable State.",
          List.of("Cases that look at the root's State are skipped."));
      attempt.lackedRootState = true;
      // Beneath a disabled connection, no other state depends on it.
      return PubSubState.DISABLED;
    }
    return state.orElseThrow(() -> new CannotRunException("needs " + Feature.STATES));
  }

  List<ElementPath> writersOf(String dataSet) {
    Set<NodeId> writers =
        server.nodes().children(nodeOf(pathOf(dataSet))).stream()
            .filter(Child::isWriterOfDataSet)
            .map(Child::nodeId)
            .collect(toImmutableSet());
    return ElementsByPath.of(configuration()).keySet().stream()
        .filter(
            path -> path.kind() == ElementKind.WRITER && writers.contains(nodeOf(path).nodeId()))
        .toList();
  }

  boolean isConnected(String subscribedDataSet) {
    Child node = nodeOf(ElementPath.of(ElementKind.SUBSCRIBED_DATA_SET, subscribedDataSet));
    return read(Optional.of(node), "IsConnected", value -> value.scalar(Boolean.class))
        .orElseThrow(() -> new CannotRunException("the server has no node: IsConnected"));
  }

  private Child nodeOf(ElementPath element) {
    return server
        .nodes()
        .find(element)
        .orElseThrow(
            () -> new CannotRunException("the server has no node: for a " + element.kind()));
  }

  static ElementPath pathOf(String dataSet) {
    return ElementPath.of(ElementKind.PUBLISHED_DATA_SET, dataSet);
  }

  /** Returns whether the file has an element for which there is no node. */
  boolean lacksNode(ElementPath element) {
    return server.nodes().find(element).isEmpty()
        && element.find(configuration(), Object.class).isPresent();
  }

  Optional<PublishedDataSetDataType> dataSet(String name) {
    Optional<Child> node = server.nodes().find(pathOf(name));
    Optional<DataSetMetaDataType> metaData =
        read(node, "DataSetMetaData", value -> value.structure(DataSetMetaDataType.class));
    Optional<List<PublishedVariableDataType>> entries =
        entriesOf(node, metaData.filter(found -> found.fields().isEmpty()).isPresent());
    if (metaData.isEmpty() || entries.isEmpty()) {
      if (node.isPresent() && metaData.isEmpty() && !server.hasFile()) {
        throw new CannotRunException("the data set's node lacks DataSetMetaData");
      }
      return pathOf(name).find(configuration(), PublishedDataSetDataType.class);
    }
    return Optional.of(
        PublishedDataSetDataType.builder()
            .name(name)
            .dataSetMetaData(metaData.get())
            .extensionFields(extensionFieldsOf(name))
            .dataSetSource(PublishedDataItemsDataType.of(entries.get()))
            .build());
  }

  private List<KeyValuePair> extensionFieldsOf(String dataSet) {
    // Most data sets have none, which spares reading the whole configuration.
    boolean hasNone =
        server
            .nodes()
            .objectOf(ObjectType.EXTENSION_FIELDS, ObjectPath.of(pathOf(dataSet)))
            .map(fields -> server.nodes().children(fields).stream().noneMatch(Child::isProperty))
            .orElse(!server.hasFile());
    return hasNone
        ? List.of()
        : pathOf(dataSet)
            .find(configuration(), PublishedDataSetDataType.class)
            .map(PublishedDataSetDataType::extensionFields)
            .orElse(ImmutableList.of());
  }

  private Optional<List<PublishedVariableDataType>> entriesOf(
      Optional<Child> node, boolean isEmpty) {
    if (isEmpty && server.crashesOnReading(NO_ENTRIES)) {
      return Optional.of(List.of());
    }
    return read(
        node,
        "PublishedData",
        isEmpty ? NO_ENTRIES : "PublishedData",
        value -> value.structures(PublishedVariableDataType.class));
  }

  Optional<ConfigurationVersionDataType> dataSetVersion(String name) {
    return read(
            server.nodes().find(pathOf(name)),
            "ConfigurationVersion",
            value -> value.structure(ConfigurationVersionDataType.class))
        .or(() -> dataSet(name).map(PublishedDataSetDataType::configurationVersion));
  }

  Optional<DataSetReaderDataType> reader(ElementPath path) {
    Optional<Child> node = server.nodes().find(path);
    Optional<DataSetMetaDataType> metaData =
        read(node, "DataSetMetaData", value -> value.structure(DataSetMetaDataType.class));
    Optional<List<FieldTargetDataType>> targets =
        read(
            server.nodes().objectOf(ObjectType.TARGET_VARIABLES, ObjectPath.of(path)),
            "TargetVariables",
            value -> value.structures(FieldTargetDataType.class));
    if (metaData.isPresent() && targets.filter(list -> !list.isEmpty()).isPresent()) {
      return Optional.of(
          DataSetReaderDataType.builder()
              .name(path.name())
              .dataSetMetaData(metaData.get())
              .subscribedDataSet(TargetVariablesDataType.of(targets.get()))
              .build());
    }
    // Only the file tells an empty list of targets from none.
    return path.find(configuration(), DataSetReaderDataType.class)
        .map(reader -> reader.withDataSetMetaData(metaData.orElse(reader.dataSetMetaData())));
  }

  /** Returns nothing if there is no such Property, and skips the case if it is unreadable. */
  private <T> Optional<T> read(
      Optional<Child> parent, String name, Function<WireValue, Optional<T>> decoder) {
    return read(parent, name, name, decoder);
  }

  private <T> Optional<T> read(
      Optional<Child> parent, String name, String what, Function<WireValue, Optional<T>> decoder) {
    return parent
        .flatMap(node -> server.nodes().child(node, name))
        .map(Child::nodeId)
        .map(node -> values.computeIfAbsent(node, unused -> server.read(node, what)))
        .map(
            value ->
                decoder
                    .apply(value)
                    .orElseThrow(() -> new CannotRunException(name + " cannot be decoded")));
  }
}
