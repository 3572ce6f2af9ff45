package io.github.pubsubrules.milo;

import static com.google.common.base.Preconditions.checkState;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ulong;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import com.google.common.collect.ImmutableMap;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.methods.MethodInvocationHandler;
import org.eclipse.milo.opcua.sdk.server.nodes.UaMethodNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.filters.AttributeFilterChain;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.eclipse.milo.opcua.stack.core.types.enumerated.PubSubState;

/** Gives the PubSub nodes that Milo has in namespace 0 their handlers and values. */
final class StandardNodes {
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

  private final OpcUaServer server;
  private final PubSubOptions options;
  private final LiveModel live;
  private final FileMethods file;
  private final List<Runnable> undo = new ArrayList<>();

  StandardNodes(OpcUaServer server, PubSubOptions options, LiveModel live, FileMethods file) {
    this.server = server;
    this.options = options;
    this.live = live;
    this.file = file;
  }

  void attach() {
    UaMethodNode open = (UaMethodNode) node(NodeIds.PublishSubscribe_PubSubConfiguration_Open);
    synchronized (open) {
      checkState(
          open.getInvocationHandler() instanceof MethodInvocationHandler.NotImplementedHandler,
          "the server has a PubSub configuration model already");
      file.byMethodId().forEach(this::handle);
    }
    CAPABILITIES.forEach(
        (id, limit) ->
            value(id, session -> uint(limit.applyAsLong(options.context(server).limits()))));
    value(
        NodeIds.PublishSubscribe_PubSubConfiguration_Size, session -> ulong(file.content().length));
    value(NodeIds.PublishSubscribe_PubSubConfiguration_Writable, session -> true);
    value(NodeIds.PublishSubscribe_PubSubConfiguration_UserWritable, options::mayConfigure);
    value(
        NodeIds.PublishSubscribe_PubSubConfiguration_OpenCount,
        session -> ushort(Math.min(live.openHandles(), UShort.MAX_VALUE)));
    value(
        NodeIds.PublishSubscribe_SupportedTransportProfiles,
        session -> options.transportProfileUris().toArray(String[]::new));
    value(
        NodeIds.PublishSubscribe_DefaultDatagramPublisherId,
        session -> ulong(options.context(server).defaultPublisherId().bigIntegerValue()));
    value(
        NodeIds.PublishSubscribe_ConfigurationVersion,
        session -> uint(configuration().configurationVersion().value()));
    value(
        NodeIds.PublishSubscribe_DefaultSecurityKeyServices,
        session -> MiloValues.encodeArray(configuration().defaultSecurityKeyServices()).value());
    value(
        NodeIds.PublishSubscribe_ConfigurationProperties,
        session -> MiloValues.encodeArray(configuration().configurationProperties()).value());
    value(
        NodeIds.PublishSubscribe_Status_State,
        session -> configuration().enabled() ? PubSubState.PreOperational : PubSubState.Disabled);
  }

  void detach() {
    undo.forEach(Runnable::run);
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

  private void value(NodeId id, ComputedAttribute.Source source) {
    AttributeFilterChain filters = node(id).getFilterChain();
    ComputedAttribute value = ComputedAttribute.value(source, DateTime::now);
    filters.addLast(value);
    undo.add(() -> filters.remove(value));
  }

  private UaNode node(NodeId id) {
    return server.getOpcUaNamespace().getNodeManager().getNode(id).orElseThrow();
  }
}
