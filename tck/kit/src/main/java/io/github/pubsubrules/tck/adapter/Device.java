package io.github.pubsubrules.tck.adapter;

import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.plan.Plan;
import io.github.pubsubrules.configuration.update.HostEvent;
import io.github.pubsubrules.configuration.update.StateTransition;
import io.github.pubsubrules.metadata.ChangeLevel;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.method.MethodCall;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.publisher.ContentFilter;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.PubSubState;
import io.github.pubsubrules.tck.adapter.internal.MethodSetUp;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * An implementation while it runs one case, such as a server with the case's Variables.
 *
 * <p>Override the methods of the declared {@link Feature}s, and the ways to set up and read back
 * what they work on. A method that is not overridden skips the case. The set-up and the reading act
 * with all rights, whichever Session is in use. One thread makes all calls.
 */
public interface Device {
  // Setting up

  /**
   * Creates a data set of these Variables; with a {@link #call} of AddPublishedDataItems by
   * default. The runner reads it back.
   */
  default void createDataSet(
      String name,
      List<String> fieldNameAliases,
      List<Integer> fieldFlags,
      List<PublishedVariableDataType> variables)
      throws Exception {
    Reply reply =
        call(
            MethodCall.of(
                PubSubMethod.ADD_PUBLISHED_DATA_ITEMS,
                ObjectPath.PUBLISHED_DATA_SETS,
                List.of(name, fieldNameAliases, fieldFlags, variables)));
    if (reply.status().isBad()) {
      throw new CannotRunException(
          "AddPublishedDataItems answered " + reply.status() + " in the set-up");
    }
  }

  /**
   * Creates a reader, and its parents if the stack needs them; with {@link #load} by default. The
   * runner reads it back.
   */
  default void createReader(ElementPath path, DataSetReaderDataType reader) throws Exception {
    load(
        PubSubConfiguration2DataType.builder()
            .addConnections(
                PubSubConnectionDataType.builder()
                    .name(path.names().get(0))
                    .publisherId(Variant.of(BuiltInType.UINT16, 61000))
                    .transportProfileUri(TransportProfiles.UDP_UADP)
                    .address(NetworkAddresses.of("opc.udp://localhost:49320"))
                    .addReaderGroups(
                        ReaderGroupDataType.builder()
                            .name(path.names().get(1))
                            .addDataSetReaders(reader)
                            .build())
                    .build())
            .build());
  }

  /**
   * Creates all elements of a configuration; by default with one {@link #closeAndUpdate}, and if
   * that is not overridden with a {@link #call} of an Add method for each. The runner reads them
   * back.
   */
  default void load(PubSubConfiguration2DataType configuration) throws Exception {
    Plan plan = Plan.between(PubSubConfiguration2DataType.empty(), configuration);
    if (plan.isConverged()) {
      return;
    }
    if (plan.status().isBad()) {
      throw new CannotRunException("no CloseAndUpdate can set this up: " + plan.status());
    }
    // A stack that adds children with their parent refuses the children's own references, so no
    // result counts here.
    Reply reply;
    try {
      reply = closeAndUpdate(plan.file(), false, plan.references());
    } catch (CannotRunException e) {
      if (!e.isForLackOf(Feature.CLOSE_AND_UPDATE)) {
        throw e;
      }
      MethodSetUp.load(this, configuration);
      return;
    }
    if (reply.status().isBad()) {
      throw new CannotRunException("CloseAndUpdate answered " + reply.status() + " in the set-up");
    }
  }

  /**
   * Returns the Variable that stands in for one of the scenario's; the same by default. Each needs
   * its own.
   */
  default NodeId locate(NodeId variable) throws Exception {
    return variable;
  }

  /**
   * Returns what replaces the {@code @} in the case's names, for a device that is shared with
   * others.
   */
  default String namePrefix() {
    return "@";
  }

  // Reading back

  /** Returns a data set as it is now; from {@link #configuration} by default. */
  default Optional<PublishedDataSetDataType> dataSet(String name) throws Exception {
    return ElementPath.of(ElementKind.PUBLISHED_DATA_SET, name)
        .find(configuration(), PublishedDataSetDataType.class);
  }

