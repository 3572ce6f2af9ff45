package io.github.pubsubrules.tck.adapter;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.Outcome;
import io.github.pubsubrules.call.Result;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ExtensionFieldValues;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.check.ConfigurationCheck;
import io.github.pubsubrules.configuration.check.Finding;
import io.github.pubsubrules.configuration.file.FileHandles;
import io.github.pubsubrules.configuration.file.FileRules;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.fit.FitCheck;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.HostEvent;
import io.github.pubsubrules.configuration.update.StateRules;
import io.github.pubsubrules.configuration.update.StateTransition;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.hosting.NamespaceTranslation;
import io.github.pubsubrules.hosting.Persistence;
import io.github.pubsubrules.metadata.ChangeLevel;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.VersionRules;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.method.MethodOutcome;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.publisher.ContentFilter;
import io.github.pubsubrules.publisher.EventRules;
import io.github.pubsubrules.publisher.ExtensionFieldRules;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.publisher.PublisherRules;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.PubSubState;
import io.github.pubsubrules.subscriber.SubscriberRules;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The smallest host of the core: it keeps the state and swaps it. Its typed methods serve those who
 * wrap it.
 */
class CoreDevice implements Device {
  // A clock that stands still makes a run repeatable, and every update fall within one second.
  private static final VersionTime START_OF_2025 = VersionTime.of(789_004_800);

  ConfigurationState state = ConfigurationState.empty();
  FileHandles handles = FileHandles.empty();
  CallContext context;
  final Map<Long, UABinaryFileDataType> written = new HashMap<>();

  final List<StateTransition> transitions = new ArrayList<>();

  private final InMemoryAddressSpace nodes;

  CoreDevice(Scenario scenario) {
    nodes = scenario.addressSpace();
    context =
        CallContext.of(scenario.addressSpace(), START_OF_2025)
            .withLimits(scenario.limits())
            .withSession("A");
  }

  @CanIgnoreReturnValue
  private Reply swap(Outcome<ConfigurationState> outcome) {
    state = outcome.state();
    if (outcome instanceof UpdateOutcome update) {
      transitions.addAll(update.transitions());
    }
    return Reply.from(outcome);
  }

  @Override
  public Reply call(MethodCall call) {
    MethodOutcome outcome = call.applyTo(state, context);
    state = outcome.state();
    outcome.update().ifPresent(update -> transitions.addAll(update.transitions()));
    return Reply.of(call.method(), outcome.status().code(), outcome.outputs());
  }

  private Reply run(PubSubMethod method, ObjectPath object, Object... arguments) {
    return call(MethodCall.of(method, object, List.of(arguments)));
  }

  private static ObjectPath pathOf(String dataSet) {
    return ObjectPath.of(ElementPath.of(ElementKind.PUBLISHED_DATA_SET, dataSet));
  }

  @Override
  public void load(PubSubConfiguration2DataType configuration) throws Exception {
    Device.super.load(configuration);
    restoreNullPublisherIds(configuration);
  }

  /** A stored connection that only subscribes needs no PublisherId, but an Add assigns one. */
  void restoreNullPublisherIds(PubSubConfiguration2DataType loaded) {
    Set<String> subscribers =
        loaded.connections().stream()
            .filter(
                given ->
                    given.publisherId().isNull()
                        && given.writerGroups().isEmpty()
                        && !given.readerGroups().isEmpty())
            .map(PubSubConnectionDataType::name)
            .collect(toImmutableSet());
    if (!subscribers.isEmpty()) {
      state =
          ConfigurationState.of(
              configuration()
                  .withConnections(
                      Lists.transform(
                          configuration().connections(),
                          live ->
                              subscribers.contains(live.name())
                                  ? live.withPublisherId(Variant.NULL)
                                  : live)));
    }
  }

  @Override
  public PubSubConfiguration2DataType configuration() {
    return state.configuration();
  }

  @Override
  public List<ObjectPath> folders() {
    return state.folders();
  }

