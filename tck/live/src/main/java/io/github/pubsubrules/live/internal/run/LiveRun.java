package io.github.pubsubrules.live.internal.run;

import com.google.common.collect.Sets;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.live.internal.guard.ExistingConfiguration;
import io.github.pubsubrules.live.internal.guard.Guard;
import io.github.pubsubrules.live.internal.guard.Ownership;
import io.github.pubsubrules.milo.ConfigurationFiles;
import io.github.pubsubrules.milo.client.internal.Connector;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Runner;
import io.github.pubsubrules.tck.adapter.Adapter;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.Device;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.adapter.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs cases on one server, one after the other, and leaves it as it was. */
public final class LiveRun implements AutoCloseable {
  // Each request has its own time-out. The runner's would leave a case running beside the next.
  private static final Duration NEVER = Duration.ofDays(1);

  private final String prefix =
      "psr-" + HexFormat.of().toHexDigits(new SecureRandom().nextInt()) + "-";
  private final Server server;
  private final LiveDevice.Setting setting;
  private final Sweeper sweeper;
  private final Runner runner = Runner.of(new LiveAdapter()).withTimeout(NEVER);
  private int started;
  private String running = "";
  private volatile @Nullable String stop;

  private LiveRun(Sessions sessions, List<String> variables, Optional<ServerControls> controls)
      throws IOException {
    server = new Server(sessions);
    setting =
        new LiveDevice.Setting(
            server,
            new StandIns(sessions, server.nodes, server.namespaces, variables),
            controls,
            new Ownership(prefix));
    sweeper = new Sweeper(server, setting.ofRun(), prefix);
    if (server.nodes.publishSubscribe().isEmpty()) {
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
   * @param controls the controls, if the server exists for this run alone
   * @throws IOException with the cause and what to do, if nothing can run
   */
  public static LiveRun prepare(
      Connector connector, List<String> variables, Optional<ServerControls> controls)
      throws IOException {
    Sessions sessions = new Sessions(connector);
    try {
      return new LiveRun(sessions, variables, controls);
    } catch (CannotRunException | IOException e) {
      sessions.close();
      throw new IOException(sessions.loss().orElse(e.getMessage()), e);
    }
  }

  /** Returns how the name of everything that the run creates starts. */
  public String prefix() {
    return prefix;
  }

  /** Returns whether the run can create more than published data sets. */
  public boolean canUpdate() {
    return server.offers(Feature.CLOSE_AND_UPDATE);
  }

  /** Returns whether the server has a way to remove what the run creates. */
  public boolean canRemove() {
    return canUpdate() || server.offers(Feature.REMOVE_PUBLISHED_DATA_SET);
  }

  /** Returns what the server was found to lack. */
  public List<String> gaps() {
    return server.gaps();
  }

  /** Runs a case. Once the run has stopped, it is skipped. */
  public CaseResult run(Case testCase) {
    running = testCase.toString();
    int breaks = server.sessions.breaks();
    CaseResult result = runner.run(testCase);
    if (server.sessions.breaks() == breaks) {
      return result;
    }
    server
        .sessions
        .loss()
        .ifPresent(loss -> stop("lost the server during " + running + ": " + loss));
    // A broken connection is the case's doing only if it breaks again.
    return runner.run(testCase);
  }

  /** Lets the running case finish, and skips the others. Any thread may call this. */
  public synchronized void stop(String cause) {
    if (stop == null) {
      stop = cause;
    }
  }

  /** Returns why the run stopped early, if it did. */
  public Optional<String> stopCause() {
    return Optional.ofNullable(stop);
  }

  /** Returns what the run could not remove; nothing if the server cannot tell any more. */
  public Optional<List<String>> leftovers() {
    try {
      return Optional.of(setting.controls().isPresent() ? List.of() : sweeper.leftovers());
    } catch (CannotRunException e) {
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    server.sessions.close();
  }

  private final class LiveAdapter implements Adapter {
    @Override
    public Set<Feature> features() {
      return setting.controls().isEmpty()
          ? server.features()
          : Sets.union(server.features(), Set.of(Feature.CLOCK, Feature.LIMITS, Feature.RIGHTS));
    }

    @Override
    public Device start(Scenario scenario) {
      if (stop != null) {
        throw new CannotRunException("the run had stopped");
      }
      setting.controls().ifPresent(controls -> controls.reset(scenario.limits()));
      server.nodes.forget();
      ExistingConfiguration existing =
          new ExistingConfiguration(
              server.hasFile()
                  ? server.file.read()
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
  }

  private void sweep(UABinaryFileDataType before) {
    PubSubConfiguration2DataType after;
    try {
      after = sweeper.sweep().body();
    } catch (CannotRunException e) {
      if (server.sessions.loss().isEmpty()) {
        stop("cannot clean up after " + running + ": " + e.getMessage());
      }
      return;
    }
    Ownership ownership = setting.ofRun();
    if (!new ExistingConfiguration(before.withBody(ownership.foreign(before.body())))
        .areUnchangedIn(ownership.foreign(after))) {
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
      Files.write(copy, ConfigurationFiles.encode(before));
      return "the configuration from before is in " + copy;
    } catch (IOException e) {
      return "the configuration from before could not be saved: " + e;
    }
  }
}
