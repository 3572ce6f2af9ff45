package io.github.pubsubrules.milo;

import static io.github.pubsubrules.milo.Part.method;
import static io.github.pubsubrules.milo.Part.object;
import static io.github.pubsubrules.milo.Part.variable;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubGroupDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.SubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.TargetVariablesDataType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.PubSubState;

/** The nodes of each kind of element: the mandatory members of its ObjectType, and our methods. */
final class ElementParts {
  private ElementParts() {}

  static Part dataSet(PublishedDataSetDataType dataSet) {
    DataSetMetaDataType metaData = dataSet.dataSetMetaData();
    List<Part> members = new ArrayList<>();
    members.add(
        structure(
            NodeIds.PublishedDataSetType_ConfigurationVersion, dataSet.configurationVersion()));
    members.add(structure(NodeIds.PublishedDataSetType_DataSetMetaData, metaData));
    if (metaData.hasClass()) {
      members.add(variable(NodeIds.PublishedDataSetType_DataSetClassId, metaData::dataSetClassId));
    }
    if (dataSet.publishedData().isEmpty()) {
      return object(NodeIds.PublishedDataSetType, members);
    }
    members.add(
        structures(NodeIds.PublishedDataItemsType_PublishedData, dataSet.publishedData().get()));
    members.add(method(NodeIds.PublishedDataItemsType_AddVariables));
    members.add(method(NodeIds.PublishedDataItemsType_RemoveVariables));
    return object(NodeIds.PublishedDataItemsType, members);
  }

  static Part standalone(
      StandaloneSubscribedDataSetDataType dataSet, Supplier<Boolean> isConnected) {
    return object(
        NodeIds.StandaloneSubscribedDataSetType,
        List.of(
            subscribedDataSet(dataSet.subscribedDataSet()),
            structure(
                NodeIds.StandaloneSubscribedDataSetType_DataSetMetaData, dataSet.dataSetMetaData()),
            variable(NodeIds.StandaloneSubscribedDataSetType_IsConnected, isConnected::get)));
  }

  static Part connection(
      PubSubConnectionDataType connection, Set<String> profiles, Supplier<PubSubState> state) {
    Function<String, String> address =
        member -> connection.address().member(member).scalar(String.class).orElse("");
    return object(
        NodeIds.PubSubConnectionType,
        List.of(
            variable(
                NodeIds.PubSubConnectionType_PublisherId,
                () -> MiloValues.toMilo(connection.publisherId()).value()),
            variable(
                NodeIds.PubSubConnectionType_TransportProfileUri,
                connection::transportProfileUri,
                selections(profiles)),
            structures(
                NodeIds.PubSubConnectionType_ConnectionProperties,
                connection.connectionProperties()),
            object(
                NodeIds.PubSubConnectionType_Address,
                NodeIds.NetworkAddressUrlType,
                variable(
                    NodeIds.NetworkAddressType_NetworkInterface,
                    () -> address.apply("NetworkInterface"),
                    selections(Set.of())),
                variable(NodeIds.NetworkAddressUrlType_Url, () -> address.apply("Url"))),
            status(state)));
  }

  static Part writerGroup(WriterGroupDataType group, Supplier<PubSubState> state) {
    return group(
        NodeIds.WriterGroupType,
        group,
        state,
        variable(NodeIds.WriterGroupType_WriterGroupId, () -> ushort(group.writerGroupId())),
        variable(NodeIds.WriterGroupType_PublishingInterval, group::publishingInterval),
        variable(NodeIds.WriterGroupType_KeepAliveTime, group::keepAliveTime),
        variable(NodeIds.WriterGroupType_Priority, () -> ubyte(group.priority())),
        variable(NodeIds.WriterGroupType_LocaleIds, () -> group.localeIds().toArray(String[]::new)),
        variable(NodeIds.WriterGroupType_HeaderLayoutUri, group::headerLayoutUri));
  }

  static Part readerGroup(ReaderGroupDataType group, Supplier<PubSubState> state) {
    return group(NodeIds.ReaderGroupType, group, state);
  }

