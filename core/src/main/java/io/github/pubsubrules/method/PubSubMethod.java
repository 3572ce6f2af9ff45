package io.github.pubsubrules.method;

import static io.github.pubsubrules.method.Bindings.addingExtensionField;
import static io.github.pubsubrules.method.Bindings.addingFolder;
import static io.github.pubsubrules.method.Bindings.onDataSet;
import static io.github.pubsubrules.method.Bindings.onReader;
import static io.github.pubsubrules.method.Bindings.onState;
import static io.github.pubsubrules.method.Bindings.removing;
import static io.github.pubsubrules.method.Bindings.removingExtensionField;
import static io.github.pubsubrules.method.Bindings.removingFolder;
import static io.github.pubsubrules.method.Bindings.returning;
import static io.github.pubsubrules.method.Parameter.indices;
import static io.github.pubsubrules.method.Parameter.object;
import static io.github.pubsubrules.method.Parameter.results;
import static io.github.pubsubrules.method.Parameter.structure;
import static io.github.pubsubrules.method.Parameter.text;
import static io.github.pubsubrules.method.Parameter.uint16;
import static io.github.pubsubrules.method.Parameter.version;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.ElementRules;
import io.github.pubsubrules.configuration.update.ReserveIdsOutcome;
import io.github.pubsubrules.configuration.update.StateRules;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.ContentFilter;
import io.github.pubsubrules.publisher.EventRules;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.publisher.PublisherRules;
import io.github.pubsubrules.publisher.SimpleAttributeOperand;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.SubscriberRules;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.RolePermissionType;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.List;

/**
 * The table of methods: for each its name, the type of Object that has it, its inputs and outputs,
 * and the rule that carries it out. Later releases add more.
 *
 * <p>The methods that take a file handle, CloseAndUpdate among them, are not here: the host keeps
 * the handles and bytes.
 */
@SuppressWarnings("ImmutableEnumChecker") // Parameters are immutable, and rules capture nothing.
public enum PubSubMethod {
  /** Reserves ids for the caller's Session (9.1.3.7.5). */
  RESERVE_IDS(
      "ReserveIds",
      ObjectType.CONFIGURATION_FILE,
      25505,
      List.of(
          text("TransportProfileUri"),
          uint16("NumReqWriterGroupIds"),
          uint16("NumReqDataSetWriterIds")),
      List.of(
          Parameter.of("DefaultPublisherId", BuiltInType.VARIANT, Variant.class),
          uint16("WriterGroupIds").array(),
          uint16("DataSetWriterIds").array()),
      (state, call, context) -> {
        ReserveIdsOutcome ids =
            ConfigurationRules.reserveIds(
                state,
                call.argument(0, String.class),
                call.argument(1, Integer.class),
                call.argument(2, Integer.class),
                context);
        return MethodOutcome.of(
                ids,
                () ->
                    List.of(ids.defaultPublisherId(), ids.writerGroupIds(), ids.dataSetWriterIds()))
            .build();
      }),

  /** Creates a data set of Variables (9.1.4.5.2). */
  ADD_PUBLISHED_DATA_ITEMS(
      "AddPublishedDataItems",
      ObjectType.DATA_SET_FOLDER,
      14493,
      List.of(text("Name"), text("FieldNameAliases").array(), fieldFlags(), variablesToAdd()),
      List.of(object("DataSetNodeId"), version("ConfigurationVersion"), results("AddResults")),
      onState(
          (state, call, context) ->
              ConfigurationRules.addPublishedDataItems(
                  state,
                  call.object(),
                  call.argument(0, String.class),
                  call.arrayArgument(1, String.class),
                  call.arrayArgument(2, Integer.class),
                  call.arrayArgument(3, PublishedVariableDataType.class),
                  context))),

  /** Creates a data set with the caller's metadata (9.1.4.5.4). */
  ADD_PUBLISHED_DATA_ITEMS_TEMPLATE(
      "AddPublishedDataItemsTemplate",
      ObjectType.DATA_SET_FOLDER,
      16935,
      List.of(
          text("Name"),
          structure("DataSetMetaData", 14523, DataSetMetaDataType.class),
          variablesToAdd()),
      List.of(object("DataSetNodeId"), results("AddResults")),
      onState(
          (state, call, context) ->
              ConfigurationRules.addPublishedDataItemsTemplate(
                  state,
                  call.object(),
                  call.argument(0, String.class),
                  call.argument(1, DataSetMetaDataType.class),
                  call.arrayArgument(2, PublishedVariableDataType.class),
                  context))),

