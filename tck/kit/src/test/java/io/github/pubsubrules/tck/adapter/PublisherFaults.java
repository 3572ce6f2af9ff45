package io.github.pubsubrules.tck.adapter;

import static io.github.pubsubrules.call.RuleId.META_1;
import static io.github.pubsubrules.call.RuleId.META_2;
import static io.github.pubsubrules.call.RuleId.META_3;
import static io.github.pubsubrules.call.RuleId.META_5;
import static io.github.pubsubrules.call.RuleId.META_6;
import static io.github.pubsubrules.call.RuleId.META_7;
import static io.github.pubsubrules.call.RuleId.META_8;
import static io.github.pubsubrules.call.RuleId.META_9;
import static io.github.pubsubrules.call.RuleId.PUB_1;
import static io.github.pubsubrules.call.RuleId.PUB_11;
import static io.github.pubsubrules.call.RuleId.PUB_13;
import static io.github.pubsubrules.call.RuleId.PUB_14;
import static io.github.pubsubrules.call.RuleId.PUB_15;
import static io.github.pubsubrules.call.RuleId.PUB_16;
import static io.github.pubsubrules.call.RuleId.PUB_17;
import static io.github.pubsubrules.call.RuleId.PUB_18;
import static io.github.pubsubrules.call.RuleId.PUB_2;
import static io.github.pubsubrules.call.RuleId.PUB_3;
import static io.github.pubsubrules.call.RuleId.PUB_4;
import static io.github.pubsubrules.call.RuleId.PUB_9;
import static io.github.pubsubrules.tck.adapter.Deviation.DERIVING;
import static io.github.pubsubrules.tck.adapter.Deviation.afterChange;
import static io.github.pubsubrules.tck.adapter.Deviation.before;
import static io.github.pubsubrules.tck.adapter.Deviation.context;
import static io.github.pubsubrules.tck.adapter.Deviation.entriesOfFile;
import static io.github.pubsubrules.tck.adapter.Deviation.entryCode;
import static io.github.pubsubrules.tck.adapter.Deviation.fields;
import static io.github.pubsubrules.tck.adapter.Deviation.metaData;
import static io.github.pubsubrules.tck.adapter.Deviation.methodCode;
import static io.github.pubsubrules.tck.adapter.Deviation.on;
import static io.github.pubsubrules.tck.adapter.Deviation.replying;
import static io.github.pubsubrules.tck.adapter.Deviation.version;
import static io.github.pubsubrules.tck.adapter.Fault.fault;
import static io.github.pubsubrules.ua.StatusCode.BAD;
import static io.github.pubsubrules.ua.StatusCode.BAD_NODE_ID_UNKNOWN;
import static io.github.pubsubrules.ua.StatusCode.BAD_OUT_OF_RANGE;
import static io.github.pubsubrules.ua.StatusCode.GOOD;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.metadata.ChangeLevel;
import io.github.pubsubrules.metadata.VersionRules;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.NodeId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.IntStream;

