package io.github.pubsubrules.tck.arbitraries;

import static io.github.pubsubrules.tck.arbitraries.Repair.each;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetRefDataType;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Generators of breaches of TREE-1 to TREE-4. Each adds the elements that it needs. */
final class Breaches {
  private Breaches() {}

  static PubSubConfiguration2DataType unsound(Choices c) {
    PubSubConfiguration2DataType sound = Repair.sound(c.part(Elements::configuration));
    AtomicReference<PubSubConfiguration2DataType> all =
        new AtomicReference<>(c.sometimes(3, sound, s -> sloppy(s, sound)));
    c.list(1, 3, d -> all.updateAndGet(before -> breach(d, before)));
    return requireNonNull(all.get());
  }

  /** The habits of real files, none of which makes a configuration unsound. */
  private static PubSubConfiguration2DataType sloppy(Choices c, PubSubConfiguration2DataType all) {
    ConfigurationVersionDataType version = Values.oddVersion(c);
    boolean noIds = c.oneIn(3);
    return all.withPublishedDataSets(
            each(
                all.publishedDataSets(),
                d -> d.withDataSetMetaData(MetaData.sloppy(d.dataSetMetaData(), version))))
        .withSubscribedDataSets(
            each(
                all.subscribedDataSets(),
                d -> d.withDataSetMetaData(MetaData.sloppy(d.dataSetMetaData(), version))))
        .withConnections(
            each(
                all.connections(),
                connection ->
                    connection
                        .withPublisherId(noIds ? Variant.NULL : connection.publisherId())
                        .withWriterGroups(
                            each(
                                connection.writerGroups(),
                                g ->
                                    g.withSecurityMode(0)
                                        .withKeepAliveTime(0)
                                        .withWriterGroupId(noIds ? 0 : g.writerGroupId())))
                        .withReaderGroups(
                            each(
                                connection.readerGroups(),
                                g ->
                                    g.withSecurityMode(0)
                                        .withDataSetReaders(
                                            each(
                                                g.dataSetReaders(),
                                                r ->
                                                    r.withDataSetMetaData(
                                                        MetaData.sloppy(
                                                            r.dataSetMetaData(), version))))))));
  }

  static PubSubConfiguration2DataType breach(Choices c, PubSubConfiguration2DataType all) {
    return switch (c.index(14)) {
      case 0 ->
          all.withPublishedDataSets(
              twin(
                  c,
                  all.publishedDataSets(),
                  Elements::published,
                  d -> d.withDataSetFolder(List.of("Twin"))));
      case 1 ->
          all.withSubscribedDataSets(
              twin(
                  c,
                  all.subscribedDataSets(),
                  Elements::subscribed,
                  d -> d.withDataSetFolder(List.of("Twin"))));
      case 2 ->
          all.withSecurityGroups(
              twin(
                  c, all.securityGroups(), Elements::securityGroup, g -> g.withMaxPastKeyCount(9)));
      case 3 ->
          all.withPubSubKeyPushTargets(
              twin(
                  c,
                  all.pubSubKeyPushTargets(),
                  Elements::pushTarget,
                  t -> t.withRequestedKeyCount(9)));
      case 4 ->
          all.withConnections(
              twin(c, all.connections(), Elements::connection, n -> n.withReaderGroups(List.of())));
      case 5 ->
          all.withSecurityGroups(
              one(
                  c,
                  all.securityGroups(),
                  Elements::securityGroup,
                  g -> g.withSecurityGroupId(g.name() + "Id")));
      case 6 ->
          all.withPublishedDataSets(
              one(c, all.publishedDataSets(), Elements::published, d -> dataSet(c, d)));
      case 7 ->
          all.withSubscribedDataSets(
              one(
                  c,
                  all.subscribedDataSets(),
                  Elements::subscribed,
                  d ->
                      c.oneIn(2)
                          ? d.withSubscribedDataSet(repeatedTarget(c))
                          : d.withDataSetMetaData(
                              MetaData.withRepeatedField(c, d.dataSetMetaData()))));
      case 8 -> misreadDataSet(c, all);
      default -> inConnection(c, all, connection -> connection(c, connection));
    };
  }

  static PublishedDataSetDataType dataSet(Choices c, PublishedDataSetDataType dataSet) {
    if (c.oneIn(2)) {
      return dataSet.withDataSetMetaData(MetaData.withRepeatedField(c, dataSet.dataSetMetaData()));
    }
    int fields = dataSet.dataSetMetaData().fields().size();
    int entries = c.oneIn(2) && fields > 0 ? fields - 1 : fields + 1;
    return dataSet.withDataSetSource(
        PublishedDataItemsDataType.of(
            Collections.nCopies(entries, PublishedVariableDataType.of(NodeId.of(1, "V0")))));
  }

  static DataSetReaderDataType reader(Choices c, DataSetReaderDataType reader) {
    return switch (c.index(3)) {
      case 0 -> reader.withSubscribedDataSet(repeatedTarget(c));
      case 1 -> reader.withDataSetMetaData(MetaData.withRepeatedField(c, reader.dataSetMetaData()));
      default -> reader.withSubscribedDataSet(StandaloneSubscribedDataSetRefDataType.of("Missing"));
    };
  }

