package io.github.pubsubrules.milo.internal.nodes;

import io.github.pubsubrules.milo.internal.values.ToMilo;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.core.AccessLevel;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.PermissionType;
import org.eclipse.milo.opcua.stack.core.types.structured.RolePermissionType;

/**
 * A node's RolePermissions, with the user attributes by which Milo enforces them. A server that
 * maps no Session to roles enforces none, here as on its other nodes.
 */
final class Roles {
  private final List<RolePermissionType> all;

  Roles(List<io.github.pubsubrules.ua.RolePermissionType> roles) {
    all =
        roles.stream()
            .map(
                role ->
                    new RolePermissionType(
                        ToMilo.nodeId(role.roleId()),
                        new PermissionType(UInteger.valueOf(role.permissions()))))
            .toList();
  }

  void guard(UaNode node) {
    node.setRolePermissions(all.toArray(RolePermissionType[]::new));
    node.getFilterChain()
        .addLast(
            new ComputedAttribute(
                AttributeId.UserRolePermissions,
                session -> of(session).toArray(RolePermissionType[]::new)))
        .addLast(
            new ComputedAttribute(
                AttributeId.UserAccessLevel,
                session ->
                    AccessLevel.toValue(
                        mayRead(session) ? AccessLevel.READ_ONLY : AccessLevel.NONE)));
  }

  private Stream<RolePermissionType> of(Optional<Session> session) {
    var held = session.flatMap(Session::getRoleIds);
    return all.stream().filter(role -> held.isEmpty() || held.get().contains(role.getRoleId()));
  }

  private boolean mayRead(Optional<Session> session) {
    return session.flatMap(Session::getRoleIds).isEmpty()
        || of(session).anyMatch(role -> role.getPermissions().getRead());
  }
}
