package io.github.pubsubrules.tck.arbitraries;

import com.google.common.collect.Lists;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.SecurityGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Generators of a configuration's next state: most elements stay, some go, change or are new. */
final class Edits {
  /** Whether to leave names and ids out here and there, as a client does for Add and Match. */
  private final boolean asRequest;

  private Edits(boolean asRequest) {
    this.asRequest = asRequest;
  }

  static PubSubConfiguration2DataType sound(Choices c, PubSubConfiguration2DataType current) {
    return Repair.sound(new Edits(false).configuration(c, current));
  }

  /** A file that may be unsound, and has at least one element. */
  static PubSubConfiguration2DataType file(Choices c, PubSubConfiguration2DataType live) {
    PubSubConfiguration2DataType edited = c.part(e -> new Edits(true).configuration(e, live));
    PubSubConfiguration2DataType file = c.sometimes(4, edited, d -> Breaches.breach(d, edited));
    return References.pointers(file).isEmpty()
        ? file.withConnections(List.of(c.part(Elements::connection)))
        : file;
  }

  private PubSubConfiguration2DataType configuration(Choices c, PubSubConfiguration2DataType all) {
    PubSubConfiguration2DataType edited =
        all.withConnections(
                list(
                    c,
                    all.connections(),
                    PubSubConnectionDataType::name,
                    Elements::connection,
                    this::connection))
            .withPublishedDataSets(
                list(
                    c,
                    all.publishedDataSets(),
                    PublishedDataSetDataType::name,
                    Elements::published,
                    this::published))
            .withSubscribedDataSets(
                list(
                    c,
                    all.subscribedDataSets(),
                    StandaloneSubscribedDataSetDataType::name,
                    Elements::subscribed,
                    this::subscribed))
            .withSecurityGroups(
                list(
                    c,
                    all.securityGroups(),
                    SecurityGroupDataType::name,
                    Elements::securityGroup,
                    (e, g) -> change(e, Elements.SECURITY_GROUP, g).withName(name(e, g.name()))))
            .withPubSubKeyPushTargets(
                list(
                    c,
                    all.pubSubKeyPushTargets(),
                    PubSubKeyPushTargetDataType::applicationUri,
                    Elements::pushTarget,
                    (e, t) ->
                        change(e, Elements.PUSH_TARGET, t)
                            .withApplicationUri(name(e, t.applicationUri()))));
    return switch (c.index(12)) {
      case 9 -> edited.withDefaultSecurityKeyServices(List.of());
      case 10 ->
          edited.withConfigurationProperties(
              asRequest
                  ? Lists.transform(all.configurationProperties(), p -> p.withValue(Variant.NULL))
                  : List.of());
      default -> change(c, Elements.TOP_LEVEL, edited);
    };
  }

  private PubSubConnectionDataType connection(Choices c, PubSubConnectionDataType connection) {
    PubSubConnectionDataType edited =
        change(c, Elements.CONNECTION, connection)
            .withWriterGroups(
                rotateIds(
                    c,
                    list(
                        c,
                        connection.writerGroups(),
                        WriterGroupDataType::name,
                        Elements::writerGroup,
                        this::writerGroup),
                    WriterGroupDataType::writerGroupId,
                    WriterGroupDataType::withWriterGroupId))
            .withReaderGroups(
                list(
                    c,
                    connection.readerGroups(),
                    ReaderGroupDataType::name,
                    Elements::readerGroup,
                    this::readerGroup));
    Variant noId =
        c.pick(Variant.NULL, Variant.of(BuiltInType.UINT16, 0), Variant.of(BuiltInType.STRING, ""));
    return leaveOut(c, edited, n -> n.withName(""), n -> n.withPublisherId(noId));
  }

  private WriterGroupDataType writerGroup(Choices c, WriterGroupDataType group) {
    WriterGroupDataType edited =
        change(c, Elements.WRITER_GROUP, group)
            .withDataSetWriters(
                rotateIds(
                    c,
                    list(
                        c,
                        group.dataSetWriters(),
                        DataSetWriterDataType::name,
                        Elements::writer,
                        this::writer),
                    DataSetWriterDataType::dataSetWriterId,
                    DataSetWriterDataType::withDataSetWriterId));
    return leaveOut(c, edited, g -> g.withName(""), g -> g.withWriterGroupId(0));
  }

