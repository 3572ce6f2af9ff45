package io.github.pubsubrules.tck.adapter;

import static io.github.pubsubrules.tck.adapter.Deviation.adding;
import static io.github.pubsubrules.tck.adapter.Deviation.calling;
import static io.github.pubsubrules.tck.adapter.Deviation.context;
import static io.github.pubsubrules.tck.adapter.Deviation.methodCode;
import static io.github.pubsubrules.tck.adapter.Deviation.on;
import static io.github.pubsubrules.tck.adapter.Fault.fault;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;

/** Wrong implementations of the methods for one element or folder: CALL-9 to 12, ONE and DIR. */
final class ElementFaults {
  static final ImmutableList<Fault> ALL =
      ImmutableList.of(
          fault(
              RuleId.CALL_1,
              "lets anyone add and remove elements",
              context("call", context -> context.withMayConfigure(true))),
          fault(
              RuleId.CALL_9,
              "has Bad_NotFound for an unknown node",
              methodCode("call", StatusCode.BAD_NODE_ID_UNKNOWN, StatusCode.BAD_NOT_FOUND)),
          fault(
              RuleId.CALL_10,
              "calls a node of the wrong kind unknown",
              methodCode("call", StatusCode.BAD_NODE_ID_INVALID, StatusCode.BAD_NODE_ID_UNKNOWN)),
          fault(
              RuleId.CALL_12,
              "keeps the version when a reader is removed",
              storing(
                  PubSubMethod.REMOVE_DATA_SET_READER,
                  (before, after) ->
                      after.withConfigurationVersion(before.configurationVersion()))),
          fault(
              RuleId.ONE_1,
              "drops a group's KeepAliveTime",
              adding(WriterGroupDataType.class, group -> group.withKeepAliveTime(0))),
          fault(
              RuleId.ONE_2,
              "answers Good to a sibling's name",
              methodCode("call", StatusCode.BAD_BROWSE_NAME_DUPLICATED, StatusCode.GOOD)),
          fault(
              RuleId.ONE_2,
              "lets a reader group have a writer group's name",
              despite(
                  PubSubMethod.ADD_READER_GROUP,
                  (connection, call) -> {
                    ReaderGroupDataType group = call.argument(0, ReaderGroupDataType.class);
                    return connection.readerGroups().contains(group)
                        ? connection
                        : connection.withReaderGroups(plus(connection.readerGroups(), group));
                  })),
          fault(
              RuleId.ONE_3,
              "has no limits in its Add methods",
              context("call", context -> context.withLimits(Limits.none()))),
          fault(
              RuleId.ONE_4,
              "answers as CloseAndUpdate does for a missing data set",
              methodCode("call", StatusCode.BAD_DATA_SET_ID_INVALID, StatusCode.BAD_NOT_FOUND)),
          fault(
              RuleId.ONE_8,
              "assigns an id from the range of configuration tools",
              adding(
                  DataSetWriterDataType.class,
                  writer ->
                      writer.dataSetWriterId() == 0 ? writer.withDataSetWriterId(0x7FFF) : writer)),
          fault(
              RuleId.ONE_8,
              "assigns a PublisherId of the type UInt32",
              adding(
                  PubSubConnectionDataType.class,
                  connection ->
                      connection.publisherId().isNull()
                          ? connection.withPublisherId(Variant.of(BuiltInType.UINT32, 7L))
                          : connection)),
          fault(
              RuleId.ONE_9,
              "lets any Session use a reserved id",
              context("call", context -> context.withSession("B"))),
          fault(
              RuleId.ONE_9,
              "compares WriterGroupIds within one connection",
              despite(
                  PubSubMethod.ADD_WRITER_GROUP,
                  (connection, call) ->
                      connection.writerGroups().isEmpty()
                          ? connection.withWriterGroups(
                              List.of(call.argument(0, WriterGroupDataType.class)))
                          : connection)),
          fault(RuleId.ONE_11, "never sets IsConnected", on("isConnected", request -> false)),
          fault(
              RuleId.ONE_11,
              "leaves a reader without its data set's metadata",
              calling(
                  PubSubMethod.ADD_DATA_SET_READER,
                  request -> {
                    Reply reply = request.proceed();
                    if (reply.outputs().get("object") instanceof ObjectPath reader) {
                      request.store(
                          request.replaced(
                              reader.element().orElseThrow(), request.call().arguments().get(0)));
                    }
                    return reply;
                  })),
          fault(
              RuleId.ONE_14,
              "removes no connection that has a group",
              calling(
                  PubSubMethod.REMOVE_CONNECTION,
                  request ->
                      request.before.connections().stream()
                              .allMatch(connection -> connection.writerGroups().isEmpty())
                          ? request.proceed()
                          : Reply.of(StatusCode.BAD_INVALID_STATE))),
          fault(
              RuleId.ONE_14,
              "removes elements without disabling them",
              calling(
                  PubSubMethod.REMOVE_CONNECTION,
                  request -> {
                    Reply reply = request.proceed();
                    request.core.transitions.clear();
                    return reply;
                  })),
          fault(
              RuleId.ONE_15,
              "removes a data set with its last writer",
              storing(
                  PubSubMethod.REMOVE_DATA_SET_WRITER,
                  (before, after) ->
                      after.connections().get(0).writerGroups().get(0).dataSetWriters().isEmpty()
                          ? after.withPublishedDataSets(List.of())
                          : after)),
          fault(
              RuleId.ONE_15,
              "leaves the reader of a removed data set",
              storing(
                  PubSubMethod.REMOVE_SUBSCRIBED_DATA_SET,
                  (before, after) -> after.withConnections(before.connections()))),
          fault(
              RuleId.ONE_16,
              "refers to a data set's first writer alone",
              on(
                  "writersOf",
                  request ->
                      request.core.writersOf(request.argument(0, String.class)).stream()
                          .limit(1)
                          .toList())),
          fault(
              RuleId.DIR_1,
              "answers Good to a sibling folder's name",
              methodCode("call", StatusCode.BAD_BROWSE_NAME_DUPLICATED, StatusCode.GOOD)),
          fault(
              RuleId.DIR_1,
              "adds every folder at the top",
              atTheTop(PubSubMethod.ADD_DATA_SET_FOLDER)),
          fault(
              RuleId.DIR_3,
              "adds every data set at the top",
              atTheTop(PubSubMethod.ADD_PUBLISHED_DATA_ITEMS)),
          fault(
              RuleId.DIR_4,
              "moves the data sets of a removed folder to the top",
              storing(
                  PubSubMethod.REMOVE_SUBSCRIBED_DATA_SET_FOLDER,
                  (before, after) ->
                      after.withSubscribedDataSets(
                          Lists.transform(
                              before.subscribedDataSets(),
                              dataSet -> dataSet.withDataSetFolder(List.of()))))),
          fault(
              RuleId.DIR_5,
              "leaves the writers of a removed folder's data sets",
              storing(
                  PubSubMethod.REMOVE_DATA_SET_FOLDER,
                  (before, after) -> after.withConnections(before.connections()))));

