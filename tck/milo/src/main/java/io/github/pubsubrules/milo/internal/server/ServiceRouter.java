package io.github.pubsubrules.milo.internal.server;

import io.github.pubsubrules.milo.internal.methods.PropertyWrites;
import io.github.pubsubrules.milo.internal.methods.TableMethods;
import io.github.pubsubrules.milo.internal.nodes.OnDemandNodes;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.milo.opcua.sdk.server.AddressSpaceComposite;
import org.eclipse.milo.opcua.sdk.server.AddressSpaceFilter;
import org.eclipse.milo.opcua.sdk.server.ManagedAddressSpaceFragmentWithLifecycle;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.SimpleAddressSpaceFilter;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredItem;
import org.eclipse.milo.opcua.sdk.server.methods.MethodInvocationHandler;
import org.eclipse.milo.opcua.sdk.server.util.SubscriptionModel;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;

/**
 * Takes the services for our NodeIds, and the calls of the table's methods on any Object. A call,
 * and a write of a Property that may be written, go to their rule; all else is answered from the
 * nodes.
 */
public final class ServiceRouter extends ManagedAddressSpaceFragmentWithLifecycle {
  private final OnDemandNodes nodes;
  private final TableMethods methods;
  private final PropertyWrites writes;
  private final AddressSpaceFilter filter;
  private final SubscriptionModel subscriptions;

  public ServiceRouter(
      OpcUaServer server, OnDemandNodes nodes, TableMethods methods, PropertyWrites writes) {

    super(server, nodes);
    this.nodes = nodes;
    this.methods = methods;
    this.writes = writes;
    filter =
        new SimpleAddressSpaceFilter() {
          @Override
          protected boolean filterNode(NodeId nodeId) {
            return nodes.serves(nodeId);
          }

          @Override
          protected boolean filterMonitoredItem(NodeId nodeId) {
            return filterNode(nodeId);
          }

          @Override
          public boolean filterCall(OpcUaServer server, CallMethodRequest call) {
            return filterNode(call.getObjectId())
                || methods.handler(call.getObjectId(), call.getMethodId()).isPresent();
          }
        };
    subscriptions = new SubscriptionModel(server, this);
    getLifecycleManager().addLifecycle(subscriptions);
  }

  /** Goes first, because a namespace of the host may claim every NodeId with our index. */
  @Override
  protected void registerWithComposite(AddressSpaceComposite composite) {
    composite.registerFirst(this);
  }

  @Override
  public AddressSpaceFilter getFilter() {
    return filter;
  }

  /**
   * Milo's own search would go through every child of the Object, and every writer of a data set.
   */
  @Override
  protected MethodInvocationHandler getInvocationHandler(NodeId objectId, NodeId methodId)
      throws UaException {
    return methods
        .handler(objectId, methodId)
        .orElseThrow(
            () ->
                new UaException(
                    nodes.containsNode(objectId)
                        ? StatusCodes.Bad_MethodInvalid
                        : StatusCodes.Bad_NodeIdUnknown));
  }

  @Override
  public List<StatusCode> write(WriteContext context, List<WriteValue> requests) {
    List<StatusCode> results = new ArrayList<>();
    for (WriteValue request : requests) {
      results.add(
          writes
              .write(context.getSession(), request)
              .orElseGet(() -> super.write(context, List.of(request)).get(0)));
    }
    return results;
  }

  @Override
  public void onDataItemsCreated(List<DataItem> items) {
    subscriptions.onDataItemsCreated(items);
  }

  @Override
  public void onDataItemsModified(List<DataItem> items) {
    subscriptions.onDataItemsModified(items);
  }

  @Override
  public void onDataItemsDeleted(List<DataItem> items) {
    subscriptions.onDataItemsDeleted(items);
  }

  @Override
  public void onMonitoringModeChanged(List<MonitoredItem> items) {
    subscriptions.onMonitoringModeChanged(items);
  }
}
