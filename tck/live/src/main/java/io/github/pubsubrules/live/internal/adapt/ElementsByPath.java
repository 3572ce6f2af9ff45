package io.github.pubsubrules.live.internal.adapt;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.mapping.internal.ValueClasses;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import java.util.List;
import java.util.Optional;

/** Lists the connections and data sets in a value, and all that they hold, by their paths. */
public final class ElementsByPath {
  /** The members that hold further elements. */
  static final ImmutableSet<String> LISTS =
      ImmutableSet.of(
          "PublishedDataSets",
          "SubscribedDataSets",
          "Connections",
          "WriterGroups",
          "ReaderGroups",
          "DataSetWriters",
          "DataSetReaders");

  private static final ImmutableMap<Class<?>, ElementKind> KINDS =
      ImmutableMap.of(
          PublishedDataSetDataType.class, ElementKind.PUBLISHED_DATA_SET,
          StandaloneSubscribedDataSetDataType.class, ElementKind.SUBSCRIBED_DATA_SET,
          PubSubConnectionDataType.class, ElementKind.CONNECTION,
          WriterGroupDataType.class, ElementKind.WRITER_GROUP,
          ReaderGroupDataType.class, ElementKind.READER_GROUP,
          DataSetWriterDataType.class, ElementKind.WRITER,
          DataSetReaderDataType.class, ElementKind.READER);

  private ElementsByPath() {}

  static Optional<ElementKind> kindOf(Object value) {
    return ValueClasses.find(value.getClass()).map(found -> KINDS.get(found.type()));
  }

  public static ListMultimap<ElementPath, Object> of(PubSubConfiguration2DataType configuration) {
    return beneath(ObjectPath.ROOT, childrenOf(configuration));
  }

  /** Lists the elements among a call's arguments, with the paths that they would get. */
  public static ListMultimap<ElementPath, Object> of(MethodCall call) {
    return beneath(call.object(), call.arguments());
  }

  private static ListMultimap<ElementPath, Object> beneath(ObjectPath parent, List<?> values) {
    ListMultimap<ElementPath, Object> found = LinkedListMultimap.create();
    for (Object value : values) {
      kindOf(value)
          .ifPresent(
              kind -> {
                String name = String.valueOf(Members.of(value).get("Name"));
                ElementPath path =
                    kind.parent().isEmpty()
                        ? ElementPath.of(kind, name)
                        : parent.element().orElseThrow().child(kind, name);
                found.put(path, value);
                found.putAll(beneath(ObjectPath.of(path), childrenOf(value)));
              });
    }
    return found;
  }

  private static List<?> childrenOf(Object value) {
    return Maps.filterKeys(Members.of(value), LISTS::contains).values().stream()
        .flatMap(list -> ((List<?>) list).stream())
        .toList();
  }
}
