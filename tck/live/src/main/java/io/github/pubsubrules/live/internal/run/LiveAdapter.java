package io.github.pubsubrules.live.internal.run;

import com.google.common.collect.Lists;
import io.github.pubsubrules.live.internal.guard.Ownership;
import io.github.pubsubrules.live.internal.observed.ServerFacts;
import io.github.pubsubrules.live.internal.observed.ServerFinding;
import io.github.pubsubrules.live.internal.observed.ServerFindings;
import io.github.pubsubrules.live.internal.server.Crashes;
import io.github.pubsubrules.live.internal.server.Server;
import io.github.pubsubrules.live.internal.server.ServerControls;
import io.github.pubsubrules.live.internal.server.Sessions;
import io.github.pubsubrules.live.internal.server.SetUpMethods;
import io.github.pubsubrules.live.internal.variables.StandIns;
import io.github.pubsubrules.milo.client.internal.Connector;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Verdict;
import io.github.pubsubrules.tck.adapter.CannotRunException;
import io.github.pubsubrules.tck.adapter.Feature;
import io.github.pubsubrules.ua.ByteString;
import java.io.IOException;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** Runs cases on one server, one after the other, and leaves it as it was. */
public final class LiveAdapter implements AutoCloseable {
  private final String prefix =
      "psr-" + HexFormat.of().toHexDigits(new SecureRandom().nextInt()) + "-";
  private final Server server;
  private final ServerFindings findings;
  private final Stage stage;
  private final Trials trials;
  private final Controls controls;
  private List<ByteString> sentFiles = List.of();

  private LiveAdapter(
      Sessions sessions,
      ServerFindings findings,
      List<String> variables,
      Optional<ServerControls> ownServer)
      throws IOException {
    this.findings = findings;
    server = new Server(sessions, findings);
    StandIns standIns = new StandIns(server, variables);
    stage =
        new Stage(
            new LiveDevice.Setting(server, standIns, ownServer, new Ownership(prefix), findings));
    trials = new Trials(server, stage, findings);
    controls = new Controls(trials, findings);
    if (server.nodes().root().isEmpty()) {
      throw new IOException("the server has no PublishSubscribe object, so nothing can run");
    }
    if (!server.canChangeAnything()) {
      throw new IOException(
          "the server offers no way to configure PubSub, so nothing can run: "
              + String.join("; ", server.gaps()));
    }
  }

  /**
   * Connects and finds out what the server offers, without changing it.
   *
   * @param variables the NodeIds of further Variables that may stand in, also as targets
   * @param waitForRestart how long a server that has crashed may take to come back
   * @param ownServer present if the server exists for this run alone
   * @throws IOException with the cause and what to do, if nothing can run
   */
  public static LiveAdapter connect(
      Connector connector,
      List<String> variables,
      Duration waitForRestart,
      Optional<ServerControls> ownServer)
      throws IOException {
    ServerFindings findings = new ServerFindings();
    Sessions sessions = new Sessions(connector, waitForRestart, new Crashes(findings));
    try {
      return new LiveAdapter(sessions, findings, variables, ownServer);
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
    String more = "";
    if (canUpdate) {
      more =
          ", subscribed data sets, folders, connections, groups, writers, readers, security groups,"
              + " push targets and configuration properties, and reserves ids";
    } else if (server.offers(Feature.of(SetUpMethods.CREATE_CONNECTION))) {
      more = ", connections and whatever else the server's methods can create";
    }
    List<String> lines = new ArrayList<>(Lists.transform(server.gaps(), gap -> "Note: " + gap));
    lines.add("The test creates published data sets" + more + ".");
    lines.add(
        "Their names start with "
            + prefix
            + ". No connection is enabled, and each address is loopback.");
    lines.add(
        canUpdate || server.offers(Feature.of(SetUpMethods.REMOVE_DATA_SET))
            ? "Each case removes what it created. The elements that are there stay as they are."
            : "The server has no way to remove a data set. All will stay, up to a few for each case.");
    return lines;
  }

  public ServerFacts facts() {
    return server.facts();
  }

  /** Returns the server's traits that were found so far, each once. */
  public List<ServerFinding> findings() {
    return findings.all();
  }

  /** Returns what the last case wrote to the configuration file, without its clean-up. */
  public List<ByteString> sentFiles() {
    return sentFiles;
  }

  /** Runs a case. Once the run has stopped, it is skipped. */
  public CaseResult run(Case testCase) {
    sentFiles = List.of();
    Optional<String> futile = controls.objection(testCase);
    if (futile.isPresent()) {
      return Trials.skip(testCase, futile.get());
    }
    Trials.Trial trial = trials.run(testCase);
    sentFiles = trial.sentFiles();
    return trial.is(Verdict.SKIPPED)
        ? trial.result()
        : controls.objection(trial).map(trial::skipped).orElse(trial).result();
  }

  /** Lets the running case finish, and skips the others. Any thread may call this. */
  public void stop(String cause) {
    stage.stop(cause);
  }

  public Optional<String> stopCause() {
    return stage.stopCause();
  }

  /**
   * Removes what is still there, and returns what stays; nothing if the server cannot tell any
   * more.
   */
  public Optional<List<String>> leftovers() {
    return stage.leftovers();
  }

  @Override
  public void close() {
    server.sessions().close();
  }
}
