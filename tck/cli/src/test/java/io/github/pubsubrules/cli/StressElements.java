package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.method.ObjectType;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.milo.client.internal.Answer;
import io.github.pubsubrules.milo.client.internal.WireValue;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;

/** One client's random calls of the methods for single elements, folders and states. */
final class StressElements {
  /** What one Add method makes, and the method that removes it again. */
  private record Kind(
      PubSubMethod add, PubSubMethod remove, Function<String, WireValue> argument) {}

  private record Made(NodeId id, ObjectPath parent, PubSubMethod remove) {}

  private static final Map<ObjectPath, NodeId> TOPS =
      ImmutableMap.of(
          ObjectPath.ROOT, NodeId.of(0, 14443),
          ObjectPath.PUBLISHED_DATA_SETS, NodeId.of(0, 17371),
          ObjectPath.SUBSCRIBED_DATA_SETS, NodeId.of(0, 23658));

  private static final ImmutableMap<ElementKind, Kind> ELEMENTS =
      ImmutableMap.of(
          ElementKind.CONNECTION,
          element(
              PubSubMethod.ADD_CONNECTION,
              PubSubMethod.REMOVE_CONNECTION,
              name -> Plant.connection(name, 49321).build()),
          ElementKind.WRITER_GROUP,
          element(
              PubSubMethod.ADD_WRITER_GROUP,
              PubSubMethod.REMOVE_GROUP,
              name -> WriterGroupDataType.builder().name(name).build()),
          ElementKind.READER_GROUP,
          element(
              PubSubMethod.ADD_READER_GROUP,
              PubSubMethod.REMOVE_GROUP,
              name -> ReaderGroupDataType.builder().name(name).build()),
          ElementKind.WRITER,
          element(
              PubSubMethod.ADD_DATA_SET_WRITER,
              PubSubMethod.REMOVE_DATA_SET_WRITER,
              name -> DataSetWriterDataType.builder().name(name).dataSetName("Set1").build()),
          ElementKind.READER,
          element(
              PubSubMethod.ADD_DATA_SET_READER,
              PubSubMethod.REMOVE_DATA_SET_READER,
              name -> DataSetReaderDataType.builder().name(name).build()),
          ElementKind.SUBSCRIBED_DATA_SET,
          element(
              PubSubMethod.ADD_SUBSCRIBED_DATA_SET,
              PubSubMethod.REMOVE_SUBSCRIBED_DATA_SET,
              name -> StandaloneSubscribedDataSetDataType.builder().name(name).build()));

  private static final ImmutableMap<ElementKind, Kind> FOLDERS =
      ImmutableMap.of(
          ElementKind.PUBLISHED_DATA_SET,
          folder(PubSubMethod.ADD_DATA_SET_FOLDER, PubSubMethod.REMOVE_DATA_SET_FOLDER),
          ElementKind.SUBSCRIBED_DATA_SET,
          folder(
              PubSubMethod.ADD_SUBSCRIBED_DATA_SET_FOLDER,
              PubSubMethod.REMOVE_SUBSCRIBED_DATA_SET_FOLDER));

  final Set<ObjectPath> enabled = new HashSet<>();
  final Set<PubSubMethod> called = new HashSet<>();

  private final Map<ObjectPath, Made> made = new LinkedHashMap<>();
  private final String prefix;
  private final Random random;
  private int names;

  StressElements(String prefix, Random random) {
    this.prefix = prefix;
    this.random = random;
  }

  private static Kind element(
      PubSubMethod add, PubSubMethod remove, Function<String, Object> named) {
    return new Kind(add, remove, named.andThen(WireValue::ofStructure));
  }

  private static Kind folder(PubSubMethod add, PubSubMethod remove) {
    return new Kind(add, remove, name -> WireValue.of(BuiltInType.STRING, name));
  }

  /** Returns what it has added and not removed again. */
  Set<ObjectPath> objects() {
    return made.keySet();
  }

  /** Makes one call, which must be Good. */
  void step(FileClient client) throws IOException {
    ObjectPath object = pick(Sets.union(TOPS.keySet(), made.keySet()));
    Map<ObjectPath, Kind> children = possibleChildren(object, prefix + "-" + names++);
    int choice = made.containsKey(object) ? random.nextInt(10) : 0;
    if (choice < 6 && !children.isEmpty()) {
      ObjectPath child = pick(children.keySet());
      Kind kind = children.get(child);
      Answer answer =
          call(
              client,
              id(object),
              kind.add(),
              kind.argument().apply(Iterables.getLast(child.names())));
      made.put(
          child,
          new Made(answer.value(0).scalar(NodeId.class).orElseThrow(), object, kind.remove()));
    } else if (choice < 8 && ObjectType.STATUS.suits(object)) {
      NodeId status =
          Iterables.find(
                  client.session.browse(List.of(id(object))).get(0),
                  child -> child.browseName().name().equals("Status"))
              .nodeId();
      boolean enables = enabled.add(object) || !enabled.remove(object);
      call(client, status, enables ? PubSubMethod.ENABLE : PubSubMethod.DISABLE);
    } else {
      Made gone = made.get(object);
      call(client, id(gone.parent()), gone.remove(), WireValue.of(BuiltInType.NODE_ID, gone.id()));
      forget(object);
    }
  }

  private static Map<ObjectPath, Kind> possibleChildren(ObjectPath parent, String name) {
    Map<ObjectPath, Kind> children = new LinkedHashMap<>();
    List<String> below = ImmutableList.<String>builder().addAll(parent.names()).add(name).build();
    parent
        .folderKind()
        .ifPresent(tree -> children.put(ObjectPath.folder(tree, below), FOLDERS.get(tree)));
    ELEMENTS.forEach(
        (elementKind, kind) -> {
          if (kind.add().objectType().suits(parent)) {
            ElementPath path =
                parent
                    .element()
                    .map(above -> above.child(elementKind, name))
                    .orElseGet(() -> ElementPath.of(elementKind, name));
            children.put(ObjectPath.of(path), kind);
          }
        });
    return children;
  }

  private void forget(ObjectPath object) {
    made.remove(object);
    enabled.remove(object);
    List.copyOf(Maps.filterValues(made, child -> child.parent().equals(object)).keySet())
        .forEach(this::forget);
  }

  private NodeId id(ObjectPath object) {
    return TOPS.containsKey(object) ? TOPS.get(object) : made.get(object).id();
  }

  private ObjectPath pick(Set<ObjectPath> objects) {
    return Iterables.get(objects, random.nextInt(objects.size()));
  }

  @CanIgnoreReturnValue
  private Answer call(FileClient client, NodeId object, PubSubMethod method, WireValue... arguments)
      throws IOException {
    Answer answer = client.call(object, method.declarationId(), arguments);
    assertThat(answer.status()).as("%s on %s", method, object).isEqualTo(StatusCode.GOOD);
    called.add(method);
    return answer;
  }
}
