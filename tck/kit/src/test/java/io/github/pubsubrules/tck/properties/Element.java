package io.github.pubsubrules.tck.properties;

import static io.github.pubsubrules.configuration.ElementKind.CONNECTION;
import static io.github.pubsubrules.configuration.ElementKind.PUBLISHED_DATA_SET;
import static io.github.pubsubrules.configuration.ElementKind.PUSH_TARGET;
import static io.github.pubsubrules.configuration.ElementKind.READER;
import static io.github.pubsubrules.configuration.ElementKind.READER_GROUP;
import static io.github.pubsubrules.configuration.ElementKind.SECURITY_GROUP;
import static io.github.pubsubrules.configuration.ElementKind.SUBSCRIBED_DATA_SET;
import static io.github.pubsubrules.configuration.ElementKind.WRITER;
import static io.github.pubsubrules.configuration.ElementKind.WRITER_GROUP;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubGroupDataType;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.SecurityGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A mutable node of the model's tree. The root has no kind and holds the top-level members. */
final class Element {
  final ElementKind kind;
  final Element parent;
  final List<Element> children = new ArrayList<>();

  /** The element's structure, without children. */
  Object own;

  private Element(ElementKind kind, Element parent, Object own) {
    this.kind = kind;
    this.parent = parent;
    this.own = own;
  }

  static Element root(PubSubConfiguration2DataType all) {
    Element root =
        new Element(
            null,
            null,
            all.withConnections(List.of())
                .withPublishedDataSets(List.of())
                .withSubscribedDataSets(List.of())
                .withSecurityGroups(List.of())
                .withPubSubKeyPushTargets(List.of()));
    all.securityGroups().forEach(group -> root.add(SECURITY_GROUP, group));
    all.pubSubKeyPushTargets().forEach(target -> root.add(PUSH_TARGET, target));
    all.publishedDataSets().forEach(dataSet -> root.add(PUBLISHED_DATA_SET, dataSet));
    all.subscribedDataSets().forEach(dataSet -> root.add(SUBSCRIBED_DATA_SET, dataSet));
    for (PubSubConnectionDataType c : all.connections()) {
      Element connection =
          root.add(CONNECTION, c.withWriterGroups(List.of()).withReaderGroups(List.of()));
      for (WriterGroupDataType g : c.writerGroups()) {
        Element group = connection.add(WRITER_GROUP, g.withDataSetWriters(List.of()));
        g.dataSetWriters().forEach(writer -> group.add(WRITER, writer));
      }
      for (ReaderGroupDataType g : c.readerGroups()) {
        Element group = connection.add(READER_GROUP, g.withDataSetReaders(List.of()));
        g.dataSetReaders().forEach(reader -> group.add(READER, reader));
      }
    }
    return root;
  }

  PubSubConfiguration2DataType toConfiguration() {
    return as(PubSubConfiguration2DataType.class)
        .withSecurityGroups(built(SECURITY_GROUP, SecurityGroupDataType.class))
        .withPubSubKeyPushTargets(built(PUSH_TARGET, PubSubKeyPushTargetDataType.class))
        .withPublishedDataSets(built(PUBLISHED_DATA_SET, PublishedDataSetDataType.class))
        .withSubscribedDataSets(
            built(SUBSCRIBED_DATA_SET, StandaloneSubscribedDataSetDataType.class))
        .withConnections(built(CONNECTION, PubSubConnectionDataType.class));
  }

  private <T> List<T> built(ElementKind childKind, Class<T> type) {
    return children(childKind).stream().map(child -> type.cast(child.withChildren())).toList();
  }

  private Object withChildren() {
    return switch (kind) {
      case CONNECTION ->
          as(PubSubConnectionDataType.class)
              .withWriterGroups(built(WRITER_GROUP, WriterGroupDataType.class))
              .withReaderGroups(built(READER_GROUP, ReaderGroupDataType.class));
      case WRITER_GROUP ->
          as(WriterGroupDataType.class)
              .withDataSetWriters(built(WRITER, DataSetWriterDataType.class));
      case READER_GROUP ->
          as(ReaderGroupDataType.class)
              .withDataSetReaders(built(READER, DataSetReaderDataType.class));
      default -> own;
    };
  }

  @CanIgnoreReturnValue
  Element add(ElementKind childKind, Object structure) {
    children.add(new Element(childKind, this, structure));
    return Iterables.getLast(children);
  }

  /**
   * A copy of this element's own members that would live under a parent, but is not its child yet.
   */
  Element draftUnder(Element newParent) {
    return new Element(kind, newParent, own);
  }

  <T> T as(Class<T> type) {
    return type.cast(own);
  }

  List<Element> children(ElementKind childKind) {
    return children.stream().filter(child -> child.kind == childKind).toList();
  }

  /** The first child of a name. */
  Optional<Element> child(ElementKind childKind, String name) {
    return children(childKind).stream().filter(child -> child.name().equals(name)).findFirst();
  }

