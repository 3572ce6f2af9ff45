package io.github.pubsubrules.configuration.update;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.MethodChecks;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.ContentFilter;
import io.github.pubsubrules.publisher.EventRules;
import io.github.pubsubrules.publisher.ExtensionFieldRules;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.publisher.PublisherRules;
import io.github.pubsubrules.publisher.SimpleAttributeOperand;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.MirrorRules;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.SubscriberRules;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.RolePermissionType;
import io.github.pubsubrules.ua.StatusCode;
import java.util.List;
import java.util.function.Function;

/**
 * The methods that change a whole configuration, such as CloseAndUpdate.
 *
 * <p>Each takes the state, the specification's arguments in their order, and the context. Every
 * change moves the configuration's version (UPD-13). The live configuration need not be sound.
 */
public final class ConfigurationRules {
  private ConfigurationRules() {}

  /**
   * CloseAndUpdate, with the file's content in the place of its handle: adds, matches, modifies and
   * removes the elements that the references point to. The results are those of the references. No
   * node is looked up.
   */
  public static UpdateOutcome closeAndUpdate(
      ConfigurationState state,
      PubSubConfiguration2DataType file,
      boolean requireCompleteUpdate,
      List<PubSubConfigurationRefDataType> configurationReferences,
      CallContext context) {
    Result status = MethodChecks.accessAndWork(context, configurationReferences, "references");
    return status.isBad()
        ? UpdateOutcome.refusal(state, status)
        : new CloseAndUpdate(state, file, configurationReferences, context)
            .run(requireCompleteUpdate);
  }

  /**
   * ReserveIds: sets the lowest free ids aside for the context's Session, all of them or none
   * (ID-1).
   */
  public static ReserveIdsOutcome reserveIds(
      ConfigurationState state,
      String transportProfileUri,
      int numReqWriterGroupIds,
      int numReqDataSetWriterIds,
      CallContext context) {
    return Reservations.reserve(
        state, transportProfileUri, numReqWriterGroupIds, numReqDataSetWriterIds, context);
  }

  /** Returns the state without the reservations of a Session that has closed (ID-2). */
  public static ConfigurationState closeSession(ConfigurationState state, String session) {
    return Reservations.release(state, session);
  }

  /** AddPublishedDataItems in the top folder. */
  public static UpdateOutcome addPublishedDataItems(
      ConfigurationState state,
      String name,
      List<String> fieldNameAliases,
      List<Integer> fieldFlags,
      List<PublishedVariableDataType> variablesToAdd,
      CallContext context) {
    return addPublishedDataItems(
        state,
        ObjectPath.PUBLISHED_DATA_SETS,
        name,
        fieldNameAliases,
        fieldFlags,
        variablesToAdd,
        context);
  }

  /** AddPublishedDataItems: adds a data set made of the entries that succeed (PUB-14). */
  public static UpdateOutcome addPublishedDataItems(
      ConfigurationState state,
      ObjectPath folder,
      String name,
      List<String> fieldNameAliases,
      List<Integer> fieldFlags,
      List<PublishedVariableDataType> variablesToAdd,
      CallContext context) {
    return new SingleChange(state, context)
        .addDataItems(
            folder,
            name,
            PublisherRules.createDataSet(
                name, fieldNameAliases, fieldFlags, variablesToAdd, context));
  }

  /** AddPublishedDataItemsTemplate in the top folder. */
  public static UpdateOutcome addPublishedDataItemsTemplate(
      ConfigurationState state,
      String name,
      DataSetMetaDataType dataSetMetaData,
      List<PublishedVariableDataType> variablesToAdd,
      CallContext context) {
    return addPublishedDataItemsTemplate(
        state, ObjectPath.PUBLISHED_DATA_SETS, name, dataSetMetaData, variablesToAdd, context);
  }

  /** AddPublishedDataItemsTemplate: adds a data set with the metadata as given (PUB-15). */
  public static UpdateOutcome addPublishedDataItemsTemplate(
      ConfigurationState state,
      ObjectPath folder,
      String name,
      DataSetMetaDataType dataSetMetaData,
      List<PublishedVariableDataType> variablesToAdd,
      CallContext context) {
    return new SingleChange(state, context)
        .addDataItems(
            folder,
            name,
            PublisherRules.createDataSetFromTemplate(
                name, dataSetMetaData, variablesToAdd, context));
  }

  /** AddPublishedEvents: adds a data set with one field for each operand (EVT-1, EVT-6). */
  public static UpdateOutcome addPublishedEvents(
      ConfigurationState state,
      ObjectPath folder,
      String name,
      NodeId eventNotifier,
      List<String> fieldNameAliases,
      List<Integer> fieldFlags,
      List<SimpleAttributeOperand> selectedFields,
      ContentFilter filter,
      CallContext context) {
    return new SingleChange(state, context)
        .addEvents(
            folder,
            name,
            EventRules.createDataSet(
                name,
                eventNotifier,
                fieldNameAliases,
                fieldFlags,
                selectedFields,
                filter,
                context));
  }

