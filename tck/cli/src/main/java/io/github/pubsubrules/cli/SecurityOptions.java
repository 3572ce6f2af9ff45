package io.github.pubsubrules.cli;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import io.github.pubsubrules.milo.client.ClientOptions;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code test} that say how to connect and as whom. */
final class SecurityOptions {
  private static final String PASSWORD_VARIABLE = "PUBSUB_RULES_PASSWORD";
  private static final String PASSWORD_SOURCES =
      "set " + PASSWORD_VARIABLE + ", give --password-file, or type it at a terminal";

  enum Mode {
    None,
    Sign,
    SignAndEncrypt
  }

  @Option(
      names = "--user",
      paramLabel = "NAME",
      description = "The user. For the password, " + PASSWORD_SOURCES + ".")
  private @Nullable String user;

  @Option(
      names = "--password-file",
      paramLabel = "FILE",
      description = "A file whose first line is the password.")
  private @Nullable Path passwordFile;

  // As an unknown option, it would be repeated in the message along with the password.
  @Option(names = "--password", arity = "0..*", hidden = true)
  private @Nullable List<String> plainPassword;

  @Option(
      names = "--security-policy",
      paramLabel = "POLICY",
      description =
          "${COMPLETION-CANDIDATES}. Default: the strongest that the server has of"
              + " Aes256_Sha256_RsaPss, Aes128_Sha256_RsaOaep and Basic256Sha256.")
  private @Nullable SecurityPolicy policy;

  @Option(
      names = "--security-mode",
      paramLabel = "MODE",
      description =
          "${COMPLETION-CANDIDATES}. Default: SignAndEncrypt with --security-policy,"
              + " --server-certificate or --client-keys, else None.")
  private @Nullable Mode mode;

  @Option(
      names = "--server-certificate",
      paramLabel = "FILE",
      description = "The server's own certificate in DER or PEM. No other is trusted.")
  private @Nullable Path serverCertificate;

  @Option(
      names = "--client-keys",
      paramLabel = "FOLDER",
      description =
          "Where the client keeps its certificate, client.der, for the server to trust. It is made"
              + " on first use. Default: a new one for each run.")
  private @Nullable Path clientFolder;

  boolean areGiven() {
    return Stream.of(
            user, passwordFile, plainPassword, policy, mode, serverCertificate, clientFolder)
        .anyMatch(Objects::nonNull);
  }

  ClientOptions resolve(Optional<Terminal> terminal) {
    if (plainPassword != null) {
      throw new CommandFailure("others can see a password in an argument; " + PASSWORD_SOURCES);
    }
    if (user == null && passwordFile != null) {
      throw new CommandFailure("there is a password but no user; give --user");
    }
    ClientOptions options = ClientOptions.defaults();
    if (mode != null) {
      options = options.withSecurityMode(MessageSecurityMode.valueOf(mode.name()));
    }
    if (policy != null) {
      options = options.withSecurityPolicy(policy);
    }
    if (serverCertificate != null) {
      options = options.withTrustedServer(readCertificate(serverCertificate));
    }
    if (clientFolder != null) {
      options = options.withClientKeys(clientFolder);
    }
    return user == null ? options : options.withUser(user, password(terminal));
  }

  private String password(Optional<Terminal> terminal) {
    if (passwordFile == null) {
      return Optional.ofNullable(System.getenv(PASSWORD_VARIABLE))
          .or(() -> terminal.map(person -> person.askSecret("Password: ")))
          .map(password -> LocaleCheck.whole(password, "the password"))
          .orElseThrow(() -> new CommandFailure("--user needs a password; " + PASSWORD_SOURCES));
    }
    try (BufferedReader lines = Files.newBufferedReader(passwordFile)) {
      // Some editors put a byte order mark first.
      return CharMatcher.is('\uFEFF').trimLeadingFrom(Strings.nullToEmpty(lines.readLine()));
    } catch (IOException e) {
      // The path is not shown: it may be the password, given by mistake.
      throw new CommandFailure("the --password-file cannot be read; name a text file in UTF-8", e);
    }
  }

  private static X509Certificate readCertificate(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return (X509Certificate) CertificateFactory.getInstance("X.509").generateCertificate(in);
    } catch (IOException | CertificateException e) {
      throw new CommandFailure(
          file + ": it cannot be read as a certificate; name a file in DER or PEM", e);
    }
  }
}
