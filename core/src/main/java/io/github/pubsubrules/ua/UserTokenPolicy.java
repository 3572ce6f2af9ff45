package io.github.pubsubrules.ua;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.ValueStyle;
import org.immutables.value.Value;

/** A way for a user to log in, such as anonymously. */
@Value.Immutable
@ValueStyle
public abstract class UserTokenPolicy {
  UserTokenPolicy() {}

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableUserTokenPolicy.builder();
  }

  /** Returns the server's id of the policy. */
  @Value.Default
  public String policyId() {
    return "";
  }

  /** Returns 0 for anonymous, 1 for a user name, 2 for a certificate, 3 for an issued token. */
  @Value.Default
  public int tokenType() {
    return 0;
  }

  /** Returns the URI of the issued token's type. */
  @Value.Default
  public String issuedTokenType() {
    return "";
  }

  /** Returns where tokens are issued. */
  @Value.Default
  public String issuerEndpointUrl() {
    return "";
  }

  /** Returns the security policy that protects the token. */
  @Value.Default
  public String securityPolicyUri() {
    return "";
  }

  /** Returns a copy with another {@link #policyId()}. */
  public abstract UserTokenPolicy withPolicyId(String policyId);

  /** Returns a copy with another {@link #tokenType()}. */
  public abstract UserTokenPolicy withTokenType(int tokenType);

  /** Returns a copy with another {@link #issuedTokenType()}. */
  public abstract UserTokenPolicy withIssuedTokenType(String issuedTokenType);

  /** Returns a copy with another {@link #issuerEndpointUrl()}. */
  public abstract UserTokenPolicy withIssuerEndpointUrl(String issuerEndpointUrl);

  /** Returns a copy with another {@link #securityPolicyUri()}. */
  public abstract UserTokenPolicy withSecurityPolicyUri(String securityPolicyUri);

  /** Builds a {@link UserTokenPolicy}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link UserTokenPolicy#policyId()}. */
    @CanIgnoreReturnValue
    public abstract Builder policyId(String policyId);

    /** Sets {@link UserTokenPolicy#tokenType()}. */
    @CanIgnoreReturnValue
    public abstract Builder tokenType(int tokenType);

    /** Sets {@link UserTokenPolicy#issuedTokenType()}. */
    @CanIgnoreReturnValue
    public abstract Builder issuedTokenType(String issuedTokenType);

    /** Sets {@link UserTokenPolicy#issuerEndpointUrl()}. */
    @CanIgnoreReturnValue
    public abstract Builder issuerEndpointUrl(String issuerEndpointUrl);

    /** Sets {@link UserTokenPolicy#securityPolicyUri()}. */
    @CanIgnoreReturnValue
    public abstract Builder securityPolicyUri(String securityPolicyUri);

    /** Returns the value. */
    public abstract UserTokenPolicy build();
  }
}
