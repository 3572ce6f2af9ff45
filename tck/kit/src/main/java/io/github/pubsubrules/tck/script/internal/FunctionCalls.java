package io.github.pubsubrules.tck.script.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.PubSubState;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.json.internal.ValueShape;
import io.github.pubsubrules.tck.script.internal.Call.Answer;
import io.github.pubsubrules.tck.script.internal.Call.Invocation;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The calls that need no state, each named as its feature is. */
final class FunctionCalls {
  private static final ValueShape TEXT = ValueShape.of(String.class);
  private static final ImmutableMap<String, ValueShape> DATA_VALUE =
      ImmutableMap.of(
          "value", ValueShape.of(Variant.class), "status", ValueShape.of(StatusCode.class));
  private static final ImmutableMap<String, PubSubState> READER_STATES =
      ImmutableMap.of(
          "Disabled",
          PubSubState.DISABLED,
          "Paused",
          PubSubState.PAUSED,
          "Error",
          PubSubState.ERROR);

  static final ImmutableList<Call> ALL =
      ImmutableList.of(
          function(
              Feature.PARSE_NODE_ID,
              List.of("text"),
              Map.of("nodeId", TEXT),
              FunctionCalls::parseNodeId),
          function(
              Feature.CLASSIFY_CHANGE,
              List.of("oldMetaData", "newMetaData"),
              Map.of("change", TEXT),
              FunctionCalls::classifyChange),
          function(
              Feature.CAN_DECODE,
              List.of("readerVersion", "messageVersion"),
              Map.of("canDecode", ValueShape.of(Boolean.class)),
              FunctionCalls::canDecode),
          function(
              Feature.SAMPLING_INTERVAL,
              List.of("variable"),
              Map.of("interval", ValueShape.of(Long.class)),
              FunctionCalls::samplingInterval),
          function(
              Feature.PUBLISHED_VALUE,
              List.of("variable", "source"),
              DATA_VALUE,
              FunctionCalls::publishedValue),
          function(
              Feature.TARGET_VALUE,
              List.of("target", "field", "lastUsable", "received", "readerState"),
              DATA_VALUE,
              FunctionCalls::targetValue),
          function(
              Feature.CHECK_CONFIGURATION,
              List.of("configuration"),
              Map.of("rules", ValueShape.listOf(TEXT)),
              FunctionCalls::checkConfiguration),
          function(
              Feature.RESTART,
              List.of("configuration", "namespaces"),
              Map.of("configuration", ValueShape.of(PubSubConfiguration2DataType.class)),
              FunctionCalls::restart));

  private FunctionCalls() {}

  static Call function(
      Feature feature,
      List<String> arguments,
      Map<String, ValueShape> outputs,
      Function<Arguments, Invocation> binder) {
    return new Call(Call.nameOf(feature), Call.Subject.NONE, feature, arguments, outputs, binder);
  }

  private static Invocation parseNodeId(Arguments given) {
    String text = given.get("text", String.class);
    return device ->
        device
            .parseNodeId(text)
            .map(id -> good("nodeId", id))
            .orElse(new Answer(StatusCode.BAD_NODE_ID_INVALID, List.of(), Map.of()));
  }

  private static Invocation classifyChange(Arguments given) {
    DataSetMetaDataType before = given.get("oldMetaData", DataSetMetaDataType.class);
    DataSetMetaDataType after = given.get("newMetaData", DataSetMetaDataType.class);
    return device -> good("change", Ascii.toLowerCase(device.classifyChange(before, after).name()));
  }

  private static Invocation canDecode(Arguments given) {
    ConfigurationVersionDataType reader =
        given.get("readerVersion", ConfigurationVersionDataType.class);
    ConfigurationVersionDataType message =
        given.get("messageVersion", ConfigurationVersionDataType.class);
    return device -> good("canDecode", device.canDecode(reader, message));
  }

  private static Invocation samplingInterval(Arguments given) {
    PublishedVariableDataType variable = given.get("variable", PublishedVariableDataType.class);
    return device -> good("interval", device.samplingInterval(variable));
  }

  private static Invocation publishedValue(Arguments given) {
    PublishedVariableDataType variable = given.get("variable", PublishedVariableDataType.class);
    DataValue source = given.get("source", DataValue.class);
    return device -> good(Optional.of(device.publishedValue(variable, source)));
  }

  private static Invocation targetValue(Arguments given) {
    FieldTargetDataType target = given.get("target", FieldTargetDataType.class);
    FieldMetaData field = given.get("field", FieldMetaData.class);
    Optional<Variant> lastUsable = given.find("lastUsable", Variant.class);
    if (given.step().either("received", "readerState").equals("received")) {
      DataValue received = given.get("received", DataValue.class);
      return device -> good(Optional.of(device.targetValue(target, field, lastUsable, received)));
    }
    PubSubState state =
        requireNonNull(
            READER_STATES.get(given.step().get("readerState").oneOf(READER_STATES.keySet())));
    return device -> good(device.targetValueOnStateChange(target, field, lastUsable, state));
  }

  private static Invocation checkConfiguration(Arguments given) {
    PubSubConfiguration2DataType configuration =
        given.get("configuration", PubSubConfiguration2DataType.class);
    return device ->
        good(
            "rules",
            device.checkConfiguration(configuration).stream()
                .sorted()
                .map(RuleId::toString)
                .toList());
  }

  private static Invocation restart(Arguments given) {
    PubSubConfiguration2DataType configuration =
        given.get("configuration", PubSubConfiguration2DataType.class);
    List<String> before = AddressSpaces.STANDARD.namespaceUris();
    List<String> after =
        ImmutableList.<String>builder()
            .add(before.get(0))
            .addAll(given.listOr("namespaces", String.class, before.subList(1, before.size())))
            .build();
    return device ->
        device
            .restart(configuration, after)
            .map(loaded -> good("configuration", loaded))
            .orElse(new Answer(StatusCode.BAD, List.of(), Map.of()));
  }

  private static Answer good(String output, Object value) {
    return new Answer(StatusCode.GOOD, List.of(), Map.of(output, value));
  }

  private static Answer good(Optional<DataValue> written) {
    return new Answer(
        StatusCode.GOOD,
        List.of(),
        written
            .map(value -> ImmutableMap.of("value", value.value(), "status", value.status()))
            .orElse(ImmutableMap.of()));
  }
}