  /** Everything below this element, parents first. */
  List<Element> descendants() {
    List<Element> all = new ArrayList<>();
    for (Element child : children) {
      all.add(child);
      all.addAll(child.descendants());
    }
    return all;
  }

  /** Turns the order of all lists below this element round. */
  void reverse() {
    Collections.reverse(children);
    children.forEach(Element::reverse);
  }

  List<Element> all(ElementKind wanted) {
    return descendants().stream().filter(element -> element.kind == wanted).toList();
  }

  ElementPath path() {
    return parent.kind == null ? ElementPath.of(kind, name()) : parent.path().child(kind, name());
  }

  String name() {
    return switch (kind) {
      case WRITER -> as(DataSetWriterDataType.class).name();
      case READER -> as(DataSetReaderDataType.class).name();
      case WRITER_GROUP, READER_GROUP -> as(PubSubGroupDataType.class).name();
      case CONNECTION -> as(PubSubConnectionDataType.class).name();
      case PUBLISHED_DATA_SET -> as(PublishedDataSetDataType.class).name();
      case SUBSCRIBED_DATA_SET -> as(StandaloneSubscribedDataSetDataType.class).name();
      case SECURITY_GROUP -> as(SecurityGroupDataType.class).name();
      case PUSH_TARGET -> as(PubSubKeyPushTargetDataType.class).applicationUri();
    };
  }

  void setName(String name) {
    own =
        switch (kind) {
          case WRITER -> as(DataSetWriterDataType.class).withName(name);
          case READER -> as(DataSetReaderDataType.class).withName(name);
          case WRITER_GROUP -> as(WriterGroupDataType.class).withName(name);
          case READER_GROUP -> as(ReaderGroupDataType.class).withName(name);
          case CONNECTION -> as(PubSubConnectionDataType.class).withName(name);
          case PUBLISHED_DATA_SET -> as(PublishedDataSetDataType.class).withName(name);
          case SUBSCRIBED_DATA_SET -> as(StandaloneSubscribedDataSetDataType.class).withName(name);
          case SECURITY_GROUP -> as(SecurityGroupDataType.class).withName(name);
          case PUSH_TARGET -> as(PubSubKeyPushTargetDataType.class).withApplicationUri(name);
        };
  }

  /** The WriterGroupId or DataSetWriterId, or 0. */
  int number() {
    return switch (kind) {
      case WRITER -> as(DataSetWriterDataType.class).dataSetWriterId();
      case WRITER_GROUP -> as(WriterGroupDataType.class).writerGroupId();
      default -> 0;
    };
  }

  void setNumber(int id) {
    own =
        kind == WRITER
            ? as(DataSetWriterDataType.class).withDataSetWriterId(id)
            : as(WriterGroupDataType.class).withWriterGroupId(id);
  }

  /** The identifier of UPD-10, as the element has it. */
  Variant wireId() {
    return switch (kind) {
      case CONNECTION -> as(PubSubConnectionDataType.class).publisherId();
      case WRITER_GROUP, WRITER -> Variant.of(BuiltInType.UINT16, number());
      default -> Variant.NULL;
    };
  }

  /** The identifier, with null for zero or an empty text. */
  Variant id() {
    Variant id = wireId();
    return id.isNull() || id.equals(Variant.defaultOf(id.type())) ? Variant.NULL : id;
  }

  boolean lacksId() {
    return (kind == CONNECTION || kind == WRITER_GROUP || kind == WRITER) && id().isNull();
  }

  Element connection() {
    return kind == CONNECTION ? this : parent.connection();
  }

  /** The name of the data set that a writer sends or a reader refers to. */
  Optional<String> dataSetName() {
    return switch (kind) {
      case WRITER ->
          Optional.of(as(DataSetWriterDataType.class).dataSetName())
              .filter(name -> !name.isEmpty());
      case READER -> as(DataSetReaderDataType.class).standaloneDataSetName();
      default -> Optional.empty();
    };
  }

  /** The metadata of a data set or reader; empty for other kinds. */
  DataSetMetaDataType metaData() {
    return switch (kind) {
      case READER -> as(DataSetReaderDataType.class).dataSetMetaData();
      case PUBLISHED_DATA_SET -> as(PublishedDataSetDataType.class).dataSetMetaData();
      case SUBSCRIBED_DATA_SET -> as(StandaloneSubscribedDataSetDataType.class).dataSetMetaData();
      default -> DataSetMetaDataType.empty();
    };
  }

  void setMetaData(DataSetMetaDataType metaData) {
    own =
        kind == READER
            ? as(DataSetReaderDataType.class).withDataSetMetaData(metaData)
            : as(PublishedDataSetDataType.class).withDataSetMetaData(metaData);
  }

  List<FieldTargetDataType> targets() {
    return switch (kind) {
      case READER -> as(DataSetReaderDataType.class).targetVariables().orElse(ImmutableList.of());
      case SUBSCRIBED_DATA_SET ->
          as(StandaloneSubscribedDataSetDataType.class)
              .targetVariables()
              .orElse(ImmutableList.of());
      default -> List.of();
    };
  }
}
