package io.github.pubsubrules.milo.internal.values;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.ua.AttributeId;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.milo.opcua.sdk.server.AccessContext;
import org.eclipse.milo.opcua.sdk.server.AddressSpace.ReadContext;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.jspecify.annotations.Nullable;

/** Reads what the rules ask of a Variable. A call may do so for many thousands. */
public final class VariableLookup {
  private static final ImmutableList<AttributeId> OPTIONAL =
      ImmutableList.of(
          AttributeId.DESCRIPTION,
          AttributeId.WRITE_MASK,
          AttributeId.USER_WRITE_MASK,
          AttributeId.ARRAY_DIMENSIONS,
          AttributeId.MINIMUM_SAMPLING_INTERVAL,
          AttributeId.ROLE_PERMISSIONS,
          AttributeId.USER_ROLE_PERMISSIONS,
          AttributeId.ACCESS_RESTRICTIONS,
          AttributeId.ACCESS_LEVEL_EX);

  private static final ImmutableList<AttributeId> ALL =
      ImmutableList.<AttributeId>builder()
          .add(AttributeId.NODE_CLASS, AttributeId.DATA_TYPE, AttributeId.VALUE_RANK)
          .addAll(OPTIONAL)
          .build();

  private static final ImmutableList<org.eclipse.milo.opcua.stack.core.AttributeId> ALL_IN_MILO =
      ALL.stream()
          .map(
              id -> org.eclipse.milo.opcua.stack.core.AttributeId.from(uint(id.id())).orElseThrow())
          .collect(toImmutableList());

  /** Where a node object has null for one of these, Milo's Read answers that it has none. */
  private static final ImmutableSet<AttributeId> ABSENT_IF_NULL =
      Sets.immutableEnumSet(
          AttributeId.ROLE_PERMISSIONS,
          AttributeId.USER_ROLE_PERMISSIONS,
          AttributeId.ACCESS_RESTRICTIONS,
          AttributeId.ACCESS_LEVEL_EX);

  private final Map<AttributeId, @Nullable Object> values = new EnumMap<>(AttributeId.class);
  private final Set<AttributeId> absent = EnumSet.noneOf(AttributeId.class);

  private VariableLookup() {}

  /** Asks the node object if there is one, as the Read service costs many times as much. */
  public static Optional<VariableAttributes> find(OpcUaServer server, NodeId nodeId) {
    VariableLookup lookup = new VariableLookup();
    server
        .getAddressSpaceManager()
        .getManagedNode(nodeId)
        .ifPresentOrElse(lookup::readObject, () -> lookup.readService(server, nodeId));
    return lookup.isVariable() ? Optional.of(lookup.attributes()) : Optional.empty();
  }

  private void readObject(UaNode node) {
    if (node.getNodeClass() != NodeClass.Variable) {
      return;
    }
    for (int i = 0; i < ALL.size(); i++) {
      AttributeId id = ALL.get(i);
      try {
        Object value = node.readAttribute(AccessContext.INTERNAL, ALL_IN_MILO.get(i));
        values.put(id, value);
        if (value == null && ABSENT_IF_NULL.contains(id)) {
          absent.add(id);
        }
      } catch (UaException e) {
        refused(id, e.getStatusCode());
      }
    }
  }

  private void readService(OpcUaServer server, NodeId nodeId) {
    List<DataValue> answers =
        server
            .getAddressSpaceManager()
            .read(
                new ReadContext(server, null),
                0.0,
                TimestampsToReturn.Neither,
                ALL_IN_MILO.stream()
                    .map(id -> new ReadValueId(nodeId, id.uid(), null, null))
                    .toList());
    for (int i = 0; i < ALL.size(); i++) {
      DataValue answer = answers.get(i);
      if (answer.statusCode().isBad()) {
        refused(ALL.get(i), answer.statusCode());
      } else {
        values.put(ALL.get(i), answer.value().value());
      }
    }
  }

  private void refused(AttributeId id, StatusCode status) {
    if (status.getValue() == StatusCodes.Bad_AttributeIdInvalid && OPTIONAL.contains(id)) {
      absent.add(id);
    }
  }

  private boolean isVariable() {
    Object nodeClass = values.get(AttributeId.NODE_CLASS);
    return nodeClass == NodeClass.Variable
        || Objects.equals(nodeClass, NodeClass.Variable.getValue());
  }

  private VariableAttributes attributes() {
    return VariableAttributes.builder()
        .dataType(
            FromMilo.nodeId(values.get(AttributeId.DATA_TYPE) instanceof NodeId type ? type : null))
        .valueRank(values.get(AttributeId.VALUE_RANK) instanceof Number rank ? rank.intValue() : -1)
        .arrayDimensions(
            Iterables.filter(
                FromMilo.variant(new Variant(values.get(AttributeId.ARRAY_DIMENSIONS))).elements(),
                Long.class))
        .description(
            FromMilo.localizedText(
                values.get(AttributeId.DESCRIPTION) instanceof LocalizedText text ? text : null))
        .absentAttributes(absent)
        .build();
  }
}
