package io.github.pubsubrules.tck.script.internal;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.adapter.Rights;
import io.github.pubsubrules.tck.json.internal.Check;
import io.github.pubsubrules.tck.json.internal.Json;
import io.github.pubsubrules.tck.json.internal.Place;
import io.github.pubsubrules.tck.json.internal.StepDocument;
import io.github.pubsubrules.tck.json.internal.ValueReader;
import io.github.pubsubrules.ua.VersionTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One step of a case. Its arguments are JSON still, since they may refer to what earlier steps
 * observed.
 */
public final class Step {
  private static final ImmutableList<String> COMMON =
      ImmutableList.of("call", "require", "expect", "session", "clock");
  private static final ImmutableMap<String, Rights> SESSIONS =
      ImmutableMap.of(
          "A",
          Rights.ALL,
          "B",
          Rights.ALL,
          "operator",
          Rights.ALL_BUT_SECURITY,
          "guest",
          Rights.NONE);
  private static final ImmutableMap<String, Call> CALLS =
      Maps.uniqueIndex(
          Iterables.concat(
              ShortForms.ALL, ServerCalls.ALL, HostCalls.ALL, FunctionCalls.ALL, CheckerCalls.ALL),
          Call::name);
  static final String FIRST_SESSION = "A";

  final Call call;
  final String session;
  final Optional<VersionTime> clock;
  final Arguments arguments;
  private final List<Check> required;
  private final List<Check> expected;

  Step(Place step, int number, ValueReader values, String namePrefix) {
    call =
        step.has(MethodCalls.OBJECT)
            ? MethodCalls.of(step)
            : requireNonNull(CALLS.get(step.get("call").oneOf(CALLS.keySet())));
    step.only(ImmutableList.copyOf(Iterables.concat(COMMON, call.arguments())));
    StepDocument.checkReferences(step, number);
    session = step.find("session").map(name -> name.oneOf(SESSIONS.keySet())).orElse(FIRST_SESSION);
    clock = step.find("clock").map(time -> values.read(literal(time), VersionTime.class));
    required = step.find("require").map(checks -> Check.readAll(checks, number)).orElse(List.of());
    expected = step.find("expect").map(checks -> Check.readAll(checks, number)).orElse(List.of());
    Place own = step.without(COMMON.toArray(String[]::new));
    if (call.arguments().contains("version") && !own.has("version")) {
      ((ObjectNode) own.node()).set("version", Json.object().put("$ref", "before/version"));
    }
    if (own.node().findValuesAsText("$ref").stream()
        .anyMatch(path -> !path.matches("(before|steps|now)(/.*)?"))) {
      throw step.fault(
          "an argument can refer to before, now and steps, but not to the call's own answer");
    }
    arguments = new Arguments(own, values, namePrefix);
    // Binding reads every argument, and so finds the faulty ones.
    var unused = call.binder().apply(arguments);
  }

  static Place literal(Place place) {
    if (place.node().findValue("$ref") != null) {
      throw place.fault("a $ref cannot stand here");
    }
    return place;
  }

  public List<Check> required() {
    return required;
  }

  public List<Check> expected() {
    return expected;
  }

  Rights rights() {
    return requireNonNull(SESSIONS.get(session));
  }

  Set<Feature> needs() {
    Set<Feature> needs = EnumSet.of(call.feature());
    if (arguments.step().has("handle")) {
      needs.add(Feature.FILE_HANDLES);
    }
    if (!session.equals(FIRST_SESSION)) {
      needs.add(rights() == Rights.ALL ? Feature.SESSIONS : Feature.RIGHTS);
    }
    if (MethodCalls.startsOrStops(call, arguments.step())) {
      needs.add(Feature.START_AND_STOP);
    }
    clock.ifPresent(unused -> needs.add(Feature.CLOCK));
    return needs;
  }

  boolean reads(StateMember member) {
    Stream<String> paths =
        Stream.concat(
            arguments.step().node().findValuesAsText("$ref").stream(),
            Stream.concat(required.stream(), expected.stream())
                .flatMap(
                    check ->
                        Stream.concat(
                            Stream.of(check.path()),
                            check.matcher().findValuesAsText("$ref").stream())));
    return (member == StateMember.CONFIGURATION && call.subject() == Call.Subject.CONFIGURATION)
        || paths.anyMatch(member::isOn);
  }
}