  private DataSetWriterDataType writer(Choices c, DataSetWriterDataType writer) {
    return leaveOut(
        c, change(c, Elements.WRITER, writer), w -> w.withName(""), w -> w.withDataSetWriterId(0));
  }

  private ReaderGroupDataType readerGroup(Choices c, ReaderGroupDataType group) {
    ReaderGroupDataType edited =
        change(c, Elements.READER_GROUP, group)
            .withDataSetReaders(
                list(
                    c,
                    group.dataSetReaders(),
                    DataSetReaderDataType::name,
                    Elements::reader,
                    this::reader));
    return leaveOut(c, edited, g -> g.withName(""), g -> g);
  }

  private DataSetReaderDataType reader(Choices c, DataSetReaderDataType reader) {
    return leaveOut(
        c,
        change(c, Elements.READER, reader),
        r -> r.withName(""),
        r -> r.withDataSetMetaData(DataSetMetaDataType.empty()));
  }

  private PublishedDataSetDataType published(Choices c, PublishedDataSetDataType dataSet) {
    return Repair.dataSet(
            change(c, Elements.PUBLISHED, dataSet)
                .withDataSetMetaData(metaData(c, dataSet.dataSetMetaData())))
        .withName(name(c, dataSet.name()));
  }

  private StandaloneSubscribedDataSetDataType subscribed(
      Choices c, StandaloneSubscribedDataSetDataType dataSet) {
    return change(c, Elements.SUBSCRIBED, dataSet)
        .withDataSetMetaData(metaData(c, dataSet.dataSetMetaData()))
        .withName(name(c, dataSet.name()));
  }

  private static DataSetMetaDataType metaData(Choices c, DataSetMetaDataType metaData) {
    return c.sometimes(2, metaData, m -> MetaData.edit(m, metaData));
  }

  private static <T> T change(Choices c, MemberGenerators<T> members, T element) {
    return c.sometimes(3, element, m -> members.changeOne(m, element));
  }

  private String name(Choices c, String name) {
    return asRequest && c.oneIn(8) ? "" : name;
  }

  private <T> T leaveOut(Choices c, T element, UnaryOperator<T> name, UnaryOperator<T> id) {
    return switch (asRequest ? c.index(12) : 0) {
      case 7 -> name.apply(element);
      case 8 -> id.apply(element);
      case 9, 10, 11 -> id.apply(name.apply(element));
      default -> element;
    };
  }

  private static <T> List<T> list(
      Choices choices,
      List<T> elements,
      Function<T, String> name,
      Function<Choices, T> fresh,
      BiFunction<Choices, T, T> edit) {
    return choices.part(
        c -> {
          List<T> all = new ArrayList<>(elements);
          all.addAll(c.sometimes(3, List.<T>of(), n -> n.list(1, 2, fresh)));
          List<T> edited = new ArrayList<>();
          for (T element : all) {
            c.<Optional<T>>about(
                    "=" + name.apply(element),
                    e -> e.oneIn(8) ? Optional.empty() : Optional.of(edit.apply(e, element)))
                .ifPresent(edited::add);
          }
          Collections.rotate(edited, c.oneIn(6) ? 1 : 0);
          return edited;
        });
  }

  /** Now and then each sibling takes the next one's id, so that two swap theirs. */
  private static <T> List<T> rotateIds(
      Choices c, List<T> siblings, ToIntFunction<T> id, BiFunction<T, Integer, T> withId) {
    if (!c.oneIn(4)) {
      return siblings;
    }
    return IntStream.range(0, siblings.size())
        .mapToObj(
            i ->
                withId.apply(
                    siblings.get(i), id.applyAsInt(siblings.get((i + 1) % siblings.size()))))
        .toList();
  }
}