/** Wrong implementations of the META and PUB rules. */
final class PublisherFaults {
  static final ImmutableList<Fault> ALL =
      ImmutableList.of(
          fault(
              META_1,
              "removes a field and leaves its entry",
              afterChange(
                  "removeVariables",
                  request ->
                      request.edit(
                          PublishedDataSetDataType.class,
                          dataSet ->
                              dataSet.withDataSetSource(request.oldDataSet().dataSetSource())))),
          fault(
              META_2,
              "forgets the promoted flag",
              fields(DERIVING, field -> field.withFieldFlags(0))),
          fault(
              META_3,
              "takes every derived type for a structure",
              fields(
                  DERIVING,
                  field ->
                      BuiltInType.fromId(field.builtInType())
                              .orElseThrow()
                              .dataType()
                              .equals(field.dataType())
                          ? field
                          : field.withBuiltInType(BuiltInType.EXTENSION_OBJECT.id()))),
          fault(
              META_5,
              "makes field ids of the positions",
              metaData(
                  DERIVING + "|removeVariables",
                  all ->
                      all.withFields(
                          Streams.mapWithIndex(
                                  all.fields().stream(),
                                  (field, i) -> field.withDataSetFieldId(new UUID(1, i)))
                              .toList()))),
          fault(
              META_6,
              "copies no Properties",
              fields(DERIVING, field -> field.withProperties(List.of()))),
          fault(
              META_7,
              "gives every field a string length",
              fields(DERIVING, field -> field.withMaxStringLength(255))),
          fault(
              META_8,
              "takes the standard's types as known",
              metaData(
                  DERIVING,
                  all ->
                      all.withSimpleDataTypes(
                              Iterables.filter(
                                  all.simpleDataTypes(),
                                  type -> type.dataTypeId().namespaceIndex() > 0))
                          .withEnumDataTypes(
                              Iterables.filter(
                                  all.enumDataTypes(),
                                  type -> type.dataTypeId().namespaceIndex() > 0)))),
          fault(
              META_9,
              "lists no namespaces",
              metaData(DERIVING, all -> all.withNamespaces(List.of()))),
          fault(
              PUB_1,
              "appends a call's entries in reverse",
              replying(
                  "addVariables",
                  (request, reply) -> Request.withResults(reply, reply.results().reverse())),
              before(
                  "addVariables",
                  request ->
                      IntStream.of(2, 3, 4)
                          .forEach(
                              i -> request.with(i, Lists.reverse(request.list(i, Object.class)))))),
          fault(
              PUB_1,
              "leaves the version as it is",
              version(
                  "addVariables", (request, next) -> request.oldDataSet().configurationVersion())),
          fault(
              PUB_2,
              "reports an unknown node of a new data set as Good",
              entryCode("addPublishedDataItems", BAD_NODE_ID_UNKNOWN, GOOD)),
          fault(
              PUB_3,
              "ignores its maximum of fields",
              context(DERIVING, context -> context.withLimits(Limits.none()))),
          fault(
              PUB_4,
              "changes a data set that has a class",
              on(
                  "(add|remove)Variables",
                  request -> {
                    request.editMetaData(all -> all.withDataSetClassId(Guids.NULL));
                    Reply reply = request.proceed();
                    request.editMetaData(
                        all ->
                            all.withDataSetClassId(
                                request.oldDataSet().dataSetMetaData().dataSetClassId()));
                    return reply;
                  })),
          fault(
              PUB_9,
              "removes by one index after the other",
              before("removeVariables", PublisherFaults::shiftIndices)),
          fault(
              PUB_11,
              "ignores a write of another length",
              methodCode("writePublishedData", BAD_OUT_OF_RANGE, GOOD)),
          fault(
              PUB_13,
              "takes a null NodeId for a field without a source",
              entriesOfFile(
                  entry ->
                      entry.publishedVariable().isNull()
                          ? PublishedVariableDataType.of(NodeId.NULL)
                          : entry)),
          fault(
              PUB_14,
              "leaves the name out of the metadata",
              metaData("addPublishedDataItems", all -> all.withName(""))),
          fault(
              PUB_15,
              "gives a template a version of its own",
              version(
                  "addPublishedDataItemsTemplate",
                  (request, given) ->
                      VersionRules.next(given, ChangeLevel.MAJOR, request.core.now())
                          .orElse(given))),
          fault(
              PUB_16,
              "leaves the writers of a removed data set",
              afterChange(
                  "removePublishedDataSet",
                  request ->
                      request.store(
                          request
                              .core
                              .configuration()
                              .withConnections(request.before.connections())))),
          fault(
              PUB_17,
              "substitutes an Uncertain value too",
              before(
                  "publishedValue",
                  request -> {
                    DataValue source = request.argument(1, DataValue.class);
                    request.with(
                        1, source.status().isUncertain() ? source.withStatus(BAD) : source);
                  })),
          fault(
              PUB_18,
              "takes a negative hint as it is",
              on(
                  "samplingInterval",
                  request ->
                      request
                          .argument(0, PublishedVariableDataType.class)
                          .samplingIntervalHint())));

  private PublisherFaults() {}

  /** Reads each index as one into the list that the earlier removals of the call have left. */
  static void shiftIndices(Request request) {
    Set<Long> gone = new TreeSet<>();
    List<Long> shifted = new ArrayList<>();
    for (long index : request.entries(Long.class)) {
      long original = index;
      for (long removed : gone) {
        original += removed <= original ? 1 : 0;
      }
      gone.add(original);
      shifted.add(Math.min(original, Unsigned.MAX_UINT32));
    }
    request.withEntries(shifted);
  }
}