  /** Returns a data set's own ConfigurationVersion; that of its metadata by default. */
  default Optional<ConfigurationVersionDataType> dataSetVersion(String name) throws Exception {
    return dataSet(name).map(PublishedDataSetDataType::configurationVersion);
  }

  /**
   * Returns a reader with at least its metadata and targets; from {@link #configuration} by
   * default.
   */
  default Optional<DataSetReaderDataType> reader(ElementPath path) throws Exception {
    return path.find(configuration(), DataSetReaderDataType.class);
  }

  /** Returns the configuration, without elements that were there before the case. */
  default PubSubConfiguration2DataType configuration() throws Exception {
    throw lacks(Feature.CONFIGURATION);
  }

  /**
   * Returns the folders below the two top ones in any order, the empty ones too, without those that
   * were there before the case.
   */
  default List<ObjectPath> folders() throws Exception {
    throw lacks(Feature.FOLDERS);
  }

  /** Returns the State of the root, or of a connection, group, writer or reader that exists. */
  default PubSubState stateOf(ObjectPath object) throws Exception {
    throw lacks(Feature.STATES);
  }

  /**
   * Returns, in any order, the writers to which a published data set that exists has a
   * DataSetToWriter reference.
   */
  default List<ElementPath> writersOf(String dataSet) throws Exception {
    throw lacks(Feature.WRITERS_OF_DATA_SET);
  }

  /** Returns the Property IsConnected of a standalone subscribed data set that exists. */
  default boolean isConnected(String subscribedDataSet) throws Exception {
    throw lacks(Feature.IS_CONNECTED);
  }

  /**
   * Returns the SubscribedDataSet Object, with all beneath it, of a reader or standalone subscribed
   * data set that has a mirror.
   */
  default ObservedNode mirrorNodes(ElementPath owner) throws Exception {
    throw lacks(Feature.MIRROR_NODES);
  }

  /**
   * Returns the namespace table and the DataTypes as they are now, with those that mirrors have
   * added. Nothing else is asked of it.
   */
  default AddressSpace addressSpace() throws Exception {
    throw lacks(Feature.MIRROR_TYPES);
  }

  /**
   * Returns the changes of PubSubState since this was last called, in the order of their making.
   */
  default List<StateTransition> takeTransitions() throws Exception {
    throw lacks(Feature.TRANSITIONS);
  }

  /** Returns the time on the implementation's clock; that of this machine by default. */
  default VersionTime now() throws Exception {
    return VersionTime.from(Instant.now());
  }

  // Surroundings

  /** Stops the implementation's clock at a time. */
  default void setClock(VersionTime now) throws Exception {
    throw lacks(Feature.CLOCK);
  }

  /**
   * Makes the later calls in the Session of this name, and opens it if need be. At the start it is
   * {@code A}, with all rights.
   */
  default void useSession(String name, Rights rights) throws Exception {
    throw lacks(Feature.SESSIONS);
  }

  /**
   * Closes the Session in use, and gives the stack time to free its handles and ids. The runner
   * calls {@link #useSession} before the next method.
   */
  default void closeSession() throws Exception {
    throw lacks(Feature.SESSIONS);
  }

  /** Makes the stack see an event of its transport at the root or an element. */
  default void report(ObjectPath object, HostEvent event) throws Exception {
    throw lacks(Feature.HOST_EVENTS);
  }

  /**
   * Makes the stack see that a reader met a message of this major version a MessageReceiveTimeout
   * ago.
   */
  default void reportMetaDataTimeout(ElementPath reader, VersionTime majorVersion)
      throws Exception {
    throw lacks(Feature.HOST_EVENTS);
  }

  /**
   * Ends the case, whatever its verdict: frees what it holds, and removes what it created from a
   * shared server.
   */
  default void close() throws Exception {}

  // Methods

  /**
   * Calls a method of the core's table. The runner makes every such call here, so a device can
   * serve them all by overriding this alone, and answer with {@link Reply#of(PubSubMethod,
   * StatusCode, List)}.
   *
   * <p>By default the call goes to the method of the same name below. If there is none, the case is
   * skipped.
   */
  default Reply call(MethodCall call) throws Exception {
    return TypedMethods.call(this, call);
  }

  /** AddVariables. The reply has the new version. */
  default Reply addVariables(
      String dataSet,
      ConfigurationVersionDataType version,
      List<String> fieldNameAliases,
      List<Boolean> promotedFields,
      List<PublishedVariableDataType> variablesToAdd)
      throws Exception {
    throw lacks(Feature.ADD_VARIABLES);
  }

