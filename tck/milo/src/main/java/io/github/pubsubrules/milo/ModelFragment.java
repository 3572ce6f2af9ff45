package io.github.pubsubrules.milo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.milo.opcua.sdk.server.AddressSpaceComposite;
import org.eclipse.milo.opcua.sdk.server.AddressSpaceFilter;
import org.eclipse.milo.opcua.sdk.server.ManagedAddressSpaceFragmentWithLifecycle;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.SimpleAddressSpaceFilter;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredItem;
import org.eclipse.milo.opcua.sdk.server.util.SubscriptionModel;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;

/** Routes the services for our NodeIds to our nodes, and a write of PublishedData to its rule. */
final class ModelFragment extends ManagedAddressSpaceFragmentWithLifecycle {
  private final VirtualNodes nodes;
  private final ElementMethods methods;
  private final AddressSpaceFilter filter;
  private final SubscriptionModel subscriptions;

  ModelFragment(OpcUaServer server, VirtualNodes nodes, ElementIds ids, ElementMethods methods) {
    super(server, nodes);
    this.nodes = nodes;
    this.methods = methods;
    filter = SimpleAddressSpaceFilter.create(nodeId -> ids.text(nodeId).isPresent());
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

  @Override
  public List<StatusCode> write(WriteContext context, List<WriteValue> requests) {
    List<StatusCode> results = new ArrayList<>();
    for (WriteValue request : requests) {
      results.add(
          isPublishedData(request)
              ? methods.writePublishedData(context.getSession(), request)
              : super.write(context, List.of(request)).get(0));
    }
    return results;
  }

  private boolean isPublishedData(WriteValue request) {
    return AttributeId.Value.isEqual(request.getAttributeId())
        && nodes
            .part(request.getNodeId())
            .map(Part::declaration)
            .equals(Optional.of(NodeIds.PublishedDataItemsType_PublishedData));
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
