package io.github.pubsubrules.milo.internal.nodes;

import com.google.common.collect.Streams;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Walks the elements that have nodes, parents first. Of namesakes it takes the first. */
public final class ElementTree {
  private ElementTree() {}

  public static void forEach(ConfigurationState state, Consumer<ElementPath> action) {
    PubSubConfiguration2DataType root = state.configuration();
    Streams.concat(
            root.connections().stream()
                .map(found -> ElementPath.of(ElementKind.CONNECTION, found.name())),
            root.publishedDataSets().stream()
                .map(found -> ElementPath.of(ElementKind.PUBLISHED_DATA_SET, found.name())),
            root.subscribedDataSets().stream()
                .map(found -> ElementPath.of(ElementKind.SUBSCRIBED_DATA_SET, found.name())))
        .distinct()
        .forEach(path -> forEachFrom(state, path, action));
  }

  /** Gives a path, whether or not it names an element, and then all below it. */
  static void forEachFrom(
      ConfigurationState state, ElementPath path, Consumer<ElementPath> action) {
    action.accept(path);
    children(state, path).distinct().forEach(child -> forEachFrom(state, child, action));
  }

  private static Stream<ElementPath> children(ConfigurationState state, ElementPath path) {
    Object element = state.find(path, Object.class).orElse(null);
    if (element instanceof PubSubConnectionDataType connection) {
      return Stream.concat(
          connection.writerGroups().stream()
              .map(group -> path.child(ElementKind.WRITER_GROUP, group.name())),
          connection.readerGroups().stream()
              .map(group -> path.child(ElementKind.READER_GROUP, group.name())));
    }
    if (element instanceof WriterGroupDataType group) {
      return group.dataSetWriters().stream()
          .map(writer -> path.child(ElementKind.WRITER, writer.name()));
    }
    if (element instanceof ReaderGroupDataType group) {
      return group.dataSetReaders().stream()
          .map(reader -> path.child(ElementKind.READER, reader.name()));
    }
    return Stream.empty();
  }
}
