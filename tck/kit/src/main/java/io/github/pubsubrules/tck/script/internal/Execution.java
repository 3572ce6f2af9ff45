package io.github.pubsubrules.tck.script.internal;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Sets;
import io.github.pubsubrules.tck.adapter.Adapter;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.Device;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.json.internal.Check;
import io.github.pubsubrules.tck.json.internal.FormatException;
import io.github.pubsubrules.tck.json.internal.Json;
import io.github.pubsubrules.tck.json.internal.JsonLayout;
import io.github.pubsubrules.tck.json.internal.Place;
import io.github.pubsubrules.tck.json.internal.StepDocument;
import io.github.pubsubrules.tck.json.internal.ValueWriter;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/** One run of a script on a fresh device. */
public final class Execution {
  /** Looks at each step after it ran. */
  public interface Judge {
    /** Returns whether to go on. */
    boolean accepts(int number, Step step, StepDocument document);
  }

  // Read by the runner's thread after a time-out, while this one may still be in a call.
  private final List<String> calls = new CopyOnWriteArrayList<>();
  private final ArrayNode earlier = Json.array(List.of());
  private String session = Step.FIRST_SESSION;
  private boolean fileWasOpened;
  private volatile boolean abandoned;

  /** Returns the calls so far, one line each. */
  public List<String> calls() {
    return List.copyOf(calls);
  }

  /**
   * Makes no further call. An implementation may swallow an interrupt, so that alone is too little.
   */
  public void abandon() {
    abandoned = true;
  }

  public void run(Script script, Adapter adapter, Judge judge) throws Exception {
    Set<Feature> missing = Sets.difference(script.needs(), adapter.features());
    if (!missing.isEmpty()) {
      throw new CannotRunException(
          "needs " + missing.stream().map(Feature::toString).collect(joining(" and ")));
    }
    Device device = adapter.start(script.given.scenario);
    try (AutoCloseable unused = () -> close(device)) {
      Script adapted = script.adaptedTo(device);
      adapted.given.setUp(device);
      for (int number = 0; number < adapted.steps().size() && !abandoned; number++) {
        Step step = adapted.steps().get(number);
        if (!judge.accepts(number, step, carryOut(step, device, adapted.stateMembers))) {
          return;
        }
      }
    }
  }

  private static void close(Device device) throws Exception {
    // An interrupt that is still pending would break off the clean-up.
    boolean unused = Thread.interrupted();
    device.close();
  }

  private StepDocument carryOut(Step step, Device device, Set<StateMember> members)
      throws Exception {
    if (step.clock.isPresent()) {
      device.setClock(step.clock.get());
    }
    if (!step.session.equals(session)) {
      device.useSession(step.session, step.rights());
    }
    session = step.call.equals(ServerCalls.CLOSE_SESSION) ? "" : step.session;
    ObjectNode own = Json.object();
    StepDocument beforeCall = withEarlierSteps(own);
    Arguments subject =
        resolved(
            step.arguments
                .step()
                .without(
                    step.call.arguments().stream()
                        .filter(name -> !Arguments.OF_THE_SUBJECT.contains(name))
                        .toArray(String[]::new)),
            step,
            beforeCall);
    own.put("now", device.now().value());
    own.set("before", read(step, subject, device, members));
    Arguments arguments = resolved(step.arguments.step(), step, withEarlierSteps(own));
    Call.Invocation invocation = bind(step, arguments);
    String call =
        step.call
            + (step.session.equals(Step.FIRST_SESSION) ? "" : " as " + step.session)
            + " "
            + JsonLayout.show(arguments.step().node());
    calls.add(call);
    Call.Answer answer = invocation.on(device);
    calls.set(
        calls.size() - 1,
        call
            + "\n-> "
            + answer.status()
            + (answer.results().isEmpty() ? "" : " " + Check.shorten(answer.results().toString()))
            + (answer.outputs().isEmpty()
                ? ""
                : " " + JsonLayout.show(ValueWriter.PLAIN.write(answer.outputs()))));
    fileWasOpened |= step.call.equals(ServerCalls.OPEN_FILE);
    own.set("status", ValueWriter.PLAIN.write(answer.status()));
    own.set("results", ValueWriter.PLAIN.write(answer.results()));
    own.set("outputs", ValueWriter.PLAIN.write(answer.outputs()));
    own.set("after", read(step, subject, device, members));
    earlier.add(own);
    return withEarlierSteps(own);
  }

  private StepDocument withEarlierSteps(ObjectNode own) {
    return new StepDocument(Json.object("steps", earlier).setAll(own));
  }

  private static Arguments resolved(Place arguments, Step step, StepDocument document) {
    return new Arguments(
        Place.root(document.resolve(arguments.node())),
        step.arguments.values(),
        step.arguments.namePrefix());
  }

  private static Call.Invocation bind(Step step, Arguments arguments) {
    try {
      return step.call.binder().apply(arguments);
    } catch (FormatException e) {
      // The case was read without a fault, so a reference has brought an unfit value.
      throw new CannotRunException(
          "what was observed does not serve as the argument "
              + e.pointer()
              + " of "
              + step.call
              + ": "
              + e.getMessage());
    }
  }

  /** Returns the state, or null while an open file keeps it from being read. */
  private JsonNode read(Step step, Arguments subject, Device device, Set<StateMember> members)
      throws Exception {
    try {
      return StateReader.read(step.call.subject(), subject, device, members);
    } catch (CannotRunException e) {
      if (fileWasOpened) {
        return NullNode.getInstance();
      }
      throw e;
    }
  }
}
