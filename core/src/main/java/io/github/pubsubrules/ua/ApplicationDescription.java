package io.github.pubsubrules.ua;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.internal.ValueStyle;
import org.immutables.value.Value;

/** An OPC UA application, such as a key server. */
@Value.Immutable
@ValueStyle
public abstract class ApplicationDescription {
  ApplicationDescription() {}

  /** Returns a builder. Every member has a default. */
  public static Builder builder() {
    return new Builder();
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

  /** Builds a {@link ApplicationDescription}, with one setter for each member. */
  public static final class Builder extends ImmutableApplicationDescription.Builder {
    Builder() {}
  }
}
