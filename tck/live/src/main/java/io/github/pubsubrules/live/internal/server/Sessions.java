package io.github.pubsubrules.live.internal.server;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.util.concurrent.Uninterruptibles;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.milo.client.NoAnswerException;
import io.github.pubsubrules.milo.client.internal.ClientSession;
import io.github.pubsubrules.milo.client.internal.Connector;
import io.github.pubsubrules.milo.client.internal.RightsAdvice;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import java.io.IOException;
import java.time.Duration;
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

  private final Connector connector;
  private final Map<String, ClientSession> open = new HashMap<>();
  private final SetMultimap<String, LateRelease> held = HashMultimap.create();
  private int breaks;
  private @Nullable String loss;

  public Sessions(Connector connector) throws IOException {
    this.connector = connector;
    open.put(MAIN, connector.open(onServer(MAIN)));
  }

  /** Returns the name that the server sees. */
  public static String onServer(String name) {
    return "pubsub-rules " + name;
  }

  /** Sends a request of a case's step. If the server is gone, the case is skipped. */
  <T> T send(String name, Request<T> request) throws NoAnswerException {
    try {
      return request.send(get(name));
    } catch (NoAnswerException e) {
      breaks += e.timedOut() ? 0 : 1;
      closeAll();
      // Only a new Session shows that the server is still there.
      get(MAIN);
      throw e;
    }
  }

  /** Sends a request that is not under test, so that no answer skips the case. */
  public <T> T ask(Request<T> request) {
    try {
      return send(MAIN, request);
    } catch (NoAnswerException e) {
      throw new CannotRunException("outside the call under test: " + e.getMessage());
    }
  }

  @CanIgnoreReturnValue
  private ClientSession get(String name) {
    if (loss == null && !open.containsKey(name)) {
      try {
        open.put(name, openPatiently(name));
      } catch (IOException e) {
        if (!name.equals(MAIN)) {
          throw new CannotRunException("needs a further Session: " + e.getMessage());
        }
        loss = String.valueOf(e.getMessage());
        breaks++;
      }
    }
    if (loss != null) {
      throw new CannotRunException("the connection to the server was lost");
    }
    return requireNonNull(open.get(name));
  }

  /** Tries twice, since some servers take only a few new connections in a second. */
  private ClientSession openPatiently(String name) throws IOException {
    try {
      return connector.open(onServer(name));
    } catch (IOException e) {
      Uninterruptibles.sleepUninterruptibly(Duration.ofSeconds(1));
      return connector.open(onServer(name));
    }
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