  private static TargetVariablesDataType repeatedTarget(Choices c) {
    return TargetVariablesDataType.of(twin(c, List.of(), Elements::target, target -> target));
  }

  /** A subscribed data set with two readers, or with one that has other metadata. */
  private static PubSubConfiguration2DataType misreadDataSet(
      Choices c, PubSubConfiguration2DataType all) {
    List<StandaloneSubscribedDataSetDataType> dataSets =
        one(c, all.subscribedDataSets(), Elements::subscribed, d -> d);
    DataSetReaderDataType reader =
        DataSetReaderDataType.builder()
            .name("First")
            .dataSetMetaData(dataSets.get(0).dataSetMetaData())
            .subscribedDataSet(StandaloneSubscribedDataSetRefDataType.of(dataSets.get(0).name()))
            .build();
    List<DataSetReaderDataType> readers =
        c.oneIn(2)
            ? List.of(reader, reader.withName("Second"))
            : List.of(reader.withDataSetMetaData(reader.dataSetMetaData().withName("Other")));
    return inConnection(
        c,
        all.withSubscribedDataSets(dataSets),
        n ->
            inReaderGroup(
                c, n, g -> g.withDataSetReaders(Iterables.concat(g.dataSetReaders(), readers))));
  }

  private static PubSubConnectionDataType connection(Choices c, PubSubConnectionDataType n) {
    PubSubConnectionDataType identified = n.withPublisherId(Settings.publisherId(c));
    return switch (c.index(10)) {
      case 0 ->
          inWriterGroup(
              c,
              n,
              g ->
                  g.withDataSetWriters(
                      one(
                          c,
                          g.dataSetWriters(),
                          Elements::writer,
                          w -> w.withDataSetName("Missing"))));
      case 1 ->
          inWriterGroup(
              c,
              n,
              g ->
                  g.withDataSetWriters(
                      twin(
                          c,
                          g.dataSetWriters(),
                          Elements::writer,
                          w -> w.withDataSetWriterId(99))));
      case 2 ->
          inWriterGroup(
              c,
              identified,
              g ->
                  g.withDataSetWriters(
                      twin(c, g.dataSetWriters(), Elements::writer, w -> w.withName("Twin"))));
      case 3 ->
          n.withWriterGroups(
              twin(c, n.writerGroups(), Elements::writerGroup, g -> g.withWriterGroupId(99)));
      case 4 ->
          identified.withWriterGroups(
              twin(
                  c,
                  each(n.writerGroups(), g -> g.withWriterGroupId(Math.max(g.writerGroupId(), 1))),
                  Elements::writerGroup,
                  g -> g.withName("Twin")));
      case 5 ->
          n.withReaderGroups(
              twin(
                  c,
                  n.readerGroups(),
                  Elements::readerGroup,
                  g -> g.withDataSetReaders(List.of())));
      case 6 -> {
        PubSubConnectionDataType both = inWriterGroup(c, n, g -> g);
        yield inReaderGroup(c, both, g -> g.withName(both.writerGroups().get(0).name()));
      }
      case 7 ->
          inReaderGroup(
              c,
              n,
              g ->
                  g.withDataSetReaders(
                      twin(c, g.dataSetReaders(), Elements::reader, r -> r.withKeyFrameCount(9))));
      case 8 ->
          inReaderGroup(
              c,
              n,
              g ->
                  g.withDataSetReaders(
                      one(c, g.dataSetReaders(), Elements::reader, r -> reader(c, r))));
      default ->
          n.withPublisherId(
              c.pick(
                  Variant.of(BuiltInType.INT32, 1),
                  Variant.of(BuiltInType.DOUBLE, 1.0),
                  Variant.ofArray(BuiltInType.UINT16, List.of(1))));
    };
  }

  private static PubSubConfiguration2DataType inConnection(
      Choices c, PubSubConfiguration2DataType all, UnaryOperator<PubSubConnectionDataType> change) {
    return all.withConnections(one(c, all.connections(), Elements::connection, change));
  }

  private static PubSubConnectionDataType inWriterGroup(
      Choices c, PubSubConnectionDataType connection, UnaryOperator<WriterGroupDataType> change) {
    return connection.withWriterGroups(
        one(c, connection.writerGroups(), Elements::writerGroup, change));
  }

  private static PubSubConnectionDataType inReaderGroup(
      Choices c, PubSubConnectionDataType connection, UnaryOperator<ReaderGroupDataType> change) {
    return connection.withReaderGroups(
        one(c, connection.readerGroups(), Elements::readerGroup, change));
  }

  /** Changes one element, which is a new one if there is none. */
  private static <T> List<T> one(
      Choices c, List<T> elements, Function<Choices, T> fresh, UnaryOperator<T> change) {
    List<T> result =
        new ArrayList<>(elements.isEmpty() ? List.of(c.about("new", fresh)) : elements);
    int at = c.index(result.size());
    result.set(at, change.apply(result.get(at)));
    return result;
  }

  /** Appends a changed copy of one element, which is a new one if there is none. */
  static <T> List<T> twin(
      Choices c, List<T> elements, Function<Choices, T> fresh, UnaryOperator<T> change) {
    List<T> result = one(c, elements, fresh, element -> element);
    result.add(change.apply(c.pick(result)));
    return result;
  }
}
