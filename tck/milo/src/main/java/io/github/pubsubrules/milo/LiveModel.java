package io.github.pubsubrules.milo;

import static com.google.common.base.Preconditions.checkState;
import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.Sets;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.call.CallContext;
import io.github.pubsubrules.configuration.file.FileRules;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.ReserveIdsOutcome;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.SessionListener;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The state that changes, and the one lock under which every call reads and swaps it. */
final class LiveModel implements SessionListener {
  private static final Logger LOGGER = LoggerFactory.getLogger(PubSubModel.class);

  /** Work that runs under the lock. */
  interface Operation<T> {
    T run(CallContext context) throws UaException;
  }

  private final ReentrantLock lock = new ReentrantLock();
  private final OpcUaServer server;
  private final PubSubOptions options;
  private final ElementNodes nodes;
  private final OpenFiles files = new OpenFiles();

  /** The Sessions that may hold a handle or a reservation. */
  private final Set<String> callers = new HashSet<>();

  private volatile ConfigurationState state;
  private boolean stopped;

  LiveModel(OpcUaServer server, PubSubOptions options, ElementNodes nodes) {
    this.server = server;
    this.options = options;
    this.nodes = nodes;
    state = ConfigurationState.of(options.configuration());
    nodes.load(state.configuration());
  }

  void start() {
    server.getSessionManager().addSessionListener(this);
  }

  /** Ends all handles and reservations, and returns whether it was still running. */
  boolean stop() {
    enter();
    try {
      boolean wasRunning = !stopped;
      stopped = true;
      server.getSessionManager().removeSessionListener(this);
      releaseAllBut(Set.of());
      return wasRunning;
    } finally {
      lock.unlock();
    }
  }

  ConfigurationState state() {
    return state;
  }

  int openHandles() {
    tidyIfIdle();
    return files.handles().handles().size();
  }

  OpenFiles files() {
    return files;
  }

  <T> T run(Optional<Session> session, Operation<T> operation) throws UaException {
    String caller = session.map(LiveModel::key).orElse("");
    return runAsHost(
        context -> {
          callers.add(caller);
          return operation.run(
              context
                  .withSession(caller)
                  .withMayConfigure(options.mayConfigure(session))
                  .withMayConfigureSecurity(options.mayConfigureSecurity(session)));
        });
  }

  <T> T runAsHost(Operation<T> operation) throws UaException {
    enter();
    try {
      if (stopped) {
        throw new UaException(StatusCodes.Bad_InvalidState, "the PubSub model is closed");
      }
      // Milo tells of a closed Session later and on another thread: too late for the next call,
      // and too early for a call of that Session that was still waiting for the lock.
      releaseClosedSessions();
      try {
        return operation.run(options.context(server));
      } finally {
        releaseClosedSessions();
      }
    } finally {
      lock.unlock();
    }
  }

  private void enter() {
    checkState(!lock.isHeldByCurrentThread(), "the PubSub model cannot change during a change");
    lock.lock();
  }

  /** Lets an outcome take effect, if the host's hook agrees. */
  @CanIgnoreReturnValue
  UpdateOutcome commit(UpdateOutcome outcome) throws UaException {
    if (outcome.changesApplied()) {
      askHook(outcome);
      nodes.follow(outcome);
      state = outcome.state();
    }
    return outcome;
  }

  void commit(ReserveIdsOutcome outcome) {
    state = outcome.state();
  }

  private void askHook(UpdateOutcome outcome) throws UaException {
    try {
      options.hook().beforeChange(outcome.state().configuration(), outcome);
    } catch (Exception e) {
      if (e instanceof UaException refusal && refusal.getStatusCode().isBad()) {
        throw refusal;
      }
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      LOGGER.error("The hook failed, so the PubSub configuration stays as it was", e);
      throw new UaException(StatusCodes.Bad_UnexpectedError, e);
    }
  }

  @Override
  public void onSessionClosed(Session session) {
    lock.lock();
    try {
      releaseClosedSessions();
    } finally {
      lock.unlock();
    }
  }

  /** Catches up with closed Sessions, unless a call is running, which will do so at its end. */
  void tidyIfIdle() {
    if (!lock.isHeldByCurrentThread() && lock.tryLock()) {
      try {
        releaseClosedSessions();
      } finally {
        lock.unlock();
      }
    }
  }

  private void releaseClosedSessions() {
    releaseAllBut(
        server.getSessionManager().getAllSessions().stream()
            .map(LiveModel::key)
            .collect(toImmutableSet()));
  }

  private void releaseAllBut(Set<String> open) {
    for (String closed : Sets.difference(callers, open).immutableCopy()) {
      state = ConfigurationRules.closeSession(state, closed);
      files.follow(FileRules.closeSession(files.handles(), closed));
      callers.remove(closed);
    }
  }

  private static String key(Session session) {
    return session.getSessionId().toParseableString();
  }
}
