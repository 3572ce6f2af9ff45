package io.github.pubsubrules.tck.script.internal;

import static io.github.pubsubrules.tck.script.internal.Call.Subject.CONFIGURATION;
import static io.github.pubsubrules.tck.script.internal.Call.Subject.DATA_SET;
import static io.github.pubsubrules.tck.script.internal.Call.Subject.READER;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.adapter.Reply;
import io.github.pubsubrules.tck.adapter.internal.Outputs;
import io.github.pubsubrules.tck.json.internal.Place;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The methods that a step can also call with short names and defaults. No further method needs a
 * row here: {@link MethodCalls} serves all.
 */
final class ShortForms {
  static final ImmutableList<Call> ALL =
      ImmutableList.of(
          form(
              PubSubMethod.ADD_VARIABLES,
              DATA_SET,
              List.of("dataSet", "version", "entries", "aliases", "promotedFields"),
              ShortForms::dataSet,
              given -> {
                Arguments.Entries entries = given.entries("entries");
                return List.of(
                    given.version(),
                    given.listOr("aliases", String.class, entries.aliases()),
                    given.listOr("promotedFields", Boolean.class, entries.promoted()),
                    entries.variables());
              }),
          form(
              PubSubMethod.REMOVE_VARIABLES,
              DATA_SET,
              List.of("dataSet", "version", "indices"),
              ShortForms::dataSet,
              ShortForms::indices),
          form(
              PubSubMethod.ADD_PUBLISHED_DATA_ITEMS,
              DATA_SET,
              List.of("name", "entries", "aliases", "fieldFlags"),
              given -> ObjectPath.PUBLISHED_DATA_SETS,
              given -> {
                Arguments.Entries entries = given.entries("entries");
                return List.of(
                    given.dataSet(),
                    given.listOr("aliases", String.class, entries.aliases()),
                    given.step().find("fieldFlags").map(ShortForms::flags).orElse(entries.flags()),
                    entries.variables());
              }),
          form(
              PubSubMethod.ADD_PUBLISHED_DATA_ITEMS_TEMPLATE,
              DATA_SET,
              List.of("name", "metaData", "publishedData"),
              given -> ObjectPath.PUBLISHED_DATA_SETS,
              given ->
                  List.of(
                      given.dataSet(),
                      given.get("metaData", DataSetMetaDataType.class),
                      given.list("publishedData", PublishedVariableDataType.class))),
          form(
              PubSubMethod.REMOVE_PUBLISHED_DATA_SET,
              DATA_SET,
              List.of("dataSet"),
              given -> ObjectPath.PUBLISHED_DATA_SETS,
              given -> List.of(dataSet(given))),
          form(
              PubSubMethod.CREATE_TARGET_VARIABLES,
              READER,
              List.of("reader", "version", "targets"),
              ShortForms::reader,
              ShortForms::targets),
          form(
              PubSubMethod.ADD_TARGET_VARIABLES,
              READER,
              List.of("reader", "version", "targets"),
              ShortForms::reader,
              ShortForms::targets),
          form(
              PubSubMethod.REMOVE_TARGET_VARIABLES,
              READER,
              List.of("reader", "version", "indices"),
              ShortForms::reader,
              ShortForms::indices),
          form(
              PubSubMethod.RESERVE_IDS,
              CONFIGURATION,
              List.of("transportProfileUri", "writerGroupIds", "dataSetWriterIds"),
              given -> ObjectPath.ROOT,
              given ->
                  List.of(
                      given.get("transportProfileUri", String.class),
                      given.count("writerGroupIds", Unsigned.MAX_UINT16),
                      given.count("dataSetWriterIds", Unsigned.MAX_UINT16))));

  private ShortForms() {}

  private static Call form(
      PubSubMethod method,
      Call.Subject subject,
      List<String> members,
      Function<Arguments, ObjectPath> object,
      Function<Arguments, List<?>> arguments) {
    return new Call(
        Call.nameOf(method),
        subject,
        Feature.of(method),
        members,
        withoutObject(MethodCalls.outputsOf(method)),
        given -> {
          MethodCall call = MethodCall.of(method, object.apply(given), arguments.apply(given));
          return device -> {
            Reply reply = device.call(call);
            return new Call.Answer(reply.status(), reply.results(), withoutObject(reply.outputs()));
          };
        });
  }

  /** A short form has the same outputs on every device, and not every device tells the Object. */
  private static <T> Map<String, T> withoutObject(Map<String, T> outputs) {
    return Maps.filterKeys(outputs, name -> !name.equals(Outputs.OBJECT));
  }

  private static ObjectPath dataSet(Arguments given) {
    return ObjectPath.of(ElementPath.of(ElementKind.PUBLISHED_DATA_SET, given.dataSet()));
  }

  private static ObjectPath reader(Arguments given) {
    return ObjectPath.of(given.reader());
  }

  private static List<?> indices(Arguments given) {
    return List.of(given.version(), given.list("indices", Long.class));
  }

  private static List<?> targets(Arguments given) {
    return List.of(given.version(), given.list("targets", FieldTargetDataType.class));
  }

  private static List<Integer> flags(Place list) {
    return list.elements().stream()
        .map(flag -> (int) flag.integer(0, Unsigned.MAX_UINT16))
        .toList();
  }
}
