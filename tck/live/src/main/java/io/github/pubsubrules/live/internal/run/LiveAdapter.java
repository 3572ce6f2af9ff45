package io.github.pubsubrules.live.internal.run;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.live.internal.guard.ExistingConfiguration;
import io.github.pubsubrules.live.internal.guard.Guard;
import io.github.pubsubrules.live.internal.guard.Ownership;
import io.github.pubsubrules.live.internal.observed.ServerFacts;
import io.github.pubsubrules.live.internal.observed.ServerFinding;
import io.github.pubsubrules.live.internal.server.DataSetMethods;
import io.github.pubsubrules.live.internal.server.Server;
import io.github.pubsubrules.live.internal.server.ServerControls;
import io.github.pubsubrules.live.internal.server.Sessions;
import io.github.pubsubrules.live.internal.variables.StandIns;
import io.github.pubsubrules.milo.client.internal.Connector;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Runner;
import io.github.pubsubrules.tck.adapter.Adapter;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.Device;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.adapter.Scenario;
import io.github.pubsubrules.ua.ByteString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Runs cases on one server, one after the other, and leaves it as it was. */
public final class LiveAdapter implements Adapter, AutoCloseable {
  // Each request has its own time-out. The runner's would leave a case running beside the next.
  private static final Duration NEVER = Duration.ofDays(1);

  private final String prefix =
      "psr-" + HexFormat.of().toHexDigits(new SecureRandom().nextInt()) + "-";
  private final Server server;
  private final LiveDevice.Setting setting;
  private final Sweeper sweeper;
  private final AtomicReference<@Nullable String> stopCause = new AtomicReference<>();
  private int started;
  private String running = "";

  private LiveAdapter(Sessions sessions, List<String> variables, Optional<ServerControls> controls)
      throws IOException {
    server = new Server(sessions);
    setting =
        new LiveDevice.Setting(
            server, new StandIns(server, variables), controls, new Ownership(prefix));
    sweeper = new Sweeper(server, setting.ofRun());
    if (server.nodes().root().isEmpty()) {
      throw new IOException("the server has no PublishSubscribe object, so nothing can run");
    }
    if (server.features().equals(Set.of(Feature.SESSIONS))) {
      throw new IOException(
          "the server offers no way to configure PubSub, so nothing can run: "
              + String.join("; ", server.gaps()));
    }
  }

  /**
   * Connects and finds out what the server offers, without changing it.
   *
   * @param variables the NodeIds of further Variables that may stand in, also as targets
   * @param controls present if the server exists for this run alone
   * @throws IOException with the cause and what to do, if nothing can run
   */
  public static LiveAdapter connect(
      Connector connector, List<String> variables, Optional<ServerControls> controls)
      throws IOException {
    Sessions sessions = new Sessions(connector);
    try {
      return new LiveAdapter(sessions, variables, controls);
    } catch (CannotRunException | IOException e) {
      sessions.close();
      throw new IOException(sessions.loss().orElse(e.getMessage()), e);
    }
  }

  /** Returns how the name of everything that the run creates starts. */
  public String prefix() {
    return prefix;
  }

  /** Returns lines on what the server lacks, and on what the run will create there. */
  public List<String> notice() {
    boolean canUpdate = server.offers(Feature.CLOSE_AND_UPDATE);
    List<String> lines = new ArrayList<>(Lists.transform(server.gaps(), gap -> "Note: " + gap));
    lines.add(
        "The test creates published data sets"
            + (canUpdate
                ? ", subscribed data sets, connections, groups, writers, readers, security groups,"
                    + " push targets and configuration properties, and reserves ids."
                : "."));
    lines.add(
        "Their names start with " + prefix + ". Nothing is enabled, and each address is loopback.");
    lines.add(
        canUpdate || server.offers(Feature.of(DataSetMethods.REMOVE))
            ? "Each case removes what it created. The elements that are there stay as they are."
            : "The server has no way to remove a data set. All will stay, up to a few for each case.");
    return lines;
  }

