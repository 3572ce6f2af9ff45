package io.github.pubsubrules.tck;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.MoreCollectors;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.method.ObjectType;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.script.internal.MethodCalls;
import java.util.stream.Stream;

/** The kinds of call that random scripts are made of. */
enum RandomCall {
  APPEND_FIELDS(
      ObjectType.PUBLISHED_DATA_ITEMS, PublishedVariableDataType.class, "entries", RuleId.PUB_1),
  REMOVE_FIELDS(ObjectType.PUBLISHED_DATA_ITEMS, Long.class, "indices", RuleId.PUB_9),
  APPEND_TARGETS(ObjectType.TARGET_VARIABLES, FieldTargetDataType.class, "targets", RuleId.TGT_2),
  REMOVE_TARGETS(ObjectType.TARGET_VARIABLES, Long.class, "indices", RuleId.TGT_12),
  UPDATE("closeAndUpdate", Feature.CLOSE_AND_UPDATE, "references", RuleId.UPD_5);

  /** The step's {@code call}. */
  final String call;

  final Feature feature;

  /** The step's member that lists the entries. */
  final String entries;

  /** The rule that says what the call is for. */
  final RuleId rule;

  RandomCall(String call, Feature feature, String entries, RuleId rule) {
    this.call = call;
    this.feature = feature;
    this.entries = entries;
    this.rule = rule;
  }

  RandomCall(PubSubMethod method, String entries, RuleId rule) {
    this(MethodCalls.nameOf(method), Feature.of(method), entries, rule);
  }

  /** Takes the method that such an Object has for a list of such entries. */
  RandomCall(ObjectType object, Class<?> entryClass, String entries, RuleId rule) {
    this(
        Stream.of(PubSubMethod.values())
            .filter(method -> method.objectType() == object)
            .filter(
                method ->
                    method.inputs().stream().anyMatch(input -> input.javaClass() == entryClass))
            .collect(MoreCollectors.onlyElement()),
        entries,
        rule);
  }

  static RandomCall of(JsonNode step) {
    return Stream.of(values())
        .filter(kind -> kind.call.equals(step.get("call").textValue()))
        .collect(MoreCollectors.onlyElement());
  }
}
