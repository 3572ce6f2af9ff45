package io.github.pubsubrules.milo.internal.server;

import static com.google.common.base.Preconditions.checkState;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ulong;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.milo.internal.methods.FileMethods;
import io.github.pubsubrules.milo.internal.model.HostSettings;
import io.github.pubsubrules.milo.internal.model.LiveModel;
import io.github.pubsubrules.milo.internal.nodes.ComputedAttribute;
import io.github.pubsubrules.milo.internal.nodes.ElementNodes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.methods.MethodInvocationHandler;
import org.eclipse.milo.opcua.sdk.server.nodes.UaMethodNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.sdk.server.nodes.filters.AttributeFilterChain;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;

/** Gives the PubSub nodes that Milo has in namespace 0 their handlers and values. */
public final class StandardNodes {
  // The standard's node set spells the object's name without its second "i".
  private static final ImmutableMap<NodeId, ToLongFunction<Limits>> CAPABILITIES =
      ImmutableMap.<NodeId, ToLongFunction<Limits>>builder()
          .put(
              NodeIds.PublishSubscribe_PubSubCapablities_MaxPubSubConnections,
              Limits::maxPubSubConnections)
          .put(NodeIds.PublishSubscribe_PubSubCapablities_MaxWriterGroups, Limits::maxWriterGroups)
          .put(NodeIds.PublishSubscribe_PubSubCapablities_MaxReaderGroups, Limits::maxReaderGroups)
          .put(
              NodeIds.PublishSubscribe_PubSubCapablities_MaxDataSetWriters,
              Limits::maxDataSetWriters)
          .put(
              NodeIds.PublishSubscribe_PubSubCapablities_MaxDataSetReaders,
              Limits::maxDataSetReaders)
          .put(
              NodeIds.PublishSubscribe_PubSubCapablities_MaxFieldsPerDataSet,
              Limits::maxFieldsPerDataSet)
          .put(
              NodeIds.PublishSubscribe_PubSubCapablities_MaxDataSetWritersPerGroup,
              Limits::maxDataSetWritersPerGroup)
          .put(
              NodeIds.PublishSubscribe_PubSubCapablities_MaxSecurityGroups,
              Limits::maxSecurityGroups)
          .put(NodeIds.PublishSubscribe_PubSubCapablities_MaxPushTargets, Limits::maxPushTargets)
          .put(
              NodeIds.PublishSubscribe_PubSubCapablities_MaxPublishedDataSets,
              Limits::maxPublishedDataSets)
          .put(
              NodeIds.PublishSubscribe_PubSubCapablities_MaxStandaloneSubscribedDataSets,
              Limits::maxStandaloneSubscribedDataSets)
          .put(
              NodeIds.PublishSubscribe_PubSubCapablities_MaxNetworkMessageSizeDatagram, limits -> 0)
          .put(NodeIds.PublishSubscribe_PubSubCapablities_MaxNetworkMessageSizeBroker, limits -> 0)
          .buildOrThrow();

  private static final ImmutableList<NodeId> KEY_CAPABILITIES =
      ImmutableList.of(
          NodeIds.PublishSubscribe_PubSubCapablities_SupportSecurityKeyPull,
          NodeIds.PublishSubscribe_PubSubCapablities_SupportSecurityKeyPush,
          NodeIds.PublishSubscribe_PubSubCapablities_SupportSecurityKeyServer);

  private final DateTime installedAt = DateTime.now();
  private final OpcUaServer server;
  private final HostSettings host;
  private final LiveModel live;
  private final FileMethods file;
  private final List<Runnable> undo = new ArrayList<>();

  public StandardNodes(OpcUaServer server, HostSettings host, LiveModel live, FileMethods file) {
    this.server = server;
    this.host = host;
    this.live = live;
    this.file = file;
  }

  public void attach() {
    UaMethodNode open = (UaMethodNode) node(NodeIds.PublishSubscribe_PubSubConfiguration_Open);
    synchronized (open) {
      checkState(
          open.getInvocationHandler() instanceof MethodInvocationHandler.NotImplementedHandler,
          "the server has a PubSub configuration model already");
      file.byMethodId().forEach(this::handle);
    }
    showCapabilities();
    showFile();
    showRoot();
  }

