package io.github.pubsubrules.tck.script.internal;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.update.StateTransition;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.tck.adapter.Device;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.json.internal.ValueShape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A member of a state that takes a feature to read. It is read only in a case that names it, so no
 * other case depends on it.
 */
@SuppressWarnings("ImmutableEnumChecker") // Shapes are immutable, and readers capture nothing.
enum StateMember {
  CONFIGURATION(
      Feature.CONFIGURATION,
      ValueShape.of(PubSubConfiguration2DataType.class),
      Device::configuration),
  FOLDERS(Feature.FOLDERS, ValueShape.listOf(ObjectPaths.SHAPE), StateMember::folders),
  STATES(
      Feature.STATES,
      named(Map.of("object", ObjectPaths.SHAPE, "state", ValueShape.of(String.class))),
      StateMember::states),
  TRANSITIONS(
      Feature.TRANSITIONS,
      named(
          Map.of(
              "object",
              ObjectPaths.SHAPE,
              "from",
              ValueShape.of(String.class),
              "to",
              ValueShape.of(String.class))),
      StateMember::transitions),
  PUBLICATIONS(
      Feature.WRITERS_OF_DATA_SET,
      named(Map.of("writers", ValueShape.listOf(ObjectPaths.SHAPE))),
      StateMember::publications),
  SUBSCRIPTIONS(
      Feature.IS_CONNECTED,
      named(Map.of("isConnected", ValueShape.of(Boolean.class))),
      StateMember::subscriptions),
  MIRRORS(Feature.MIRROR_NODES, MirrorState.NODES, MirrorState::nodes),
  MIRROR_TYPES(Feature.MIRROR_TYPES, MirrorState.TYPES, MirrorState::types);

  private interface Reader {
    Object read(Device device) throws Exception;
  }

  private static final String NAME = "name";

  final Feature feature;
  final ValueShape shape;
  private final Reader reader;
  private final Pattern paths;

  StateMember(Feature feature, ValueShape shape, Reader reader) {
    this.feature = feature;
    this.shape = shape;
    this.reader = reader;
    paths = Pattern.compile("(steps/\\d+/)?(before|after)/" + Call.nameOf(this) + "(/.*)?");
  }

  boolean isOn(String path) {
    return paths.matcher(path).matches();
  }

  Object read(Device device) throws Exception {
    return reader.read(device);
  }

  private static ValueShape named(Map<String, ValueShape> members) {
    Map<String, ValueShape> all = new TreeMap<>(members);
    all.put(NAME, ValueShape.of(String.class));
    return ValueShape.listOf(ValueShape.object(all));
  }

  private static Object folders(Device device) throws Exception {
    return sorted(device.folders().stream());
  }

  private static Object states(Device device) throws Exception {
    List<Object> states = new ArrayList<>();
    for (ObjectPath object : withAState(device.configuration())) {
      List<String> path = ObjectPaths.write(object);
      states.add(
          ImmutableMap.of(
              NAME,
              path.get(path.size() - 1),
              "object",
              path,
              "state",
              HostCalls.nameOf(device.stateOf(object))));
    }
    return states;
  }

  private static List<ObjectPath> withAState(PubSubConfiguration2DataType configuration) {
    List<ElementPath> elements = new ArrayList<>();
    for (PubSubConnectionDataType connection : configuration.connections()) {
      ElementPath top = ElementPath.of(ElementKind.CONNECTION, connection.name());
      elements.add(top);
      for (WriterGroupDataType writers : connection.writerGroups()) {
        ElementPath group = top.child(ElementKind.WRITER_GROUP, writers.name());
        elements.add(group);
        writers
            .dataSetWriters()
            .forEach(writer -> elements.add(group.child(ElementKind.WRITER, writer.name())));
      }
      for (ReaderGroupDataType readers : connection.readerGroups()) {
        ElementPath group = top.child(ElementKind.READER_GROUP, readers.name());
        elements.add(group);
        readers
            .dataSetReaders()
            .forEach(reader -> elements.add(group.child(ElementKind.READER, reader.name())));
      }
    }
    return Stream.concat(Stream.of(ObjectPath.ROOT), elements.stream().map(ObjectPath::of))
        .toList();
  }

  private static Object transitions(Device device) throws Exception {
    List<Object> transitions = new ArrayList<>();
    for (StateTransition transition : device.takeTransitions()) {
      List<String> path = ObjectPaths.write(transition.object());
      transitions.add(
          ImmutableMap.of(
              NAME,
              path.get(path.size() - 1),
              "object",
              path,
              "from",
              HostCalls.nameOf(transition.from()),
              "to",
              HostCalls.nameOf(transition.to())));
    }
    return transitions;
  }

  private static Object publications(Device device) throws Exception {
    List<Object> dataSets = new ArrayList<>();
    for (PublishedDataSetDataType dataSet : device.configuration().publishedDataSets()) {
      List<ElementPath> writers = device.writersOf(dataSet.name());
      dataSets.add(
          ImmutableMap.of(
              NAME, dataSet.name(), "writers", sorted(writers.stream().map(ObjectPath::of))));
    }
    return dataSets;
  }

  private static Object subscriptions(Device device) throws Exception {
    List<Object> dataSets = new ArrayList<>();
    for (StandaloneSubscribedDataSetDataType dataSet :
        device.configuration().subscribedDataSets()) {
      dataSets.add(
          ImmutableMap.of(NAME, dataSet.name(), "isConnected", device.isConnected(dataSet.name())));
    }
    return dataSets;
  }

  /** A server may browse in another order each time, which must not look like a change. */
  private static List<List<String>> sorted(Stream<ObjectPath> objects) {
    return objects
        .map(ObjectPaths::write)
        .sorted(Comparators.lexicographical(Comparator.<String>naturalOrder()))
        .toList();
  }
}
