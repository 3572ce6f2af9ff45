package io.github.pubsubrules.milo.internal.nodes;

import static io.github.pubsubrules.milo.internal.nodes.NodeDescription.component;
import static io.github.pubsubrules.milo.internal.nodes.NodeDescription.object;
import static io.github.pubsubrules.milo.internal.nodes.NodeDescription.selectionList;
import static io.github.pubsubrules.milo.internal.nodes.NodeDescription.variable;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import com.google.common.collect.ImmutableSet;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubGroupDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.milo.internal.values.ToMilo;
import io.github.pubsubrules.publisher.OtherDataSetSource;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedEventsDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.SubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.SubscribedDataSetMirrorDataType;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.PubSubState;

/** The nodes of each kind of element: the members that its ObjectType demands. */
final class ElementDescriptions {
  private static final int INVALID = MessageSecurityMode.Invalid.getValue();
  private static final int NONE = MessageSecurityMode.None.getValue();

  /** The standard's sources of acyclic DataSets, by DataType and by encoding. */
  private static final ImmutableSet<NodeId> ACYCLIC_SOURCES =
      ImmutableSet.of(
          NodeIds.PublishedEventsDataType,
          NodeIds.PublishedEventsDataType_Encoding_DefaultBinary,
          NodeIds.PublishedEventsDataType_Encoding_DefaultXml,
          NodeIds.PublishedActionDataType,
          NodeIds.PublishedActionDataType_Encoding_DefaultBinary,
          NodeIds.PublishedActionDataType_Encoding_DefaultXml,
          NodeIds.PublishedActionMethodDataType,
          NodeIds.PublishedActionMethodDataType_Encoding_DefaultBinary,
          NodeIds.PublishedActionMethodDataType_Encoding_DefaultXml);

  private final SettingsDescriptions settings;
  private final Set<String> transportProfiles;

  ElementDescriptions(Declarations declarations, Set<String> transportProfiles) {
    this.settings = new SettingsDescriptions(declarations);
    this.transportProfiles = transportProfiles;
  }

  NodeDescription dataSet(PublishedDataSetDataType dataSet) {
    Optional<PublishedEventsDataType> events = dataSet.publishedEvents();
    NodeId otherType =
        events.isPresent() ? NodeIds.PublishedEventsType : NodeIds.PublishedDataSetType;
    return object(
        dataSet.publishedData().isPresent() ? NodeIds.PublishedDataItemsType : otherType,
        members -> {
          DataSetMetaDataType metaData = dataSet.dataSetMetaData();
          members.add(
              structure(
                  NodeIds.PublishedDataSetType_ConfigurationVersion,
                  dataSet.configurationVersion()),
              structure(NodeIds.PublishedDataSetType_DataSetMetaData, metaData));
          if (metaData.hasClass()) {
            members.add(
                variable(NodeIds.PublishedDataSetType_DataSetClassId, metaData::dataSetClassId));
          }
          isCyclic(dataSet)
              .ifPresent(
                  cyclic ->
                      members.add(
                          variable(NodeIds.PublishedDataSetType_CyclicDataSet, () -> cyclic)));
          dataSet
              .publishedData()
              .ifPresent(
                  variables ->
                      members.add(
                          structures(NodeIds.PublishedDataItemsType_PublishedData, variables)));
          events.ifPresent(source -> members.addAll(eventSource(source)));
          members.add(
              component(
                  NodeIds.PublishedDataSetType_ExtensionFields,
                  NodeIds.ExtensionFieldsType,
                  fields -> {}));
        });
  }

  private static List<NodeDescription> eventSource(PublishedEventsDataType source) {
    return List.of(
        variable(
            NodeIds.PublishedEventsType_PubSubEventNotifier,
            () -> ToMilo.nodeId(source.eventNotifier())),
        variable(NodeIds.PublishedEventsType_SelectedFields, source::selectedFields),
        variable(NodeIds.PublishedEventsType_Filter, source::filter));
  }

  /** Returns nothing for a vendor's source. No source at all is cyclic (6.2.3.5). */
  private static Optional<Boolean> isCyclic(PublishedDataSetDataType dataSet) {
    if (!(dataSet.dataSetSource().orElse(null) instanceof OtherDataSetSource other)) {
      return Optional.of(true);
    }
    return ACYCLIC_SOURCES.contains(ToMilo.nodeId(other.structure().typeId()))
        ? Optional.of(false)
        : SettingsDescriptions.withAllMembers(other.structure())
            .member("CyclicDataSet")
            .scalar(Boolean.class);
  }

