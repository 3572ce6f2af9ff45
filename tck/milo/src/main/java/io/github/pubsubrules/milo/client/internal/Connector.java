package io.github.pubsubrules.milo.client.internal;

import static io.github.pubsubrules.internal.Text.quote;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import com.google.common.base.Throwables;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.milo.client.ClientOptions;
import io.github.pubsubrules.milo.client.NoAnswerException;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.milo.opcua.sdk.client.DiscoveryClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfig;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfigBuilder;
import org.eclipse.milo.opcua.sdk.client.identity.UsernameProvider;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.CertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.util.EndpointUtil;
import org.eclipse.milo.opcua.stack.transport.client.tcp.OpcTcpClientTransportConfigBuilder;

/** Opens Sessions with one server. Its exceptions have one line with the cause and what to do. */
public final class Connector {
  private static final ImmutableSet<Long> USER_REFUSED =
      ImmutableSet.of(
          StatusCodes.Bad_UserAccessDenied,
          StatusCodes.Bad_IdentityTokenInvalid,
          StatusCodes.Bad_IdentityTokenRejected);
  private static final int DEFAULT_PORT = 4840;

  private final String url;
  private final ClientOptions options;
  private final Duration timeout;
  private final EndpointChoice choice;
  private final RightsAdvice rightsAdvice;
  private final Optional<ClientCertificate> certificate;

  /** Asks the server for its endpoints, and picks the one that has this security. */
  public Connector(String url, ClientOptions options) throws IOException {
    checkPolicySuitsMode(options);
    URI address = parse(url);
    int port = address.getPort() < 0 ? DEFAULT_PORT : address.getPort();
    this.url = "opc.tcp://" + address.getHost() + ":" + port + address.getRawPath();
    this.options = options;
    this.timeout = options.timeout();
    // Before anything can be refused, so that the operator has a certificate to trust.
    if (options.clientKeys().isPresent()) {
      certificate = Optional.of(ClientCertificate.keptIn(options.clientKeys().get()));
    } else {
      certificate = isSecure() ? Optional.of(ClientCertificate.generate()) : Optional.empty();
    }
    // Whatever host the server names in its endpoints, only the user's is contacted.
    List<EndpointDescription> offered =
        Lists.transform(discover(), one -> EndpointUtil.updateUrl(one, address.getHost(), port));
    choice = EndpointChoice.among(offered, options);
    rightsAdvice = new RightsAdvice(offered, options);
  }

  private static void checkPolicySuitsMode(ClientOptions options) throws IOException {
    MessageSecurityMode mode = options.securityMode();
    Optional<SecurityPolicy> policy = options.securityPolicy();
    if (policy.isPresent()
        && (policy.get() == SecurityPolicy.None) != (mode == MessageSecurityMode.None)) {
      throw new IOException(
          "the policy "
              + policy.get()
              + " does not go with the mode "
              + mode.name()
              + "; leave one out");
    }
  }

  private static URI parse(String url) throws IOException {
    if (url.contains("@")) {
      // Not quoted, since it may hold a password.
      throw new IOException("the endpoint must not hold a user or password; give --user");
    }
    String fault = quote(url) + " is no endpoint; write it as opc.tcp://HOST:PORT";
    try {
      URI address = new URI(url);
      if (!"opc.tcp".equalsIgnoreCase(address.getScheme())
          || address.getHost() == null
          || address.getPort() > 0xFFFF) {
        throw new IOException(fault);
      }
      return address;
    } catch (URISyntaxException e) {
      throw new IOException(fault, e);
    }
  }

  private List<EndpointDescription> discover() throws IOException {
    try {
      return ClientSession.await(DiscoveryClient.getEndpoints(url, this::limitWaiting), timeout);
    } catch (UaException | NoAnswerException e) {
      throw new IOException(
          "cannot reach " + url + ": " + cause(e) + "; check the endpoint and that the server runs",
          e);
    }
  }

  private void limitWaiting(OpcTcpClientTransportConfigBuilder transport) {
    transport.setConnectTimeout(uint(timeout.toMillis()));
    transport.setAcknowledgeTimeout(uint(timeout.toMillis()));
  }

  private boolean isSecure() {
    return options.securityMode() != MessageSecurityMode.None;
  }

  /** Returns the endpoint, with its port spelled out. */
  public String url() {
    return url;
  }

  public RightsAdvice rightsAdvice() {
    return rightsAdvice;
  }

  /** Opens a Session of this name, on a connection of its own. */
  public ClientSession open(String sessionName) throws IOException {
    OpcUaClientConfigBuilder config =
        OpcUaClientConfig.builder()
            .setEndpoint(choice.endpoint())
            .setApplicationName(LocalizedText.english("pubsub-rules"))
            .setApplicationUri(ClientCertificate.APPLICATION_URI)
            .setSessionName(() -> sessionName)
            .setRequestTimeout(uint(timeout.toMillis()))
            .setCertificateValidator(trustedOnly());
    certificate.ifPresent(
        own ->
            config
                .setApplicationUri(own.applicationUri())
                .setCertificate(own.certificate())
                .setCertificateChain(new X509Certificate[] {own.certificate()})
                .setKeyPair(own.keys()));
    options
        .user()
        .ifPresent(
            user ->
                config.setIdentityProvider(
                    new UsernameProvider(
                        user, options.password(), trustedOnly(), offered -> choice.login())));
    try {
      return ClientSession.open(OpcUaClient.create(config.build(), this::limitWaiting), timeout);
    } catch (UaException | NoAnswerException e) {
      throw new IOException("cannot open a Session with " + url + ": " + cause(e) + advice(e), e);
    }
  }

  private CertificateValidator trustedOnly() {
    return (chain, applicationUri, hostNames) -> {
      if (!options.trustedServer().equals(chain.stream().findFirst())) {
        throw new UaException(StatusCodes.Bad_CertificateUntrusted);
      }
    };
  }

  private String advice(Exception refusal) {
    long status = UaException.extract(refusal).map(e -> e.getStatusCode().value()).orElse(0L);
    if (USER_REFUSED.contains(status)) {
      return "; check --user and the password";
    }
    if (!isSecure()) {
      return "; see the server's log";
    }
    return options
        .clientKeys()
        .map(
            folder ->
                "; have the server trust " + folder.resolve(ClientCertificate.CERTIFICATE_FILE))
        .orElse("; if the server must trust this client, keep its certificate with --client-keys");
  }

  static String cause(Exception failure) {
    Throwable root = Throwables.getRootCause(failure);
    if (root instanceof UaException refusal) {
      return StatusCodes.lookup(refusal.getStatusCode().value())
          .map(nameAndText -> nameAndText[0])
          .orElseGet(() -> Text.show(refusal.getStatusCode()));
    }
    return Text.show(Objects.requireNonNullElse(root.getMessage(), failure));
  }
}
