package io.github.pubsubrules.live.internal.reference;

import static io.github.pubsubrules.milo.MiloValues.toMilo;

import com.google.common.collect.Maps;
import io.github.pubsubrules.call.DataTypeAttributes;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.milo.MiloValues;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.milo.opcua.sdk.core.AccessLevel;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.server.ManagedNamespaceWithLifecycle;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredItem;
import org.eclipse.milo.opcua.sdk.server.nodes.UaDataTypeNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaFolderNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.sdk.server.util.SubscriptionModel;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.DataTypeDefinition;

/** The kit's Variables and DataTypes of one namespace, as nodes. */
final class KitNamespace extends ManagedNamespaceWithLifecycle {
  private final InMemoryAddressSpace kit;
  private final SubscriptionModel subscriptions;

  KitNamespace(OpcUaServer server, InMemoryAddressSpace kit, String uri) {
    super(server, uri);
    this.kit = kit;
    subscriptions = new SubscriptionModel(server, this);
    getLifecycleManager().addLifecycle(subscriptions);
    getLifecycleManager().addStartupTask(this::addNodes);
  }

  private void addNodes() {
    Predicate<NodeId> isHere = node -> node.namespaceIndex() == getNamespaceIndex().intValue();
    Maps.filterKeys(kit.dataTypes(), isHere::test).forEach(this::addDataType);
    Map<NodeId, VariableAttributes> variables = Maps.filterKeys(kit.variables(), isHere::test);
    if (variables.isEmpty()) {
      return;
    }
    UaFolderNode folder =
        new UaFolderNode(
            getNodeContext(), newNodeId(1), newQualifiedName("Plant"), new LocalizedText("Plant"));
    getNodeManager().addNode(folder);
    folder.addReference(
        new Reference(
            folder.getNodeId(), NodeIds.Organizes, NodeIds.ObjectsFolder.expanded(), false));
    variables.forEach((id, attributes) -> folder.addOrganizes(addVariable(id, attributes)));
  }

  private UaNode addVariable(NodeId id, VariableAttributes attributes) {
    Variant value =
        Arrays.stream(BuiltInType.values())
            .filter(
                type ->
                    attributes.valueRank() == -1 && type.dataType().equals(attributes.dataType()))
            .findFirst()
            .map(Variant::defaultOf)
            .orElse(Variant.NULL);
    QualifiedName name = QualifiedName.of(id.namespaceIndex(), id.identifier().toString());
    UaVariableNode variable =
        node(id, name, attributes, value)
            .setTypeDefinition(NodeIds.BaseDataVariableType)
            .setAccessLevel(AccessLevel.READ_WRITE)
            .setUserAccessLevel(AccessLevel.READ_WRITE)
            .buildAndAdd();
    kit.properties(id).forEach((key, content) -> addProperty(variable, name, key, content));
    return variable;
  }

  private void addProperty(
      UaNode owner, QualifiedName ownerName, QualifiedName name, Variant value) {
    NodeId id = NodeId.of(ownerName.namespaceIndex(), ownerName.name() + "." + name.name());
    NodeId type =
        value
            .scalar(ExtensionObject.class)
            .map(ExtensionObject::typeId)
            .orElse(value.type().dataType());
    UaNode property =
        node(id, name, VariableAttributes.of(type), value)
            .setTypeDefinition(NodeIds.PropertyType)
            .buildAndAdd();
    owner.addReference(
        new Reference(
            owner.getNodeId(), NodeIds.HasProperty, property.getNodeId().expanded(), true));
  }

  private UaVariableNode.UaVariableNodeBuilder node(
      NodeId id, QualifiedName name, VariableAttributes attributes, Variant value) {
    return new UaVariableNode.UaVariableNodeBuilder(getNodeContext())
        .setNodeId(toMilo(id))
        .setBrowseName(toMilo(name))
        .setDisplayName(new LocalizedText(name.name()))
        .setDescription(toMilo(attributes.description()))
        .setDataType(toMilo(attributes.dataType()))
        .setValueRank(attributes.valueRank())
        .setArrayDimensions(
            attributes.arrayDimensions().stream().map(UInteger::valueOf).toArray(UInteger[]::new))
        .setValue(new DataValue(toMilo(value)));
  }

  private void addDataType(NodeId id, DataTypeAttributes attributes) {
    UaDataTypeNode type =
        new UaDataTypeNode(
            getNodeContext(),
            toMilo(id),
            toMilo(attributes.browseName()),
            new LocalizedText(attributes.browseName().name()),
            LocalizedText.NULL_VALUE,
            UInteger.MIN,
            UInteger.MIN,
            attributes.isAbstract());
    attributes.structureDefinition().map(this::definition).ifPresent(type::setDataTypeDefinition);
    attributes.enumDefinition().map(this::definition).ifPresent(type::setDataTypeDefinition);
    getNodeManager().addNode(type);
    type.addReference(
        new Reference(
            type.getNodeId(), NodeIds.HasSubtype, toMilo(attributes.parent()).expanded(), false));
  }

  private DataTypeDefinition definition(Object ofCore) {
    return (DataTypeDefinition)
        MiloValues.encode(ofCore).decode(getServer().getStaticEncodingContext());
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
