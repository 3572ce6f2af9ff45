package io.github.pubsubrules.milo.internal.nodes;

import io.github.pubsubrules.milo.internal.values.MaskedValues;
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
    if (!(declared instanceof UaVariableNode declaredVariable)) {
      return new UaObjectNode(
          context, id, name, displayName, LocalizedText.NULL_VALUE, UInteger.MIN, UInteger.MIN);
    }
    UaVariableNode variable =
        new UaVariableNode(
            context, id, name, displayName, LocalizedText.NULL_VALUE, UInteger.MIN, UInteger.MIN);
    variable.setDataType(
        Objects.requireNonNullElse(description.dataType(), declaredVariable.getDataType()));
    variable.setValueRank(declaredVariable.getValueRank());
    variable.setArrayDimensions(declaredVariable.getArrayDimensions());
    ComputedAttribute.Source value =
        name.equals(declared.getBrowseName())
            ? session -> values.show(description.value().get(), session)
            : session ->
                values.showNamed(
                    Objects.toString(name.name(), ""), description.value().get(), session);
    variable.getFilterChain().addLast(ComputedAttribute.value(value, () -> changed));
    if (description.declaration().equals(NodeIds.PublishedDataItemsType_PublishedData)) {
      variable.setAccessLevel(AccessLevel.toValue(AccessLevel.READ_WRITE));
      variable
          .getFilterChain()
          .addLast(new ComputedAttribute(AttributeId.UserAccessLevel, this::userAccessLevel));
    }
    return variable;
  }

  private UByte userAccessLevel(Optional<Session> session) {
    return AccessLevel.toValue(
        mayConfigure.test(session) ? AccessLevel.READ_WRITE : AccessLevel.READ_ONLY);
  }
}
