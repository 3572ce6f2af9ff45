package io.github.pubsubrules.milo.internal.values;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.jspecify.annotations.Nullable;

/** The ObjectType of each standard structure of transport and message settings. */
public final class SettingsTypes {
  private static final ImmutableMap<NodeId, NodeId> OBJECT_TYPES =
      ImmutableMap.<NodeId, NodeId>builder()
          .put(NodeIds.UadpWriterGroupMessageDataType, NodeIds.UadpWriterGroupMessageType)
          .put(NodeIds.UadpDataSetWriterMessageDataType, NodeIds.UadpDataSetWriterMessageType)
          .put(NodeIds.UadpDataSetReaderMessageDataType, NodeIds.UadpDataSetReaderMessageType)
          .put(NodeIds.JsonWriterGroupMessageDataType, NodeIds.JsonWriterGroupMessageType)
          .put(NodeIds.JsonDataSetWriterMessageDataType, NodeIds.JsonDataSetWriterMessageType)
          .put(NodeIds.JsonDataSetReaderMessageDataType, NodeIds.JsonDataSetReaderMessageType)
          .put(NodeIds.DatagramConnectionTransportDataType, NodeIds.DatagramConnectionTransportType)
          .put(
              NodeIds.DatagramConnectionTransport2DataType, NodeIds.DatagramConnectionTransportType)
          .put(
              NodeIds.DatagramWriterGroupTransportDataType,
              NodeIds.DatagramWriterGroupTransportType)
          .put(
              NodeIds.DatagramWriterGroupTransport2DataType,
              NodeIds.DatagramWriterGroupTransportType)
          .put(
              NodeIds.DatagramDataSetReaderTransportDataType,
              NodeIds.DatagramDataSetReaderTransportType)
          .put(NodeIds.BrokerConnectionTransportDataType, NodeIds.BrokerConnectionTransportType)
          .put(NodeIds.BrokerWriterGroupTransportDataType, NodeIds.BrokerWriterGroupTransportType)
          .put(
              NodeIds.BrokerDataSetWriterTransportDataType,
              NodeIds.BrokerDataSetWriterTransportType)
          .put(
              NodeIds.BrokerDataSetReaderTransportDataType,
              NodeIds.BrokerDataSetReaderTransportType)
          .buildOrThrow();

  private SettingsTypes() {}

  public static @Nullable NodeId objectTypeOf(NodeId structure) {
    return OBJECT_TYPES.get(structure);
  }

  /** Returns the structures that an ObjectType stands for, the older version first. */
  public static ImmutableSet<NodeId> structuresOf(NodeId objectType) {
    return OBJECT_TYPES.asMultimap().inverse().get(objectType);
  }
}