  @Override
  public PubSubState stateOf(ObjectPath object) {
    return state.stateOf(object).orElseThrow();
  }

  @Override
  public List<ElementPath> writersOf(String dataSet) {
    return state.usersOf(ElementPath.of(ElementKind.PUBLISHED_DATA_SET, dataSet));
  }

  @Override
  public boolean isConnected(String subscribedDataSet) {
    return !state
        .usersOf(ElementPath.of(ElementKind.SUBSCRIBED_DATA_SET, subscribedDataSet))
        .isEmpty();
  }

  @Override
  public ObservedNode mirrorNodes(ElementPath owner) {
    return new CoreMirrors(configuration(), nodes).nodesOf(owner);
  }

  @Override
  public AddressSpace addressSpace() {
    return new CoreMirrors(configuration(), nodes).addressSpace();
  }

  @Override
  public List<StateTransition> takeTransitions() {
    List<StateTransition> taken = List.copyOf(transitions);
    transitions.clear();
    return taken;
  }

  @Override
  public void report(ObjectPath object, HostEvent event) {
    swap(StateRules.report(state, object, event, context));
  }

  @Override
  public void reportMetaDataTimeout(ElementPath reader, VersionTime majorVersion) {
    swap(StateRules.reportMetaDataTimeout(state, ObjectPath.of(reader), majorVersion, context));
  }

  @Override
  public VersionTime now() {
    return context.now();
  }

  @Override
  public void setClock(VersionTime now) {
    context = context.withNow(now);
  }

  @Override
  public void useSession(String name, Rights rights) {
    context =
        context
            .withSession(name)
            .withMayConfigure(rights != Rights.NONE)
            .withMayConfigureSecurity(rights == Rights.ALL);
  }

  @Override
  public void closeSession() {
    state = ConfigurationRules.closeSession(state, context.session());
    handles = FileRules.closeSession(handles, context.session());
  }

  @Override
  public Reply addVariables(
      String dataSet,
      ConfigurationVersionDataType version,
      List<String> fieldNameAliases,
      List<Boolean> promotedFields,
      List<PublishedVariableDataType> variablesToAdd) {
    return run(
        PubSubMethod.ADD_VARIABLES,
        pathOf(dataSet),
        version,
        fieldNameAliases,
        promotedFields,
        variablesToAdd);
  }

  @Override
  public Reply removeVariables(
      String dataSet, ConfigurationVersionDataType version, List<Long> variablesToRemove) {
    return run(PubSubMethod.REMOVE_VARIABLES, pathOf(dataSet), version, variablesToRemove);
  }

  @Override
  public Reply writePublishedData(String dataSet, List<PublishedVariableDataType> publishedData) {
    return write(dataSet, live -> PublisherRules.writePublishedData(live, publishedData, context));
  }

  @Override
  public Reply writeExtensionField(String dataSet, QualifiedName fieldName, Variant value) {
    return write(dataSet, live -> ExtensionFieldRules.write(live, fieldName, value, context));
  }

  @Override
  public Reply writeFilter(String dataSet, ContentFilter filter) {
    return write(dataSet, live -> EventRules.writeFilter(live, filter, context));
  }

  private Reply write(
      String dataSet, Function<PublishedDataSetDataType, Outcome<PublishedDataSetDataType>> rule) {
    return swap(ConfigurationRules.updateDataSet(state, dataSet, rule, context));
  }

  @Override
  public Reply addPublishedDataItems(
      String name,
      List<String> fieldNameAliases,
      List<Integer> fieldFlags,
      List<PublishedVariableDataType> variablesToAdd) {
    return run(
        PubSubMethod.ADD_PUBLISHED_DATA_ITEMS,
        ObjectPath.PUBLISHED_DATA_SETS,
        name,
        fieldNameAliases,
        fieldFlags,
        variablesToAdd);
  }