  NodeDescription standalone(
      StandaloneSubscribedDataSetDataType dataSet, Supplier<Boolean> isConnected) {
    return object(
        NodeIds.StandaloneSubscribedDataSetType,
        members ->
            members.add(
                subscribedDataSet(dataSet.subscribedDataSet(), dataSet.dataSetMetaData()),
                structure(
                    NodeIds.StandaloneSubscribedDataSetType_DataSetMetaData,
                    dataSet.dataSetMetaData()),
                variable(NodeIds.StandaloneSubscribedDataSetType_IsConnected, isConnected::get)));
  }

  NodeDescription connection(PubSubConnectionDataType connection, Supplier<PubSubState> state) {
    return object(
        NodeIds.PubSubConnectionType,
        members ->
            members
                .add(
                    variable(
                        NodeIds.PubSubConnectionType_PublisherId,
                        () -> ToMilo.variant(connection.publisherId()).value()),
                    selectionList(
                        NodeIds.PubSubConnectionType_TransportProfileUri,
                        connection.transportProfileUri(),
                        transportProfiles),
                    structures(
                        NodeIds.PubSubConnectionType_ConnectionProperties,
                        connection.connectionProperties()),
                    SettingsDescriptions.address(
                        NodeIds.PubSubConnectionType_Address, connection.address()),
                    status(state))
                .addAll(
                    settings.of(
                        NodeIds.PubSubConnectionType_TransportSettings,
                        connection.transportSettings())));
  }

  NodeDescription writerGroup(WriterGroupDataType group, Supplier<PubSubState> state) {
    return object(
        NodeIds.WriterGroupType,
        members ->
            members
                .addAll(group(group, state))
                .add(
                    variable(
                        NodeIds.WriterGroupType_WriterGroupId, () -> ushort(group.writerGroupId())),
                    variable(NodeIds.WriterGroupType_PublishingInterval, group::publishingInterval),
                    variable(NodeIds.WriterGroupType_KeepAliveTime, group::keepAliveTime),
                    variable(NodeIds.WriterGroupType_Priority, () -> ubyte(group.priority())),
                    variable(
                        NodeIds.WriterGroupType_LocaleIds,
                        () -> group.localeIds().toArray(String[]::new)),
                    variable(NodeIds.WriterGroupType_HeaderLayoutUri, group::headerLayoutUri))
                .addAll(
                    settings.of(
                        NodeIds.WriterGroupType_TransportSettings, group.transportSettings()))
                .addAll(
                    settings.of(NodeIds.WriterGroupType_MessageSettings, group.messageSettings())));
  }

  /** The standard has no settings for a reader group. */
  NodeDescription readerGroup(ReaderGroupDataType group, Supplier<PubSubState> state) {
    return object(NodeIds.ReaderGroupType, members -> members.addAll(group(group, state)));
  }

  private static List<NodeDescription> group(
      PubSubGroupDataType group, Supplier<PubSubState> state) {
    return List.of(
        variable(NodeIds.PubSubGroupType_SecurityMode, group::securityMode),
        securityGroupId(
            NodeIds.PubSubGroupType_SecurityGroupId, group.securityMode(), group.securityGroupId()),
        structures(NodeIds.PubSubGroupType_SecurityKeyServices, group.securityKeyServices()),
        variable(
            NodeIds.PubSubGroupType_MaxNetworkMessageSize,
            () -> uint(group.maxNetworkMessageSize())),
        structures(NodeIds.PubSubGroupType_GroupProperties, group.groupProperties()),
        status(state));
  }

  /** The value is null without security (9.1.6.2). */
  private static NodeDescription securityGroupId(NodeId declaration, int securityMode, String id) {
    return variable(declaration, () -> securityMode == NONE ? null : id);
  }

  NodeDescription writer(DataSetWriterDataType writer, Supplier<PubSubState> state) {
    return object(
        NodeIds.DataSetWriterType,
        members ->
            members
                .add(
                    variable(
                        NodeIds.DataSetWriterType_DataSetWriterId,
                        () -> ushort(writer.dataSetWriterId())),
                    variable(
                        NodeIds.DataSetWriterType_DataSetFieldContentMask,
                        () -> uint(writer.dataSetFieldContentMask())),
                    variable(
                        NodeIds.DataSetWriterType_KeyFrameCount,
                        () -> uint(writer.keyFrameCount())),
                    structures(
                        NodeIds.DataSetWriterType_DataSetWriterProperties,
                        writer.dataSetWriterProperties()),
                    status(state))
                .addAll(
                    settings.of(
                        NodeIds.DataSetWriterType_TransportSettings, writer.transportSettings()))
                .addAll(
                    settings.of(
                        NodeIds.DataSetWriterType_MessageSettings, writer.messageSettings())));
  }

