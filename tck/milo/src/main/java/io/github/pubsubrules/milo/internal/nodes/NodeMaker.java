package io.github.pubsubrules.milo.internal.nodes;

import static java.util.Objects.requireNonNull;

import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.milo.internal.values.MaskedValues;
import io.github.pubsubrules.milo.internal.values.ToMilo;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.milo.opcua.sdk.core.AccessLevel;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.nodes.UaMethodNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNodeContext;
import org.eclipse.milo.opcua.sdk.server.nodes.UaObjectNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;

/** Makes Milo's node of a description, with the attributes of the standard's declaration. */
final class NodeMaker {
  private final UaNodeContext context;
  private final Declarations declarations;
  private final Predicate<Optional<Session>> mayConfigure;
  private final MaskedValues values;

  NodeMaker(
      UaNodeContext context,
      Declarations declarations,
      Predicate<Optional<Session>> mayConfigure,
      MaskedValues values) {
    this.values = values;
    this.context = context;
    this.declarations = declarations;
    this.mayConfigure = mayConfigure;
  }

  UaNode make(NodeId id, QualifiedName name, NodeDescription description, DateTime changed) {
    UaNode node = ofItsClass(id, name, description);
    if (node instanceof UaVariableNode) {
      node.getFilterChain().addLast(value(name, description, changed));
    }
    if (node instanceof UaVariableNode variable
        && WritableProperty.of(description.declaration()).isPresent()) {
      variable.setAccessLevel(AccessLevel.toValue(AccessLevel.READ_WRITE));
      variable
          .getFilterChain()
          .addLast(new ComputedAttribute(AttributeId.UserAccessLevel, this::userAccessLevel));
    }
    if (description.own() != null && !description.own().rolePermissions().isEmpty()) {
      new Roles(description.own().rolePermissions()).guard(node);
    }
    return node;
  }

  private UaNode ofItsClass(NodeId id, QualifiedName name, NodeDescription description) {
    UaNode declared = declarations.node(description.declaration());
    LocalizedText displayName = new LocalizedText(null, name.name());
    if (declared instanceof UaMethodNode) {
      // It needs no handler, because calls are routed by their NodeIds.
      UaMethodNode method =
          new UaMethodNode(
              context,
              id,
              name,
              displayName,
              LocalizedText.NULL_VALUE,
              UInteger.MIN,
              UInteger.MIN,
              true,
              true);
      method
          .getFilterChain()
          .addLast(new ComputedAttribute(AttributeId.UserExecutable, mayConfigure::test));
      return method;
    }
    VariableAttributes own = description.own() == null ? null : description.own().variable();
    if (own == null && !(declared instanceof UaVariableNode)) {
      return new UaObjectNode(
          context, id, name, displayName, LocalizedText.NULL_VALUE, UInteger.MIN, UInteger.MIN);
    }
    UaVariableNode variable =
        new UaVariableNode(
            context, id, name, displayName, LocalizedText.NULL_VALUE, UInteger.MIN, UInteger.MIN);
    if (own != null) {
      variable.setDescription(ToMilo.localizedText(own.description()));
      variable.setDataType(ToMilo.nodeId(own.dataType()));
      variable.setValueRank(own.valueRank());
      if (!own.arrayDimensions().isEmpty()) {
        variable.setArrayDimensions(
            own.arrayDimensions().stream().map(UInteger::valueOf).toArray(UInteger[]::new));
      }
    } else if (declared instanceof UaVariableNode standard) {
      variable.setDataType(
          Objects.requireNonNullElse(description.dataType(), standard.getDataType()));
      variable.setValueRank(standard.getValueRank());
      variable.setArrayDimensions(standard.getArrayDimensions());
    }
    return variable;
  }

  private ComputedAttribute value(
      QualifiedName name, NodeDescription description, DateTime changed) {
    if (description.declaration().equals(NodeIds.BaseDataVariableType)) {
      // A mirror shows the plant's data, which is the host's and no secret of the configuration.
      return new ComputedAttribute(
          AttributeId.Value, session -> requireNonNull(description.value().get()));
    }
    return ComputedAttribute.value(
        description.own() == null
            ? session -> values.show(description.value().get(), session)
            : session ->
                values.showNamed(
                    Objects.toString(name.name(), ""), description.value().get(), session),
        () -> changed);
  }

  private UByte userAccessLevel(Optional<Session> session) {
    return AccessLevel.toValue(
        mayConfigure.test(session) ? AccessLevel.READ_WRITE : AccessLevel.READ_ONLY);
  }
}
