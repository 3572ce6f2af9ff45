package io.github.pubsubrules.tck.script.internal;

import static io.github.pubsubrules.tck.json.internal.ValueShape.listOf;

import com.google.common.base.Splitter;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.tck.json.internal.Place;
import io.github.pubsubrules.tck.json.internal.ValueShape;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.StatusCode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Holds a step's paths and matchers against the documents that the calls so far can give. */
final class PathValidator {
  private static final ValueShape NUMBER = ValueShape.of(Long.class);
  private static final ValueShape STATUS = ValueShape.of(StatusCode.class);
  private static final ValueShape VERSION = ValueShape.of(ConfigurationVersionDataType.class);

  private final List<Call> calls = new ArrayList<>();

  /** Checks the next step, whose paths and matchers are known to be well-formed. */
  void check(Call call, Place step) {
    calls.add(call);
    for (String member : List.of("require", "expect")) {
      step.find(member)
          .ifPresent(
              checks ->
                  checks
                      .memberNames()
                      .forEach(path -> at(path, checks.get(path)).check(checks.get(path))));
    }
    checkReferences(step);
  }

  private void checkReferences(Place place) {
    if (place.isReference()) {
      at(place.get("$ref").text(), place);
    } else if (place.node().isObject()) {
      place.memberNames().forEach(name -> checkReferences(place.get(name)));
    } else if (place.node().isArray()) {
      place.elements().forEach(this::checkReferences);
    }
  }

  @CanIgnoreReturnValue
  private ValueShape at(String path, Place place) {
    List<String> segments = Splitter.on('/').splitToList(path);
    return segments.get(0).equals("steps")
        ? document(calls.get(Integer.parseInt(segments.get(1))))
            .at(segments.subList(2, segments.size()), place)
        : document(calls.get(calls.size() - 1)).at(segments, place);
  }

  private static ValueShape document(Call call) {
    ValueShape state = state(call.subject());
    return ValueShape.object(
        Map.of(
            "status",
            STATUS,
            "results",
            listOf(STATUS),
            "outputs",
            ValueShape.object(call.outputs()),
            "before",
            state,
            "after",
            state,
            "now",
            NUMBER));
  }

  private static ValueShape state(Call.Subject subject) {
    Map<String, ValueShape> state = new LinkedHashMap<>();
    for (StateMember member : StateMember.values()) {
      state.put(Call.nameOf(member), member.shape);
    }
    if (subject == Call.Subject.DATA_SET || subject == Call.Subject.READER) {
      state.put("version", VERSION);
      state.put("metaData", ValueShape.of(DataSetMetaDataType.class));
      state.put("fields", listOf(ValueShape.of(FieldMetaData.class)));
      if (subject == Call.Subject.DATA_SET) {
        state.put("publishedData", listOf(ValueShape.of(PublishedVariableDataType.class)));
        state.put("extensionFields", listOf(ValueShape.of(KeyValuePair.class)));
        state.put("events", StateReader.EVENTS);
      } else {
        state.put("targets", listOf(ValueShape.of(FieldTargetDataType.class)));
        state.put("mirror", StateReader.MIRROR);
      }
    }
    return ValueShape.object(state);
  }
}
