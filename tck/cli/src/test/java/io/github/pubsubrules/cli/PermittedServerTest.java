package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.files.FileFormatException;
import io.github.pubsubrules.files.PubSubFiles;
import io.github.pubsubrules.milo.MiloValues;
import io.github.pubsubrules.milo.PubSubModel;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.Verdict;
import io.github.pubsubrules.ua.NodeId;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Servers that differ from ours where the specification permits it. The kit must not blame them.
 */
class PermittedServerTest {
  private static final Duration LATE = Duration.ofMillis(300);

  private MiloServer milo;

  @BeforeEach
  void start() throws Exception {
    milo = new MiloServer();
  }

  @AfterEach
  void stop() {
    milo.close();
  }

  private void give(NodeId method, Interceptor.OnCall quirk) {
    Interceptor.onCall(milo.server, MiloValues.toMilo(method), quirk);
  }

  private static CallMethodResult refusal(long status) {
    return new CallMethodResult(new StatusCode(status), null, null, null);
  }

  private static void assertPasses(Run run, String... rules) {
    assertThat(Reports.rules(run, Verdict.FAIL)).as(String.join("\n", run.out())).isEmpty();
    assertThat(Reports.rules(run, Verdict.PASS)).contains(rules);
    assertThat(run.out()).noneMatch(line -> line.contains("eft on the server"));
    assertThat(run.exitCode()).isZero();
  }

  private static void assertRan(Run verbose, String... caseIds) {
    assertThat(Cases.builtIn()).extracting(Case::id).contains(caseIds);
    assertThat(String.join("\n", verbose.out())).doesNotContain(caseIds);
  }

  @Test
  void oneThatWantsItsNamespaceTableInTheHeader() throws IOException {
    milo.server.getNamespaceTable().add("urn:plant:nodes");
    List<String> table = List.of("urn:plant:server", "urn:plant:nodes");
    // It serves its own file with an empty header.
    ReplacingFile file = new ReplacingFile(milo.server);
    Set<List<String>> headers = ConcurrentHashMap.newKeySet();
    give(
        FileClient.WRITE,
        (session, request, usual) -> {
          List<String> header = headerOf((ByteString) request.getInputArguments()[1].value());
          headers.add(header);
          return header.equals(table) ? usual.get() : refusal(StatusCodes.Bad_TypeMismatch);
        });

    Run run = Reports.test(milo.url, "--rule", "FILE-1", "--verbose");

    assertThat(headers).containsExactly(table);
    assertRan(run, "written-file-is-applied");
    Plant.assertUntouched(file.configuration);
  }

