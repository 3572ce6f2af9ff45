package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.milo.MiloValues;
import io.github.pubsubrules.milo.PubSubModel;
import io.github.pubsubrules.milo.PubSubOptions;
import io.github.pubsubrules.tck.Verdict;
import io.github.pubsubrules.ua.StatusCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.milo.opcua.sdk.server.SessionManager;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code test} makes of servers that lack things, hang, vanish or damage themselves. */
class FaultyServerTest {
  private static final String ADD_SET =
      "{'call': 'addPublishedDataItems', 'entries': [{'alias': 'A', 'publishedVariable':"
          + " 'ns=2;s=Counter'}], 'expect': {'status': 'Good'}}";

  private static MiloServer milo;
  @TempDir Path folder;

  @BeforeAll
  static void start() throws Exception {
    milo = new MiloServer();
  }

  @AfterAll
  static void stop() {
    milo.close();
  }

  @Test
  void aServerWithoutPubSubIsNoPass() {
    Reports.test(milo.url).assertCannotRun("nothing can run", "Bad_NotImplemented");
  }

  @Test
  void aUserWhoMayNotConfigureFailsNoRule() {
    try (PubSubModel unused = milo.install(PubSubOptions.defaults())) {
      Run run = Reports.test(milo.url, "--rule", "PUB-1");
      Reports.assertStopped(run, "no case could run", "--user");
      assertThat(Reports.rules(run, Verdict.SKIPPED)).containsExactly("PUB-1");
    }
  }

  @Test
  void variablesOfNamespaceZeroStandIn() {
    try (PubSubModel model = milo.install(MiloServer.inUse())) {
      Run run = Reports.test(milo.url, "--rule", "PUB-9,META-2,TGT-2,TGT-8", "--verbose");
      Reports.assertAllAgree(run);
      assertThat(Reports.rules(run, Verdict.PASS)).hasSize(4);
      assertThat(run.out()).anyMatch(line -> line.contains("needs a Variable like ns=2;s=Axes"));
      Plant.assertUntouched(model.state().configuration());
    }
  }

  @Test
  void aTimeOutFailsItsCaseAndTheLateElementIsRemoved() throws IOException {
    AtomicBoolean first = new AtomicBoolean(true);
    // The hook goes on once the client has given up and come back in a new Session.
    PubSubOptions hanging =
        MiloServer.inUse()
            .withHook(
                (next, outcome) -> {
                  Set<Object> before = Set.copyOf(milo.server.getSessionManager().getAllSessions());
                  while (first.get()
                      && before.containsAll(milo.server.getSessionManager().getAllSessions())) {
                    Thread.sleep(10);
                  }
                  first.set(false);
                });
    try (PubSubModel model = milo.install(hanging)) {
      Run run =
          Reports.test(
              milo.url, "--timeout", 3, "--cases", Reports.caseFile(folder, ADD_SET, ADD_SET));
      assertThat(run.out())
          .anyMatch(line -> line.startsWith("FAIL UPD-5 (1 failed, 1 passed)"))
          .anyMatch(line -> line.contains("no answer within 3000 ms"));
      assertThat(run.exitCode()).isEqualTo(1);
      Plant.assertUntouched(model.state().configuration());
    }
  }

  @Test
  void aCaseWhoseSessionBreaksRunsAgain() {
    AtomicInteger changes = new AtomicInteger();
    SessionManager sessions = milo.server.getSessionManager();
    PubSubOptions breaking =
        MiloServer.inUse()
            .withHook(
                (next, outcome) -> {
                  if (changes.incrementAndGet() == 2) {
                    sessions
                        .getAllSessions()
                        .forEach(one -> sessions.killSession(one.getSessionId(), true));
                  }
                });
    try (PubSubModel model = milo.install(breaking)) {
      Run run = Reports.test(milo.url, "--rule", "PUB-1");
      Reports.assertAllAgree(run);
      assertThat(run.out()).noneMatch(line -> line.contains("skipped"));
      Plant.assertUntouched(model.state().configuration());
    }
  }

