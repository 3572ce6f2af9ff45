package io.github.pubsubrules.cli;

import com.google.common.collect.Sets;
import io.github.pubsubrules.call.CallContext;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.milo.opcua.sdk.server.AddressSpaceFilter;
import org.eclipse.milo.opcua.sdk.server.ManagedAddressSpaceFragment;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.SimpleAddressSpaceFilter;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredItem;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;

/** Stands in front of one method of a server, and of the quirks that it was given earlier. */
final class MethodQuirk extends ManagedAddressSpaceFragment {
  interface Behaviour {
    CallMethodResult answer(
        Session session, CallMethodRequest request, Supplier<CallMethodResult> usual);
  }

  private final NodeId method;
  private final Behaviour behaviour;
  // The usual answer comes from the same server, with this quirk out of the way.
  private final Set<CallMethodRequest> passingThrough =
      Collections.synchronizedSet(Sets.newIdentityHashSet());

  private MethodQuirk(OpcUaServer server, NodeId method, Behaviour behaviour) {
    super(server);
    this.method = method;
    this.behaviour = behaviour;
  }

  static void give(OpcUaServer server, NodeId method, Behaviour behaviour) {
    server.getAddressSpaceManager().registerFirst(new MethodQuirk(server, method, behaviour));
  }

  @Override
  public AddressSpaceFilter getFilter() {
    return new SimpleAddressSpaceFilter() {
      @Override
      protected boolean filterNode(NodeId node) {
        return false;
      }

      @Override
      protected boolean filterMonitoredItem(NodeId node) {
        return false;
      }

      @Override
      public boolean filterCall(OpcUaServer server, CallMethodRequest request) {
        return request.getMethodId().equals(method) && !passingThrough.contains(request);
      }
    };
  }

  @Override
  public List<CallMethodResult> call(CallContext context, List<CallMethodRequest> requests) {
    return requests.stream()
        .map(
            request ->
                behaviour.answer(
                    context.getSession().orElseThrow(), request, () -> usual(context, request)))
        .toList();
  }

  private CallMethodResult usual(CallContext context, CallMethodRequest request) {
    passingThrough.add(request);
    try {
      return getServer().getAddressSpaceManager().call(context, List.of(request)).get(0);
    } finally {
      passingThrough.remove(request);
    }
  }

  @Override
  public void onDataItemsCreated(List<DataItem> items) {}

  @Override
  public void onDataItemsModified(List<DataItem> items) {}

  @Override
  public void onDataItemsDeleted(List<DataItem> items) {}

  @Override
  public void onMonitoringModeChanged(List<MonitoredItem> items) {}
}