  /** Removes a data set and its writers (9.1.4.5.6). */
  REMOVE_PUBLISHED_DATA_SET(
      "RemovePublishedDataSet",
      ObjectType.DATA_SET_FOLDER,
      14499,
      List.of(object("DataSetNodeId")),
      List.of(),
      removing(StatusCode.BAD_NODE_ID_INVALID, ElementKind.PUBLISHED_DATA_SET)),

  /** Appends Variables to a data set (9.1.4.3.2). */
  ADD_VARIABLES(
      "AddVariables",
      ObjectType.PUBLISHED_DATA_ITEMS,
      14555,
      List.of(
          version("ConfigurationVersion"),
          text("FieldNameAliases").array(),
          promotedFields(),
          variablesToAdd()),
      List.of(version("NewConfigurationVersion"), results("AddResults")),
      onDataSet(
          (dataSet, call, context) ->
              PublisherRules.addVariables(
                  dataSet,
                  call.argument(0, ConfigurationVersionDataType.class),
                  call.arrayArgument(1, String.class),
                  call.arrayArgument(2, Boolean.class),
                  call.arrayArgument(3, PublishedVariableDataType.class),
                  context))),

  /** Removes Variables from a data set (9.1.4.3.3). */
  REMOVE_VARIABLES(
      "RemoveVariables",
      ObjectType.PUBLISHED_DATA_ITEMS,
      14558,
      List.of(version("ConfigurationVersion"), indices("VariablesToRemove")),
      List.of(version("NewConfigurationVersion"), results("RemoveResults")),
      onDataSet(
          (dataSet, call, context) ->
              PublisherRules.removeVariables(
                  dataSet,
                  call.argument(0, ConfigurationVersionDataType.class),
                  call.arrayArgument(1, Long.class),
                  context))),

  /** Gives a reader its first list of targets (9.1.8.5). */
  CREATE_TARGET_VARIABLES(
      "CreateTargetVariables",
      ObjectType.DATA_SET_READER,
      17386,
      List.of(version("ConfigurationVersion"), targetVariablesToAdd()),
      List.of(results("AddResults")),
      onReader(
          (reader, call, context) ->
              SubscriberRules.createTargetVariables(
                  reader,
                  call.argument(0, ConfigurationVersionDataType.class),
                  call.arrayArgument(1, FieldTargetDataType.class),
                  context))),

  /** Appends to a list of targets (9.1.9.2.2). */
  ADD_TARGET_VARIABLES(
      "AddTargetVariables",
      ObjectType.TARGET_VARIABLES,
      15115,
      List.of(version("ConfigurationVersion"), targetVariablesToAdd()),
      List.of(results("AddResults")),
      onReader(
          (reader, call, context) ->
              SubscriberRules.addTargetVariables(
                  reader,
                  call.argument(0, ConfigurationVersionDataType.class),
                  call.arrayArgument(1, FieldTargetDataType.class),
                  context))),

  /** Removes from a list of targets (9.1.9.2.3). */
  REMOVE_TARGET_VARIABLES(
      "RemoveTargetVariables",
      ObjectType.TARGET_VARIABLES,
      15118,
      List.of(version("ConfigurationVersion"), indices("TargetsToRemove")),
      List.of(results("RemoveResults")),
      onReader(
          (reader, call, context) ->
              SubscriberRules.removeTargetVariables(
                  reader,
                  call.argument(0, ConfigurationVersionDataType.class),
                  call.arrayArgument(1, Long.class),
                  context))),

  /** Adds a connection (9.1.3.4). */
  ADD_CONNECTION(
      "AddConnection",
      ObjectType.PUBLISH_SUBSCRIBE,
      16598,
      List.of(structure("Configuration", 15617, PubSubConnectionDataType.class)),
      List.of(object("ConnectionId")),
      onState(
          (state, call, context) ->
              ElementRules.addConnection(
                  state, call.argument(0, PubSubConnectionDataType.class), context))),

