package io.github.pubsubrules.ua;

import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.internal.ValueStyle;
import org.immutables.value.Value;

/** What a role may do, such as call methods. */
@Value.Immutable
@ValueStyle
public abstract class RolePermissionType {
  RolePermissionType() {}

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the role. */
  @Value.Default
  public NodeId roleId() {
    return NodeId.NULL;
  }

  /** Returns the PermissionType bits. */
  @Value.Default
  public long permissions() {
    return 0;
  }

  /** Returns a copy with another {@link #roleId()}. */
  public abstract RolePermissionType withRoleId(NodeId roleId);

  /** Returns a copy with another {@link #permissions()}. */
  public abstract RolePermissionType withPermissions(long permissions);

  @Value.Check
  final void checkStructure() {
    Unsigned.checkUInt32("permissions", permissions());
  }

  /** Builds a {@link RolePermissionType}, with one setter for each member. */
  public static final class Builder extends ImmutableRolePermissionType.Builder {
    Builder() {}
  }
}
