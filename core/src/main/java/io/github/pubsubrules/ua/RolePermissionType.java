package io.github.pubsubrules.ua;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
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
    return ImmutableRolePermissionType.builder();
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

  /** Builds a {@link RolePermissionType}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link RolePermissionType#roleId()}. */
    @CanIgnoreReturnValue
    public abstract Builder roleId(NodeId roleId);

    /** Sets {@link RolePermissionType#permissions()}. */
    @CanIgnoreReturnValue
    public abstract Builder permissions(long permissions);

    /** Returns the value. */
    public abstract RolePermissionType build();
  }
}
