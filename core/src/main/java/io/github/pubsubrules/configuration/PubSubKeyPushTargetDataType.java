package io.github.pubsubrules.configuration;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.internal.ValueStyle;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.UserTokenPolicy;
import org.immutables.value.Value;

/** A server that keys are pushed to, such as {@code urn:plant:plc1}. */
@Value.Immutable
@ValueStyle
public abstract class PubSubKeyPushTargetDataType {
  PubSubKeyPushTargetDataType() {}

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the URI of that server, which serves as the name. */
  @Value.Default
  public String applicationUri() {
    return "";
  }

  /** Returns the path of its folder, from the top. */
  public abstract ImmutableList<String> pushTargetFolder();

  /** Returns the URL of that server. */
  @Value.Default
  public String endpointUrl() {
    return "";
  }

  /** Returns the security policy of the channel. */
  @Value.Default
  public String securityPolicyUri() {
    return "";
  }

  /** Returns how to log in. */
  @Value.Default
  public UserTokenPolicy userTokenType() {
    return UserTokenPolicy.builder().build();
  }

  /** Returns how many keys a push carries. */
  @Value.Default
  public int requestedKeyCount() {
    return 0;
  }

  /** Returns the wait after a failed push in milliseconds. */
  @Value.Default
  public double retryInterval() {
    return 0;
  }

  /** Returns further settings. */
  public abstract ImmutableList<KeyValuePair> pushTargetProperties();

  /** Returns the security groups whose keys are pushed. */
  public abstract ImmutableList<String> securityGroups();

  /** Returns a copy with another {@link #applicationUri()}. */
  public abstract PubSubKeyPushTargetDataType withApplicationUri(String applicationUri);

  /** Returns a copy with another {@link #pushTargetFolder()}. */
  public abstract PubSubKeyPushTargetDataType withPushTargetFolder(
      Iterable<String> pushTargetFolder);

  /** Returns a copy with another {@link #endpointUrl()}. */
  public abstract PubSubKeyPushTargetDataType withEndpointUrl(String endpointUrl);

  /** Returns a copy with another {@link #securityPolicyUri()}. */
  public abstract PubSubKeyPushTargetDataType withSecurityPolicyUri(String securityPolicyUri);

  /** Returns a copy with another {@link #userTokenType()}. */
  public abstract PubSubKeyPushTargetDataType withUserTokenType(UserTokenPolicy userTokenType);

  /** Returns a copy with another {@link #requestedKeyCount()}. */
  public abstract PubSubKeyPushTargetDataType withRequestedKeyCount(int requestedKeyCount);

  /** Returns a copy with another {@link #retryInterval()}. */
  public abstract PubSubKeyPushTargetDataType withRetryInterval(double retryInterval);

  /** Returns a copy with another {@link #pushTargetProperties()}. */
  public abstract PubSubKeyPushTargetDataType withPushTargetProperties(
      Iterable<? extends KeyValuePair> pushTargetProperties);

  /** Returns a copy with another {@link #securityGroups()}. */
  public abstract PubSubKeyPushTargetDataType withSecurityGroups(Iterable<String> securityGroups);

  @Value.Check
  final void checkStructure() {
    Unsigned.checkUInt16("requestedKeyCount", requestedKeyCount());
  }

  /** Builds a {@link PubSubKeyPushTargetDataType}, with one setter for each member. */
  public static final class Builder extends ImmutablePubSubKeyPushTargetDataType.Builder {
    Builder() {}
  }
}