  private static Part group(
      NodeId type, PubSubGroupDataType group, Supplier<PubSubState> state, Part... own) {
    return object(
        type,
        ImmutableList.<Part>builder()
            .add(
                variable(NodeIds.PubSubGroupType_SecurityMode, group::securityMode),
                variable(
                    NodeIds.PubSubGroupType_MaxNetworkMessageSize,
                    () -> uint(group.maxNetworkMessageSize())),
                structures(NodeIds.PubSubGroupType_GroupProperties, group.groupProperties()),
                status(state))
            .add(own)
            .build());
  }

  static Part writer(DataSetWriterDataType writer, Supplier<PubSubState> state) {
    return object(
        NodeIds.DataSetWriterType,
        List.of(
            variable(
                NodeIds.DataSetWriterType_DataSetWriterId, () -> ushort(writer.dataSetWriterId())),
            variable(
                NodeIds.DataSetWriterType_DataSetFieldContentMask,
                () -> uint(writer.dataSetFieldContentMask())),
            variable(NodeIds.DataSetWriterType_KeyFrameCount, () -> uint(writer.keyFrameCount())),
            structures(
                NodeIds.DataSetWriterType_DataSetWriterProperties,
                writer.dataSetWriterProperties()),
            status(state)));
  }

  static Part reader(DataSetReaderDataType reader, Supplier<PubSubState> state) {
    List<Part> members =
        Lists.newArrayList(
            variable(
                NodeIds.DataSetReaderType_PublisherId,
                () -> MiloValues.toMilo(reader.publisherId()).value()),
            variable(NodeIds.DataSetReaderType_WriterGroupId, () -> ushort(reader.writerGroupId())),
            variable(
                NodeIds.DataSetReaderType_DataSetWriterId, () -> ushort(reader.dataSetWriterId())),
            variable(
                NodeIds.DataSetReaderType_DataSetFieldContentMask,
                () -> uint(reader.dataSetFieldContentMask())),
            variable(
                NodeIds.DataSetReaderType_MessageReceiveTimeout, reader::messageReceiveTimeout),
            variable(NodeIds.DataSetReaderType_KeyFrameCount, () -> uint(reader.keyFrameCount())),
            variable(NodeIds.DataSetReaderType_HeaderLayoutUri, reader::headerLayoutUri),
            structures(
                NodeIds.DataSetReaderType_DataSetReaderProperties,
                reader.dataSetReaderProperties()),
            method(NodeIds.DataSetReaderType_CreateTargetVariables),
            status(state));
    // The reader of a standalone data set shares these two nodes with it.
    if (reader.standaloneDataSetName().isEmpty()) {
      members.add(structure(NodeIds.DataSetReaderType_DataSetMetaData, reader.dataSetMetaData()));
      members.add(subscribedDataSet(reader.subscribedDataSet()));
    }
    return object(NodeIds.DataSetReaderType, members);
  }

  /** Without a subscribed data set there are the nodes of a target list, whose value is null. */
  private static Part subscribedDataSet(Optional<SubscribedDataSetDataType> dataSet) {
    NodeId declaration = NodeIds.DataSetReaderType_SubscribedDataSet;
    if (dataSet.isPresent() && !(dataSet.get() instanceof TargetVariablesDataType)) {
      return object(declaration, NodeIds.SubscribedDataSetType);
    }
    return object(
        declaration,
        NodeIds.TargetVariablesType,
        dataSet
            .map(
                list ->
                    structures(
                        NodeIds.TargetVariablesType_TargetVariables,
                        ((TargetVariablesDataType) list).targetVariables()))
            .orElseGet(() -> variable(NodeIds.TargetVariablesType_TargetVariables, () -> null)),
        method(NodeIds.TargetVariablesType_AddTargetVariables),
        method(NodeIds.TargetVariablesType_RemoveTargetVariables));
  }

  private static Part status(Supplier<PubSubState> state) {
    return object(
        NodeIds.PubSubGroupType_Status,
        NodeIds.PubSubStatusType,
        variable(NodeIds.PubSubStatusType_State, state::get));
  }

  private static Part selections(Set<String> choices) {
    return variable(NodeIds.SelectionListType_Selections, () -> choices.toArray(String[]::new));
  }

  private static Part structure(NodeId declaration, Object value) {
    return variable(declaration, () -> MiloValues.encode(value));
  }

  private static Part structures(NodeId declaration, List<?> values) {
    return variable(declaration, () -> MiloValues.encodeArray(values).value());
  }
}
