package io.github.pubsubrules.tck.arbitraries;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Streams;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.SubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Makes a configuration sound by renaming, renumbering and unlinking. A sound one with names and
 * ids stays equal.
 */
final class Repair {
  private final Set<String> published = new HashSet<>();
  private final Map<String, DataSetMetaDataType> withoutReader = new HashMap<>();
  private final Map<Variant, Set<Integer>> groupIds = new HashMap<>();
  private final Map<Variant, Set<Integer>> writerIds = new HashMap<>();

  private Repair() {}

  static PubSubConfiguration2DataType sound(PubSubConfiguration2DataType configuration) {
    return new Repair().configuration(configuration);
  }

  private PubSubConfiguration2DataType configuration(PubSubConfiguration2DataType all) {
    Set<String> connections = new HashSet<>();
    Set<String> securityGroups = new HashSet<>();
    Set<String> pushTargets = new HashSet<>();
    Set<String> subscribed = new HashSet<>();
    return all.withPublishedDataSets(
            each(all.publishedDataSets(), d -> dataSet(d.withName(free(d.name(), published)))))
        .withSubscribedDataSets(
            each(all.subscribedDataSets(), d -> subscribed(d.withName(free(d.name(), subscribed)))))
        .withSecurityGroups(
            each(
                all.securityGroups(),
                group -> {
                  String name = free(group.name(), securityGroups);
                  return group.withName(name).withSecurityGroupId(name);
                }))
        .withPubSubKeyPushTargets(
            each(
                all.pubSubKeyPushTargets(),
                t -> t.withApplicationUri(free(t.applicationUri(), pushTargets))))
        .withConnections(
            each(all.connections(), c -> connection(c.withName(free(c.name(), connections)))));
  }

  /** Gives each field its own name and one entry. */
  static PublishedDataSetDataType dataSet(PublishedDataSetDataType dataSet) {
    DataSetMetaDataType metaData = metaData(dataSet.dataSetMetaData());
    PublishedDataSetDataType named = dataSet.withDataSetMetaData(metaData);
    return dataSet
        .publishedData()
        .map(
            entries ->
                IntStream.range(0, metaData.fields().size())
                    .mapToObj(
                        i ->
                            i < entries.size()
                                ? entries.get(i)
                                : PublishedVariableDataType.of(NodeId.of(1, "V" + i)))
                    .toList())
        .map(entries -> named.withDataSetSource(PublishedDataItemsDataType.of(entries)))
        .orElse(named);
  }

  private static DataSetMetaDataType metaData(DataSetMetaDataType metaData) {
    return metaData.withFields(distinct(metaData.fields(), FieldMetaData::name));
  }

  private static Optional<SubscribedDataSetDataType> targets(
      Optional<SubscribedDataSetDataType> dataSet) {
    return dataSet.map(
        d ->
            d instanceof TargetVariablesDataType list
                ? list.withTargetVariables(
                    distinct(list.targetVariables(), FieldTargetDataType::targetNodeId))
                : d);
  }

  private StandaloneSubscribedDataSetDataType subscribed(
      StandaloneSubscribedDataSetDataType dataSet) {
    DataSetMetaDataType metaData = metaData(dataSet.dataSetMetaData());
    withoutReader.put(dataSet.name(), metaData);
    return dataSet
        .withDataSetMetaData(metaData)
        .withSubscribedDataSet(targets(dataSet.subscribedDataSet()));
  }

  private PubSubConnectionDataType connection(PubSubConnectionDataType connection) {
    Variant publisher =
        isPublisherId(connection.publisherId())
            ? connection.publisherId()
            : Variant.of(BuiltInType.UINT16, 1);
    Set<String> names = new HashSet<>();
    return connection
        .withPublisherId(publisher)
        .withWriterGroups(
            each(
                connection.writerGroups(),
                g -> writerGroup(g.withName(free(g.name(), names)), publisher)))
        .withReaderGroups(
            each(connection.readerGroups(), g -> readerGroup(g.withName(free(g.name(), names)))));
  }

  private static boolean isPublisherId(Variant id) {
    return switch (id.type()) {
      case BYTE, UINT16, UINT32, UINT64, STRING ->
          !id.isArray() && !id.equals(Variant.defaultOf(id.type()));
      default -> false;
    };
  }

  private WriterGroupDataType writerGroup(WriterGroupDataType group, Variant publisher) {
    Set<String> names = new HashSet<>();
    return group
        .withWriterGroupId(
            free(group.writerGroupId(), groupIds.computeIfAbsent(publisher, p -> new HashSet<>())))
        .withDataSetWriters(
            each(
                group.dataSetWriters(),
                writer ->
                    writer
                        .withName(free(writer.name(), names))
                        .withDataSetWriterId(
                            free(
                                writer.dataSetWriterId(),
                                writerIds.computeIfAbsent(publisher, p -> new HashSet<>())))
                        .withDataSetName(
                            published.contains(writer.dataSetName()) ? writer.dataSetName() : "")));
  }

  private ReaderGroupDataType readerGroup(ReaderGroupDataType group) {
    Set<String> names = new HashSet<>();
    return group.withDataSetReaders(
        each(group.dataSetReaders(), r -> reader(r.withName(free(r.name(), names)))));
  }

  private DataSetReaderDataType reader(DataSetReaderDataType reader) {
    DataSetReaderDataType own =
        reader
            .withDataSetMetaData(metaData(reader.dataSetMetaData()))
            .withSubscribedDataSet(targets(reader.subscribedDataSet()));
    if (reader.standaloneDataSetName().isEmpty()) {
      return own;
    }
    DataSetMetaDataType shared = withoutReader.remove(reader.standaloneDataSetName().get());
    return shared == null
        ? own.withSubscribedDataSet(Optional.empty())
        : own.withDataSetMetaData(shared);
  }

  private static String free(String wanted, Set<String> used) {
    String name = wanted;
    while (name.isEmpty() || !used.add(name)) {
      name += "b";
    }
    return name;
  }

  private static int free(int wanted, Set<Integer> used) {
    checkArgument(used.size() < 0xFFFF, "one PublisherId has more than 65535 writers or groups");
    int id = wanted;
    while (id == 0 || !used.add(id)) {
      id = (id + 1) & 0xFFFF;
    }
    return id;
  }

  /** Applies a function once to each element, in order. */
  static <T> List<T> each(List<T> elements, UnaryOperator<T> change) {
    return elements.stream().map(change).toList();
  }

  /** The first element of each key. */
  static <T> List<T> distinct(Iterable<T> elements, Function<T, ?> key) {
    Set<Object> seen = new HashSet<>();
    return Streams.stream(elements).filter(element -> seen.add(key.apply(element))).toList();
  }
}
