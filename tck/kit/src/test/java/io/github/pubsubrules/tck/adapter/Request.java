package io.github.pubsubrules.tck.adapter;

import com.google.common.collect.Streams;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConfigurationValueDataType;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import io.github.pubsubrules.ua.StatusCode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** One call of a device on its way to the core, which a {@link Deviation} may alter. */
final class Request {
  final CoreDevice core;
  final String method;
  final PubSubConfiguration2DataType before;
  private final Object[] arguments;
  private final Function<Object[], Object> next;

  Request(CoreDevice core, String method, Object[] arguments, Function<Object[], Object> next) {
    this.core = core;
    this.method = method;
    this.before = core.configuration();
    this.arguments = arguments.clone();
    this.next = next;
  }

  /** Passes the call on, with the arguments as they are now. */
  <T> T proceed(Class<T> type) {
    return type.cast(next.apply(arguments));
  }

  Reply proceed() {
    return proceed(Reply.class);
  }

  <T> T argument(int position, Class<T> type) {
    return type.cast(arguments[position]);
  }

  /** Returns what {@link Device#call} was given. */
  MethodCall call() {
    return argument(0, MethodCall.class);
  }

  <T> List<T> list(int position, Class<T> type) {
    return ((List<?>) arguments[position]).stream().map(type::cast).toList();
  }

  @CanIgnoreReturnValue
  Request with(int position, Object argument) {
    arguments[position] = argument;
    return this;
  }

  /** Returns the last argument: the entries, indices or references. */
  <T> List<T> entries(Class<T> type) {
    return list(arguments.length - 1, type);
  }

  @CanIgnoreReturnValue
  Request withEntries(List<?> entries) {
    return with(arguments.length - 1, entries);
  }

  /** Passes the call on with some entries spoilt, so that they fail, and gives those a code. */
  <T> Reply refusing(Class<T> type, Predicate<T> refused, UnaryOperator<T> spoil, StatusCode code) {
    List<T> given = entries(type);
    Reply reply =
        withEntries(
                given.stream()
                    .map(entry -> refused.test(entry) ? spoil.apply(entry) : entry)
                    .toList())
            .proceed();
    return withResults(
        reply,
        Streams.zip(
                given.stream(),
                reply.results().stream(),
                (entry, own) -> refused.test(entry) ? code : own)
            .toList());
  }

  PubSubConfiguration2DataType file() {
    return argument(0, PubSubConfiguration2DataType.class);
  }

  List<PubSubConfigurationRefDataType> references() {
    return entries(PubSubConfigurationRefDataType.class);
  }

  private ElementPath subject() {
    return arguments[0] instanceof ElementPath reader
        ? reader
        : ElementPath.of(ElementKind.PUBLISHED_DATA_SET, (String) arguments[0]);
  }

  /** Returns the data set or reader that the call addresses, as it is now. */
  <T> Optional<T> live(Class<T> type) {
    return subject().find(core.configuration(), type);
  }

  PublishedDataSetDataType oldDataSet() {
    return subject()
        .find(before, PublishedDataSetDataType.class)
        .orElse(PublishedDataSetDataType.builder().build());
  }

  ConfigurationVersionDataType liveVersion() {
    return live(DataSetReaderDataType.class)
        .map(DataSetReaderDataType::dataSetMetaData)
        .orElseGet(() -> oldDataSet().dataSetMetaData())
        .configurationVersion();
  }

  Optional<List<FieldTargetDataType>> targets() {
    return live(DataSetReaderDataType.class)
        .flatMap(DataSetReaderDataType::targetVariables)
        .map(List::copyOf);
  }

  void setTargets(List<FieldTargetDataType> targets) {
    edit(
        DataSetReaderDataType.class,
        reader -> reader.withSubscribedDataSet(TargetVariablesDataType.of(targets)));
  }

  /** Changes the addressed data set or reader behind the rules' back. */
  <T> void edit(Class<T> type, UnaryOperator<T> change) {
    live(type).map(change).ifPresent(element -> store(replaced(subject(), element)));
  }

  void editMetaData(UnaryOperator<DataSetMetaDataType> change) {
    edit(
        PublishedDataSetDataType.class,
        dataSet -> dataSet.withDataSetMetaData(change.apply(dataSet.dataSetMetaData())));
  }

  PubSubConfiguration2DataType replaced(ElementPath path, Object element) {
    PubSubConfiguration2DataType all = core.configuration();
    Object parent = path.parent().flatMap(above -> above.find(all, Object.class)).orElse(all);
    Object changed =
        Elements.withChildren(
            parent,
            path.kind(),
            Elements.children(parent, path.kind()).stream()
                .map(child -> Elements.name(child).equals(path.name()) ? element : child)
                .toList());
    return path.parent()
        .map(above -> replaced(above, changed))
        .orElseGet(() -> (PubSubConfiguration2DataType) changed);
  }

  /** Replaces the configuration. If it is another, the reservations are lost. */
  void store(PubSubConfiguration2DataType configuration) {
    if (!configuration.equals(core.configuration())) {
      core.state = ConfigurationState.of(configuration);
    }
  }

  boolean changedSomething() {
    return !before.equals(core.configuration());
  }

  /** Returns the reply with other results, and the same outputs. */
  static Reply withResults(Reply reply, List<StatusCode> results) {
    return withCodes(reply, reply.status(), results);
  }

  static Reply withCodes(Reply reply, StatusCode status, List<StatusCode> results) {
    Reply changed = Reply.of(status, results);
    if (reply.outputs().get("version") instanceof ConfigurationVersionDataType version) {
      return changed.withVersion(version);
    }
    return reply.outputs().get("changesApplied") instanceof Boolean applied
        ? changed.withUpdate(applied, values(reply))
        : changed;
  }

  static List<PubSubConfigurationValueDataType> values(Reply reply) {
    return ((List<?>) reply.outputs().getOrDefault("values", List.of()))
        .stream().map(PubSubConfigurationValueDataType.class::cast).toList();
  }
}
