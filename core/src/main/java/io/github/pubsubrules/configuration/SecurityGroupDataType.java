package io.github.pubsubrules.configuration;

import com.google.common.collect.ImmutableList;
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
    return new Builder();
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

  /** Builds a {@link SecurityGroupDataType}, with one setter for each member. */
  public static final class Builder extends ImmutableSecurityGroupDataType.Builder {
    Builder() {}
  }
}