  @Override
  public Reply addPublishedDataItemsTemplate(
      String name,
      DataSetMetaDataType dataSetMetaData,
      List<PublishedVariableDataType> variablesToAdd) {
    return run(
        PubSubMethod.ADD_PUBLISHED_DATA_ITEMS_TEMPLATE,
        ObjectPath.PUBLISHED_DATA_SETS,
        name,
        dataSetMetaData,
        variablesToAdd);
  }

  @Override
  public Reply removePublishedDataSet(String dataSet) {
    return run(
        PubSubMethod.REMOVE_PUBLISHED_DATA_SET, ObjectPath.PUBLISHED_DATA_SETS, pathOf(dataSet));
  }

  @Override
  public Reply createTargetVariables(
      ElementPath reader,
      ConfigurationVersionDataType version,
      List<FieldTargetDataType> targetVariablesToAdd) {
    return run(
        PubSubMethod.CREATE_TARGET_VARIABLES, ObjectPath.of(reader), version, targetVariablesToAdd);
  }

  @Override
  public Reply addTargetVariables(
      ElementPath reader,
      ConfigurationVersionDataType version,
      List<FieldTargetDataType> targetVariablesToAdd) {
    return run(
        PubSubMethod.ADD_TARGET_VARIABLES, ObjectPath.of(reader), version, targetVariablesToAdd);
  }

  @Override
  public Reply removeTargetVariables(
      ElementPath reader, ConfigurationVersionDataType version, List<Long> targetsToRemove) {
    return run(
        PubSubMethod.REMOVE_TARGET_VARIABLES, ObjectPath.of(reader), version, targetsToRemove);
  }

  @Override
  public Reply closeAndUpdate(
      PubSubConfiguration2DataType file,
      boolean requireCompleteUpdate,
      List<PubSubConfigurationRefDataType> configurationReferences) {
    UpdateOutcome outcome =
        ConfigurationRules.closeAndUpdate(
            state, file, requireCompleteUpdate, configurationReferences, context);
    Reply reply = swap(outcome);
    return reply.status().isBad()
        ? reply
        : reply.withUpdate(outcome.changesApplied(), outcome.configurationValues());
  }

  @Override
  public Reply reserveIds(
      String transportProfileUri, int numReqWriterGroupIds, int numReqDataSetWriterIds) {
    return run(
        PubSubMethod.RESERVE_IDS,
        ObjectPath.ROOT,
        transportProfileUri,
        numReqWriterGroupIds,
        numReqDataSetWriterIds);
  }

  @Override
  public Reply openFile(int mode) {
    Outcome<FileHandles> outcome = FileRules.open(handles, mode, context);
    handles = outcome.state();
    if (outcome.status().isBad()) {
      return Reply.from(outcome);
    }
    if (mode == FileRules.READ_WRITE) {
      written.put(handles.lastHandle(), UABinaryFileDataType.of(state.configuration()));
    }
    return Reply.from(outcome).withHandle(handles.lastHandle());
  }

  @Override
  public Reply writeFile(long fileHandle, UABinaryFileDataType content) {
    Result status = FileRules.checkWrite(handles, fileHandle, context);
    if (status.isGood()) {
      written.put(fileHandle, content);
    }
    return Reply.of(status.code());
  }

  @Override
  public Reply writeForeignBytes(long fileHandle, ByteString bytes) {
    Result status = FileRules.checkWrite(handles, fileHandle, context);
    if (status.isGood()) {
      written.remove(fileHandle);
    }
    return Reply.of(status.code());
  }

  @Override
  public Reply closeFile(long fileHandle) {
    Outcome<FileHandles> outcome = FileRules.close(handles, fileHandle, context);
    handles = outcome.state();
    return Reply.from(outcome);
  }

