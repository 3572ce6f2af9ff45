package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.milo.PubSubModel;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** Consent, users, certificates and Ctrl-C. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AccessTest {
  @TempDir static Path folder;
  private static MiloServer milo;
  private static Path certificate;
  private static Path keys;
  private static Path password;

  @BeforeAll
  static void start() throws Exception {
    milo = new MiloServer();
    certificate = Files.write(folder.resolve("server.der"), MiloServer.CERTIFICATE.getEncoded());
    password =
        Files.writeString(folder.resolve("password"), "\uFEFF" + MiloServer.PASSWORD + "\r\n");
    keys = folder.resolve("keys");
    // An operator's first steps: the server refuses the client, and then trusts its certificate.
    Path client = keys.resolve("client.der");
    secure().assertCannotRun("cannot open a Session", "have the server trust " + client);
    milo.trustedClients.add(CertificateUtil.decodeCertificate(Files.readAllBytes(client)));
  }

  @AfterAll
  static void stop() {
    milo.close();
  }

  private static Run secure(Object... options) {
    return Reports.test(
        milo.url,
        Stream.concat(
                Stream.of(
                    "--rule", "PUB-10", "--server-certificate", certificate, "--client-keys", keys),
                Stream.of(options))
            .toArray());
  }

  private static boolean isEncryptedUser(Session session) {
    return session.getEndpoint().getSecurityMode() == MessageSecurityMode.SignAndEncrypt
        && "ada".equals(session.getClientUserId());
  }

  @Test
  void aTrustedServerIsTestedWithSignAndEncrypt() {
    try (PubSubModel unused =
        milo.install(MiloServer.inUse().withMayConfigure(AccessTest::isEncryptedUser))) {
      Run run = secure("--user", "ada", "--password-file", password);
      Reports.assertAllAgree(run);
      assertThat(run.toString()).doesNotContain(MiloServer.PASSWORD);
    }
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void onlyItsOwnerReadsTheClientsKey() throws IOException {
    assertThat(Files.getPosixFilePermissions(keys.resolve("client-key.der")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void aWrongPasswordIsNamedButNotShown() throws IOException {
    Run run =
        secure(
            "--user", "ada", "--password-file", Files.writeString(folder.resolve("bad"), "guess"));
    run.assertCannotRun("check --user and the password");
    assertThat(run.toString()).doesNotContain("guess");
  }

  @Test
  void thePasswordGoesNeitherInClearNorToAnUntrustedServer() throws Exception {
    int before = milo.passwordsSeen.get();
    Path other = Files.write(folder.resolve("other.der"), MiloServer.newCertificate().getEncoded());
    for (String mode : List.of("None", "Sign")) {
      secure("--user", "ada", "--password-file", password, "--security-mode", mode)
          .assertCannotRun("the password would travel in clear");
    }
    for (List<Object> trust :
        List.<List<Object>>of(
            List.of("--server-certificate", other),
            List.of("--security-policy", "Basic256Sha256"))) {
      Reports.test(
              milo.url,
              trust.get(0),
              trust.get(1),
              "--client-keys",
              keys,
              "--user",
              "ada",
              "--password-file",
              password)
          .assertCannotRun("not trusted", "CN=Plant", "SHA-256", "--server-certificate");
    }
    assertThat(milo.passwordsSeen).hasValue(before);
  }

  @Test
  void aPasswordAmongTheArgumentsIsRefusedAndNotRepeated() {
    for (Run run :
        List.of(
            Reports.test(milo.url, "--user", "ada", "--password", "hunter2"),
            Reports.test(milo.url, "--user", "ada", "--password=hunter2"),
            Reports.test(milo.url, "--user", "ada", "--password-file", "hunter2"),
            Reports.test(milo.url.replace("//", "//ada:hunter2@")))) {
      run.assertCannotRun("password");
      assertThat(run.toString()).doesNotContain("hunter2");
    }
  }

  @Test
  void faultyOptionsGetOneLine() throws IOException {
    Reports.test("127.0.0.1:1").assertCannotRun("is no endpoint");
    Reports.test(milo.url, "--rule", "PUB-99").assertCannotRun("no case is about \"PUB-99\"");
    Reports.test(milo.url, "--timeout", 0).assertCannotRun("--timeout");
    Reports.test(milo.url, "--junit", folder.resolve("no/report.xml"))
        .assertCannotRun("cannot be written");
    Reports.test(milo.url, "--junit", folder).assertCannotRun("cannot be written");
    Reports.test(milo.url, "--cases", password).assertCannotRun("not JSON");
    Reports.test(milo.url, "--variable", "i=2253").assertCannotRun("is no Variable");
    Reports.test(milo.url, "--variable", "Pump").assertCannotRun("is no Variable");
    Reports.test(milo.url, "--server-certificate", password).assertCannotRun("as a certificate");
    Reports.test(milo.url, "--password-file", password).assertCannotRun("give --user");
    secure("--security-policy", "None", "--security-mode", "Sign")
        .assertCannotRun("does not go with");
    secure("--security-policy", "Aes256_Sha256_RsaPss").assertCannotRun("Basic256Sha256 Sign");
    Run.of("test", "--user", "ada").assertCannotRun("give an ENDPOINT");
    try (ServerSocket mute = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Reports.test("opc.tcp://127.0.0.1:" + mute.getLocalPort(), "--timeout", 1)
          .assertCannotRun("cannot reach", "no answer within 1000 ms");
    }
  }

  /** Gives one answer, and notes what it was shown. */
  private record Person(String answer, StringWriter screen) implements Terminal {
    @Override
    public String ask(String question) {
      screen.append(question).append('\n');
      return answer;
    }

    @Override
    public String askSecret(String question) {
      return MiloServer.PASSWORD;
    }

    @Override
    public void showProgress(String line) {
      screen.append(line).append('\n');
    }
  }

  private static int testAt(Optional<Terminal> terminal, StringWriter screen) {
    CommandLine commandLine = Main.commandLine();
    commandLine.getSubcommands().get("test").<TestCommand>getCommand().terminal = terminal;
    return commandLine
        .setOut(new PrintWriter(screen))
        .setErr(new PrintWriter(screen))
        .execute(
            "test",
            milo.url,
            "--rule=PUB-10",
            "--user=ada",
            "--server-certificate=" + certificate,
            "--client-keys=" + keys);
  }

  @Test
  void nothingChangesWithoutAYes() {
    AtomicInteger changes = new AtomicInteger();
    try (PubSubModel unused =
        milo.install(MiloServer.inUse().withHook((next, outcome) -> changes.incrementAndGet()))) {
      StringWriter screen = new StringWriter();
      assertThat(testAt(Optional.empty(), screen)).isEqualTo(2);
      assertThat(screen.toString()).hasLineCount(1).contains("no terminal", "--yes");
      for (String answer : List.of("", "yesterday")) {
        assertThat(testAt(Optional.of(new Person(answer, screen)), screen)).isEqualTo(2);
      }
      assertThat(changes).hasValue(0);

      screen = new StringWriter();
      assertThat(testAt(Optional.of(new Person(" Y", screen)), screen)).isZero();
      assertThat(screen.toString())
          .containsSubsequence(
              "The test creates", "start with psr-", "Go on?", "1/", "PASS PUB-10");
      assertThat(changes).hasPositiveValue();
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void ctrlCRemovesWhatTheCaseCreated() throws Exception {
    CountDownLatch created = new CountDownLatch(1);
    CountDownLatch interrupted = new CountDownLatch(1);
    try (PubSubModel model =
            milo.install(
                MiloServer.inUse()
                    .withHook(
                        (next, outcome) -> {
                          created.countDown();
                          interrupted.await();
                        }));
        ChildProcess test =
            ChildProcess.commandLine(
                Map.of("PUBSUB_RULES_PASSWORD", MiloServer.PASSWORD),
                "test",
                milo.url,
                "--yes",
                "--rule=UPD",
                "--timeout=60",
                "--user=ada",
                "--server-certificate=" + certificate,
                "--client-keys=" + keys)) {
      try {
        test.await("Their names start with");
        created.await();
        assertThat(
                new ProcessBuilder("sh", "-c", "kill -INT " + test.process.pid()).start().waitFor())
            .isZero();
        test.await("Stopping");
      } finally {
        interrupted.countDown();
      }

      assertThat(test.remainingLines())
          .contains("The run stopped early: interrupted")
          .anyMatch(line -> line.startsWith("  1 of "))
          .noneMatch(line -> line.startsWith("FAIL"));
      assertThat(test.process.waitFor()).isEqualTo(130);
      Plant.assertUntouched(model.state().configuration());
      assertThat(model.openHandles()).isZero();
    }
  }
}