  /** RemoveVariables. The reply has the new version. */
  default Reply removeVariables(
      String dataSet, ConfigurationVersionDataType version, List<Long> variablesToRemove)
      throws Exception {
    throw lacks(Feature.REMOVE_VARIABLES);
  }

  /** The write of PublishedData. The reply's status is that of the write. */
  default Reply writePublishedData(String dataSet, List<PublishedVariableDataType> publishedData)
      throws Exception {
    throw lacks(Feature.WRITE_PUBLISHED_DATA);
  }

  /** The write of an extension field's Property. The reply's status is that of the write. */
  default Reply writeExtensionField(String dataSet, QualifiedName fieldName, Variant value)
      throws Exception {
    throw lacks(Feature.WRITE_EXTENSION_FIELD);
  }

  /** The write of the Filter of a data set of events. The reply's status is that of the write. */
  default Reply writeFilter(String dataSet, ContentFilter filter) throws Exception {
    throw lacks(Feature.WRITE_FILTER);
  }

  /** AddPublishedDataItems. The reply has the version. */
  default Reply addPublishedDataItems(
      String name,
      List<String> fieldNameAliases,
      List<Integer> fieldFlags,
      List<PublishedVariableDataType> variablesToAdd)
      throws Exception {
    throw lacks(Feature.ADD_PUBLISHED_DATA_ITEMS);
  }

  /** AddPublishedDataItemsTemplate. */
  default Reply addPublishedDataItemsTemplate(
      String name,
      DataSetMetaDataType dataSetMetaData,
      List<PublishedVariableDataType> variablesToAdd)
      throws Exception {
    throw lacks(Feature.ADD_PUBLISHED_DATA_ITEMS_TEMPLATE);
  }

  /** RemovePublishedDataSet, for the data set of this name. */
  default Reply removePublishedDataSet(String dataSet) throws Exception {
    throw lacks(Feature.REMOVE_PUBLISHED_DATA_SET);
  }

  /** CreateTargetVariables. */
  default Reply createTargetVariables(
      ElementPath reader,
      ConfigurationVersionDataType version,
      List<FieldTargetDataType> targetVariablesToAdd)
      throws Exception {
    throw lacks(Feature.CREATE_TARGET_VARIABLES);
  }

  /** AddTargetVariables. */
  default Reply addTargetVariables(
      ElementPath reader,
      ConfigurationVersionDataType version,
      List<FieldTargetDataType> targetVariablesToAdd)
      throws Exception {
    throw lacks(Feature.ADD_TARGET_VARIABLES);
  }

  /** RemoveTargetVariables. */
  default Reply removeTargetVariables(
      ElementPath reader, ConfigurationVersionDataType version, List<Long> targetsToRemove)
      throws Exception {
    throw lacks(Feature.REMOVE_TARGET_VARIABLES);
  }

  /**
   * Opens the file, writes it with the namespace table in its header and calls CloseAndUpdate. The
   * reply is that of the first of these to be Bad, or else has the update.
   */
  default Reply closeAndUpdate(
      PubSubConfiguration2DataType file,
      boolean requireCompleteUpdate,
      List<PubSubConfigurationRefDataType> configurationReferences)
      throws Exception {
    throw lacks(Feature.CLOSE_AND_UPDATE);
  }

  /** ReserveIds. The reply has the reserved ids. */
  default Reply reserveIds(
      String transportProfileUri, int numReqWriterGroupIds, int numReqDataSetWriterIds)
      throws Exception {
    throw lacks(Feature.RESERVE_IDS);
  }

  /**
   * Open. The reply has the handle. While one is open, reading back may throw {@link
   * CannotRunException}.
   */
  default Reply openFile(int mode) throws Exception {
    throw lacks(Feature.FILE_HANDLES);
  }

  /** Write, of a whole configuration file. */
  default Reply writeFile(long fileHandle, UABinaryFileDataType content) throws Exception {
    throw lacks(Feature.FILE_HANDLES);
  }

  /** Write, of bytes that are no configuration file. */
  default Reply writeForeignBytes(long fileHandle, ByteString bytes) throws Exception {
    throw lacks(Feature.FILE_HANDLES);
  }

