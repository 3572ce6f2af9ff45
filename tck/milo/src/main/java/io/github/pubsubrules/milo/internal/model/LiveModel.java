package io.github.pubsubrules.milo.internal.model;

import static com.google.common.base.Preconditions.checkState;

import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.FileRules;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.StateTransition;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.milo.MiloAddressSpace;
import io.github.pubsubrules.milo.internal.file.FileSize;
import io.github.pubsubrules.milo.internal.file.Growth;
import io.github.pubsubrules.milo.internal.file.OpenFiles;
import io.github.pubsubrules.milo.internal.file.ServedFile;
import io.github.pubsubrules.milo.internal.nodes.ElementNodes;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.SessionListener;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;

/** The state that changes, and the one lock under which every call reads and swaps it. */
public final class LiveModel implements SessionListener {
  /** Work that runs under the lock. */
  public interface Operation<T> {
    T run(CallContext context) throws UaException;
  }

  /** An empty folder takes memory but no room in the file, so it needs a limit of its own. */
  private static final int MAX_FOLDERS = 10_000;

  private final ReentrantLock lock = new ReentrantLock();
  private final OpcUaServer server;
  private final HostSettings settings;
  private final Host host;
  private final ElementNodes nodes;
  private final OpenFiles files;
  private final ServedFile servedFile = new ServedFile();
  private final NodeMemory nodeMemory = new NodeMemory();

  /** The Sessions that may hold a handle or a reservation. */
  private final Set<String> callers = ConcurrentHashMap.newKeySet();

  /** What the host has reported, and whoever holds the lock takes in before letting go of it. */
  private final Queue<BiFunction<ConfigurationState, CallContext, UpdateOutcome>> reports =
      new ConcurrentLinkedQueue<>();

  private volatile ConfigurationState state;
  private volatile DateTime changedAt = DateTime.now();
  private FileSize fileSize;
  private int folders;
  private boolean stopped;

  /** Loads the first configuration. From then on the store is taken, until {@link #stop}. */
  public LiveModel(
      OpcUaServer server,
      HostSettings settings,
      ElementNodes nodes,
      Consumer<StateTransition> listener) {
    this.server = server;
    this.settings = settings;
    this.nodes = nodes;
    host = new Host(server, settings, listener);
    files = new OpenFiles(settings.maxFileBytes());
    try {
      PubSubConfiguration2DataType first = host.firstConfiguration();
      state = ConfigurationState.of(first);
      fileSize = FileSize.of(first, settings.maxFileBytes());
      folders = state.folders().size();
      nodes.load(state, changedAt);
    } catch (RuntimeException | Error e) {
      host.close();
      throw e;
    }
  }

  /** Opens the model to clients, whose calls wait until the host has the first configuration. */
  public void start(Runnable attachToServer) {
    enter();
    try {
      attachToServer.run();
      server.getSessionManager().addSessionListener(this);
      host.start(state);
    } finally {
      leave();
    }
  }

  /** Ends all handles and reservations, and returns whether it was still running. */
  public boolean stop() {
    enter();
    try {
      boolean wasRunning = !stopped;
      stopped = true;
      server.getSessionManager().removeSessionListener(this);
      release(Set.copyOf(callers));
      host.close();
      return wasRunning;
    } finally {
      leave();
    }
  }

  public ConfigurationState state() {
    return state;
  }

  /** Returns when the configuration last changed, or else when it was loaded. */
  public DateTime changedAt() {
    return changedAt;
  }

  /** Returns the file of the current configuration. The caller must not change the bytes. */
  public byte[] fileContent() throws UaException {
    return servedFile.bytes(state.configuration(), namespaces());
  }

  public long fileLength() throws UaException {
    return servedFile.size(state.configuration(), namespaces());
  }

  private List<String> namespaces() {
    return MiloAddressSpace.of(server).namespaceUris();
  }

  /** Returns the state without the reservations of Sessions whose end is yet to be reported. */
  public ConfigurationState stateOfOpenSessions() {
    return withoutClosedSessions(() -> state, ConfigurationRules::closeSession);
  }

  public int openHandles() {
    return withoutClosedSessions(files::handles, FileRules::closeSession).handles().size();
  }

  /** Needs no lock: a caller is forgotten only after what it held is gone, and is read first. */
  private <T> T withoutClosedSessions(Supplier<T> current, BiFunction<T, String, T> closeSession) {
    Set<String> closed = closedCallers();
    T value = current.get();
    for (String session : closed) {
      value = closeSession.apply(value, session);
    }
    return value;
  }

