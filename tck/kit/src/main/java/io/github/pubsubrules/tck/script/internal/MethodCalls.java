package io.github.pubsubrules.tck.script.internal;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.CaseFormat;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.method.ObjectType;
import io.github.pubsubrules.method.Parameter;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.adapter.Reply;
import io.github.pubsubrules.tck.adapter.internal.Outputs;
import io.github.pubsubrules.tck.json.internal.Place;
import io.github.pubsubrules.tck.json.internal.ValueShape;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The general form of a step, with {@code object} and {@code arguments}. It serves every method of
 * the core's table.
 */
public final class MethodCalls {
  static final String OBJECT = "object";
  private static final String ARGUMENTS = "arguments";
  private static final String DATA_SET = "dataSet";
  private static final ImmutableMap<String, PubSubMethod> BY_NAME =
      Maps.uniqueIndex(List.of(PubSubMethod.values()), MethodCalls::nameOf);

  private MethodCalls() {}

  /** Returns what a step calls a method, in either form. */
  public static String nameOf(PubSubMethod method) {
    return Call.nameOf(method);
  }

  static Call of(Place step) {
    PubSubMethod method = requireNonNull(BY_NAME.get(step.get("call").oneOf(BY_NAME.keySet())));
    return new Call(
        nameOf(method),
        subjectOf(step),
        Feature.of(method),
        List.of(OBJECT, ARGUMENTS, DATA_SET),
        outputsOf(method),
        given -> bind(method, given));
  }

  /** Returns whether a step switches the root, or enables a connection. */
  static boolean startsOrStops(Call call, Place step) {
    if (call.feature() == Feature.ADD_CONNECTION) {
      JsonNode connection = step.get(ARGUMENTS).node().path("configuration");
      JsonNode enabled = connection.path("enabled");
      // What a reference brings is not known before the run.
      return connection.has("$ref") || enabled.has("$ref") || enabled.asBoolean();
    }
    if (call.feature() != Feature.ENABLE && call.feature() != Feature.DISABLE) {
      return false;
    }
    ObjectPath object = ObjectPaths.read(step.get(OBJECT));
    return object.equals(ObjectPath.ROOT)
        || (call.feature() == Feature.ENABLE && ObjectType.CONNECTION.suits(object));
  }

  private static Call.Subject subjectOf(Place step) {
    ObjectPath object = ObjectPaths.read(step.get(OBJECT));
    if (step.has(DATA_SET)) {
      if (object.folderKind().filter(ElementKind.PUBLISHED_DATA_SET::equals).isEmpty()) {
        throw step.get(DATA_SET)
            .fault("only a step on a folder of published data sets can name one to read");
      }
      Step.literal(step.get(DATA_SET)).nonEmptyText();
      return Call.Subject.DATA_SET;
    }
    Optional<ElementKind> kind = object.element().map(ElementPath::kind);
    if (kind.equals(Optional.of(ElementKind.PUBLISHED_DATA_SET))) {
      return Call.Subject.DATA_SET;
    }
    return kind.equals(Optional.of(ElementKind.READER))
        ? Call.Subject.READER
        : Call.Subject.CONFIGURATION;
  }

  static Map<String, ValueShape> outputsOf(PubSubMethod method) {
    Map<String, ValueShape> outputs = new LinkedHashMap<>();
    for (Parameter output : method.outputs()) {
      if (!Outputs.isResults(output)) {
        ValueShape one =
            output.javaClass() == ObjectPath.class
                ? ObjectPaths.SHAPE
                : ValueShape.of(output.javaClass());
        outputs.put(Outputs.nameOf(output), output.isArray() ? ValueShape.listOf(one) : one);
      }
    }
    return outputs;
  }

  private static Call.Invocation bind(PubSubMethod method, Arguments given) {
    Place arguments =
        given.step().get(ARGUMENTS).only(Lists.transform(method.inputs(), MethodCalls::memberOf));
    List<Object> values =
        method.inputs().stream()
            .map(input -> given.read(arguments.get(memberOf(input)), input))
            .toList();
    Place object = given.step().get(OBJECT);
    MethodCall call = object.build(() -> MethodCall.of(method, ObjectPaths.read(object), values));
    return device -> {
      Reply reply = device.call(call);
      return new Call.Answer(
          reply.status(),
          reply.results(),
          Maps.transformValues(
              reply.outputs(),
              output -> output instanceof ObjectPath path ? ObjectPaths.write(path) : output));
    };
  }

  private static String memberOf(Parameter input) {
    return CaseFormat.UPPER_CAMEL.to(CaseFormat.LOWER_CAMEL, input.name());
  }
}
