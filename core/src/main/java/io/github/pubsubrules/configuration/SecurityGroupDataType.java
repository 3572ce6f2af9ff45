package io.github.pubsubrules.configuration;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.RolePermissionType;
import org.immutables.value.Value;

/** Publishers and subscribers that share keys, such as those of {@code Line1}. */
@Value.Immutable
@ValueStyle
public abstract class SecurityGroupDataType {
  SecurityGroupDataType() {}

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableSecurityGroupDataType.builder();
  }

  /** Returns the name, unique among the security groups. */
  @Value.Default
  public String name() {
    return "";
  }

  /** Returns the path of its folder, from the top. */
  public abstract ImmutableList<String> securityGroupFolder();

  /** Returns how long a key is used, in milliseconds. */
  @Value.Default
  public double keyLifetime() {
    return 0;
  }

  /** Returns the security policy. */
  @Value.Default
  public String securityPolicyUri() {
    return "";
  }

  /** Returns the most future keys that are handed out. */
  @Value.Default
  public long maxFutureKeyCount() {
    return 0;
  }

  /** Returns the most past keys that are kept. */
  @Value.Default
  public long maxPastKeyCount() {
    return 0;
  }

  /** Returns the id, which must equal the name. */
  @Value.Default
  public String securityGroupId() {
    return "";
  }

  /** Returns who may get the keys. */
  public abstract ImmutableList<RolePermissionType> rolePermissions();

  /** Returns further settings. */
  public abstract ImmutableList<KeyValuePair> groupProperties();

  /** Returns a copy with another {@link #name()}. */
  public abstract SecurityGroupDataType withName(String name);

  /** Returns a copy with another {@link #securityGroupFolder()}. */
  public abstract SecurityGroupDataType withSecurityGroupFolder(
      Iterable<String> securityGroupFolder);

  /** Returns a copy with another {@link #keyLifetime()}. */
  public abstract SecurityGroupDataType withKeyLifetime(double keyLifetime);

  /** Returns a copy with another {@link #securityPolicyUri()}. */
  public abstract SecurityGroupDataType withSecurityPolicyUri(String securityPolicyUri);

  /** Returns a copy with another {@link #maxFutureKeyCount()}. */
  public abstract SecurityGroupDataType withMaxFutureKeyCount(long maxFutureKeyCount);

  /** Returns a copy with another {@link #maxPastKeyCount()}. */
  public abstract SecurityGroupDataType withMaxPastKeyCount(long maxPastKeyCount);

  /** Returns a copy with another {@link #securityGroupId()}. */
  public abstract SecurityGroupDataType withSecurityGroupId(String securityGroupId);

  /** Returns a copy with another {@link #rolePermissions()}. */
  public abstract SecurityGroupDataType withRolePermissions(
      Iterable<? extends RolePermissionType> rolePermissions);

  /** Returns a copy with another {@link #groupProperties()}. */
  public abstract SecurityGroupDataType withGroupProperties(
      Iterable<? extends KeyValuePair> groupProperties);

  @Value.Check
  final void checkStructure() {
    Unsigned.checkUInt32("maxFutureKeyCount", maxFutureKeyCount());
    Unsigned.checkUInt32("maxPastKeyCount", maxPastKeyCount());
  }

  /** Builds a {@link SecurityGroupDataType}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link SecurityGroupDataType#name()}. */
    @CanIgnoreReturnValue
    public abstract Builder name(String name);

    /** Sets {@link SecurityGroupDataType#securityGroupFolder()}. */
    @CanIgnoreReturnValue
    public abstract Builder securityGroupFolder(Iterable<String> securityGroupFolder);

    /** Appends to {@link SecurityGroupDataType#securityGroupFolder()}. */
    @CanIgnoreReturnValue
    public abstract Builder addSecurityGroupFolder(String... elements);

    /** Sets {@link SecurityGroupDataType#keyLifetime()}. */
    @CanIgnoreReturnValue
    public abstract Builder keyLifetime(double keyLifetime);

    /** Sets {@link SecurityGroupDataType#securityPolicyUri()}. */
    @CanIgnoreReturnValue
    public abstract Builder securityPolicyUri(String securityPolicyUri);

    /** Sets {@link SecurityGroupDataType#maxFutureKeyCount()}. */
    @CanIgnoreReturnValue
    public abstract Builder maxFutureKeyCount(long maxFutureKeyCount);

    /** Sets {@link SecurityGroupDataType#maxPastKeyCount()}. */
    @CanIgnoreReturnValue
    public abstract Builder maxPastKeyCount(long maxPastKeyCount);

    /** Sets {@link SecurityGroupDataType#securityGroupId()}. */
    @CanIgnoreReturnValue
    public abstract Builder securityGroupId(String securityGroupId);

    /** Sets {@link SecurityGroupDataType#rolePermissions()}. */
    @CanIgnoreReturnValue
    public abstract Builder rolePermissions(Iterable<? extends RolePermissionType> rolePermissions);

    /** Appends to {@link SecurityGroupDataType#rolePermissions()}. */
    @CanIgnoreReturnValue
    public abstract Builder addRolePermissions(RolePermissionType... elements);

    /** Sets {@link SecurityGroupDataType#groupProperties()}. */
    @CanIgnoreReturnValue
    public abstract Builder groupProperties(Iterable<? extends KeyValuePair> groupProperties);

    /** Appends to {@link SecurityGroupDataType#groupProperties()}. */
    @CanIgnoreReturnValue
    public abstract Builder addGroupProperties(KeyValuePair... elements);

    /** Returns the value. */
    public abstract SecurityGroupDataType build();
  }
}
