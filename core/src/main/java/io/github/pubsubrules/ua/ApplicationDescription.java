package io.github.pubsubrules.ua;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.internal.ValueStyle;
import org.immutables.value.Value;

/** An OPC UA application, such as a key server. */
@Value.Immutable
@ValueStyle
public abstract class ApplicationDescription {
  ApplicationDescription() {}

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return ImmutableApplicationDescription.builder();
  }

  /** Returns the URI of the instance. */
  @Value.Default
  public String applicationUri() {
    return "";
  }

  /** Returns the URI of the product. */
  @Value.Default
  public String productUri() {
    return "";
  }

  /** Returns the name for people. */
  @Value.Default
  public LocalizedText applicationName() {
    return LocalizedText.EMPTY;
  }

  /** Returns 0 for a server, 1 for a client, 2 for both, 3 for a discovery server. */
  @Value.Default
  public int applicationType() {
    return 0;
  }

  /** Returns the URI of the gateway in front of it. */
  @Value.Default
  public String gatewayServerUri() {
    return "";
  }

  /** Returns the discovery profile of its URLs. */
  @Value.Default
  public String discoveryProfileUri() {
    return "";
  }

  /** Returns where its endpoints can be found. */
  public abstract ImmutableList<String> discoveryUrls();

  /** Returns a copy with another {@link #applicationUri()}. */
  public abstract ApplicationDescription withApplicationUri(String applicationUri);

  /** Returns a copy with another {@link #productUri()}. */
  public abstract ApplicationDescription withProductUri(String productUri);

  /** Returns a copy with another {@link #applicationName()}. */
  public abstract ApplicationDescription withApplicationName(LocalizedText applicationName);

  /** Returns a copy with another {@link #applicationType()}. */
  public abstract ApplicationDescription withApplicationType(int applicationType);

  /** Returns a copy with another {@link #gatewayServerUri()}. */
  public abstract ApplicationDescription withGatewayServerUri(String gatewayServerUri);

  /** Returns a copy with another {@link #discoveryProfileUri()}. */
  public abstract ApplicationDescription withDiscoveryProfileUri(String discoveryProfileUri);

  /** Returns a copy with another {@link #discoveryUrls()}. */
  public abstract ApplicationDescription withDiscoveryUrls(Iterable<String> discoveryUrls);

  /** Builds a {@link ApplicationDescription}. */
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link ApplicationDescription#applicationUri()}. */
    @CanIgnoreReturnValue
    public abstract Builder applicationUri(String applicationUri);

    /** Sets {@link ApplicationDescription#productUri()}. */
    @CanIgnoreReturnValue
    public abstract Builder productUri(String productUri);

    /** Sets {@link ApplicationDescription#applicationName()}. */
    @CanIgnoreReturnValue
    public abstract Builder applicationName(LocalizedText applicationName);

    /** Sets {@link ApplicationDescription#applicationType()}. */
    @CanIgnoreReturnValue
    public abstract Builder applicationType(int applicationType);

    /** Sets {@link ApplicationDescription#gatewayServerUri()}. */
    @CanIgnoreReturnValue
    public abstract Builder gatewayServerUri(String gatewayServerUri);

    /** Sets {@link ApplicationDescription#discoveryProfileUri()}. */
    @CanIgnoreReturnValue
    public abstract Builder discoveryProfileUri(String discoveryProfileUri);

    /** Sets {@link ApplicationDescription#discoveryUrls()}. */
    @CanIgnoreReturnValue
    public abstract Builder discoveryUrls(Iterable<String> discoveryUrls);

    /** Appends to {@link ApplicationDescription#discoveryUrls()}. */
    @CanIgnoreReturnValue
    public abstract Builder addDiscoveryUrls(String... elements);

    /** Returns the value. */
    public abstract ApplicationDescription build();
  }
}
