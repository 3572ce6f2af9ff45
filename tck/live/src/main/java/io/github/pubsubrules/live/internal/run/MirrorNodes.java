package io.github.pubsubrules.live.internal.run;

import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.live.internal.server.Server;
import io.github.pubsubrules.method.ObjectType;
import io.github.pubsubrules.milo.client.internal.Answer;
import io.github.pubsubrules.milo.client.internal.Child;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.ObservedNode;
import io.github.pubsubrules.ua.AttributeId;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.RolePermissionType;
import io.github.pubsubrules.ua.StatusCode;
import java.util.List;
import java.util.function.Predicate;

/** Browses and reads the nodes of a mirror. */
record MirrorNodes(Server server) {
  // The SubscribedDataSet, the parent, a Variable and its Property.
  private static final int LEVELS = 4;

  ObservedNode of(ElementPath owner) {
    return observe(
        server
            .nodes()
            .objectOf(ObjectType.TARGET_VARIABLES, ObjectPath.of(owner))
            .orElseThrow(() -> new CannotRunException("the server has no node: SubscribedDataSet")),
        LEVELS);
  }

  private ObservedNode observe(Child node, int levels) {
    ObservedNode observed =
        ObservedNode.of(node.browseName(), LocalizedText.of(node.displayName()), node.type());
    Answer roles = read(node, AttributeId.ROLE_PERMISSIONS);
    if (roles.status().equals(StatusCode.BAD_USER_ACCESS_DENIED)) {
      throw new CannotRunException("the user may not read a mirror's RolePermissions");
    }
    observed =
        roles
            .value(0)
            .structures(RolePermissionType.class)
            .filter(list -> !list.isEmpty())
            .map(observed::withRolePermissions)
            .orElse(observed);
    if (node.isVariable()) {
      Answer value = read(node, AttributeId.VALUE);
      observed =
          observed.withVariable(
              attributesOf(node),
              number(node, AttributeId.ACCESS_LEVEL),
              DataValue.of(value.value(0).variant(), value.status()));
    }
    // A method has no type definition.
    List<Child> children =
        levels == 1
            ? List.of()
            : server.nodes().children(node).stream()
                .filter(child -> !child.type().isNull())
                .toList();
    return observed
        .withComponents(observe(children, child -> !child.isProperty(), levels - 1))
        .withProperties(observe(children, Child::isProperty, levels - 1));
  }

  private List<ObservedNode> observe(List<Child> nodes, Predicate<Child> wanted, int levels) {
    return nodes.stream().filter(wanted).map(node -> observe(node, levels)).toList();
  }

  private VariableAttributes attributesOf(Child variable) {
    return VariableAttributes.of(
            read(variable, AttributeId.DATA_TYPE).value(0).scalar(NodeId.class).orElse(NodeId.NULL))
        .withValueRank(number(variable, AttributeId.VALUE_RANK))
        .withArrayDimensions(read(variable, AttributeId.ARRAY_DIMENSIONS).value(0).list(Long.class))
        .withDescription(
            read(variable, AttributeId.DESCRIPTION)
                .value(0)
                .scalar(LocalizedText.class)
                .orElse(LocalizedText.EMPTY));
  }

  private int number(Child variable, AttributeId attribute) {
    return read(variable, attribute).value(0).scalar(Long.class).orElse(0L).intValue();
  }

  private Answer read(Child node, AttributeId attribute) {
    return server
        .sessions()
        .ask(
            "the read of a mirror's node",
            session -> session.read(List.of(node.nodeId()), attribute))
        .get(0);
  }
}
