package io.github.pubsubrules.method;

import static io.github.pubsubrules.method.Parameter.indices;
import static io.github.pubsubrules.method.Parameter.object;
import static io.github.pubsubrules.method.Parameter.results;
import static io.github.pubsubrules.method.Parameter.structure;
import static io.github.pubsubrules.method.Parameter.text;
import static io.github.pubsubrules.method.Parameter.uint16;
import static io.github.pubsubrules.method.Parameter.version;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.internal.Checked;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.ReserveIdsOutcome;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.publisher.PublisherRules;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.SubscriberRules;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Set;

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
      List.of(
          text("Name"),
          text("FieldNameAliases").array(),
          uint16("FieldFlags").ofSubtype(15904).array(),
          variablesToAdd()),
      List.of(object("DataSetNodeId"), version("ConfigurationVersion"), results("AddResults")),
      onState(
          (state, call, context) ->
              ConfigurationRules.addPublishedDataItems(
                  state,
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
          Parameter.of("PromotedFields", BuiltInType.BOOLEAN, Boolean.class).array(),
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
                  context)));

  /** What a method makes of the whole state or of one element. */
  private interface Rule<S, O> {
    O apply(S state, MethodCall call, CallContext context);
  }

  private final String browseName;
  private final ObjectType objectType;
  private final long declarationId;
  private final ImmutableList<Parameter> inputs;
  private final ImmutableList<Parameter> outputs;
  private final Rule<ConfigurationState, MethodOutcome> rule;

  PubSubMethod(
      String browseName,
      ObjectType objectType,
      long declarationId,
      List<Parameter> inputs,
      List<Parameter> outputs,
      Rule<ConfigurationState, MethodOutcome> rule) {
    this.browseName = browseName;
    this.objectType = objectType;
    this.declarationId = declarationId;
    this.inputs = ImmutableList.copyOf(inputs);
    this.outputs = ImmutableList.copyOf(outputs);
    this.rule = rule;
  }

  private static Parameter variablesToAdd() {
    return structure("VariablesToAdd", 14273, PublishedVariableDataType.class).array();
  }

  private static Parameter targetVariablesToAdd() {
    return structure("TargetVariablesToAdd", 14744, FieldTargetDataType.class).array();
  }

  private static Rule<ConfigurationState, MethodOutcome> onState(
      Rule<ConfigurationState, UpdateOutcome> rule) {
    return (state, call, context) -> MethodOutcome.of(call, rule.apply(state, call, context));
  }

  private static Rule<ConfigurationState, MethodOutcome> onDataSet(
      Rule<PublishedDataSetDataType, Outcome<PublishedDataSetDataType>> rule) {
    return onState(
        (state, call, context) ->
            ConfigurationRules.updateDataSet(
                state,
                call.element().name(),
                dataSet -> rule.apply(dataSet, call, context),
                context));
  }

  private static Rule<ConfigurationState, MethodOutcome> onReader(
      Rule<DataSetReaderDataType, Outcome<DataSetReaderDataType>> rule) {
    return onState(
        (state, call, context) ->
            ConfigurationRules.updateReader(
                state, call.element(), reader -> rule.apply(reader, call, context), context));
  }

  private static Rule<ConfigurationState, MethodOutcome> removing(
      StatusCode forWrongKind, ElementKind... kinds) {
    return (state, call, context) -> {
      Checked<ElementPath> child =
          ChildArgument.element(call, Set.of(kinds), forWrongKind, context);
      return child.isBad()
          ? MethodOutcome.of(Outcome.refused(state, child.result()), List::of).build()
          : MethodOutcome.of(
              call,
              ConfigurationRules.removePublishedDataSet(state, child.value().name(), context));
    };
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
