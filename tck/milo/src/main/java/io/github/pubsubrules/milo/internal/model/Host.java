package io.github.pubsubrules.milo.internal.model;

import com.google.common.base.Throwables;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.StateTransition;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.files.ConfigurationStore;
import io.github.pubsubrules.hosting.NamespaceTranslation;
import io.github.pubsubrules.hosting.Persistence;
import io.github.pubsubrules.milo.MiloAddressSpace;
import io.github.pubsubrules.milo.internal.file.Heap;
import io.github.pubsubrules.milo.internal.nodes.ElementTree;
import io.github.pubsubrules.subscriber.PubSubState;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The host's store, hook and listener, which see each change. It is used under the model's lock.
 */
final class Host {
  private static final Logger LOGGER =
      LoggerFactory.getLogger("io.github.pubsubrules.milo.PubSubModel");

  private final OpcUaServer server;
  private final HostSettings settings;
  private final Consumer<StateTransition> listener;
  private @Nullable ConfigurationStore store;
  private boolean storeIsNew;

  Host(OpcUaServer server, HostSettings settings, Consumer<StateTransition> listener) {
    this.listener = listener;
    this.server = server;
    this.settings = settings;
  }

  /** Takes the store, and returns what it holds, or else the configuration of the options. */
  PubSubConfiguration2DataType firstConfiguration() {
    try {
      Optional<PubSubConfiguration2DataType> stored =
          settings.store().isPresent() ? load(settings.store().get()) : Optional.empty();
      return stored.orElseGet(this::givenConfiguration);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  private Optional<PubSubConfiguration2DataType> load(Path path) throws IOException {
    store = ConfigurationStore.open(path);
    Optional<NamespaceTranslation> stored =
        store.load().map(file -> Persistence.fromFile(file, namespaces()));
    if (stored.isPresent() && stored.get().status().isBad()) {
      throw new IOException(path + ": " + summary(stored.get()));
    }
    storeIsNew = stored.isEmpty();
    return stored.map(NamespaceTranslation::configuration);
  }

  private PubSubConfiguration2DataType givenConfiguration() {
    NamespaceTranslation given = NamespaceTranslation.of(settings.firstFile(), namespaces());
    if (given.status().isBad()) {
      throw new IllegalArgumentException(summary(given));
    }
    return given.configuration();
  }

  private static String summary(NamespaceTranslation failed) {
    int more = failed.problems().size() - 1;
    return failed.status().reason() + (more == 0 ? "" : " (and " + more + " more like it)");
  }

  private List<String> namespaces() {
    return MiloAddressSpace.of(server).namespaceUris();
  }

  /** Fills a new store, and tells the hook and the listener. */
  void start(ConfigurationState first) {
    if (store != null && storeIsNew) {
      try {
        store.save(Persistence.toFile(first.configuration(), namespaces()));
      } catch (IOException e) {
        throw new UncheckedIOException(e.getMessage(), e);
      }
    }
    settings.hook().ifPresent(hook -> hook.atStart(first));
    tellFirstState(first, ObjectPath.ROOT);
    ElementTree.forEach(first, path -> tellFirstState(first, ObjectPath.of(path)));
  }

  private void tellFirstState(ConfigurationState first, ObjectPath object) {
    first
        .stateOf(object)
        .filter(state -> state != PubSubState.DISABLED)
        .ifPresent(state -> tell(StateTransition.of(object, PubSubState.DISABLED, state), first));
  }

  /**
   * Stores a change, unless the hook refuses it. The hook is asked between the draft and its
   * commit: it agrees to nothing that the disk has no room for, and no crash keeps what it refused.
   */
  void beforeChange(UpdateOutcome outcome) throws UaException {
    if (store == null) {
      askHook(outcome);
      return;
    }
    try (ConfigurationStore.Draft draft = prepare(store, outcome)) {
      askHook(outcome);
      draft.commit();
    } catch (IOException e) {
      throw notStored(e);
    }
  }

  private ConfigurationStore.Draft prepare(ConfigurationStore store, UpdateOutcome outcome)
      throws IOException, UaException {
    try {
      return store.prepare(Persistence.toFile(outcome.state().configuration(), namespaces()));
    } catch (IllegalArgumentException pastTheFormat) {
      throw notStored(pastTheFormat);
    } catch (OutOfMemoryError e) {
      throw Heap.refusal();
    }
  }

  private UaException notStored(Exception cause) {
    String reason = settings.secrets().maskText(String.valueOf(cause.getMessage()));
    LOGGER.error("The PubSub configuration cannot be stored, so it stays as it was: {}", reason);
    return new UaException(
        StatusCodes.Bad_ResourceUnavailable, "the change cannot be stored: " + reason);
  }

  private void askHook(UpdateOutcome outcome) throws UaException {
    try {
      if (settings.hook().isPresent()) {
        settings.hook().get().beforeChange(outcome.state().configuration(), outcome);
      }
    } catch (Exception e) {
      if (e instanceof UaException refusal && refusal.getStatusCode().isBad()) {
        throw refusal;
      }
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      log("The hook failed, so the PubSub configuration stays as it was", e, outcome.state());
      throw new UaException(StatusCodes.Bad_UnexpectedError, e);
    }
  }

  /** Tells of an outcome that has taken effect: what stops, what has changed, and what starts. */
  void afterChange(UpdateOutcome outcome) {
    tellTransitions(outcome, Host::stops);
    try {
      if (outcome.changesApplied()) {
        settings.hook().ifPresent(hook -> hook.afterChange(outcome));
      }
    } catch (RuntimeException e) {
      log(
          "The hook failed after a change of the PubSub configuration, which stands",
          e,
          outcome.state());
    }
    tellTransitions(outcome, transition -> !stops(transition));
  }

  private static boolean stops(StateTransition transition) {
    return transition.to() == PubSubState.DISABLED || transition.to() == PubSubState.PAUSED;
  }

  private void tellTransitions(UpdateOutcome outcome, Predicate<StateTransition> wanted) {
    outcome.transitions().stream().filter(wanted).forEach(each -> tell(each, outcome.state()));
  }

  private void tell(StateTransition transition, ConfigurationState state) {
    try {
      listener.accept(transition);
    } catch (RuntimeException e) {
      log("The state listener failed on " + transition + ", which stands", e, state);
    }
  }

  /** A transport's exception may well quote the address or the password that it was given. */
  private void log(String message, Exception e, ConfigurationState state) {
    LOGGER.error(
        "{}",
        settings
            .secrets()
            .maskText(message + ": " + Throwables.getStackTraceAsString(e), state.configuration()));
  }

  /** Lets another server have the store. */
  void close() {
    try {
      if (store != null) {
        store.close();
      }
    } catch (IOException e) {
      LOGGER.warn("The lock of the PubSub store could not be released", e);
    }
  }
}
