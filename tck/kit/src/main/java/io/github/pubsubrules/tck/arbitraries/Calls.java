package io.github.pubsubrules.tck.arbitraries;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.Resolution;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.HostEvent;
import io.github.pubsubrules.configuration.update.StateRules;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.method.ObjectType;
import io.github.pubsubrules.method.Parameter;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.ua.VersionTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Tuple;
import net.jqwik.api.Tuple.Tuple2;

/** Generators of calls and events for one state. The methods are taken from the core's table. */
final class Calls {
  private static final CallContext CONTEXT =
      CallContext.of(InMemoryAddressSpace.builder().build(), VersionTime.of(789_004_800));

  private static final ImmutableSet<ObjectType> PARENTS_AND_STATUS =
      Sets.immutableEnumSet(
          ObjectType.PUBLISH_SUBSCRIBE,
          ObjectType.CONNECTION,
          ObjectType.WRITER_GROUP,
          ObjectType.READER_GROUP,
          ObjectType.DATA_SET_FOLDER,
          ObjectType.SUBSCRIBED_DATA_SET_FOLDER,
          ObjectType.STATUS);

  private static final ImmutableList<PubSubMethod> METHODS =
      Stream.of(PubSubMethod.values())
          .filter(
              method ->
                  PARENTS_AND_STATUS.contains(method.objectType()) && method.inputs().size() <= 1)
          .collect(toImmutableList());

  private static final ImmutableMap<Class<?>, Function<Choices, Object>> NEW_CHILDREN =
      ImmutableMap.of(
          PubSubConnectionDataType.class, c -> Elements.connection(c).withEnabled(c.oneIn(2)),
          WriterGroupDataType.class,
              c -> Elements.writerGroup(c).withEnabled(c.oneIn(2)).withWriterGroupId(idOrNull(c)),
          ReaderGroupDataType.class, c -> Elements.readerGroup(c).withEnabled(c.oneIn(2)),
          DataSetWriterDataType.class,
              c -> Elements.writer(c).withEnabled(c.oneIn(2)).withDataSetWriterId(idOrNull(c)),
          DataSetReaderDataType.class, c -> Elements.reader(c).withEnabled(c.oneIn(2)),
          StandaloneSubscribedDataSetDataType.class, Elements::subscribed,
          String.class, c -> c.pick("Line", "Cell", "line", "Shelf", "", "Bell\u0007"));

  private final ConfigurationState state;

  /** The root, the folders and the elements, each parent before its children. */
  private final List<ObjectPath> objects = new ArrayList<>();

  Calls(ConfigurationState state) {
    this.state = state;
    objects.addAll(
        List.of(ObjectPath.ROOT, ObjectPath.PUBLISHED_DATA_SETS, ObjectPath.SUBSCRIBED_DATA_SETS));
    objects.addAll(state.folders());
    References.pointers(state.configuration()).stream()
        .flatMap(pointer -> Resolution.of(state.configuration(), pointer).path().stream())
        .map(ObjectPath::of)
        .sorted(Comparator.comparingInt(object -> object.names().size()))
        .forEach(objects::add);
  }

  /** Starts most of a configuration, since chance alone would hardly get a reader Operational. */
  static ConfigurationState state(Choices choices) {
    ConfigurationState state =
        ConfigurationState.of(Repair.sound(choices.part(Elements::configuration)));
    for (ObjectPath object : new Calls(state).having(ObjectType.STATUS)) {
      int progress = choices.about(object.toString(), c -> c.index(10));
      if (progress > 0) {
        state = StateRules.enable(state, object, CONTEXT).state();
      }
      if (progress > 1) {
        state = StateRules.report(state, object, startOf(object), CONTEXT).state();
      }
    }
    AtomicReference<ConfigurationState> current = new AtomicReference<>(state);
    List<ConfigurationState> history =
        choices.list(0, 4, c -> current.updateAndGet(now -> new Calls(now).next(c)));
    return history.isEmpty() ? state : history.get(history.size() - 1);
  }

  private ConfigurationState next(Choices c) {
    if (c.oneIn(2)) {
      Tuple2<ObjectPath, HostEvent> event = event(c);
      return StateRules.report(state, event.get1(), event.get2(), CONTEXT).state();
    }
    return call(c).applyTo(state, CONTEXT).state();
  }

  MethodCall call(Choices c) {
    PubSubMethod method =
        c.pick(METHODS.stream().filter(each -> !having(each.objectType()).isEmpty()).toList());
    ObjectPath object = c.pick(having(method.objectType()));
    return MethodCall.of(
        method,
        object,
        method.inputs().stream().map(input -> c.part(a -> argument(a, object, input))).toList());
  }

  private Object argument(Choices c, ObjectPath object, Parameter input) {
    if (input.javaClass() != ObjectPath.class) {
      return requireNonNull(NEW_CHILDREN.get(input.javaClass())).apply(c);
    }
    List<ObjectPath> children =
        objects.stream().filter(each -> state.parentOf(each).equals(Optional.of(object))).toList();
    if (children.isEmpty() || c.oneIn(5)) {
      return c.oneIn(3) ? c.pick(ObjectPath.UNKNOWN, ObjectPath.OTHER) : c.pick(objects);
    }
    return c.pick(children);
  }

  Tuple2<ObjectPath, HostEvent> event(Choices c) {
    List<ObjectPath> readers = having(ObjectType.DATA_SET_READER);
    ObjectPath object =
        c.pick(!readers.isEmpty() && c.oneIn(2) ? readers : having(ObjectType.STATUS));
    return Tuple.of(object, c.oneIn(3) ? c.pick(HostEvent.values()) : c.pick(suiting(object)));
  }

  private List<HostEvent> suiting(ObjectPath object) {
    boolean isReader = ObjectType.DATA_SET_READER.suits(object);
    return switch (state.stateOf(object).orElseThrow()) {
      case DISABLED, PAUSED, PRE_OPERATIONAL -> List.of(startOf(object));
      case OPERATIONAL ->
          isReader ? List.of(HostEvent.RECEIVE_TIMEOUT, HostEvent.FAULT) : List.of(HostEvent.FAULT);
      case ERROR ->
          isReader
              ? List.of(HostEvent.KEEP_ALIVE, HostEvent.DELTA_FRAME, HostEvent.RECOVERED)
              : List.of(HostEvent.RECOVERED);
    };
  }

  private List<ObjectPath> having(ObjectType type) {
    return objects.stream().filter(type::suits).toList();
  }

  private static HostEvent startOf(ObjectPath object) {
    return ObjectType.DATA_SET_READER.suits(object) ? HostEvent.KEY_FRAME : HostEvent.READY;
  }

  private static int idOrNull(Choices c) {
    return c.oneIn(3) ? 0 : Settings.id(c);
  }
}
