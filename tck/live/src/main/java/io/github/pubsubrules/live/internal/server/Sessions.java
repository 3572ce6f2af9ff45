package io.github.pubsubrules.live.internal.server;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Comparators;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.util.concurrent.Uninterruptibles;
import io.github.pubsubrules.milo.client.NoAnswerException;
import io.github.pubsubrules.milo.client.internal.ClientSession;
import io.github.pubsubrules.milo.client.internal.Connector;
import io.github.pubsubrules.milo.client.internal.RightsAdvice;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.ua.NodeId;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The run's Sessions by name. Tells a server that is gone from one that missed a request. */
public final class Sessions implements AutoCloseable {
  /** The Session that a case starts in, which also sets up, reads back and removes. */
  public static final String MAIN = "A";

  public interface Request<T> {
    T send(ClientSession session) throws NoAnswerException;
  }

  private static final NodeId START_TIME = NodeId.of(0, 2257);
  private static final Duration PAUSE = Duration.ofMillis(250);
  // Some servers take only a few new connections in a second.
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  private final Connector connector;
  private final Duration waitForRestart;
  private final Crashes crashes;
  private final Map<String, ClientSession> open = new HashMap<>();
  private final SetMultimap<String, LateRelease> held = HashMultimap.create();
  private Optional<Instant> startTime;
  private int breaks;
  private @Nullable String loss;

  /**
   * Opens the main Session.
   *
   * @param waitForRestart how long a server that is gone may take to come back
   */
  public Sessions(Connector connector, Duration waitForRestart, Crashes crashes)
      throws IOException {
    this.connector = connector;
    this.waitForRestart = waitForRestart;
    this.crashes = crashes;
    open.put(MAIN, connector.open(onServer(MAIN)));
    startTime = readStartTime();
  }

  /** Returns the name that the server sees. */
  public static String onServer(String name) {
    return "pubsub-rules " + name;
  }

  /**
   * Sends a request of a case's step. If the server crashes, the case is skipped.
   *
   * @param what the request in words that are the same in each run
   */
  <T> T send(String name, String what, Request<T> request) throws NoAnswerException {
    ClientSession session = get(name, what);
    try {
      T answer = request.send(session);
      crashes.answered(what);
      return answer;
    } catch (NoAnswerException e) {
      breaks += e.timedOut() ? 0 : 1;
      closeAll();
      // Only a new Session shows that the server is still there.
      openMain(what);
      throw e;
    }
  }

  /** Sends a request that is not under test, so that no answer skips the case. */
  public <T> T ask(String what, Request<T> request) {
    try {
      return send(MAIN, what, request);
    } catch (NoAnswerException e) {
      throw new CannotRunException("outside the call under test: " + e.getMessage());
    }
  }

  private ClientSession get(String name, String what) {
    if (loss != null) {
      throw new CannotRunException("the connection to the server was lost");
    }
    if (!open.containsKey(name) && name.equals(MAIN)) {
      openMain(what);
    } else if (!open.containsKey(name)) {
      try {
        open.put(name, openWithin(name, PATIENCE));
      } catch (IOException e) {
        throw new CannotRunException("needs a further Session: " + e.getMessage());
      }
    }
    return requireNonNull(open.get(name));
  }

  /** Opens the main Session again. If the server is not the same any more, it has crashed. */
  private void openMain(String lastRequest) {
    Optional<Instant> earlier = startTime;
    Stopwatch absence = Stopwatch.createStarted();
    try {
      open.put(MAIN, openWithin(MAIN, Comparators.max(PATIENCE, waitForRestart)));
      startTime = readStartTime();
    } catch (IOException e) {
      loss = "its last request was " + lastRequest + "; " + e.getMessage();
    }
    boolean hasRestarted =
        startTime.isPresent()
            ? !startTime.equals(earlier)
            : absence.elapsed().compareTo(PATIENCE) > 0;
    if (loss != null || hasRestarted) {
      breaks++;
      crashes.note(lastRequest, loss == null);
      throw new CannotRunException("the server crashed: at " + lastRequest);
    }
  }

  private Optional<Instant> readStartTime() throws NoAnswerException {
    return requireNonNull(open.get(MAIN)).read(START_TIME).value(0).scalar(Instant.class);
  }

  private ClientSession openWithin(String name, Duration limit) throws IOException {
    Stopwatch waited = Stopwatch.createStarted();
    while (true) {
      try {
        return connector.open(onServer(name));
      } catch (IOException e) {
        if (waited.elapsed().compareTo(limit) >= 0) {
          throw e;
        }
        Uninterruptibles.sleepUninterruptibly(PAUSE);
      }
    }
  }

  public Crashes crashes() {
    return crashes;
  }

  RightsAdvice rightsAdvice() {
    return connector.rightsAdvice();
  }

  /** Returns how often a connection has broken. */
  public int breaks() {
    return breaks;
  }

  /** Returns why the server counts as gone, if it does. */
  public Optional<String> loss() {
    return Optional.ofNullable(loss);
  }

  public boolean isOpen(String name) {
    return open.containsKey(name);
  }

  /** Notes that the server has something to free when this Session ends. */
  public void leaveToServer(String name, LateRelease what) {
    held.put(name, what);
  }

  public boolean holds(String name, LateRelease what) {
    return held.containsEntry(name, what);
  }

  public void close(String name) {
    Optional.ofNullable(open.remove(name)).ifPresent(ClientSession::close);
    held.removeAll(name).forEach(LateRelease::expect);
  }

  public void closeAllButMain() {
    List.copyOf(open.keySet()).stream().filter(name -> !name.equals(MAIN)).forEach(this::close);
  }

  private void closeAll() {
    closeAllButMain();
    close(MAIN);
  }

  @Override
  public void close() {
    closeAll();
  }
}
