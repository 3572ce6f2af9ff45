package io.github.pubsubrules.live.internal.run;

import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.live.internal.guard.Guard;
import io.github.pubsubrules.live.internal.guard.Ownership;
import io.github.pubsubrules.live.internal.server.Server;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.method.ObjectType;
import io.github.pubsubrules.milo.client.internal.Child;
import io.github.pubsubrules.milo.client.internal.WireValue;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.ua.NodeId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a case's elements: through their nodes where the server has them, else through the file.
 */
final class ReadBack {
  private final Server server;
  private final Ownership ownership;
  private @Nullable PubSubConfiguration2DataType configuration;
  private final Map<NodeId, WireValue> values = new HashMap<>();

  ReadBack(Server server, Guard guard) {
    this.server = server;
    ownership = guard.ownership();
    configuration = ownership.own(guard.existing().file().body());
  }

  /** Forgets all that was read, before a call that may change it. */
  void forget() {
    configuration = null;
    values.clear();
    server.nodes().forget();
  }

  PubSubConfiguration2DataType configuration() {
    if (configuration == null) {
      configuration =
          server.hasFile()
              ? ownership.own(server.file().read().body())
              : PubSubConfiguration2DataType.empty();
    }
    return configuration;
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
        read(node, "PublishedData", value -> value.structures(PublishedVariableDataType.class));
    if (metaData.isEmpty() || entries.isEmpty()) {
      if (node.isPresent() && !server.hasFile()) {
        throw new CannotRunException("the data set's node lacks DataSetMetaData or PublishedData");
      }
      return pathOf(name).find(configuration(), PublishedDataSetDataType.class);
    }
    return Optional.of(
        PublishedDataSetDataType.builder()
            .name(name)
            .dataSetMetaData(metaData.get())
            .dataSetSource(PublishedDataItemsDataType.of(entries.get()))
            .build());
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
    return parent
        .flatMap(node -> server.nodes().child(node, name))
        .map(Child::nodeId)
        .map(node -> values.computeIfAbsent(node, unused -> server.read(node, name)))
        .map(
            value ->
                decoder
                    .apply(value)
                    .orElseThrow(() -> new CannotRunException(name + " cannot be decoded")));
  }
}