  private static List<String> headerOf(ByteString file) {
    try {
      return PubSubFiles.decode(file.bytesOrEmpty()).namespaces();
    } catch (FileFormatException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void oneThatWantsLocalhostOnTheConnectionAndTheDestinationOnTheGroup() {
    Set<String> refused = ConcurrentHashMap.newKeySet();
    PubSubModel model =
        milo.install(
            MiloServer.inUse()
                .withHook(
                    (next, outcome) -> {
                      for (PubSubConnectionDataType connection : next.connections()) {
                        if (!connection.name().equals("Line") && !isUnicast(connection)) {
                          refused.add(connection.name());
                          throw new UaException(StatusCodes.Bad_InvalidArgument);
                        }
                      }
                    }));

    Run run = Reports.test(milo.url, "--rule", "UPD-3,UPD-12,TGT-2");

    assertThat(refused).isEmpty();
    assertPasses(run, "UPD-3", "UPD-12", "TGT-2");
    Plant.assertUntouched(model.state().configuration());
  }

  @Test
  void oneWithoutTheUdpProfile() {
    milo.install(
        MiloServer.inUse()
            .withTransportProfileUris(Set.of(TransportProfiles.MQTT_JSON))
            .withHook(
                (next, outcome) -> {
                  if (next.connections().size() > 1) {
                    throw new UaException(StatusCodes.Bad_InvalidArgument);
                  }
                }));

    Run run = Reports.test(milo.url, "--rule", "ONE-1", "--verbose");

    Reports.assertAllAgree(run);
    assertThat(run.out())
        .anyMatch(line -> line.endsWith("not list: " + TransportProfiles.UDP_UADP));
  }

  private static boolean isUnicast(PubSubConnectionDataType connection) {
    return NetworkAddresses.url(connection.address()).orElse("").startsWith("opc.udp://localhost")
        && connection.writerGroups().stream()
            .noneMatch(group -> group.transportSettings().member("Address").isNull());
  }

  @Test
  void oneWhoseUpdateIsUncertainWhenAReferenceFails() {
    PubSubModel model = milo.install(MiloServer.inUse());
    AtomicInteger uncertain = new AtomicInteger();
    give(
        FileClient.CLOSE_AND_UPDATE,
        (session, request, usual) -> {
          CallMethodResult result = usual.get();
          if (!hasFailedReference(result)) {
            return result;
          }
          uncertain.incrementAndGet();
          return new CallMethodResult(
              StatusCode.UNCERTAIN, null, null, result.getOutputArguments());
        });

    Run run = Reports.test(milo.url, "--rule", "CALL-5,UPD-3,UPD-15");

    assertThat(uncertain).hasPositiveValue();
    assertPasses(run, "UPD-3");
    Plant.assertUntouched(model.state().configuration());
  }

  private static boolean hasFailedReference(CallMethodResult update) {
    return update.getStatusCode().isGood()
        && Arrays.stream((StatusCode[]) update.getOutputArguments()[1].value())
            .anyMatch(StatusCode::isBad);
  }

  /** Refuses a method for a while after the end of a Session that has used another one. */
  @CanIgnoreReturnValue
  private AtomicInteger freeLate(
      Duration delay, NodeId taking, Map<NodeId, Interceptor.OnCall> refusals) {
    Set<Session> takers = ConcurrentHashMap.newKeySet();
    AtomicLong freeAt = new AtomicLong(System.nanoTime());
    AtomicInteger refused = new AtomicInteger();
    give(
        taking,
        (session, request, usual) -> {
          if (session.getSessionName().endsWith(" B")) {
            takers.add(session);
          }
          return usual.get();
        });
    refusals.forEach(
        (method, refusal) ->
            give(
                method,
                (session, request, usual) -> {
                  if (takers.retainAll(milo.server.getSessionManager().getAllSessions())) {
                    freeAt.set(System.nanoTime() + delay.toNanos());
                  }
                  if (System.nanoTime() - freeAt.get() >= 0) {
                    return usual.get();
                  }
                  refused.incrementAndGet();
                  return refusal.answer(session, request, usual);
                }));
    return refused;
  }

  private Run runCase(String id, Path folder) throws IOException {
    Case one =
        Cases.builtIn().stream().filter(any -> any.id().equals(id)).findFirst().orElseThrow();
    return Reports.test(
        milo.url, "--cases", Files.writeString(folder.resolve("case.json"), one.toJson()));
  }

  @Test
  void oneThatFreesAHandleLate(@TempDir Path folder) throws IOException {
    milo.install(MiloServer.inUse());
    AtomicInteger refused =
        freeLate(
            LATE,
            FileClient.OPEN,
            Map.of(
                FileClient.OPEN,
                (session, request, usual) -> refusal(StatusCodes.Bad_NotWritable)));

    assertPasses(runCase("handle-ends-with-its-session", folder), "FILE-2");
    assertThat(refused).hasPositiveValue();
  }

  @Test
  void oneThatFreesIdsLate(@TempDir Path folder) throws IOException {
    milo.install(MiloServer.inUse().withConfiguration(PubSubConfiguration2DataType.empty()));
    Variant[] idInUse = {
      new Variant(false),
      new Variant(new StatusCode[] {new StatusCode(StatusCodes.Bad_InvalidArgument)})
    };
    AtomicInteger refused =
        freeLate(
            LATE,
            FileClient.RESERVE_IDS,
            Map.of(
                FileClient.RESERVE_IDS,
                    (session, request, usual) -> refusal(StatusCodes.Bad_ResourceUnavailable),
                FileClient.CLOSE_AND_UPDATE,
                    (session, request, usual) ->
                        new CallMethodResult(StatusCode.GOOD, null, null, idInUse)));

    for (String id :
        List.of("reservation-ends-with-its-session", "id-of-a-closed-session-can-be-used")) {
      assertPasses(runCase(id, folder), "ID-2");
      assertThat(refused.getAndSet(0)).isPositive();
    }
  }

  @Test
  void butIdsThatAreNeverFreedFail(@TempDir Path folder) throws IOException {
    milo.install(MiloServer.inUse().withConfiguration(PubSubConfiguration2DataType.empty()));
    freeLate(
        Duration.ofDays(1),
        FileClient.RESERVE_IDS,
        Map.of(
            FileClient.RESERVE_IDS,
            (session, request, usual) -> refusal(StatusCodes.Bad_ResourceUnavailable)));

    assertThat(Reports.rules(runCase("reservation-ends-with-its-session", folder), Verdict.FAIL))
        .containsExactly("ID-2");
  }
}