  /** Removes a connection and all below it (9.1.3.5). */
  REMOVE_CONNECTION(
      "RemoveConnection",
      ObjectType.PUBLISH_SUBSCRIBE,
      14432,
      List.of(object("ConnectionId")),
      List.of(),
      removing(StatusCode.BAD_NODE_ID_UNKNOWN, ElementKind.CONNECTION)),

  /** Adds a writer group (9.1.5.3). */
  ADD_WRITER_GROUP(
      "AddWriterGroup",
      ObjectType.CONNECTION,
      17427,
      List.of(structure("Configuration", 15480, WriterGroupDataType.class)),
      List.of(object("GroupId")),
      onState(
          (state, call, context) ->
              ElementRules.addWriterGroup(
                  state, call.element(), call.argument(0, WriterGroupDataType.class), context))),

  /** Adds a reader group (9.1.5.4). */
  ADD_READER_GROUP(
      "AddReaderGroup",
      ObjectType.CONNECTION,
      17465,
      List.of(structure("Configuration", 15520, ReaderGroupDataType.class)),
      List.of(object("GroupId")),
      onState(
          (state, call, context) ->
              ElementRules.addReaderGroup(
                  state, call.element(), call.argument(0, ReaderGroupDataType.class), context))),

  /** Removes a group of either kind and all below it (9.1.5.5). */
  REMOVE_GROUP(
      "RemoveGroup",
      ObjectType.CONNECTION,
      14225,
      List.of(object("GroupId")),
      List.of(),
      removing(StatusCode.BAD_NODE_ID_UNKNOWN, ElementKind.WRITER_GROUP, ElementKind.READER_GROUP)),

  /** Adds a writer (9.1.6.4). */
  ADD_DATA_SET_WRITER(
      "AddDataSetWriter",
      ObjectType.WRITER_GROUP,
      17969,
      List.of(structure("Configuration", 15597, DataSetWriterDataType.class)),
      List.of(object("DataSetWriterNodeId")),
      onState(
          (state, call, context) ->
              ElementRules.addDataSetWriter(
                  state, call.element(), call.argument(0, DataSetWriterDataType.class), context))),

  /** Removes a writer (9.1.6.5). */
  REMOVE_DATA_SET_WRITER(
      "RemoveDataSetWriter",
      ObjectType.WRITER_GROUP,
      17992,
      List.of(object("DataSetWriterNodeId")),
      List.of(),
      removing(StatusCode.BAD_NODE_ID_INVALID, ElementKind.WRITER)),

  /** Adds a reader (9.1.6.10). */
  ADD_DATA_SET_READER(
      "AddDataSetReader",
      ObjectType.READER_GROUP,
      21082,
      List.of(structure("Configuration", 15623, DataSetReaderDataType.class)),
      List.of(object("DataSetReaderNodeId")),
      onState(
          (state, call, context) ->
              ElementRules.addDataSetReader(
                  state, call.element(), call.argument(0, DataSetReaderDataType.class), context))),

  /** Removes a reader (9.1.6.11). */
  REMOVE_DATA_SET_READER(
      "RemoveDataSetReader",
      ObjectType.READER_GROUP,
      21085,
      List.of(object("DataSetReaderNodeId")),
      List.of(),
      removing(StatusCode.BAD_NODE_ID_INVALID, ElementKind.READER)),

  /** Adds a standalone subscribed data set (9.1.9.4.2). */
  ADD_SUBSCRIBED_DATA_SET(
      "AddSubscribedDataSet",
      ObjectType.SUBSCRIBED_DATA_SET_FOLDER,
      23811,
      List.of(structure("SubscribedDataSet", 23600, StandaloneSubscribedDataSetDataType.class)),
      List.of(object("SubscribedDataSetNodeId")),
      onState(
          (state, call, context) ->
              ElementRules.addSubscribedDataSet(
                  state,
                  call.object(),
                  call.argument(0, StandaloneSubscribedDataSetDataType.class),
                  context))),

  /** Removes a standalone subscribed data set and its reader (9.1.9.4.3). */
  REMOVE_SUBSCRIBED_DATA_SET(
      "RemoveSubscribedDataSet",
      ObjectType.SUBSCRIBED_DATA_SET_FOLDER,
      23814,
      List.of(object("SubscribedDataSetNodeId")),
      List.of(),
      removing(StatusCode.BAD_NODE_ID_INVALID, ElementKind.SUBSCRIBED_DATA_SET)),