  public ServerFacts facts() {
    return new ServerFacts(
        "", server.features().stream().map(Feature::toString).toList(), server.gaps());
  }

  /** Returns the server's traits that were found so far, each once. */
  public List<ServerFinding> findings() {
    return List.of();
  }

  /** Returns what the last case wrote to the configuration file, without its clean-up. */
  public List<ByteString> sentFiles() {
    return server.file().sent().contents();
  }

  /** Runs a case. Once the run has stopped, it is skipped. */
  public CaseResult run(Case testCase) {
    running = testCase.toString();
    Runner runner = Runner.of(this).withTimeout(NEVER);
    int breaks = server.sessions().breaks();
    CaseResult result = runner.run(testCase);
    if (server.sessions().breaks() == breaks) {
      return result;
    }
    server
        .sessions()
        .loss()
        .ifPresent(loss -> stop("lost the server during " + running + ": " + loss));
    // A broken connection is the case's doing only if it breaks again.
    return runner.run(testCase);
  }

  /** Lets the running case finish, and skips the others. Any thread may call this. */
  public void stop(String cause) {
    stopCause.compareAndSet(null, cause);
  }

  public Optional<String> stopCause() {
    return Optional.ofNullable(stopCause.get());
  }

  /**
   * Removes what is still there, and returns what stays; nothing if the server cannot tell any
   * more.
   */
  public Optional<List<String>> leftovers() {
    try {
      return Optional.of(setting.controls().isPresent() ? List.of() : sweeper.leftovers());
    } catch (CannotRunException e) {
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    server.sessions().close();
  }

  @Override
  public Set<Feature> features() {
    return setting.controls().isEmpty()
        ? server.features()
        : Sets.union(server.features(), Set.of(Feature.CLOCK, Feature.LIMITS, Feature.RIGHTS));
  }

  @Override
  public Device start(Scenario scenario) {
    server.file().sent().start();
    if (stopCause().isPresent()) {
      throw new CannotRunException("the run had stopped");
    }
    if (setting.controls().isPresent()) {
      setting.controls().get().reset(scenario.limits());
      server.reservedIds().cancel();
      server.file().handles().cancel();
    }
    server.nodes().forget();
    ExistingConfiguration existing =
        new ExistingConfiguration(
            server.hasFile()
                ? server.file().read()
                : UABinaryFileDataType.of(PubSubConfiguration2DataType.empty()));
    if (scenario.alone() && !(server.hasFile() && existing.hasNoElements())) {
      throw new CannotRunException("needs a server without other elements");
    }
    String casePrefix = prefix + ++started + "-";
    if (setting.controls().isPresent()) {
      return new LiveDevice(setting, scenario, casePrefix, Guard.ofPrivate(existing), () -> {});
    }
    Guard guard =
        Guard.ofShared(new Ownership(casePrefix), existing, setting.standIns()::mayBeTarget);
    return new LiveDevice(setting, scenario, casePrefix, guard, () -> sweep(existing.file()));
  }

  private void sweep(UABinaryFileDataType before) {
    server.file().sent().stop();
    PubSubConfiguration2DataType after;
    try {
      after = sweeper.sweep().body();
    } catch (CannotRunException e) {
      if (server.sessions().loss().isEmpty()) {
        stop("cannot clean up after " + running + ": " + e.getMessage());
      }
      return;
    }
    Ownership ownership = setting.ofRun();
    if (!new ExistingConfiguration(before.withBody(ownership.foreign(before.body())))
        .isUnchangedIn(ownership.foreign(after))) {
      stop(
          "the server or another client changed other elements during "
              + running
              + "; "
              + keep(before));
    }
  }

  private static String keep(UABinaryFileDataType before) {
    try {
      Path copy = Files.createTempFile("pubsub-rules-", ".uabinary");
      Files.write(copy, PubSubFiles.encode(before));
      return "the configuration from before is in " + copy;
    } catch (IOException e) {
      return "the configuration from before could not be saved: " + e;
    }
  }
}
