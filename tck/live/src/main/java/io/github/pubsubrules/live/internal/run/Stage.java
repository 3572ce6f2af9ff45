package io.github.pubsubrules.live.internal.run;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.live.internal.adapt.AdaptedDevice;
import io.github.pubsubrules.live.internal.guard.ExistingConfiguration;
import io.github.pubsubrules.live.internal.guard.Guard;
import io.github.pubsubrules.live.internal.guard.Ownership;
import io.github.pubsubrules.live.internal.observed.ServerFindings;
import io.github.pubsubrules.live.internal.server.Server;
import io.github.pubsubrules.live.internal.variables.CaseVariables;
import io.github.pubsubrules.tck.Verdict;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.Device;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.tck.adapter.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Gives each attempt at a case its guarded device, and leaves the server as it was afterwards. */
final class Stage {
  private static final ImmutableSet<Feature> OF_OWN_SERVER =
      Sets.immutableEnumSet(
          Feature.CLOCK,
          Feature.LIMITS,
          Feature.RIGHTS,
          Feature.START_AND_STOP,
          Feature.HOST_EVENTS,
          Feature.TRANSITIONS);

  private final LiveDevice.Setting setting;
  private final Server server;
  private final ServerFindings findings;
  private final Sweeper sweeper;
  private final OthersNodes othersNodes;
  private final AtomicReference<@Nullable String> stopCause = new AtomicReference<>();
  private int started;
  private String running = "";

  Stage(LiveDevice.Setting setting) {
    this.setting = setting;
    this.server = setting.server();
    this.findings = setting.findings();
    sweeper = new Sweeper(server, setting.ofRun());
    othersNodes = new OthersNodes(server, setting.ofRun());
  }

  Set<Feature> features() {
    return setting.controls().isEmpty()
        ? server.features()
        : Sets.union(server.features(), OF_OWN_SERVER);
  }

  void announce(String what) {
    running = what;
    server.sessions().crashes().during(what);
  }

  /**
   * Starts a device.
   *
   * @param hasTargets whether the case may name its Variables as a reader's targets
   */
  Device start(Scenario scenario, boolean hasTargets, Attempt attempt) {
    if (stopCause().isPresent()) {
      throw new CannotRunException("the run had stopped");
    }
    if (setting.controls().isPresent()) {
      setting.controls().get().reset(scenario.limits());
      server.reservedIds().cancel();
      server.file().handles().cancel();
    }
    int crashes = server.sessions().crashes().count();
    server.nodes().forget();
    ExistingConfiguration existing =
        new ExistingConfiguration(
            server.hasFile() ? server.file().read() : othersNodes.asLastRead());
    if (scenario.alone() && !existing.hasNoElements()) {
      throw new CannotRunException("needs a server without other elements");
    }
    String prefix = setting.ofRun().name(++started + "-");
    CaseVariables variables =
        new CaseVariables(setting.standIns(), scenario.addressSpace(), hasTargets);
    attempt.variables = variables;
    boolean shared = setting.controls().isEmpty();
    Guard guard =
        shared
            ? Guard.ofShared(new Ownership(prefix), existing, setting.standIns()::mayBeTarget)
            : Guard.ofPrivate(existing);
    Runnable sweep = shared ? () -> sweep(existing.file(), crashes) : () -> {};
    return AdaptedDevice.of(
        new LiveDevice(setting, scenario, prefix, guard, variables, attempt, sweep),
        attempt.supplements,
        attempt.lost,
        variables::rankOfScalars);
  }

  private void sweep(UABinaryFileDataType before, int crashesBefore) {
    server.file().sent().stop();
    int crashes = server.sessions().crashes().count();
    if (crashes > crashesBefore) {
      server.nodes().forgetAll();
    }
    PubSubConfiguration2DataType after;
    try {
      after =
          sweeper
              .sweep()
              .orElseGet(crashes > crashesBefore ? othersNodes::read : othersNodes::afterACase)
              .body();
    } catch (CannotRunException e) {
      if (server.sessions().loss().isEmpty() && server.sessions().crashes().count() == crashes) {
        stop("cannot clean up after " + running + ": " + e.getMessage());
      }
      return;
    }
    checkUnchanged(before, after, server.sessions().crashes().count() > crashesBefore);
  }

  private void checkUnchanged(
      UABinaryFileDataType before, PubSubConfiguration2DataType after, boolean hasCrashed) {
    Ownership ownership = setting.ofRun();
    if (new ExistingConfiguration(before.withBody(ownership.foreign(before.body())))
        .isUnchangedIn(ownership.foreign(after))) {
      return;
    }
    if (!hasCrashed) {
      stop(
          "the server or another client changed other elements "
              + (server.hasFile() ? "during " : "during or before ")
              + running
              + "; "
              + keep(before));
    } else {
      findings.add(
          "restarts with other elements",
          Verdict.FAIL,
          "9.1.2",
          "After a crash the server started with another configuration than it had.",
          List.of("during: " + running, keep(before)));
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

  /** Stops the run if the server is gone for good. */
  void checkServerIsThere() {
    server
        .sessions()
        .loss()
        .ifPresent(loss -> stop("lost the server during " + running + ": " + loss));
  }

  void stop(String cause) {
    stopCause.compareAndSet(null, cause);
  }

  Optional<String> stopCause() {
    return Optional.ofNullable(stopCause.get());
  }

  Optional<List<String>> leftovers() {
    try {
      List<String> left = setting.controls().isPresent() ? List.of() : sweeper.leftovers();
      if (othersNodes.wereRead()) {
        checkUnchanged(othersNodes.asLastRead(), othersNodes.read().body(), false);
      }
      return Optional.of(left);
    } catch (CannotRunException e) {
      return Optional.empty();
    }
  }
}
