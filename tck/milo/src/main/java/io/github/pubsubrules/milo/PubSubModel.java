package io.github.pubsubrules.milo;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.HostEvent;
import io.github.pubsubrules.configuration.update.StateRules;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.milo.internal.methods.FileMethods;
import io.github.pubsubrules.milo.internal.methods.PropertyWrites;
import io.github.pubsubrules.milo.internal.methods.TableMethods;
import io.github.pubsubrules.milo.internal.model.HostSettings;
import io.github.pubsubrules.milo.internal.model.LiveModel;
import io.github.pubsubrules.milo.internal.nodes.ElementIds;
import io.github.pubsubrules.milo.internal.nodes.ElementNodes;
import io.github.pubsubrules.milo.internal.nodes.MirrorNodes;
import io.github.pubsubrules.milo.internal.nodes.ObjectDirectory;
import io.github.pubsubrules.milo.internal.nodes.OnDemandNodes;
import io.github.pubsubrules.milo.internal.server.ServiceRouter;
import io.github.pubsubrules.milo.internal.server.StandardNodes;
import io.github.pubsubrules.ua.VersionTime;
import java.util.function.BiFunction;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/**
 * The PubSub configuration model in a Milo server, such as {@code PubSubModel.install(server,
 * options)}.
 *
 * <p>It serves the configuration file, the methods of {@link
 * io.github.pubsubrules.method.PubSubMethod}, and nodes that follow the state. The core decides;
 * this converts and connects. It sends no PubSub messages. It is thread-safe, and calls take effect
 * one at a time.
 */
public final class PubSubModel implements AutoCloseable {
  private final LiveModel live;
  private final ElementIds ids;
  private final MirrorNodes mirrors;
  private final ServiceRouter router;
  private final StandardNodes standardNodes;
  private volatile boolean attached;

  private PubSubModel(OpcUaServer server, HostSettings host, StateListener listener) {
    ids = new ElementIds(server.getNamespaceTable().add(server.getConfig().getApplicationUri()));
    OnDemandNodes nodes = new OnDemandNodes(server, ids, host::allows, host.maskedValues());
    mirrors = new MirrorNodes(nodes, ids, MiloAddressSpace.of(server));
    live =
        new LiveModel(
            server,
            host,
            new ElementNodes(nodes, ids, mirrors, host.transportProfileUris()),
            transition -> listener.onTransition(transition, this));
    router =
        new ServiceRouter(
            server,
            nodes,
            new TableMethods(live, new ObjectDirectory(nodes, ids), ids),
            new PropertyWrites(live, nodes));
    standardNodes = new StandardNodes(server, host, live, new FileMethods(server, live, ids));
  }

  /**
   * Gives a server the model, before or after its start. The new nodes are in the server's own
   * namespace. The namespace table grows only where a mirror needs a publisher's DataTypes or
   * Property names.
   *
   * <p>A store or a first file is translated to the namespaces that the server has at this moment,
   * so register the host's own first.
   *
   * @throws java.io.UncheckedIOException if the store is in use, cannot be read or created, or
   *     needs a namespace that the server lacks; the file is then untouched
   * @throws IllegalArgumentException if the file of {@link PubSubOptions#withConfigurationFile}
   *     cannot be translated
   * @throws IllegalStateException if the server has a PubSub configuration model already
   */
  public static PubSubModel install(OpcUaServer server, PubSubOptions options) {
    PubSubModel model = new PubSubModel(server, options.settings(), options.stateListener());
    try {
      model.live.start(model::attach);
    } catch (RuntimeException | Error e) {
      model.close();
      throw e;
    }
    return model;
  }

  private void attach() {
    standardNodes.attach();
    router.startup();
    attached = true;
  }

  /**
   * Returns the configuration, the PubSubStates, the folders and the reserved ids as they are now.
   */
  public ConfigurationState state() {
    return live.stateOfOpenSessions();
  }

  /** Returns how many handles of the configuration file are open. */
  public int openHandles() {
    return live.openHandles();
  }

  /**
   * Returns the NodeId that an element's Object has while the element exists. Security groups and
   * push targets have none, and give the null NodeId.
   */
  public NodeId nodeId(ElementPath path) {
    return ids.nodeId(path);
  }

  /**
   * Applies a rule for the host itself, with all rights: one of the {@link ConfigurationRules}, or
   * {@link StateRules#enable} on the root, for instance. The hook and the nodes follow as they do
   * for a client's call. A refusal is in the outcome.
   *
   * <pre>{@code
   * model.apply((state, context) -> ConfigurationRules.closeAndUpdate(state, file, true, references, context));
   * }</pre>
   *
   * @param rule returns the outcome of one rule, or of a chain of them, for the state that it is
   *     given. An outcome of any other state is refused with Bad_InvalidState.
   * @return the outcome, whose changes are those of the whole chain
   * @throws UaException if the file could not hold the new configuration, the store or the hook
   *     fails or the model is closed; nothing has changed then
   * @throws IllegalStateException if the hook, the state listener or a rule calls this
   */
  @CanIgnoreReturnValue
  public UpdateOutcome apply(BiFunction<ConfigurationState, CallContext, UpdateOutcome> rule)
      throws UaException {
    return live.runAsHost(
        context -> {
          UpdateOutcome outcome =
              ConfigurationRules.inOneStep(live.state(), state -> rule.apply(state, context));
          live.commit(outcome);
          return outcome;
        });
  }

  /**
   * Tells the model what the host's transport has seen, such as that a connection is {@link
   * HostEvent#READY}. The state moves by {@link StateRules#report}, and the {@link StateListener}
   * hears of it. An event that does not suit the state, or whose element is gone, changes nothing.
   *
   * <p>Any thread may call this, also from the hook or the listener, and it never waits for
   * another: while a call is under way, reports take effect at its end, in their order.
   */
  public void report(ObjectPath object, HostEvent event) {
    requireNonNull(object);
    requireNonNull(event);
    live.report((state, context) -> StateRules.report(state, object, event, context));
  }

  /**
   * Tells the model, in the way of {@link #report}, that a reader met a message of this major
   * version a MessageReceiveTimeout ago. It turns Error unless it has that version's metadata by
   * now.
   */
  public void reportMetaDataTimeout(ObjectPath reader, VersionTime majorVersion) {
    requireNonNull(reader);
    requireNonNull(majorVersion);
    live.report(
        (state, context) -> StateRules.reportMetaDataTimeout(state, reader, majorVersion, context));
  }

  /**
   * Gives a mirror's Variable the value that a reader has received. Clients get it as it is, with
   * its status and timestamps, so it must have the field's type. Any thread may call this, and it
   * never waits.
   *
   * @param reader a reader, or a standalone subscribed data set
   * @param field a field of its metadata, which is known by its id and name
   * @return false if the element has no mirror or the mirror no such field, as may happen just
   *     after a change
   */
  @CanIgnoreReturnValue
  public boolean setMirrorValue(ElementPath reader, FieldMetaData field, DataValue value) {
    return mirrors.setValue(live.state().subscribedDataSetOf(reader), field, requireNonNull(value));
  }

  /**
   * Takes the model out of the server, which can then be given another, and releases the store. It
   * may be repeated.
   */
  @Override
  public void close() {
    if (live.stop() && attached) {
      router.shutdown();
      standardNodes.detach();
    }
  }
}