  public OpenFiles files() {
    return files;
  }

  public <T> T run(Optional<Session> session, Operation<T> operation) throws UaException {
    String caller = session.map(LiveModel::key).orElse("");
    return runAsHost(
        context -> {
          callers.add(caller);
          return operation.run(
              context
                  .withSession(caller)
                  .withMayConfigure(settings.allows(session))
                  .withMayConfigureSecurity(
                      session.filter(settings.mayConfigureSecurity()).isPresent()));
        });
  }

  public <T> T runAsHost(Operation<T> operation) throws UaException {
    enter();
    try {
      if (stopped) {
        throw new UaException(StatusCodes.Bad_InvalidState, "the PubSub model is closed");
      }
      // Milo tells of a closed Session later and on another thread: too late for the next call,
      // and too early for a call of that Session that was still waiting for the lock.
      releaseClosedSessions();
      try {
        return operation.run(settings.context(server));
      } finally {
        releaseClosedSessions();
      }
    } finally {
      leave();
    }
  }

  private void enter() {
    checkState(!lock.isHeldByCurrentThread(), "the PubSub model cannot change during a change");
    lock.lock();
  }

  /** Lets go of the lock. A report may arrive just before that, so it looks again afterwards. */
  private void leave() {
    do {
      try {
        takeInReports();
      } finally {
        lock.unlock();
      }
    } while (!reports.isEmpty() && lock.tryLock());
  }

  /**
   * Applies a rule that changes states alone. It never waits for the lock: the hook that holds it
   * may be waiting for the very thread that reports.
   */
  public void report(BiFunction<ConfigurationState, CallContext, UpdateOutcome> rule) {
    reports.add(rule);
    if (!lock.isHeldByCurrentThread() && lock.tryLock()) {
      leave();
    }
  }

  private void takeInReports() {
    for (var rule = reports.poll(); rule != null; rule = reports.poll()) {
      if (!stopped) {
        show(rule.apply(state, settings.context(server)));
      }
    }
  }

  /** Lets any outcome of the current state take effect, if it can be stored and the hook agrees. */
  public void commit(UpdateOutcome outcome) throws UaException {
    commit(outcome, () -> Growth.between(state.configuration(), outcome.state().configuration()));
  }

  /** Commits an outcome that changes nothing but the elements it names, at the cost of those. */
  public void commitElements(UpdateOutcome outcome) throws UaException {
    commit(outcome, () -> Growth.ofElements(state, outcome));
  }

  private void commit(UpdateOutcome outcome, Supplier<Growth> growth) throws UaException {
    if (outcome.changesApplied()) {
      FileSize nextSize = fileSize.plus(growth.get(), namespaces());
      nodeMemory.require(state, outcome);
      host.beforeChange(outcome);
      fileSize = nextSize;
    } else if (!outcome.addedFolders().isEmpty()
        && folders + outcome.addedFolders().size() > MAX_FOLDERS) {
      throw new UaException(
          StatusCodes.Bad_ResourceUnavailable, "there are " + folders + " folders already");
    }
    show(outcome);
  }

  /** Empty folders and PubSubStates change without the configuration, so every outcome counts. */
  private void show(UpdateOutcome outcome) {
    DateTime now = DateTime.now();
    state = outcome.state();
    folders += outcome.addedFolders().size() - outcome.removedFolders().size();
    if (outcome.changesApplied()) {
      changedAt = now;
    }
    nodes.follow(outcome, now);
    host.afterChange(outcome);
  }

  /** Takes a state with the same configuration, such as one with more reserved ids. */
  public void commitBesideConfiguration(ConfigurationState next) {
    state = next;
  }

  @Override
  public void onSessionClosed(Session session) {
    lock.lock();
    try {
      releaseClosedSessions();
    } finally {
      leave();
    }
  }

  private void releaseClosedSessions() {
    release(closedCallers());
  }

  private Set<String> closedCallers() {
    Set<String> closed = new HashSet<>(callers);
    server.getSessionManager().getAllSessions().forEach(session -> closed.remove(key(session)));
    return closed;
  }

  private void release(Set<String> sessions) {
    for (String closed : sessions) {
      state = ConfigurationRules.closeSession(state, closed);
      files.follow(FileRules.closeSession(files.handles(), closed));
      callers.remove(closed);
    }
  }

  private static String key(Session session) {
    return session.getSessionId().toParseableString();
  }
}