  private void showCapabilities() {
    CAPABILITIES.forEach(
        (id, limit) ->
            observed(id, session -> uint(limit.applyAsLong(host.context(server).limits()))));
    // The model handles no keys. A host that does says so on these nodes itself.
    for (NodeId id : KEY_CAPABILITIES) {
      UaVariableNode capability = (UaVariableNode) node(id);
      DataValue before = capability.getValue();
      if (before.value().isNull()) {
        capability.setValue(new DataValue(new Variant(false)));
        undo.add(() -> capability.setValue(before));
      }
    }
  }

  private void showFile() {
    observed(
        NodeIds.PublishSubscribe_PubSubConfiguration_Size, session -> ulong(live.fileLength()));
    observed(
        NodeIds.PublishSubscribe_PubSubConfiguration_OpenCount,
        session -> ushort(Math.min(live.openHandles(), UShort.MAX_VALUE)));
    fixed(NodeIds.PublishSubscribe_PubSubConfiguration_Writable, session -> true);
    fixed(NodeIds.PublishSubscribe_PubSubConfiguration_UserWritable, host::allows);
    addMimeType();
  }

  /** OPC 10000-5 demands this Property of a UABinaryFileDataType's file, and Milo has no node. */
  private void addMimeType() {
    NodeId id = NodeIds.PublishSubscribe_PubSubConfiguration_MimeType;
    UaNode file = node(NodeIds.PublishSubscribe_PubSubConfiguration);
    if (!file.getNodeManager().containsNode(id)) {
      UaVariableNode property =
          new UaVariableNode.UaVariableNodeBuilder(file.getNodeContext())
              .setNodeId(id)
              .setBrowseName(new QualifiedName(0, "MimeType"))
              .setDisplayName(new LocalizedText(null, "MimeType"))
              .setDataType(NodeIds.String)
              .setTypeDefinition(NodeIds.PropertyType)
              .addReference(
                  new Reference(id, NodeIds.HasProperty, file.getNodeId().expanded(), false))
              .buildAndAdd();
      undo.add(property::delete);
    }
    fixed(id, session -> "application/opcua+uabinary");
  }

  private void showRoot() {
    fixed(
        NodeIds.PublishSubscribe_SupportedTransportProfiles,
        session -> host.transportProfileUris().toArray(String[]::new));
    fixed(
        NodeIds.PublishSubscribe_DefaultDatagramPublisherId,
        session -> ulong(host.context(server).defaultPublisherId().bigIntegerValue()));
    configured(
        NodeIds.PublishSubscribe_ConfigurationVersion,
        session -> uint(live.state().configurationVersion().value()));
    configured(
        NodeIds.PublishSubscribe_DefaultSecurityKeyServices,
        session -> host.maskedValues().show(configuration().defaultSecurityKeyServices(), session));
    configured(
        NodeIds.PublishSubscribe_ConfigurationProperties,
        session -> host.maskedValues().show(configuration().configurationProperties(), session));
    observed(
        NodeIds.PublishSubscribe_Status_State,
        session -> ElementNodes.state(live.state(), ObjectPath.ROOT));
  }

  public void detach() {
    Lists.reverse(undo).forEach(Runnable::run);
  }

  private PubSubConfiguration2DataType configuration() {
    return live.state().configuration();
  }

  private void handle(NodeId id, MethodInvocationHandler handler) {
    UaMethodNode method = (UaMethodNode) node(id);
    MethodInvocationHandler before = method.getInvocationHandler();
    method.setInvocationHandler(handler);
    undo.add(() -> method.setInvocationHandler(before));
  }

  // A source timestamp moves only with a change, or a monitored item would report every sample.

  private void fixed(NodeId id, ComputedAttribute.Source source) {
    value(id, source, () -> installedAt);
  }

  private void configured(NodeId id, ComputedAttribute.Source source) {
    value(id, source, live::changedAt);
  }

  private void observed(NodeId id, ComputedAttribute.Source source) {
    ObservedValue value = new ObservedValue(source);
    value(id, value, value::since);
  }

  private void value(NodeId id, ComputedAttribute.Source source, Supplier<DateTime> sourceTime) {
    AttributeFilterChain filters = node(id).getFilterChain();
    ComputedAttribute value = ComputedAttribute.value(source, sourceTime);
    filters.addLast(value);
    undo.add(() -> filters.remove(value));
  }

  private UaNode node(NodeId id) {
    return server.getOpcUaNamespace().getNodeManager().getNode(id).orElseThrow();
  }
}