  /** AddPublishedEventsTemplate: adds a data set of events with the metadata as given (EVT-11). */
  public static UpdateOutcome addPublishedEventsTemplate(
      ConfigurationState state,
      ObjectPath folder,
      String name,
      DataSetMetaDataType dataSetMetaData,
      NodeId eventNotifier,
      List<SimpleAttributeOperand> selectedFields,
      ContentFilter filter,
      CallContext context) {
    return new SingleChange(state, context)
        .addEvents(
            folder,
            name,
            EventRules.createDataSetFromTemplate(
                name, dataSetMetaData, eventNotifier, selectedFields, filter, context));
  }

  /**
   * CreateDataSetMirror: gives the mirror to the reader, or to the standalone subscribed data set
   * that it refers to (MIR-2, MIR-10).
   */
  public static UpdateOutcome createDataSetMirror(
      ConfigurationState state,
      ElementPath reader,
      String parentNodeName,
      List<RolePermissionType> rolePermissions,
      CallContext context) {
    return updateReader(
        state,
        state.subscribedDataSetOf(reader),
        owner -> MirrorRules.create(owner, parentNodeName, rolePermissions, context),
        context);
  }

  /**
   * RemovePublishedDataSet: removes a data set and its writers (PUB-16). An unknown name is
   * Bad_NodeIdUnknown.
   */
  public static UpdateOutcome removePublishedDataSet(
      ConfigurationState state, String name, CallContext context) {
    return new SingleChange(state, context)
        .remove(ElementPath.of(ElementKind.PUBLISHED_DATA_SET, name));
  }

  /**
   * Applies one of the {@link PublisherRules}, {@link EventRules} or {@link ExtensionFieldRules} to
   * a data set of the configuration. An unknown name is Bad_NodeIdUnknown. What a rule of the
   * host's own returns gets its version as in a Modify (UPD-17).
   *
   * <pre>{@code
   * updateDataSet(state, "Tank", dataSet -> PublisherRules.removeVariables(dataSet, seen, indices, context), context)
   * }</pre>
   */
  public static UpdateOutcome updateDataSet(
      ConfigurationState state,
      String name,
      Function<PublishedDataSetDataType, Outcome<PublishedDataSetDataType>> rule,
      CallContext context) {
    return new SingleChange(state, context)
        .edit(
            ElementPath.of(ElementKind.PUBLISHED_DATA_SET, name),
            dataSet -> rule.apply((PublishedDataSetDataType) dataSet));
  }

  /**
   * Applies one of the {@link SubscriberRules} to a reader of the configuration. The path may also
   * be that of a standalone subscribed data set, which the rule then sees as a reader with its
   * metadata and targets. An unknown path is Bad_NodeIdUnknown, and one of another kind
   * Bad_NodeIdInvalid.
   */
  public static UpdateOutcome updateReader(
      ConfigurationState state,
      ElementPath path,
      Function<DataSetReaderDataType, Outcome<DataSetReaderDataType>> rule,
      CallContext context) {
    return new SingleChange(state, context)
        .edit(
            path,
            element -> {
              if (element instanceof DataSetReaderDataType reader) {
                return rule.apply(reader);
              }
              return element instanceof StandaloneSubscribedDataSetDataType dataSet
                  ? asReader(dataSet, rule)
                  : Outcome.refused(
                      element,
                      Result.refusal(
                          StatusCode.BAD_NODE_ID_INVALID, RuleId.NODE_1, path + " has no targets"));
            });
  }

  /**
   * Applies any number of rules in a row as one change. The outcome has the status and results of
   * the last rule, and lists the elements that all of them touched. If the last rule refuses,
   * nothing changes. An outcome that does not come from the state that {@code rules} is given would
   * undo what has happened in between, and is refused with Bad_InvalidState.
   *
   * <pre>{@code
   * inOneStep(state, start -> removePublishedDataSet(removePublishedDataSet(start, "A", context).state(), "B", context))
   * }</pre>
   */
  public static UpdateOutcome inOneStep(
      ConfigurationState state, Function<ConfigurationState, UpdateOutcome> rules) {
    return RuleChain.run(state, rules);
  }

  private static Outcome<StandaloneSubscribedDataSetDataType> asReader(
      StandaloneSubscribedDataSetDataType dataSet,
      Function<DataSetReaderDataType, Outcome<DataSetReaderDataType>> rule) {
    Outcome<DataSetReaderDataType> outcome = rule.apply(Elements.asReader(dataSet));
    return outcome.status().isBad()
        ? Outcome.refused(dataSet, outcome.status())
        : Outcome.of(
            dataSet.withSubscribedDataSet(outcome.state().subscribedDataSet()), outcome.results());
  }
}
