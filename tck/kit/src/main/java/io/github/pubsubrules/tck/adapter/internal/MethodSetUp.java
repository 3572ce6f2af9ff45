package io.github.pubsubrules.tck.adapter.internal;

import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.Device;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.adapter.Reply;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Creates a configuration on a device without CloseAndUpdate. It adds one childless element at a
 * time, since stacks differ in which children an Add method takes along.
 */
public final class MethodSetUp {
  private final Device device;
  private final Set<ObjectPath> folders = new HashSet<>();

  private MethodSetUp(Device device) {
    this.device = device;
  }

  /** Adds all elements, or skips the case. The runner reads them back. */
  public static void load(Device device, PubSubConfiguration2DataType configuration)
      throws Exception {
    if (!configuration.securityGroups().isEmpty()
        || !configuration.pubSubKeyPushTargets().isEmpty()
        || !configuration.configurationProperties().isEmpty()) {
      throw needsCloseAndUpdate();
    }
    MethodSetUp setUp = new MethodSetUp(device);
    for (PublishedDataSetDataType dataSet : configuration.publishedDataSets()) {
      setUp.add(
          PubSubMethod.ADD_PUBLISHED_DATA_ITEMS_TEMPLATE,
          setUp.folder(ElementKind.PUBLISHED_DATA_SET, dataSet.dataSetFolder()),
          dataSet.name(),
          dataSet.dataSetMetaData(),
          dataSet.publishedData().orElseThrow(MethodSetUp::needsCloseAndUpdate));
    }
    for (StandaloneSubscribedDataSetDataType dataSet : configuration.subscribedDataSets()) {
      setUp.add(
          PubSubMethod.ADD_SUBSCRIBED_DATA_SET,
          setUp.folder(ElementKind.SUBSCRIBED_DATA_SET, dataSet.dataSetFolder()),
          dataSet);
    }
    for (PubSubConnectionDataType connection : configuration.connections()) {
      setUp.addConnection(connection);
    }
  }

  private void addConnection(PubSubConnectionDataType connection) throws Exception {
    add(
        PubSubMethod.ADD_CONNECTION,
        ObjectPath.ROOT,
        connection.withWriterGroups(List.of()).withReaderGroups(List.of()));
    ElementPath path = ElementPath.of(ElementKind.CONNECTION, connection.name());
    for (WriterGroupDataType group : connection.writerGroups()) {
      add(PubSubMethod.ADD_WRITER_GROUP, ObjectPath.of(path), group.withDataSetWriters(List.of()));
      ObjectPath parent = ObjectPath.of(path.child(ElementKind.WRITER_GROUP, group.name()));
      for (DataSetWriterDataType writer : group.dataSetWriters()) {
        add(PubSubMethod.ADD_DATA_SET_WRITER, parent, writer);
      }
    }
    for (ReaderGroupDataType group : connection.readerGroups()) {
      add(PubSubMethod.ADD_READER_GROUP, ObjectPath.of(path), group.withDataSetReaders(List.of()));
      ObjectPath parent = ObjectPath.of(path.child(ElementKind.READER_GROUP, group.name()));
      for (DataSetReaderDataType reader : group.dataSetReaders()) {
        add(PubSubMethod.ADD_DATA_SET_READER, parent, reader);
      }
    }
  }

  /** Returns a folder, after adding it and those above it if need be. */
  private ObjectPath folder(ElementKind kind, List<String> names) throws Exception {
    ObjectPath folder = ObjectPath.folder(kind, names);
    if (!names.isEmpty() && folders.add(folder)) {
      add(
          kind == ElementKind.PUBLISHED_DATA_SET
              ? PubSubMethod.ADD_DATA_SET_FOLDER
              : PubSubMethod.ADD_SUBSCRIBED_DATA_SET_FOLDER,
          folder(kind, names.subList(0, names.size() - 1)),
          names.get(names.size() - 1));
    }
    return folder;
  }

  private void add(PubSubMethod method, ObjectPath parent, Object... arguments) throws Exception {
    Reply reply = device.call(MethodCall.of(method, parent, List.of(arguments)));
    if (reply.status().isBad()) {
      throw new CannotRunException(method + " answered " + reply.status() + " in the set-up");
    }
  }

  private static CannotRunException needsCloseAndUpdate() {
    return new CannotRunException("needs " + Feature.CLOSE_AND_UPDATE + " for its set-up");
  }
}