  /** Adds a folder of published data sets (9.1.4.5.7). */
  ADD_DATA_SET_FOLDER(
      "AddDataSetFolder",
      ObjectType.DATA_SET_FOLDER,
      16994,
      List.of(text("Name")),
      List.of(object("DataSetFolderNodeId")),
      addingFolder()),

  /** Removes a folder of published data sets with all in it (9.1.4.5.8). */
  REMOVE_DATA_SET_FOLDER(
      "RemoveDataSetFolder",
      ObjectType.DATA_SET_FOLDER,
      16997,
      List.of(object("DataSetFolderNodeId")),
      List.of(),
      removingFolder()),

  /** Adds a folder of subscribed data sets (9.1.9.4.4). */
  ADD_SUBSCRIBED_DATA_SET_FOLDER(
      "AddDataSetFolder",
      ObjectType.SUBSCRIBED_DATA_SET_FOLDER,
      23816,
      List.of(text("Name")),
      List.of(object("DataSetFolderNodeId")),
      addingFolder()),

  /** Removes a folder of subscribed data sets with all in it (9.1.9.4.5). */
  REMOVE_SUBSCRIBED_DATA_SET_FOLDER(
      "RemoveDataSetFolder",
      ObjectType.SUBSCRIBED_DATA_SET_FOLDER,
      23819,
      List.of(object("DataSetFolderNodeId")),
      List.of(),
      removingFolder()),

  /** Enables the root or an element (9.1.10.2). */
  ENABLE(
      "Enable",
      ObjectType.STATUS,
      14645,
      List.of(),
      List.of(),
      onState((state, call, context) -> StateRules.enable(state, call.object(), context))),

  /** Disables the root or an element (9.1.10.3). */
  DISABLE(
      "Disable",
      ObjectType.STATUS,
      14646,
      List.of(),
      List.of(),
      onState((state, call, context) -> StateRules.disable(state, call.object(), context))),

  /** Gives a data set a named constant, which a field may then publish (9.1.4.2.3). */
  ADD_EXTENSION_FIELD(
      "AddExtensionField",
      ObjectType.EXTENSION_FIELDS,
      15491,
      List.of(
          Parameter.of("FieldName", BuiltInType.QUALIFIED_NAME, QualifiedName.class),
          Parameter.of("FieldValue", BuiltInType.VARIANT, Variant.class)),
      List.of(object("FieldId")),
      addingExtensionField()),

  /** Removes such a constant (9.1.4.2.4). */
  REMOVE_EXTENSION_FIELD(
      "RemoveExtensionField",
      ObjectType.EXTENSION_FIELDS,
      15494,
      List.of(object("FieldId")),
      List.of(),
      removingExtensionField()),

  /** Creates a data set of events (9.1.4.5.3). */
  ADD_PUBLISHED_EVENTS(
      "AddPublishedEvents",
      ObjectType.DATA_SET_FOLDER,
      14496,
      List.of(
          text("Name"),
          eventNotifier(),
          text("FieldNameAliases").array(),
          fieldFlags(),
          selectedFields(),
          filter()),
      List.of(version("ConfigurationVersion"), object("DataSetNodeId")),
      onState(
          (state, call, context) ->
              ConfigurationRules.addPublishedEvents(
                  state,
                  call.object(),
                  call.argument(0, String.class),
                  call.argument(1, NodeId.class),
                  call.arrayArgument(2, String.class),
                  call.arrayArgument(3, Integer.class),
                  call.arrayArgument(4, SimpleAttributeOperand.class),
                  call.argument(5, ContentFilter.class),
                  context))),

  /** Creates a data set of events with the caller's metadata (9.1.4.5.5). */
  ADD_PUBLISHED_EVENTS_TEMPLATE(
      "AddPublishedEventsTemplate",
      ObjectType.DATA_SET_FOLDER,
      16960,
      List.of(
          text("Name"),
          structure("DataSetMetaData", 14523, DataSetMetaDataType.class),
          eventNotifier(),
          selectedFields(),
          filter()),
      List.of(object("DataSetNodeId")),
      onState(
          (state, call, context) ->
              ConfigurationRules.addPublishedEventsTemplate(
                  state,
                  call.object(),
                  call.argument(0, String.class),
                  call.argument(1, DataSetMetaDataType.class),
                  call.argument(2, NodeId.class),
                  call.arrayArgument(3, SimpleAttributeOperand.class),
                  call.argument(4, ContentFilter.class),
                  context))),

