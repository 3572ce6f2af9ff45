package io.github.pubsubrules.tck.adapter;

import static io.github.pubsubrules.tck.adapter.Fault.fault;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.publisher.ContentFilter;
import io.github.pubsubrules.publisher.SimpleAttributeOperand;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Guids;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.VersionTime;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Stacks that get a required rule of extension fields or events wrong. */
final class EventFaults {
  private static final NodeId SERVER = NodeId.of(0, 2253);

  static final ImmutableList<Fault> ALL =
      ImmutableList.of(
          fault(
              RuleId.EXT_1,
              "keeps a removed extension field",
              Deviation.calling(
                  PubSubMethod.REMOVE_EXTENSION_FIELD, request -> Reply.of(StatusCode.GOOD))),
          fault(
              RuleId.EXT_1,
              "moves the version for a new extension field",
              metaData(PubSubMethod.ADD_EXTENSION_FIELD, EventFaults::withNextMinor)),
          fault(
              RuleId.EXT_2,
              "answers Bad_BrowseNameDuplicated",
              code(
                  PubSubMethod.ADD_EXTENSION_FIELD,
                  StatusCode.BAD_NODE_ID_EXISTS,
                  StatusCode.BAD_BROWSE_NAME_DUPLICATED)),
          fault(
              RuleId.EXT_2,
              "ignores a name's namespace",
              argument(
                  PubSubMethod.ADD_EXTENSION_FIELD,
                  0,
                  call -> QualifiedName.of(1, call.argument(0, QualifiedName.class).name()))),
          fault(
              RuleId.EXT_4,
              "publishes the stored value of a well-known field",
              Deviation.on(
                  "extensionFieldValue",
                  request ->
                      request.file().publishedDataSets().get(0).extensionFields().get(0).value())),
          fault(
              RuleId.EXT_6,
              "takes PublishedEventsType for an event type",
              argument(
                  PubSubMethod.MODIFY_FIELD_SELECTION,
                  3,
                  call ->
                      Lists.transform(
                          call.arrayArgument(3, SimpleAttributeOperand.class),
                          operand -> operand.withTypeDefinitionId(NodeId.of(0, 2041))))),
          fault(
              RuleId.EVT_1,
              "drops the filter",
              argument(PubSubMethod.ADD_PUBLISHED_EVENTS, 5, call -> ContentFilter.of())),
          fault(
              RuleId.EVT_1,
              "answers as AddPublishedDataItems does",
              code(
                  PubSubMethod.ADD_PUBLISHED_EVENTS,
                  StatusCode.BAD_NODE_ID_EXISTS,
                  StatusCode.BAD_BROWSE_NAME_DUPLICATED)),
          fault(
              RuleId.EVT_2,
              "always listens to the Server Object",
              argument(PubSubMethod.ADD_PUBLISHED_EVENTS, 1, call -> SERVER)),
          fault(
              RuleId.EVT_3,
              "answers Bad_InvalidArgument for a bad filter",
              code(
                  PubSubMethod.ADD_PUBLISHED_EVENTS,
                  StatusCode.BAD_EVENT_FILTER_INVALID,
                  StatusCode.BAD_INVALID_ARGUMENT)),
          fault(
              RuleId.EVT_6,
              "drops the flags",
              fields(PubSubMethod.ADD_PUBLISHED_EVENTS, field -> field.withFieldFlags(0))),
          fault(
              RuleId.EVT_7,
              "gives every field BaseDataType",
              fields(
                  PubSubMethod.ADD_PUBLISHED_EVENTS,
                  field -> field.withDataType(BuiltInType.VARIANT.dataType()).withBuiltInType(24))),
          fault(
              RuleId.EVT_11,
              "drops a template's class",
              metaData(
                  PubSubMethod.ADD_PUBLISHED_EVENTS_TEMPLATE,
                  all -> all.withDataSetClassId(Guids.NULL))),
          fault(
              RuleId.EVT_14,
              "never moves the major for a selection",
              dataSet(
                  PubSubMethod.MODIFY_FIELD_SELECTION,
                  (call, all) ->
                      all.withConfigurationVersion(
                          all.configurationVersion()
                              .withMajorVersion(
                                  call.argument(0, ConfigurationVersionDataType.class)
                                      .majorVersion())))),
          fault(
              RuleId.EVT_16,
              "gives each selected field a new id",
              fields(
                  PubSubMethod.MODIFY_FIELD_SELECTION,
                  field -> field.withDataSetFieldId(new UUID(1, field.name().hashCode())))),
          fault(
              RuleId.EVT_17,
              "answers Good in spite of the class",
              code(
                  PubSubMethod.MODIFY_FIELD_SELECTION,
                  StatusCode.BAD_NOT_WRITABLE,
                  StatusCode.GOOD)),
          fault(
              RuleId.EVT_18,
              "moves the version for a filter",
              Deviation.metaData("writeFilter", EventFaults::withNextMinor)));

  private EventFaults() {}

  static Deviation code(PubSubMethod method, StatusCode ours, StatusCode theirs) {
    return Deviation.calling(
        method,
        request -> {
          Reply reply = request.proceed();
          return reply.status().equals(ours) ? Reply.of(theirs) : reply;
        });
  }

  static Deviation argument(PubSubMethod method, int position, Function<MethodCall, Object> value) {
    return Deviation.calling(
        method,
        request -> {
          MethodCall call = request.call();
          List<Object> arguments = new ArrayList<>(call.arguments());
          arguments.set(position, value.apply(call));
          return request.with(0, MethodCall.of(method, call.object(), arguments)).proceed();
        });
  }

  private static Deviation fields(PubSubMethod method, UnaryOperator<FieldMetaData> change) {
    return metaData(method, all -> all.withFields(all.fields().stream().map(change).toList()));
  }

  private static Deviation metaData(
      PubSubMethod method, UnaryOperator<DataSetMetaDataType> change) {
    return dataSet(method, (call, all) -> change.apply(all));
  }

  /** Alters the metadata of the data set that a call has made or changed. */
  private static Deviation dataSet(
      PubSubMethod method,
      BiFunction<MethodCall, DataSetMetaDataType, DataSetMetaDataType> change) {
    return Deviation.calling(
        method,
        request -> {
          Reply reply = request.proceed();
          PubSubConfiguration2DataType now = request.core.configuration();
          request.store(
              now.withPublishedDataSets(
                  Lists.transform(
                      now.publishedDataSets(),
                      dataSet ->
                          request.before.publishedDataSets().contains(dataSet)
                              ? dataSet
                              : dataSet.withDataSetMetaData(
                                  change.apply(request.call(), dataSet.dataSetMetaData())))));
          return reply;
        });
  }

  private static DataSetMetaDataType withNextMinor(DataSetMetaDataType metaData) {
    ConfigurationVersionDataType version = metaData.configurationVersion();
    return metaData.withConfigurationVersion(
        version.withMinorVersion(VersionTime.of(version.minorVersion().value() + 1)));
  }
}
