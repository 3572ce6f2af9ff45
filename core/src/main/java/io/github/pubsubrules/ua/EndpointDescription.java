package io.github.pubsubrules.ua;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.Unsigned;
import io.github.pubsubrules.internal.ValueStyle;
import org.immutables.value.Value;

/** How to reach a server, such as a key server at {@code opc.tcp://localhost:4840}. */
@Value.Immutable
@ValueStyle
public abstract class EndpointDescription {
  EndpointDescription() {}

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableEndpointDescription.builder();
  }

  /** Returns the URL. */
  @Value.Default
  public String endpointUrl() {
    return "";
  }

  /** Returns the server. */
  @Value.Default
  public ApplicationDescription server() {
    return ApplicationDescription.builder().build();
  }

  /** Returns its certificate. */
  @Value.Default
  public ByteString serverCertificate() {
    return ByteString.EMPTY;
  }

  /** Returns the MessageSecurityMode: 0 Invalid, 1 None (the default), 2 Sign, 3 SignAndEncrypt. */
  @Value.Default
  public int securityMode() {
    return 1;
  }

  /** Returns the security policy. */
  @Value.Default
  public String securityPolicyUri() {
    return "";
  }

  /** Returns the ways to log in. */
  public abstract ImmutableList<UserTokenPolicy> userIdentityTokens();

  /** Returns the transport profile. */
  @Value.Default
  public String transportProfileUri() {
    return "";
  }

  /** Returns how secure the endpoint is beside the server's others. */
  @Value.Default
  public int securityLevel() {
    return 0;
  }

  /** Returns a copy with another {@link #endpointUrl()}. */
  public abstract EndpointDescription withEndpointUrl(String endpointUrl);

  /** Returns a copy with another {@link #server()}. */
  public abstract EndpointDescription withServer(ApplicationDescription server);

  /** Returns a copy with another {@link #serverCertificate()}. */
  public abstract EndpointDescription withServerCertificate(ByteString serverCertificate);

  /** Returns a copy with another {@link #securityMode()}. */
  public abstract EndpointDescription withSecurityMode(int securityMode);

  /** Returns a copy with another {@link #securityPolicyUri()}. */
  public abstract EndpointDescription withSecurityPolicyUri(String securityPolicyUri);

  /** Returns a copy with another {@link #userIdentityTokens()}. */
  public abstract EndpointDescription withUserIdentityTokens(
      Iterable<? extends UserTokenPolicy> userIdentityTokens);

  /** Returns a copy with another {@link #transportProfileUri()}. */
  public abstract EndpointDescription withTransportProfileUri(String transportProfileUri);

  /** Returns a copy with another {@link #securityLevel()}. */
  public abstract EndpointDescription withSecurityLevel(int securityLevel);

  @Value.Check
  final void checkStructure() {
    Unsigned.checkByte("securityLevel", securityLevel());
  }

  /** Builds a {@link EndpointDescription}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link EndpointDescription#endpointUrl()}. */
    @CanIgnoreReturnValue
    public abstract Builder endpointUrl(String endpointUrl);

    /** Sets {@link EndpointDescription#server()}. */
    @CanIgnoreReturnValue
    public abstract Builder server(ApplicationDescription server);

    /** Sets {@link EndpointDescription#serverCertificate()}. */
    @CanIgnoreReturnValue
    public abstract Builder serverCertificate(ByteString serverCertificate);

    /** Sets {@link EndpointDescription#securityMode()}. */
    @CanIgnoreReturnValue
    public abstract Builder securityMode(int securityMode);

    /** Sets {@link EndpointDescription#securityPolicyUri()}. */
    @CanIgnoreReturnValue
    public abstract Builder securityPolicyUri(String securityPolicyUri);

    /** Sets {@link EndpointDescription#userIdentityTokens()}. */
    @CanIgnoreReturnValue
    public abstract Builder userIdentityTokens(
        Iterable<? extends UserTokenPolicy> userIdentityTokens);

    /** Appends to {@link EndpointDescription#userIdentityTokens()}. */
    @CanIgnoreReturnValue
    public abstract Builder addUserIdentityTokens(UserTokenPolicy... elements);

    /** Sets {@link EndpointDescription#transportProfileUri()}. */
    @CanIgnoreReturnValue
    public abstract Builder transportProfileUri(String transportProfileUri);

    /** Sets {@link EndpointDescription#securityLevel()}. */
    @CanIgnoreReturnValue
    public abstract Builder securityLevel(int securityLevel);

    /** Returns the value. */
    public abstract EndpointDescription build();
  }
}