  /** Replaces the fields of a data set of events (9.1.4.4.2). */
  MODIFY_FIELD_SELECTION(
      "ModifyFieldSelection",
      ObjectType.PUBLISHED_EVENTS,
      15052,
      List.of(
          version("ConfigurationVersion"),
          text("FieldNameAliases").array(),
          promotedFields(),
          selectedFields()),
      List.of(version("NewConfigurationVersion")),
      onDataSet(
          (dataSet, call, context) ->
              EventRules.modifyFieldSelection(
                  dataSet,
                  call.argument(0, ConfigurationVersionDataType.class),
                  call.arrayArgument(1, String.class),
                  call.arrayArgument(2, Boolean.class),
                  call.arrayArgument(3, SimpleAttributeOperand.class),
                  context))),

  /** Gives a reader a Variable of its own for each field (9.1.8.6). */
  CREATE_DATA_SET_MIRROR(
      "CreateDataSetMirror",
      ObjectType.DATA_SET_READER,
      17389,
      List.of(
          text("ParentNodeName"),
          structure("RolePermissions", 96, RolePermissionType.class).array()),
      List.of(object("ParentNodeId")),
      returning(
          (state, call) -> ObjectPath.mirror(state.subscribedDataSetOf(call.element())),
          (state, call, context) ->
              ConfigurationRules.createDataSetMirror(
                  state,
                  call.element(),
                  call.argument(0, String.class),
                  call.arrayArgument(1, RolePermissionType.class),
                  context)));

  private final String browseName;
  private final ObjectType objectType;
  private final long declarationId;
  private final ImmutableList<Parameter> inputs;
  private final ImmutableList<Parameter> outputs;
  private final Bindings.Rule<ConfigurationState, MethodOutcome> rule;

  PubSubMethod(
      String browseName,
      ObjectType objectType,
      long declarationId,
      List<Parameter> inputs,
      List<Parameter> outputs,
      Bindings.Rule<ConfigurationState, MethodOutcome> rule) {
    this.browseName = browseName;
    this.objectType = objectType;
    this.declarationId = declarationId;
    this.inputs = ImmutableList.copyOf(inputs);
    this.outputs = ImmutableList.copyOf(outputs);
    this.rule = rule;
  }

  private static Parameter fieldFlags() {
    return uint16("FieldFlags").ofSubtype(15904).array();
  }

  private static Parameter promotedFields() {
    return Parameter.of("PromotedFields", BuiltInType.BOOLEAN, Boolean.class).array();
  }

  private static Parameter eventNotifier() {
    return Parameter.of("EventNotifier", BuiltInType.NODE_ID, NodeId.class);
  }

  private static Parameter selectedFields() {
    return structure("SelectedFields", 601, SimpleAttributeOperand.class).array();
  }

  private static Parameter filter() {
    return structure("Filter", 586, ContentFilter.class);
  }

  private static Parameter variablesToAdd() {
    return structure("VariablesToAdd", 14273, PublishedVariableDataType.class).array();
  }

  private static Parameter targetVariablesToAdd() {
    return structure("TargetVariablesToAdd", 14744, FieldTargetDataType.class).array();
  }

  /** Returns the name of the method's node, in namespace 0. */
  public String browseName() {
    return browseName;
  }

  /** Returns the type of Object that has the method. */
  public ObjectType objectType() {
    return objectType;
  }

  /** Returns the NodeId of the method in its ObjectType. */
  public NodeId declarationId() {
    return NodeId.of(0, declarationId);
  }

  /** Returns the input arguments in their order. */
  public ImmutableList<Parameter> inputs() {
    return inputs;
  }

  /** Returns the output arguments in their order. */
  public ImmutableList<Parameter> outputs() {
    return outputs;
  }

  MethodOutcome apply(ConfigurationState state, MethodCall call, CallContext context) {
    return rule.apply(state, call, context);
  }

  /** Returns the browse name, such as {@code AddVariables}. */
  @Override
  public String toString() {
    return browseName;
  }
}