  NodeDescription reader(DataSetReaderDataType reader, Supplier<PubSubState> state) {
    return object(
        NodeIds.DataSetReaderType,
        members -> {
          members
              .add(
                  variable(
                      NodeIds.DataSetReaderType_PublisherId,
                      () -> ToMilo.variant(reader.publisherId()).value()),
                  variable(
                      NodeIds.DataSetReaderType_WriterGroupId,
                      () -> ushort(reader.writerGroupId())),
                  variable(
                      NodeIds.DataSetReaderType_DataSetWriterId,
                      () -> ushort(reader.dataSetWriterId())),
                  variable(
                      NodeIds.DataSetReaderType_DataSetFieldContentMask,
                      () -> uint(reader.dataSetFieldContentMask())),
                  variable(
                      NodeIds.DataSetReaderType_MessageReceiveTimeout,
                      reader::messageReceiveTimeout),
                  variable(
                      NodeIds.DataSetReaderType_KeyFrameCount, () -> uint(reader.keyFrameCount())),
                  variable(NodeIds.DataSetReaderType_HeaderLayoutUri, reader::headerLayoutUri),
                  structures(
                      NodeIds.DataSetReaderType_DataSetReaderProperties,
                      reader.dataSetReaderProperties()),
                  status(state))
              .addAll(
                  settings.of(
                      NodeIds.DataSetReaderType_TransportSettings, reader.transportSettings()))
              .addAll(
                  settings.of(NodeIds.DataSetReaderType_MessageSettings, reader.messageSettings()));
          // Where these are present, they stand in the place of the group's (9.1.8.2).
          if (reader.securityMode() != INVALID) {
            members.add(
                variable(NodeIds.DataSetReaderType_SecurityMode, reader::securityMode),
                securityGroupId(
                    NodeIds.DataSetReaderType_SecurityGroupId,
                    reader.securityMode(),
                    reader.securityGroupId()),
                structures(
                    NodeIds.DataSetReaderType_SecurityKeyServices, reader.securityKeyServices()));
          }
          // The reader of a standalone data set shares these two nodes with it.
          if (reader.standaloneDataSetName().isEmpty()) {
            members.add(
                structure(NodeIds.DataSetReaderType_DataSetMetaData, reader.dataSetMetaData()),
                subscribedDataSet(reader.subscribedDataSet(), reader.dataSetMetaData()));
          }
        });
  }

  /**
   * Fields without a subscribed data set have the nodes of a target list, whose value is null. With
   * neither, the reader hears heartbeats and has the base type (9.1.8.2).
   */
  private static NodeDescription subscribedDataSet(
      Optional<SubscribedDataSetDataType> dataSet, DataSetMetaDataType metaData) {
    NodeId declaration = NodeIds.DataSetReaderType_SubscribedDataSet;
    NodeId list = NodeIds.TargetVariablesType_TargetVariables;
    if (dataSet.orElse(null) instanceof TargetVariablesDataType targets) {
      return component(
          declaration,
          NodeIds.TargetVariablesType,
          members -> members.add(structures(list, targets.targetVariables())));
    }
    if (dataSet.flatMap(SubscribedDataSetMirrorDataType::from).isPresent()) {
      return component(declaration, NodeIds.SubscribedDataSetMirrorType, members -> {});
    }
    return dataSet.isEmpty() && !metaData.fields().isEmpty()
        ? component(
            declaration,
            NodeIds.TargetVariablesType,
            members -> members.add(variable(list, () -> null)))
        : component(declaration, NodeIds.SubscribedDataSetType, members -> {});
  }

  private static NodeDescription status(Supplier<PubSubState> state) {
    return component(
        NodeIds.PubSubGroupType_Status,
        NodeIds.PubSubStatusType,
        members -> members.add(variable(NodeIds.PubSubStatusType_State, state::get)));
  }

  private static NodeDescription structure(NodeId declaration, Object value) {
    return variable(declaration, () -> value);
  }

  private static NodeDescription structures(NodeId declaration, List<?> values) {
    return variable(declaration, () -> values);
  }
}
