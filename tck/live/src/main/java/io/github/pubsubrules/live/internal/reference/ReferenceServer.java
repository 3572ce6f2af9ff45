package io.github.pubsubrules.live.internal.reference;

import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import com.google.common.net.InetAddresses;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.Limits;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.HostEvent;
import io.github.pubsubrules.configuration.update.StateRules;
import io.github.pubsubrules.configuration.update.StateTransition;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.live.internal.server.ServerControls;
import io.github.pubsubrules.milo.PubSubModel;
import io.github.pubsubrules.milo.PubSubOptions;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.adapter.Rights;
import io.github.pubsubrules.ua.VersionTime;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.milo.opcua.sdk.server.EndpointConfig;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.identity.AnonymousIdentityValidator;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.DefaultCertificateManager;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.structured.BuildInfo;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransportConfig;
import org.jspecify.annotations.Nullable;

/**
 * A server on 127.0.0.1 that lets anonymous clients configure PubSub without security. It sends no
 * PubSub messages.
 */
public final class ReferenceServer implements ServerControls, AutoCloseable {
  private static final String HOST = "127.0.0.1";
  private static final String PRODUCT = "pubsub-rules reference server";

  private final OpcUaServer server;
  private final int port;
  private final List<KitNamespace> namespaces = new ArrayList<>();
  private final Map<String, Rights> rights = new ConcurrentHashMap<>();
  private final BlockingQueue<StateTransition> transitions = new LinkedBlockingQueue<>();
  private volatile @Nullable Instant stoppedClock;
  private volatile PubSubModel model;

  private ReferenceServer(
      int port, List<String> moreNamespaces, UnaryOperator<PubSubOptions> setUp) {
    this.port = port;
    InMemoryAddressSpace kit = Cases.addressSpace();
    server =
        new OpcUaServer(
            config(kit.namespaceUris().get(1), port),
            profile -> new OpcTcpServerTransport(OpcTcpServerTransportConfig.newBuilder().build()));
    for (String uri : Iterables.skip(kit.namespaceUris(), 2)) {
      namespaces.add(new KitNamespace(server, kit, uri));
    }
    namespaces.forEach(KitNamespace::startup);
    moreNamespaces.forEach(server.getNamespaceTable()::add);
    try {
      model = PubSubModel.install(server, setUp.apply(options()));
    } catch (RuntimeException e) {
      namespaces.forEach(KitNamespace::shutdown);
      throw e;
    }
  }

  /** Returns the table that every reference server starts with. */
  public static List<String> namespaceUris() {
    return Cases.addressSpace().namespaceUris();
  }

  /**
   * Starts a server with this configuration.
   *
   * @param port 0 for any free one
   * @throws IOException if it cannot listen there
   */
  public static ReferenceServer start(int port, PubSubConfiguration2DataType configuration)
      throws IOException {
    return start(port, List.of(), options -> options.withConfiguration(configuration));
  }

  /**
   * Starts a server with further options, and throws what {@link PubSubModel#install} throws.
   *
   * @param moreNamespaces URIs that its table must have; those that it gains get no nodes
   */
  public static ReferenceServer start(
      int port, List<String> moreNamespaces, UnaryOperator<PubSubOptions> setUp)
      throws IOException {
    return start(port, moreNamespaces, setUp, server -> {});
  }

  /** Starts a server that has been changed before any client can see it, to give it quirks. */
  public static ReferenceServer start(
      int port,
      List<String> moreNamespaces,
      UnaryOperator<PubSubOptions> setUp,
      Consumer<OpcUaServer> change)
      throws IOException {
    ReferenceServer reference;
    // Milo must know the port beforehand, and does not say why it could not bind. The port stays
    // taken while the nodes are built, which is slow, by a socket that does not listen: a client
    // that comes too early is refused, and can try again.
    try (Socket placeholder = new Socket()) {
      placeholder.setReuseAddress(true);
      placeholder.bind(new InetSocketAddress(InetAddresses.forString(HOST), port));
      reference = new ReferenceServer(placeholder.getLocalPort(), moreNamespaces, setUp);
      change.accept(reference.server);
    }
    try {
      reference.server.startup().join();
      return reference;
    } catch (CompletionException e) {
      reference.close();
      throw new IOException("another program has just taken the port", e);
    }
  }

  /** Only the command line's jar has it in its manifest. */
  private static String version() {
    return Strings.nullToEmpty(ReferenceServer.class.getPackage().getImplementationVersion());
  }

  private static OpcUaServerConfig config(String applicationUri, int port) {
    return OpcUaServerConfig.builder()
        .setApplicationUri(applicationUri)
        .setProductUri("urn:pubsub-rules")
        .setApplicationName(LocalizedText.english(PRODUCT))
        .setBuildInfo(
            new BuildInfo("urn:pubsub-rules", "", PRODUCT, version(), "", DateTime.MIN_VALUE))
        .setCertificateManager(new DefaultCertificateManager(new MemoryCertificateQuarantine()))
        .setIdentityValidator(AnonymousIdentityValidator.INSTANCE)
        .setEndpoints(
            Set.of(
                EndpointConfig.newBuilder()
                    .setBindAddress(HOST)
                    .setHostname(HOST)
                    .setBindPort(port)
                    .addTokenPolicy(OpcUaServerConfig.USER_TOKEN_POLICY_ANONYMOUS)
                    .build()))
        .build();
  }

  private PubSubOptions options() {
    return PubSubOptions.defaults()
        .withMayConfigure(session -> rightsOf(session) != Rights.NONE)
        .withMayConfigureSecurity(session -> rightsOf(session) == Rights.ALL)
        .withClock(() -> Objects.requireNonNullElseGet(stoppedClock, Instant::now));
  }

  private Rights rightsOf(Session session) {
    return rights.getOrDefault(Strings.nullToEmpty(session.getSessionName()), Rights.ALL);
  }

  /** Returns the endpoint, such as {@code opc.tcp://127.0.0.1:4840}. */
  public String url() {
    return "opc.tcp://" + HOST + ":" + port;
  }

  /** Returns the PubSub model as it is now. */
  public PubSubModel model() {
    return model;
  }

  @Override
  public void reset(Limits limits) {
    stoppedClock = null;
    model.close();
    transitions.clear();
    model =
        PubSubModel.install(
            server,
            options()
                .withLimits(limits)
                .withStateListener((transition, unused) -> transitions.add(transition)));
  }

  @Override
  public void setClock(VersionTime now) {
    stoppedClock = now.toInstant();
  }

  @Override
  public void grant(String sessionName, Rights granted) {
    rights.put(sessionName, granted);
  }

  @Override
  public void report(ObjectPath object, HostEvent event) {
    apply((state, context) -> StateRules.report(state, object, event, context));
  }

  @Override
  public void reportMetaDataTimeout(ObjectPath reader, VersionTime majorVersion) {
    apply(
        (state, context) -> StateRules.reportMetaDataTimeout(state, reader, majorVersion, context));
  }

  /** Unlike the model's own way to report, this one has taken effect when it returns. */
  private void apply(BiFunction<ConfigurationState, CallContext, UpdateOutcome> event) {
    try {
      model.apply(event);
    } catch (UaException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public List<StateTransition> takeTransitions() {
    List<StateTransition> taken = new ArrayList<>();
    transitions.drainTo(taken);
    return taken;
  }

  @Override
  public void close() {
    model.close();
    namespaces.forEach(KitNamespace::shutdown);
    server.shutdown().join();
  }
}
