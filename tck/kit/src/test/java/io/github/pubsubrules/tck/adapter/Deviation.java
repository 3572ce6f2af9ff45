package io.github.pubsubrules.tck.adapter;

import com.google.common.base.Throwables;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.publisher.PublishedDataItemsDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.PubSubState;
import io.github.pubsubrules.ua.StatusCode;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * One way in which a stack departs from the core, in the device's methods whose names match.
 * Deviations combine, and the set-up goes through them as it would on a real stack.
 */
record Deviation(Pattern methods, Function<Request, Object> behaviour) {
  static final String DERIVING = "addVariables|addPublishedDataItems";
  static final String ADDING_TARGETS = "(create|add)TargetVariables";
  static final String VERSIONED = "(create|add|remove)(Target)?Variables";
  static final String UPDATE = "closeAndUpdate";
  static final String LISTED = VERSIONED + "|" + UPDATE;
  static final String CHANGING = LISTED + "|(add|write|remove)PublishedData.*";

  static Deviation on(String methods, Function<Request, Object> behaviour) {
    return new Deviation(Pattern.compile(methods), behaviour);
  }

  /** Departs in one method of the core's table. */
  static Deviation calling(PubSubMethod method, Function<Request, Reply> behaviour) {
    return on(
        "call",
        request ->
            request.call().method() == method ? behaviour.apply(request) : request.proceed());
  }

  /** Alters each element of this class that a method of the core's table is given. */
  static <T> Deviation adding(Class<T> type, UnaryOperator<T> change) {
    return before(
        "call",
        request -> {
          MethodCall call = request.call();
          List<?> arguments =
              Lists.transform(
                  call.arguments(),
                  given -> type.isInstance(given) ? change.apply(type.cast(given)) : given);
          request.with(0, MethodCall.of(call.method(), call.object(), arguments));
        });
  }

  /** Shows another state for what the core has in this one. */
  static Deviation showing(
      PubSubState real, BiFunction<CoreDevice, ObjectPath, PubSubState> shown) {
    return on(
        "stateOf",
        request -> {
          PubSubState state = request.proceed(PubSubState.class);
          return state == real
              ? shown.apply(request.core, request.argument(0, ObjectPath.class))
              : state;
        });
  }

  /** Alters the arguments or the state first. */
  static Deviation before(String methods, Consumer<Request> change) {
    return on(
        methods,
        request -> {
          change.accept(request);
          return request.proceed(Object.class);
        });
  }

  /** Alters the state after a call that changed it. A version in the reply follows. */
  static Deviation afterChange(String methods, Consumer<Request> change) {
    return on(
        methods,
        request -> {
          Reply reply = request.proceed();
          if (!request.changedSomething()) {
            return reply;
          }
          change.accept(request);
          return reply.outputs().containsKey("version")
              ? reply.withVersion(
                  request.live(PublishedDataSetDataType.class).orElseThrow().configurationVersion())
              : reply;
        });
  }

  static Deviation replying(String methods, BiFunction<Request, Reply, Reply> change) {
    return on(methods, request -> change.apply(request, request.proceed()));
  }

  static Deviation methodCode(String methods, StatusCode ours, StatusCode theirs) {
    return replying(
        methods, (request, reply) -> reply.status().equals(ours) ? Reply.of(theirs) : reply);
  }

  static Deviation entryCode(String methods, StatusCode ours, StatusCode theirs) {
    return replying(
        methods,
        (request, reply) ->
            Request.withResults(
                reply,
                Lists.transform(reply.results(), code -> code.equals(ours) ? theirs : code)));
  }

  static <T> Deviation entries(String methods, Class<T> type, BiFunction<Request, T, T> change) {
    return before(
        methods,
        request ->
            request.withEntries(
                request.entries(type).stream()
                    .map(entry -> change.apply(request, entry))
                    .toList()));
  }

  static Deviation variables(UnaryOperator<PublishedVariableDataType> change) {
    return entries(
        DERIVING, PublishedVariableDataType.class, (request, entry) -> change.apply(entry));
  }

  static Deviation targets(UnaryOperator<FieldTargetDataType> change) {
    return entries(
        ADDING_TARGETS, FieldTargetDataType.class, (request, entry) -> change.apply(entry));
  }

  static Deviation references(UnaryOperator<PubSubConfigurationRefDataType> change) {
    return entries(
        UPDATE, PubSubConfigurationRefDataType.class, (request, entry) -> change.apply(entry));
  }

