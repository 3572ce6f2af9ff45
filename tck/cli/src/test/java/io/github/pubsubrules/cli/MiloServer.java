package io.github.pubsubrules.cli;

import io.github.pubsubrules.milo.PubSubModel;
import io.github.pubsubrules.milo.PubSubOptions;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.security.KeyPair;
import java.security.cert.X509Certificate;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.milo.opcua.sdk.server.EndpointConfig;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig;
import org.eclipse.milo.opcua.sdk.server.identity.AnonymousIdentityValidator;
import org.eclipse.milo.opcua.sdk.server.identity.CompositeValidator;
import org.eclipse.milo.opcua.sdk.server.identity.UsernameIdentityValidator;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.DefaultApplicationGroup;
import org.eclipse.milo.opcua.stack.core.security.DefaultCertificateManager;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateStore;
import org.eclipse.milo.opcua.stack.core.security.MemoryTrustListManager;
import org.eclipse.milo.opcua.stack.core.security.RsaSha256CertificateFactory;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateBuilder;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateGenerator;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransportConfig;

/**
 * A server without the kit's nodes, and without PubSub until it is given some. It has an endpoint
 * for each security mode, and only that with SignAndEncrypt hides a password.
 */
final class MiloServer implements AutoCloseable {
  static final String PASSWORD = "s3cret phrase";
  private static final String URI = "urn:plant:server";
  private static final KeyPair KEYS = newKeys();
  static final X509Certificate CERTIFICATE = newCertificate();

  final OpcUaServer server;
  final String url;
  final Set<X509Certificate> trustedClients = ConcurrentHashMap.newKeySet();
  final AtomicInteger passwordsSeen = new AtomicInteger();

  MiloServer() throws Exception {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      url = "opc.tcp://127.0.0.1:" + free.getLocalPort();
      server =
          new OpcUaServer(
              config(free.getLocalPort()),
              profile ->
                  new OpcTcpServerTransport(OpcTcpServerTransportConfig.newBuilder().build()));
    }
    server.startup().get();
  }

  static PubSubOptions inUse() {
    return PubSubOptions.defaults()
        .withConfiguration(Plant.CONFIGURATION)
        .withMayConfigure(session -> true)
        .withMayConfigureSecurity(session -> true);
  }

  PubSubModel install(PubSubOptions options) {
    return PubSubModel.install(server, options);
  }

  private OpcUaServerConfig config(int port) throws Exception {
    UsernameIdentityValidator users =
        new UsernameIdentityValidator(
            login -> passwordsSeen.incrementAndGet() > 0 && login.getPassword().equals(PASSWORD));
    return OpcUaServerConfig.builder()
        .setApplicationUri(URI)
        .setIdentityValidator(new CompositeValidator(AnonymousIdentityValidator.INSTANCE, users))
        .setCertificateManager(
            new DefaultCertificateManager(new MemoryCertificateQuarantine(), certificates()))
        .setEndpoints(
            Set.of(
                endpoint(port, SecurityPolicy.None, MessageSecurityMode.None),
                endpoint(port, SecurityPolicy.Basic256Sha256, MessageSecurityMode.Sign),
                endpoint(port, SecurityPolicy.Basic256Sha256, MessageSecurityMode.SignAndEncrypt)))
        .build();
  }

  private static EndpointConfig endpoint(
      int port, SecurityPolicy policy, MessageSecurityMode mode) {
    return EndpointConfig.newBuilder()
        .setBindAddress("127.0.0.1")
        .setHostname("127.0.0.1")
        .setBindPort(port)
        .setCertificate(CERTIFICATE)
        .setSecurityPolicy(policy)
        .setSecurityMode(mode)
        .addTokenPolicies(
            OpcUaServerConfig.USER_TOKEN_POLICY_ANONYMOUS,
            mode == MessageSecurityMode.SignAndEncrypt
                ? OpcUaServerConfig.USER_TOKEN_POLICY_USERNAME
                : new UserTokenPolicy(
                    "plain", UserTokenType.UserName, null, null, SecurityPolicy.None.getUri()))
        .build();
  }

  private DefaultApplicationGroup certificates() throws Exception {
    return DefaultApplicationGroup.createAndInitialize(
        new MemoryTrustListManager(),
        new MemoryCertificateStore(),
        new RsaSha256CertificateFactory() {
          @Override
          protected KeyPair createRsaSha256KeyPair() {
            return KEYS;
          }

          @Override
          protected X509Certificate[] createRsaSha256CertificateChain(KeyPair keys) {
            return new X509Certificate[] {CERTIFICATE};
          }
        },
        (chain, applicationUri, hostNames) -> {
          if (!trustedClients.contains(chain.get(0))) {
            throw new UaException(StatusCodes.Bad_SecurityChecksFailed);
          }
        });
  }

  private static KeyPair newKeys() {
    try {
      return SelfSignedCertificateGenerator.generateRsaKeyPair(2048);
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  /** Returns another certificate each time, with the same name. */
  static X509Certificate newCertificate() {
    try {
      return new SelfSignedCertificateBuilder(KEYS)
          .setCommonName("Plant")
          .setApplicationUri(URI)
          .addIpAddress("127.0.0.1")
          .build();
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public void close() {
    server.shutdown().join();
  }
}
