package io.github.pubsubrules.configuration;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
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
    return ImmutablePubSubKeyPushTargetDataType.builder();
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

  /** Builds a {@link PubSubKeyPushTargetDataType}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link PubSubKeyPushTargetDataType#applicationUri()}. */
    @CanIgnoreReturnValue
    public abstract Builder applicationUri(String applicationUri);

    /** Sets {@link PubSubKeyPushTargetDataType#pushTargetFolder()}. */
    @CanIgnoreReturnValue
    public abstract Builder pushTargetFolder(Iterable<String> pushTargetFolder);

    /** Appends to {@link PubSubKeyPushTargetDataType#pushTargetFolder()}. */
    @CanIgnoreReturnValue
    public abstract Builder addPushTargetFolder(String... elements);

    /** Sets {@link PubSubKeyPushTargetDataType#endpointUrl()}. */
    @CanIgnoreReturnValue
    public abstract Builder endpointUrl(String endpointUrl);

    /** Sets {@link PubSubKeyPushTargetDataType#securityPolicyUri()}. */
    @CanIgnoreReturnValue
    public abstract Builder securityPolicyUri(String securityPolicyUri);

    /** Sets {@link PubSubKeyPushTargetDataType#userTokenType()}. */
    @CanIgnoreReturnValue
    public abstract Builder userTokenType(UserTokenPolicy userTokenType);

    /** Sets {@link PubSubKeyPushTargetDataType#requestedKeyCount()}. */
    @CanIgnoreReturnValue
    public abstract Builder requestedKeyCount(int requestedKeyCount);

    /** Sets {@link PubSubKeyPushTargetDataType#retryInterval()}. */
    @CanIgnoreReturnValue
    public abstract Builder retryInterval(double retryInterval);

    /** Sets {@link PubSubKeyPushTargetDataType#pushTargetProperties()}. */
    @CanIgnoreReturnValue
    public abstract Builder pushTargetProperties(
        Iterable<? extends KeyValuePair> pushTargetProperties);

    /** Appends to {@link PubSubKeyPushTargetDataType#pushTargetProperties()}. */
    @CanIgnoreReturnValue
    public abstract Builder addPushTargetProperties(KeyValuePair... elements);

    /** Sets {@link PubSubKeyPushTargetDataType#securityGroups()}. */
    @CanIgnoreReturnValue
    public abstract Builder securityGroups(Iterable<String> securityGroups);

    /** Appends to {@link PubSubKeyPushTargetDataType#securityGroups()}. */
    @CanIgnoreReturnValue
    public abstract Builder addSecurityGroups(String... elements);

    /** Returns the value. */
    public abstract PubSubKeyPushTargetDataType build();
  }
}
