package io.github.pubsubrules.cli;

import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.milo.MiloAddressSpace;
import io.github.pubsubrules.milo.MiloValues;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.LocalizedText;
import java.util.List;
import org.eclipse.milo.opcua.sdk.server.ManagedNamespaceWithLifecycle;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredItem;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;

/**
 * The address space of a Milo server that has no endpoint: namespace 0, and two Variables of a
 * display to serve as targets.
 */
final class DemoAddressSpace extends ManagedNamespaceWithLifecycle {
  private DemoAddressSpace(OpcUaServer server) {
    super(server, "urn:pubsub-rules:demo");
  }

  static AddressSpace start() {
    OpcUaServer server =
        new OpcUaServer(
            OpcUaServerConfig.builder().setApplicationUri("urn:pubsub-rules:server").build(),
            profile -> null);
    DemoAddressSpace display = new DemoAddressSpace(server);
    display.startup();
    display.addVariable("Display.Clock", BuiltInType.DATE_TIME);
    display.addVariable("Display.Level", BuiltInType.DOUBLE);
    return MiloAddressSpace.of(server);
  }

  private void addVariable(String name, BuiltInType type) {
    new UaVariableNode.UaVariableNodeBuilder(getNodeContext())
        .setNodeId(newNodeId(name))
        .setBrowseName(newQualifiedName(name))
        .setDisplayName(MiloValues.toMilo(LocalizedText.of(name)))
        .setDataType(MiloValues.toMilo(type.dataType()))
        .buildAndAdd();
  }

  // No client can connect, so nothing is ever monitored.

  @Override
  public void onDataItemsCreated(List<DataItem> items) {}

  @Override
  public void onDataItemsModified(List<DataItem> items) {}

  @Override
  public void onDataItemsDeleted(List<DataItem> items) {}

  @Override
  public void onMonitoringModeChanged(List<MonitoredItem> items) {}
}
