package io.github.pubsubrules.milo;

import com.google.common.collect.Maps;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Finds the elements of one configuration by path. Each list is indexed once, when it is first
 * needed. Of two elements with one name the first counts, as it does for the rules.
 */
final class ElementIndex {
  private record Siblings(Optional<ElementPath> parent, ElementKind kind) {}

  private final PubSubConfiguration2DataType configuration;
  private final Map<Siblings, Map<String, Object>> lists = new HashMap<>();

  ElementIndex(PubSubConfiguration2DataType configuration) {
    this.configuration = configuration;
  }

  Optional<Object> find(ElementPath path) {
    return Optional.ofNullable(byName(path.parent(), path.kind()).get(path.name()));
  }

  /** Returns the paths of the children that have nodes, or of the top level without a parent. */
  List<ElementPath> children(Optional<ElementPath> parent) {
    List<ElementPath> children = new ArrayList<>();
    for (ElementKind kind : ElementKind.values()) {
      if (kind.parent().equals(parent.map(ElementPath::kind))) {
        for (String name : byName(parent, kind).keySet()) {
          children.add(
              parent
                  .map(path -> path.child(kind, name))
                  .orElseGet(() -> ElementPath.of(kind, name)));
        }
      }
    }
    return children;
  }

  private Map<String, Object> byName(Optional<ElementPath> parent, ElementKind kind) {
    Siblings key = new Siblings(parent, kind);
    Map<String, Object> list = lists.get(key);
    if (list == null) {
      Optional<Object> container =
          parent.isEmpty() ? Optional.of(configuration) : find(parent.get());
      list = container.map(found -> index(found, kind)).orElse(Map.of());
      lists.put(key, list);
    }
    return list;
  }

  private Map<String, Object> index(Object container, ElementKind kind) {
    return switch (kind) {
      case PUBLISHED_DATA_SET ->
          index(configuration.publishedDataSets(), PublishedDataSetDataType::name);
      case SUBSCRIBED_DATA_SET ->
          index(configuration.subscribedDataSets(), StandaloneSubscribedDataSetDataType::name);
      case CONNECTION -> index(configuration.connections(), PubSubConnectionDataType::name);
      case WRITER_GROUP ->
          index(((PubSubConnectionDataType) container).writerGroups(), WriterGroupDataType::name);
      case READER_GROUP ->
          index(((PubSubConnectionDataType) container).readerGroups(), ReaderGroupDataType::name);
      case WRITER ->
          index(((WriterGroupDataType) container).dataSetWriters(), DataSetWriterDataType::name);
      case READER ->
          index(((ReaderGroupDataType) container).dataSetReaders(), DataSetReaderDataType::name);
      case SECURITY_GROUP, PUSH_TARGET -> Map.of();
    };
  }

  private static <T> Map<String, Object> index(List<T> elements, Function<T, String> name) {
    Map<String, Object> byName = Maps.newLinkedHashMapWithExpectedSize(elements.size());
    elements.forEach(element -> byName.putIfAbsent(name.apply(element), element));
    return byName;
  }
}
