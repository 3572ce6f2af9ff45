package io.github.pubsubrules.cli;

import com.google.common.collect.Sets;
import io.github.pubsubrules.call.CallContext;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.milo.opcua.sdk.server.AddressSpaceFilter;
import org.eclipse.milo.opcua.sdk.server.ManagedAddressSpaceFragment;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.SimpleAddressSpaceFilter;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredItem;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;

/** Stands in front of a server's methods or values, and of the interceptors that it got earlier. */
final class Interceptor extends ManagedAddressSpaceFragment {
  interface OnCall {
    CallMethodResult answer(
        Session session, CallMethodRequest request, Supplier<CallMethodResult> usual);
  }

  // The usual answer comes from the same server, with this interceptor out of the way.
  private final Set<Object> passingThrough = Collections.synchronizedSet(Sets.newIdentityHashSet());
  private Predicate<NodeId> methods = node -> false;
  private Predicate<NodeId> variables = node -> false;
  private OnCall onCall;
  private UnaryOperator<DataValue> onRead;

  private Interceptor(OpcUaServer server) {
    super(server);
  }

  static void onCall(OpcUaServer server, NodeId method, OnCall behaviour) {
    onCalls(server, method::equals, behaviour);
  }

  /** Intercepts the methods whose BrowseNames match, on whichever Object. */
  static void onCall(OpcUaServer server, String names, OnCall behaviour) {
    onCalls(server, method -> nameOf(server, method).matches(names), behaviour);
  }

  private static void onCalls(OpcUaServer server, Predicate<NodeId> methods, OnCall behaviour) {
    Interceptor interceptor = new Interceptor(server);
    interceptor.methods = methods;
    interceptor.onCall = behaviour;
    server.getAddressSpaceManager().registerFirst(interceptor);
  }

  /** Changes the value of each Variable with this BrowseName. */
  static void onRead(OpcUaServer server, String name, UnaryOperator<DataValue> change) {
    Interceptor interceptor = new Interceptor(server);
    interceptor.variables = variable -> nameOf(server, variable).equals(name);
    interceptor.onRead = change;
    server.getAddressSpaceManager().registerFirst(interceptor);
  }

  /** Returns a node's BrowseName; an empty one if there is no such node. */
  static String nameOf(OpcUaServer server, NodeId node) {
    ReadValueId browseName = new ReadValueId(node, AttributeId.BrowseName.uid(), null, null);
    Object name = read(server, new ReadContext(server, null), browseName).value().value();
    return name instanceof QualifiedName found ? found.name() : "";
  }

  private static DataValue read(OpcUaServer server, ReadContext context, ReadValueId request) {
    return server
        .getAddressSpaceManager()
        .read(context, 0.0, TimestampsToReturn.Neither, List.of(request))
        .get(0);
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
        return !passingThrough.contains(request) && methods.test(request.getMethodId());
      }

      @Override
      public boolean filterRead(OpcUaServer server, ReadValueId request) {
        return request.getAttributeId().equals(AttributeId.Value.uid())
            && !passingThrough.contains(request)
            && variables.test(request.getNodeId());
      }
    };
  }

  @Override
  public List<CallMethodResult> call(CallContext context, List<CallMethodRequest> requests) {
    return requests.stream()
        .map(
            request ->
                onCall.answer(
                    context.getSession().orElseThrow(),
                    request,
                    () ->
                        passing(
                            request,
                            () ->
                                getServer()
                                    .getAddressSpaceManager()
                                    .call(context, List.of(request))
                                    .get(0))))
        .toList();
  }

  @Override
  public List<DataValue> read(
      ReadContext context,
      Double maxAge,
      TimestampsToReturn timestamps,
      List<ReadValueId> requests) {
    return requests.stream()
        .map(request -> onRead.apply(passing(request, () -> read(getServer(), context, request))))
        .toList();
  }

  private <T> T passing(Object request, Supplier<T> usual) {
    passingThrough.add(request);
    try {
      return usual.get();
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
