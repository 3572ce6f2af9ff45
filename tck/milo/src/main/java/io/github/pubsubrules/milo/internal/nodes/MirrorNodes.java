package io.github.pubsubrules.milo.internal.nodes;

import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.milo.internal.values.ToMilo;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.MirrorDescription;
import io.github.pubsubrules.subscriber.MirrorProperty;
import io.github.pubsubrules.subscriber.MirrorVariable;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.subscriber.SubscribedDataSetMirrorDataType;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of the mirrors, and the values that the host gives their Variables. Only {@link
 * #setValue} may be called outside the model's lock.
 */
public final class MirrorNodes {
  /** A field as the host names it. Other stacks' metadata may have null or repeated ids. */
  private record FieldKey(UUID id, String name) {}

  private record Slot(VariableAttributes type, AtomicReference<DataValue> value) {}

  private record Mirror(
      DataSetMetaDataType metaData,
      SubscribedDataSetMirrorDataType settings,
      Map<String, Slot> byNode,
      Map<FieldKey, Slot> byField) {}

  private static final UUID NO_ID = new UUID(0, 0);

  private final Entries entries;
  private final ElementIds ids;
  private final MirrorTypes types;
  private final Map<ElementPath, Mirror> mirrors = new ConcurrentHashMap<>();

  public MirrorNodes(OnDemandNodes nodes, ElementIds ids, AddressSpace host) {
    this.entries = nodes.entries();
    this.ids = ids;
    types = new MirrorTypes(nodes, ids, host);
  }

  /** Gives a Variable a value, and returns whether the element's mirror has that field. */
  public boolean setValue(ElementPath owner, FieldMetaData field, DataValue value) {
    Mirror mirror = mirrors.get(owner);
    Slot slot =
        mirror == null
            ? null
            : mirror.byField().get(new FieldKey(field.dataSetFieldId(), field.name()));
    if (slot != null) {
      slot.value().set(value);
    }
    return slot != null;
  }

  /** Follows a reader or a standalone subscribed data set, which is null once it is gone. */
  void refresh(ElementPath owner, @Nullable Object element, DateTime now) {
    if (element instanceof DataSetReaderDataType reader && reader.mirror().isPresent()) {
      refresh(owner, reader.dataSetMetaData(), reader.mirror().get(), now);
    } else if (element instanceof StandaloneSubscribedDataSetDataType dataSet
        && dataSet.mirror().isPresent()) {
      refresh(owner, dataSet.dataSetMetaData(), dataSet.mirror().get(), now);
    } else if (mirrors.remove(owner) != null) {
      entries.setParts(owner, Map.of());
      types.release(owner);
    }
  }

  private void refresh(
      ElementPath owner,
      DataSetMetaDataType metaData,
      SubscribedDataSetMirrorDataType settings,
      DateTime now) {
    Mirror old = mirrors.get(owner);
    if (old != null && old.metaData().equals(metaData) && old.settings().equals(settings)) {
      return;
    }
    MirrorDescription description =
        MirrorDescription.of(metaData, settings, types.hostWithoutThem());
    types.provide(owner, description);

    Parts parts = new Parts(owner, description, now);
    Mirror mirror = new Mirror(metaData, settings, new HashMap<>(), new HashMap<>());
    for (MirrorVariable variable : description.variables()) {
      String id = ElementIds.child(parts.parent, variable.dataSetFieldId().toString());
      if (variable.dataSetFieldId().equals(NO_ID) || mirror.byNode().containsKey(id)) {
        id = ElementIds.child(parts.parent, variable.name() + "@" + mirror.byNode().size());
      }
      Slot slot = slot(variable, old == null ? null : old.byNode().get(id), now);
      mirror.byNode().put(id, slot);
      mirror.byField().putIfAbsent(new FieldKey(variable.dataSetFieldId(), variable.name()), slot);
      parts.addVariable(id, variable, slot.value());
    }
    mirrors.put(owner, mirror);
    entries.setParts(owner, parts.byId);
  }

  /** A Variable keeps its value for as long as its field keeps its type (MIR-9, MIR-11). */
  private static Slot slot(MirrorVariable variable, @Nullable Slot old, DateTime now) {
    VariableAttributes type =
        variable.attributes().withDescription(io.github.pubsubrules.ua.LocalizedText.EMPTY);
    if (old != null && old.type().equals(type)) {
      return old;
    }
    StatusCode waiting = new StatusCode(StatusCodes.Bad_WaitingForInitialData);
    return new Slot(
        type, new AtomicReference<>(new DataValue(Variant.NULL_VALUE, waiting, null, now)));
  }

  /** The entries of one mirror: its parent Object, and the Variables with their Properties. */
  private final class Parts {
    final String parent;
    final Map<String, Entries.Entry> byId = new LinkedHashMap<>();

    private final ObjectPath mirror;
    private final MirrorDescription description;
    private final DateTime now;

    Parts(ElementPath owner, MirrorDescription description, DateTime now) {
      this.description = description;
      this.now = now;
      mirror = ObjectPath.mirror(owner);
      parent = ElementIds.ofMirror(mirror);
      add(
          parent,
          Link.from(ids.memberId(owner, "SubscribedDataSet"), NodeIds.HasComponent),
          NodeIds.BaseObjectType,
          own(ids.browseName(description.parentNodeName()), null),
          () -> null);
    }

    void addVariable(String id, MirrorVariable variable, AtomicReference<DataValue> value) {
      add(
          id,
          Link.from(ids.nodeId(parent), NodeIds.HasComponent),
          NodeIds.BaseDataVariableType,
          own(ids.browseName(variable.name()), variable.attributes()),
          value::get);
      for (MirrorProperty property : variable.properties()) {
        add(
            ElementIds.child(id, property.browseName()),
            Link.from(ids.nodeId(id), NodeIds.HasProperty),
            NodeIds.PropertyType,
            own(ids.browseName(property.browseName()), property.attributes()),
            () -> ToMilo.variant(property.value()).value());
      }
    }

    private OwnAttributes own(QualifiedName name, @Nullable VariableAttributes variable) {
      return new OwnAttributes(name, variable, description.rolePermissions());
    }

    private void add(
        String id,
        Link toParent,
        NodeId type,
        OwnAttributes own,
        Supplier<@Nullable Object> value) {
      byId.put(
          id,
          new Entries.Entry(
              mirror, NodeDescription.own(type, type, own, value), List.of(toParent), now));
    }
  }
}
