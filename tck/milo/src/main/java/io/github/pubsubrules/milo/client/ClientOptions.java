package io.github.pubsubrules.milo.client;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Range;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.jspecify.annotations.Nullable;

/**
 * How to connect and as whom, such as {@code
 * ClientOptions.defaults().withTrustedServer(certificate)}.
 *
 * <p>Each option is a flag of the command {@code test}, and error messages call it by that flag.
 */
public final class ClientOptions {
  private static final Duration MAX_TIMEOUT = Duration.ofHours(1);

  private final @Nullable MessageSecurityMode mode;
  private final @Nullable SecurityPolicy policy;
  private final @Nullable X509Certificate trustedServer;
  private final @Nullable Path clientKeys;
  private final @Nullable String user;
  private final String password;
  private final Duration timeout;

  private ClientOptions(
      @Nullable MessageSecurityMode mode,
      @Nullable SecurityPolicy policy,
      @Nullable X509Certificate trustedServer,
      @Nullable Path clientKeys,
      @Nullable String user,
      String password,
      Duration timeout) {
    this.mode = mode;
    this.policy = policy;
    this.trustedServer = trustedServer;
    this.clientKeys = clientKeys;
    this.user = user;
    this.password = password;
    this.timeout = timeout;
  }

  /**
   * Returns the options of an anonymous client without security, which waits 10 seconds for each
   * answer.
   */
  public static ClientOptions defaults() {
    return new ClientOptions(null, null, null, null, null, "", Duration.ofSeconds(10));
  }

  /** Returns a copy with this mode ({@code --security-mode}). */
  public ClientOptions withSecurityMode(MessageSecurityMode mode) {
    checkArgument(mode != MessageSecurityMode.Invalid, "Invalid is no security mode");
    return new ClientOptions(
        requireNonNull(mode), policy, trustedServer, clientKeys, user, password, timeout);
  }

  /**
   * Returns a copy with this policy in the place of the server's strongest ({@code
   * --security-policy}).
   */
  public ClientOptions withSecurityPolicy(SecurityPolicy policy) {
    return new ClientOptions(
        mode, requireNonNull(policy), trustedServer, clientKeys, user, password, timeout);
  }

  /**
   * Returns a copy that trusts exactly this certificate, while it is valid ({@code
   * --server-certificate}).
   */
  public ClientOptions withTrustedServer(X509Certificate certificate) {
    return new ClientOptions(
        mode, policy, requireNonNull(certificate), clientKeys, user, password, timeout);
  }

  /**
   * Returns a copy that keeps the client's certificate in a folder ({@code --client-keys}). The
   * first use makes {@code client.der} there, for the server to trust, and its key.
   */
  public ClientOptions withClientKeys(Path folder) {
    return new ClientOptions(
        mode, policy, trustedServer, requireNonNull(folder), user, password, timeout);
  }

  /**
   * Returns a copy that logs in ({@code --user}). The password goes only encrypted, and only to the
   * trusted server.
   */
  public ClientOptions withUser(String name, String password) {
    return new ClientOptions(
        mode,
        policy,
        trustedServer,
        clientKeys,
        requireNonNull(name),
        requireNonNull(password),
        timeout);
  }

  /**
   * Returns a copy that waits this long for each answer ({@code --timeout}).
   *
   * @throws IllegalArgumentException unless it is from a millisecond to an hour
   */
  public ClientOptions withTimeout(Duration timeout) {
    checkArgument(
        Range.closed(Duration.ofMillis(1), MAX_TIMEOUT).contains(timeout),
        "the time-out must be from a millisecond to an hour, but is %s",
        timeout);
    return new ClientOptions(mode, policy, trustedServer, clientKeys, user, password, timeout);
  }

  /**
   * Returns the mode. Unless it was set, that is SignAndEncrypt with a policy, a trusted server or
   * client keys, and else None.
   */
  public MessageSecurityMode securityMode() {
    if (mode != null) {
      return mode;
    }
    boolean secure =
        policy == null
            ? trustedServer != null || clientKeys != null
            : policy != SecurityPolicy.None;
    return secure ? MessageSecurityMode.SignAndEncrypt : MessageSecurityMode.None;
  }

  /** Returns the policy; nothing for the strongest that the server offers with the mode. */
  public Optional<SecurityPolicy> securityPolicy() {
    return Optional.ofNullable(policy);
  }

  /** Returns the one certificate that is trusted. */
  public Optional<X509Certificate> trustedServer() {
    return Optional.ofNullable(trustedServer);
  }

  /** Returns where the client's certificate is kept; nothing for a new one each time. */
  public Optional<Path> clientKeys() {
    return Optional.ofNullable(clientKeys);
  }

  /** Returns the user's name; nothing for an anonymous client. */
  public Optional<String> user() {
    return Optional.ofNullable(user);
  }

  /** Returns the user's password; empty for an anonymous client. */
  public String password() {
    return password;
  }

  /** Returns how long to wait for each answer. */
  public Duration timeout() {
    return timeout;
  }
}