  /** Close. */
  default Reply closeFile(long fileHandle) throws Exception {
    throw lacks(Feature.FILE_HANDLES);
  }

  /** CloseAndUpdate alone, with a handle. The reply has the update. */
  default Reply closeFileAndUpdate(
      long fileHandle,
      boolean requireCompleteUpdate,
      List<PubSubConfigurationRefDataType> configurationReferences)
      throws Exception {
    throw lacks(Feature.FILE_HANDLES);
  }

  // Functions

  /**
   * Parses a NodeId's text with the scenario's namespace table, and prints it again; nothing if it
   * is refused.
   */
  default Optional<String> parseNodeId(String text) throws Exception {
    throw lacks(Feature.PARSE_NODE_ID);
  }

  /** Classifies a change of metadata. */
  default ChangeLevel classifyChange(DataSetMetaDataType before, DataSetMetaDataType after)
      throws Exception {
    throw lacks(Feature.CLASSIFY_CHANGE);
  }

  /** Returns whether a reader with one version decodes a message of another. */
  default boolean canDecode(
      ConfigurationVersionDataType readerVersion, ConfigurationVersionDataType messageVersion)
      throws Exception {
    throw lacks(Feature.CAN_DECODE);
  }

  /** Returns how an entry's sampling hint is understood, with -1 for the publishing interval. */
  default double samplingInterval(PublishedVariableDataType variable) throws Exception {
    throw lacks(Feature.SAMPLING_INTERVAL);
  }

  /** Returns what is published for a sample. */
  default DataValue publishedValue(PublishedVariableDataType variable, DataValue source)
      throws Exception {
    throw lacks(Feature.PUBLISHED_VALUE);
  }

  /**
   * Returns what a writer of a configuration sends for an extension field that its data set has.
   */
  default Variant extensionFieldValue(
      PubSubConfiguration2DataType publisher,
      ElementPath writer,
      QualifiedName fieldName,
      int messageSequenceNumber)
      throws Exception {
    throw lacks(Feature.EXTENSION_FIELD_VALUE);
  }

  /** Returns what is written to a target for a received field. */
  default DataValue targetValue(
      FieldTargetDataType target,
      FieldMetaData field,
      Optional<Variant> lastUsable,
      DataValue received)
      throws Exception {
    throw lacks(Feature.TARGET_VALUE);
  }

  /** Returns what is written to a target, if anything, when its reader enters a state. */
  default Optional<DataValue> targetValueOnStateChange(
      FieldTargetDataType target,
      FieldMetaData field,
      Optional<Variant> lastUsable,
      PubSubState readerState)
      throws Exception {
    throw lacks(Feature.TARGET_VALUE);
  }

  /** Returns the rules among TREE-1 to TREE-5 and META-2 that a configuration breaks. */
  default Set<RuleId> checkConfiguration(PubSubConfiguration2DataType configuration)
      throws Exception {
    throw lacks(Feature.CHECK_CONFIGURATION);
  }

  /** Returns the findings of the SET rules on a configuration. */
  default Findings checkSettings(PubSubConfiguration2DataType configuration) throws Exception {
    throw lacks(Feature.CHECK_SETTINGS);
  }

  /**
   * Returns the findings of the FIT rules on the readers and writers of all these configurations.
   */
  default Findings checkFit(List<PubSubConfiguration2DataType> configurations) throws Exception {
    throw lacks(Feature.CHECK_FIT);
  }

  /** Returns a subscriber's configuration whose one reader fits a writer (FIT-23). */
  default PubSubConfiguration2DataType deriveReader(
      PubSubConfiguration2DataType publisher, ElementPath writer) throws Exception {
    throw lacks(Feature.DERIVE_READER);
  }

  /**
   * Stores a configuration under the scenario's namespace table, and returns what is loaded of it
   * at a start with another; nothing if the start reports a fault.
   *
   * @param namespaceUris the whole table at the start, which begins with namespace 0
   */
  default Optional<PubSubConfiguration2DataType> restart(
      PubSubConfiguration2DataType configuration, List<String> namespaceUris) throws Exception {
    throw lacks(Feature.RESTART);
  }

  private static CannotRunException lacks(Feature feature) {
    return new CannotRunException(feature);
  }
}
