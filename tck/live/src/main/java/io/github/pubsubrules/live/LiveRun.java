package io.github.pubsubrules.live;

import static com.google.common.base.Preconditions.checkState;
import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Stopwatch;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.live.internal.reference.ReferenceServer;
import io.github.pubsubrules.live.internal.report.Assessment;
import io.github.pubsubrules.live.internal.report.RunRecord;
import io.github.pubsubrules.live.internal.run.LiveAdapter;
import io.github.pubsubrules.milo.client.internal.Connector;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.ExpectedFailures;
import io.github.pubsubrules.ua.ByteString;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One run of the kit on a live server.
 *
 * <pre>{@code
 * try (LiveRun run = LiveRun.connect("opc.tcp://127.0.0.1:4840", LiveOptions.defaults())) {
 *   Cases.builtIn().forEach(run::run);
 *   System.out.print(run.report().text());
 * }
 * }</pre>
 *
 * <p>The cases change the server's configuration, and nothing asks first. A guard lets them create
 * only what is disabled and has a loopback address, and touch only what they have created. After
 * each case that is removed again. Cases run one at a time, from whichever thread.
 */
public final class LiveRun implements AutoCloseable {
  private final String endpoint;
  private final LiveAdapter adapter;
  private final Optional<ReferenceServer> ownServer;
  private final Map<CaseResult, Duration> timed = new LinkedHashMap<>();
  private boolean closed;

  private LiveRun(String endpoint, LiveOptions options, Optional<ReferenceServer> ownServer)
      throws IOException {
    Connector connector = new Connector(endpoint, options.client());
    this.endpoint = connector.url();
    this.adapter =
        LiveAdapter.connect(
            connector,
            options.variables(),
            options.waitForRestart(),
            ownServer.map(server -> server));
    this.ownServer = ownServer;
  }

  /**
   * Connects and finds out what the server offers, without changing it.
   *
   * @param endpoint such as {@code opc.tcp://plc:4840}
   * @throws IOException with one line that has the cause and what to do, if nothing can run
   */
  public static LiveRun connect(String endpoint, LiveOptions options) throws IOException {
    return new LiveRun(endpoint, options, Optional.empty());
  }

  /**
   * Starts the reference server on 127.0.0.1 for this run alone. It has no security, and also lends
   * the cases its clock, its limits and users with fewer rights.
   */
  public static LiveRun onReferenceServer(LiveOptions options) throws IOException {
    ReferenceServer server = ReferenceServer.start(0, PubSubConfiguration2DataType.empty());
    try {
      return new LiveRun(server.url(), options, Optional.of(server));
    } catch (IOException | RuntimeException e) {
      server.close();
      throw e;
    }
  }

  /** Returns the endpoint, with its port spelled out. */
  public String endpoint() {
    return endpoint;
  }

  /**
   * Returns what a person should read before agreeing to the run: what the server lacks, what the
   * cases create, and whether it can be removed. The lines are safe to print.
   */
  public synchronized ImmutableList<String> notice() {
    return adapter.notice().stream().map(Text::escape).collect(toImmutableList());
  }

  /**
   * Runs a case and removes what it created. If the connection breaks, the case runs once more.
   * Once the run has stopped, it is skipped.
   */
  @CanIgnoreReturnValue
  public synchronized CaseResult run(Case testCase) {
    checkState(!closed, "the run is closed");
    Stopwatch watch = Stopwatch.createStarted();
    CaseResult result = adapter.run(testCase);
    timed.put(result, watch.elapsed());
    return result;
  }

  /**
   * Returns the configuration files that the last case sent, in their order. They are the very
   * bytes, so they have the server's other elements and their secrets too.
   */
  public synchronized ImmutableList<ByteString> lastSentFiles() {
    return ImmutableList.copyOf(adapter.sentFiles());
  }

  /**
   * Lets the running case finish and clean up, and has later ones skipped. It does not wait.
   *
   * @param cause what the report gives as the reason, such as {@code interrupted}
   */
  public void stop(String cause) {
    adapter.stop(requireNonNull(cause));
  }

  /** Tries once more to remove what is left, and reports on the cases so far. */
  public synchronized LiveReport report() {
    checkState(!closed, "the run is closed");
    Optional<List<String>> leftovers = adapter.leftovers();
    RunRecord record =
        new RunRecord(
            endpoint,
            adapter.facts(),
            ImmutableMap.copyOf(timed),
            adapter.findings(),
            adapter.prefix(),
            leftovers,
            adapter.stopCause());
    String command = "tck/run test" + (ownServer.isPresent() ? "" : " " + endpoint);
    return new LiveReport(new Assessment(record, ExpectedFailures.none(), command));
  }

  /** Closes the Sessions, and the reference server if the run has started it. */
  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      adapter.close();
      ownServer.ifPresent(ReferenceServer::close);
    }
  }
}