  @Test
  void anInternalErrorIsAFaultOnlyOnceTheMethodHasWorked() throws IOException {
    AtomicInteger additions = new AtomicInteger();
    PubSubOptions failing =
        MiloServer.inUse()
            .withHook(
                (next, outcome) -> {
                  if (next.publishedDataSets().size() > 1 && additions.incrementAndGet() != 2) {
                    throw new UaException(StatusCodes.Bad_InternalError);
                  }
                });
    try (PubSubModel unused = milo.install(failing)) {
      Run run =
          Reports.test(milo.url, "--cases", Reports.caseFile(folder, ADD_SET, ADD_SET, ADD_SET));
      assertThat(run.out())
          .anyMatch(line -> line.startsWith("FAIL UPD-5 (1 failed, 1 passed, 1 skipped)"));
    }
  }

  @Test
  void whatTheServerWillNotRemoveIsListed() throws IOException {
    PubSubOptions hoarding =
        MiloServer.inUse()
            .withHook(
                (next, outcome) -> {
                  if (next.publishedDataSets().size() == 1) {
                    throw new UaException(StatusCodes.Bad_InvalidState);
                  }
                });
    try (PubSubModel model = milo.install(hoarding)) {
      Run run = Reports.test(milo.url, "--cases", Reports.caseFile(folder, ADD_SET));
      assertThat(run.out())
          .endsWith(
              "Left on the server, which did not remove them:",
              "  published data set "
                  + model.state().configuration().publishedDataSets().get(1).name());
    }
  }

  @Test
  void aLostServerStopsTheRunAndFailsNoRule() throws Exception {
    try (MiloServer vanishing = new MiloServer()) {
      AtomicInteger changes = new AtomicInteger();
      vanishing.install(
          MiloServer.inUse()
              .withHook(
                  (next, outcome) -> {
                    if (changes.incrementAndGet() == 5) {
                      var unused = CompletableFuture.runAsync(vanishing::close);
                      Thread.sleep(1000);
                    }
                  }));
      Run run = Reports.test(vanishing.url, "--timeout", 3, "--rule", "PUB");

      Reports.assertStopped(run, "lost the server during PUB-1 ");
      assertThat(Reports.rules(run, Verdict.FAIL)).isEmpty();
      assertThat(Reports.rules(run, Verdict.PASS)).containsExactly("PUB-1");
      assertThat(run.out()).anyMatch(line -> line.endsWith("may be left on the server."));
    }
  }

  @Test
  void aServerThatReplacesEverythingKeepsWhatItHad() throws Exception {
    try (MiloServer bare = new MiloServer()) {
      ReplacingFile file = new ReplacingFile(bare.server);
      Run run = Reports.test(bare.url, "--rule", "FILE,REF-1,UPD-3,UPD-12");
      assertThat(run.err()).isEmpty();
      assertThat(Reports.rules(run, Verdict.FAIL)).contains("UPD-3", "FILE-3");
      Plant.assertUntouched(file.configuration);

      // It has no AddPublishedDataItems, so the data set gets there through the file.
      assertThat(Reports.test(bare.url, "--rule", "PUB-1").err().get(0))
          .contains("no node to call AddVariables on");

      file.result = MiloValues.toMilo(StatusCode.BAD_NOT_WRITABLE);
      Reports.assertStopped(Reports.test(bare.url, "--rule", "TGT-2"), "refuses a stand-in");
      file.result = MiloValues.toMilo(StatusCode.GOOD);

      file.damage = written -> written.withSecurityGroups(List.of());
      Run damaging = Reports.test(bare.url, "--rule", "UPD-3");
      Reports.assertStopped(damaging, "changed other elements during UPD-3");
      Path copy = Path.of(damaging.err().get(0).replaceAll(".* is in ", ""));
      Plant.assertUntouched(ConfigurationFileArgument.read(copy).body());
      Files.delete(copy);
    }
  }
}
