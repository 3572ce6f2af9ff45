package io.github.pubsubrules.milo.internal.nodes;

import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.ua.RolePermissionType;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of a node that the configuration declares and the standard does not, such as a
 * mirror's Variable.
 *
 * @param variable those of a Variable; null for an Object
 */
record OwnAttributes(
    QualifiedName browseName,
    @Nullable VariableAttributes variable,
    List<RolePermissionType> rolePermissions) {}
