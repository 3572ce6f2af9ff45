package io.github.pubsubrules.milo;

import java.util.List;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredItem;

/** Nodes that no test monitors. */
interface Unmonitored extends org.eclipse.milo.opcua.sdk.server.AddressSpace {
  @Override
  default void onDataItemsCreated(List<DataItem> items) {}

  @Override
  default void onDataItemsModified(List<DataItem> items) {}

  @Override
  default void onDataItemsDeleted(List<DataItem> items) {}

  @Override
  default void onMonitoringModeChanged(List<MonitoredItem> items) {}
}