  private ElementFaults() {}

  /** Ends a method with another configuration, made of the old one and the core's new one. */
  private static Deviation storing(
      PubSubMethod method, BinaryOperator<PubSubConfiguration2DataType> change) {
    return calling(
        method,
        request -> {
          Reply reply = request.proceed();
          if (request.changedSomething()) {
            request.store(change.apply(request.before, request.core.configuration()));
          }
          return reply;
        });
  }

  /** Changes the called connection although the core refuses. */
  private static Deviation despite(
      PubSubMethod method,
      BiFunction<PubSubConnectionDataType, MethodCall, PubSubConnectionDataType> change) {
    return calling(
        method,
        request -> {
          Reply reply = request.proceed();
          if (reply.status().isGood()) {
            return reply;
          }
          ElementPath path = request.call().object().element().orElseThrow();
          PubSubConnectionDataType connection =
              path.find(request.before, PubSubConnectionDataType.class).orElseThrow();
          request.store(request.replaced(path, change.apply(connection, request.call())));
          return request.changedSomething() ? Reply.of(StatusCode.GOOD) : reply;
        });
  }

  private static Deviation atTheTop(PubSubMethod method) {
    return calling(
        method,
        request ->
            request
                .with(
                    0,
                    MethodCall.of(
                        method, ObjectPath.PUBLISHED_DATA_SETS, request.call().arguments()))
                .proceed());
  }

  private static <T> List<T> plus(List<T> list, T last) {
    return ImmutableList.<T>builder().addAll(list).add(last).build();
  }
}
