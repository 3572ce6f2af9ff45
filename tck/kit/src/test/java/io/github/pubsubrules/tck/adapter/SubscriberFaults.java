package io.github.pubsubrules.tck.adapter;

import static io.github.pubsubrules.call.RuleId.TGT_1;
import static io.github.pubsubrules.call.RuleId.TGT_12;
import static io.github.pubsubrules.call.RuleId.TGT_14;
import static io.github.pubsubrules.call.RuleId.TGT_2;
import static io.github.pubsubrules.call.RuleId.TGT_4;
import static io.github.pubsubrules.call.RuleId.TGT_5;
import static io.github.pubsubrules.call.RuleId.TGT_6;
import static io.github.pubsubrules.call.RuleId.TGT_8;
import static io.github.pubsubrules.call.RuleId.TGT_9;
import static io.github.pubsubrules.tck.adapter.Deviation.ADDING_TARGETS;
import static io.github.pubsubrules.tck.adapter.Deviation.afterChange;
import static io.github.pubsubrules.tck.adapter.Deviation.before;
import static io.github.pubsubrules.tck.adapter.Deviation.context;
import static io.github.pubsubrules.tck.adapter.Deviation.entryCode;
import static io.github.pubsubrules.tck.adapter.Deviation.nodes;
import static io.github.pubsubrules.tck.adapter.Deviation.on;
import static io.github.pubsubrules.tck.adapter.Deviation.replying;
import static io.github.pubsubrules.tck.adapter.Deviation.targets;
import static io.github.pubsubrules.tck.adapter.Fault.fault;
import static io.github.pubsubrules.ua.StatusCode.BAD_NOT_FOUND;
import static io.github.pubsubrules.ua.StatusCode.BAD_NO_MATCH;
import static io.github.pubsubrules.ua.StatusCode.GOOD;
import static io.github.pubsubrules.ua.StatusCode.GOOD_LOCAL_OVERRIDE;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.DataValue;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Wrong implementations of the TGT rules. */
final class SubscriberFaults {
  static final ImmutableList<Fault> ALL =
      ImmutableList.of(
          fault(
              TGT_1,
              "looks for fields in a reader that is not configured",
              replying(
                  "createTargetVariables",
                  (request, reply) ->
                      request
                              .live(DataSetReaderDataType.class)
                              .orElseThrow()
                              .dataSetMetaData()
                              .fields()
                              .isEmpty()
                          ? Reply.of(
                              GOOD,
                              Collections.nCopies(
                                  request.entries(Object.class).size(), BAD_NO_MATCH))
                          : reply)),
          fault(
              TGT_2,
              "replaces the list instead of adding to it",
              on(
                  "addTargetVariables",
                  request -> {
                    int old = request.targets().map(List::size).orElse(0);
                    Reply reply = request.proceed();
                    if (request.changedSomething()) {
                      request.setTargets(
                          request.targets().orElseThrow().stream().skip(old).toList());
                    }
                    return reply;
                  })),
          fault(
              TGT_2,
              "answers Good and adds no target",
              afterChange(ADDING_TARGETS, request -> request.store(request.before))),
          fault(
              TGT_4,
              "has its own code for an unknown field",
              entryCode(ADDING_TARGETS, BAD_NO_MATCH, BAD_NOT_FOUND)),
          fault(
              TGT_5,
              "takes the receiver range to be the write range",
              targets(
                  target ->
                      Stream.of(target.receiverIndexRange(), target.writeIndexRange())
                              .allMatch(range -> !range.isEmpty() && RealFaults.isWellFormed(range))
                          ? target.withReceiverIndexRange(target.writeIndexRange())
                          : target)),
          fault(
              TGT_6,
              "does not compare types",
              nodes(ADDING_TARGETS, node -> node.withDataType(BuiltInType.VARIANT.dataType()))),
          fault(
              TGT_8,
              "looks for a repeated node within the call alone",
              on(
                  "addTargetVariables",
                  request -> {
                    Optional<List<FieldTargetDataType>> old = request.targets();
                    Limits limits = request.core.context.limits();
                    if (old.isEmpty() || limits.maxTargetVariables() > 0) {
                      return request.proceed();
                    }
                    request.setTargets(List.of());
                    Reply reply = request.proceed();
                    request.setTargets(
                        Stream.of(old, request.targets())
                            .flatMap(list -> list.orElseThrow().stream())
                            .toList());
                    return reply;
                  })),
          fault(
              TGT_9,
              "ignores its maximum of targets",
              context(ADDING_TARGETS, context -> context.withLimits(Limits.none()))),
          fault(
              TGT_12,
              "removes by one index after the other",
              before("removeTargetVariables", PublisherFaults::shiftIndices)),
          fault(
              TGT_14,
              "writes an override value as plain Good",
              on(
                  "targetValue",
                  request -> {
                    DataValue written = request.proceed(DataValue.class);
                    return written.status().equals(GOOD_LOCAL_OVERRIDE)
                        ? written.withStatus(GOOD)
                        : written;
                  })));

  private SubscriberFaults() {}
}
