package io.github.pubsubrules.milo.client.internal;

import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.Optional;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;

/**
 * How to connect and as whom.
 *
 * @param policy nothing for the strongest that the server offers with this mode
 * @param clientFolder where the client's certificate is kept; nothing for one that lasts one run
 */
public record Security(
    MessageSecurityMode mode,
    Optional<SecurityPolicy> policy,
    Optional<X509Certificate> trustedServer,
    Optional<Path> clientFolder,
    Optional<User> user) {
  /** Anonymous, without signing or encryption. */
  public static final Security NONE =
      new Security(
          MessageSecurityMode.None,
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty());

  /** A user name with its password. */
  public record User(String name, String password) {
    @Override
    public String toString() {
      return name;
    }
  }
}