  static Deviation entriesOfFile(UnaryOperator<PublishedVariableDataType> change) {
    return dataSetsOfFile(
        (request, dataSet) ->
            dataSet
                .publishedData()
                .map(
                    entries ->
                        dataSet.withDataSetSource(
                            PublishedDataItemsDataType.of(entries.stream().map(change).toList())))
                .orElse(dataSet));
  }

  static Deviation dataSetsOfFile(
      BiFunction<Request, PublishedDataSetDataType, PublishedDataSetDataType> change) {
    return before(
        UPDATE,
        request ->
            request.with(
                0,
                request
                    .file()
                    .withPublishedDataSets(
                        Lists.transform(
                            request.file().publishedDataSets(),
                            dataSet -> change.apply(request, dataSet)))));
  }

  static Deviation metaData(String methods, UnaryOperator<DataSetMetaDataType> change) {
    return afterChange(methods, request -> request.editMetaData(change));
  }

  static Deviation fields(String methods, UnaryOperator<FieldMetaData> change) {
    return metaData(methods, all -> all.withFields(all.fields().stream().map(change).toList()));
  }

  /** Gives a changed data set another version, made of its old one and the core's new one. */
  static Deviation version(
      String methods,
      BiFunction<Request, ConfigurationVersionDataType, ConfigurationVersionDataType> change) {
    return afterChange(
        methods,
        request ->
            request.editMetaData(
                all ->
                    all.withConfigurationVersion(
                        change.apply(request, all.configurationVersion()))));
  }

  /** Shows the rules another clock, other limits or other nodes. */
  static Deviation context(String methods, UnaryOperator<CallContext> change) {
    return on(
        methods,
        request -> {
          CallContext real = request.core.context;
          request.core.context = change.apply(real);
          Object answer = request.proceed(Object.class);
          request.core.context = real;
          return answer;
        });
  }

  static Deviation nodes(String methods, UnaryOperator<VariableAttributes> change) {
    return context(
        methods,
        context -> {
          InMemoryAddressSpace real = (InMemoryAddressSpace) context.addressSpace();
          InMemoryAddressSpace.Builder seen = real.toBuilder();
          real.variables().forEach((id, variable) -> seen.variable(id, change.apply(variable)));
          return context.withAddressSpace(seen.build());
        });
  }

  /** Returns a stack with these features and deviations; the first deviation is the outermost. */
  static Adapter stack(Set<Feature> features, List<Deviation> deviations) {
    return new Adapter() {
      @Override
      public Set<Feature> features() {
        return features;
      }

      @Override
      public Device start(Scenario scenario) {
        CoreDevice core = new CoreDevice(scenario);
        return (Device)
            Proxy.newProxyInstance(
                Device.class.getClassLoader(),
                new Class<?>[] {Device.class},
                (proxy, method, arguments) -> {
                  Function<Object[], Object> call = given -> invoke(core, proxy, method, given);
                  for (Deviation deviation : Lists.reverse(deviations)) {
                    if (deviation.methods.matcher(method.getName()).matches()) {
                      Function<Object[], Object> next = call;
                      call =
                          given ->
                              deviation.behaviour.apply(
                                  new Request(core, method.getName(), given, next));
                    }
                  }
                  return call.apply(arguments == null ? new Object[0] : arguments);
                });
      }
    };
  }

  static Adapter stack(List<Deviation> deviations) {
    return stack(EnumSet.allOf(Feature.class), deviations);
  }

  private static Object invoke(CoreDevice core, Object proxy, Method method, Object[] arguments) {
    try {
      if (!leadsToOtherMethods(method, arguments)) {
        return method.invoke(core, arguments);
      }
      Object answer = InvocationHandler.invokeDefault(proxy, method, arguments);
      if (method.getName().equals("load")) {
        core.restoreNullPublisherIds((PubSubConfiguration2DataType) arguments[0]);
      }
      return answer;
    } catch (Throwable thrown) {
      Throwable cause =
          thrown instanceof InvocationTargetException wrapper
              ? wrapper.getTargetException()
              : thrown;
      Throwables.throwIfUnchecked(cause);
      throw new IllegalStateException(cause);
    }
  }

  /** Whether to take the device's default, so that the methods which it calls deviate too. */
  private static boolean leadsToOtherMethods(Method method, Object[] arguments)
      throws NoSuchMethodException {
    if (method.getName().equals("call")) {
      MethodCall call = (MethodCall) arguments[0];
      boolean isInAFolder =
          call.object().folderKind().isPresent() && !call.object().names().isEmpty();
      return TypedMethods.has(call.method()) && !isInAFolder;
    }
    return method.getName().equals("load")
        || CoreDevice.class.getMethod(method.getName(), method.getParameterTypes()).isDefault();
  }
}