  @Override
  public Reply closeFileAndUpdate(
      long fileHandle,
      boolean requireCompleteUpdate,
      List<PubSubConfigurationRefDataType> configurationReferences) {
    Outcome<FileHandles> closed = FileRules.closeForUpdate(handles, fileHandle, context);
    handles = closed.state();
    Optional<UABinaryFileDataType> content = Optional.ofNullable(written.get(fileHandle));
    Result status =
        closed.status().isBad() ? closed.status() : FileRules.checkContent(content, context);
    return status.isBad()
        ? Reply.of(status.code())
        : closeAndUpdate(
            content.orElseThrow().body(), requireCompleteUpdate, configurationReferences);
  }

  @Override
  public Optional<String> parseNodeId(String text) {
    try {
      return Optional.of(NodeId.parse(text, context.addressSpace().namespaceUris()).toString());
    } catch (IllegalArgumentException refused) {
      return Optional.empty();
    }
  }

  @Override
  public ChangeLevel classifyChange(DataSetMetaDataType before, DataSetMetaDataType after) {
    return VersionRules.classify(before, after).level();
  }

  @Override
  public boolean canDecode(
      ConfigurationVersionDataType readerVersion, ConfigurationVersionDataType messageVersion) {
    return VersionRules.canDecode(readerVersion, messageVersion);
  }

  @Override
  public double samplingInterval(PublishedVariableDataType variable) {
    return variable.effectiveSamplingInterval();
  }

  @Override
  public DataValue publishedValue(PublishedVariableDataType variable, DataValue source) {
    return PublisherRules.publishedValue(variable, source);
  }

  @Override
  public Variant extensionFieldValue(
      PubSubConfiguration2DataType publisher,
      ElementPath path,
      QualifiedName fieldName,
      int messageSequenceNumber) {
    DataSetWriterDataType writer = path.find(publisher, DataSetWriterDataType.class).orElseThrow();
    PubSubConnectionDataType connection =
        ElementPath.of(ElementKind.CONNECTION, path.names().get(0))
            .find(publisher, PubSubConnectionDataType.class)
            .orElseThrow();
    return ElementPath.of(ElementKind.PUBLISHED_DATA_SET, writer.dataSetName())
        .find(publisher, PublishedDataSetDataType.class)
        .flatMap(
            dataSet ->
                ExtensionFieldValues.currentValue(
                    fieldName, dataSet, connection, writer, messageSequenceNumber))
        .orElseThrow(
            () -> new CannotRunException("the writer's data set has no such extension field"));
  }

  @Override
  public DataValue targetValue(
      FieldTargetDataType target,
      FieldMetaData field,
      Optional<Variant> lastUsable,
      DataValue received) {
    return SubscriberRules.targetValue(target, field, lastUsable, received);
  }

  @Override
  public Optional<DataValue> targetValueOnStateChange(
      FieldTargetDataType target,
      FieldMetaData field,
      Optional<Variant> lastUsable,
      PubSubState readerState) {
    return SubscriberRules.targetValueOnStateChange(target, field, lastUsable, readerState);
  }

  @Override
  public Set<RuleId> checkConfiguration(PubSubConfiguration2DataType configuration) {
    return ConfigurationCheck.findings(configuration).stream()
        .map(Finding::rule)
        .collect(toImmutableSet());
  }

  @Override
  public Findings checkSettings(PubSubConfiguration2DataType configuration) {
    return CoreChecker.checkSettings(configuration);
  }

  @Override
  public Findings checkFit(List<PubSubConfiguration2DataType> configurations) {
    return CoreChecker.checkFit(configurations);
  }

  @Override
  public PubSubConfiguration2DataType deriveReader(
      PubSubConfiguration2DataType publisher, ElementPath writer) {
    return FitCheck.deriveReader(publisher, writer);
  }

  @Override
  public Optional<PubSubConfiguration2DataType> restart(
      PubSubConfiguration2DataType configuration, List<String> namespaceUris) {
    NamespaceTranslation loaded =
        Persistence.fromFile(
            Persistence.toFile(configuration, nodes.namespaceUris()), namespaceUris);
    return loaded.status().isGood() ? Optional.of(loaded.configuration()) : Optional.empty();
  }
}
