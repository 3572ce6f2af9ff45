package io.github.pubsubrules.tck.script.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CaseFormat;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.update.HostEvent;
import io.github.pubsubrules.method.ObjectType;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.adapter.Reply;
import io.github.pubsubrules.tck.json.internal.Place;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.VersionTime;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The steps that stand for the transport: they tell a device what it has seen. */
final class HostCalls {
  private static final ImmutableMap<String, HostEvent> EVENTS =
      Maps.uniqueIndex(List.of(HostEvent.values()), HostCalls::nameOf);

  static final ImmutableList<Call> ALL =
      ImmutableList.of(
          call("report", List.of("on", "event"), HostCalls::report),
          call(
              "reportMetaDataTimeout",
              List.of("reader", "majorVersion"),
              HostCalls::reportMetaDataTimeout));

  private HostCalls() {}

  /** Returns what a case calls a state or an event, such as {@code PreOperational}. */
  static String nameOf(Enum<?> constant) {
    return CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.UPPER_CAMEL, constant.name());
  }

  private static Call call(
      String name, List<String> arguments, Function<Arguments, Call.Invocation> binder) {
    return new Call(
        name, Call.Subject.CONFIGURATION, Feature.HOST_EVENTS, arguments, Map.of(), binder);
  }

  private static Call.Invocation report(Arguments given) {
    Place on = given.step().get("on");
    ObjectPath object = ObjectPaths.read(on);
    if (!ObjectType.STATUS.suits(object)) {
      throw on.fault(object + " has no PubSubState");
    }
    HostEvent event = requireNonNull(EVENTS.get(given.step().get("event").oneOf(EVENTS.keySet())));
    return device -> {
      device.report(object, event);
      return Call.Answer.of(Reply.of(StatusCode.GOOD));
    };
  }

  private static Call.Invocation reportMetaDataTimeout(Arguments given) {
    ElementPath reader = given.reader();
    VersionTime major = given.get("majorVersion", VersionTime.class);
    return device -> {
      device.reportMetaDataTimeout(reader, major);
      return Call.Answer.of(Reply.of(StatusCode.GOOD));
    };
  }
}
