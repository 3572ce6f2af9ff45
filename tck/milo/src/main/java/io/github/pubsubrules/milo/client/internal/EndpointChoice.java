package io.github.pubsubrules.milo.client.internal;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import com.google.common.hash.Hashing;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.milo.client.ClientOptions;
import java.io.IOException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.milo.opcua.stack.core.Stack;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;

/** The endpoint and the way of logging in that suit the options, and that are safe to use. */
record EndpointChoice(EndpointDescription endpoint, UserTokenPolicy login) {
  private static final ImmutableList<SecurityPolicy> STRONGEST_FIRST =
      ImmutableList.of(
          SecurityPolicy.Aes256_Sha256_RsaPss,
          SecurityPolicy.Aes128_Sha256_RsaOaep,
          SecurityPolicy.Basic256Sha256,
          SecurityPolicy.None);

  static EndpointChoice among(List<EndpointDescription> offered, ClientOptions options)
      throws IOException {
    List<EndpointDescription> suitable =
        options
            .securityPolicy()
            .<List<SecurityPolicy>>map(List::of)
            .orElse(STRONGEST_FIRST)
            .stream()
            .flatMap(
                policy -> offered.stream().filter(one -> has(one, policy, options.securityMode())))
            .toList();
    if (suitable.isEmpty()) {
      throw new IOException(
          "the server has no endpoint with this security; choose with --security-policy and"
              + " --security-mode among "
              + Text.show(offered.stream().map(EndpointChoice::describe).distinct().toList()));
    }
    boolean anonymous = options.user().isEmpty();
    UserTokenType type = anonymous ? UserTokenType.Anonymous : UserTokenType.UserName;
    List<EndpointChoice> logins = new ArrayList<>();
    for (EndpointDescription endpoint : suitable) {
      Arrays.stream(
              Objects.requireNonNullElse(endpoint.getUserIdentityTokens(), new UserTokenPolicy[0]))
          .filter(login -> login.getTokenType() == type)
          .forEach(login -> logins.add(new EndpointChoice(endpoint, login)));
    }
    if (logins.isEmpty()) {
      throw new IOException(
          anonymous
              ? "the server takes no anonymous clients with this security; give --user"
              : "the server takes no user names with this security; leave out --user, or choose"
                  + " another --security-mode");
    }
    EndpointChoice choice =
        logins.stream()
            .filter(one -> anonymous || one.hidesPassword())
            .findFirst()
            .orElseThrow(
                () ->
                    new IOException(
                        "the password would travel in clear; use --security-mode SignAndEncrypt"));
    if (!anonymous || options.securityMode() != MessageSecurityMode.None) {
      choice.checkTrust(options.trustedServer());
    }
    return choice;
  }

  private static boolean has(
      EndpointDescription endpoint, SecurityPolicy policy, MessageSecurityMode mode) {
    return Stack.TCP_UASC_UABINARY_TRANSPORT_URI.equals(endpoint.getTransportProfileUri())
        && policy.getUri().equals(endpoint.getSecurityPolicyUri())
        && endpoint.getSecurityMode() == mode
        // An endpoint that claims a mode without a policy protects nothing.
        && (policy == SecurityPolicy.None) == (mode == MessageSecurityMode.None);
  }

  private static String describe(EndpointDescription endpoint) {
    String uri = Strings.nullToEmpty(endpoint.getSecurityPolicyUri());
    return uri.substring(uri.indexOf('#') + 1) + " " + endpoint.getSecurityMode().name();
  }

  private boolean hidesPassword() {
    String policy =
        Strings.isNullOrEmpty(login.getSecurityPolicyUri())
            ? endpoint.getSecurityPolicyUri()
            : login.getSecurityPolicyUri();
    return endpoint.getSecurityMode() == MessageSecurityMode.SignAndEncrypt
        || !SecurityPolicy.None.getUri().equals(policy);
  }

  private void checkTrust(Optional<X509Certificate> trusted) throws IOException {
    try {
      X509Certificate shown =
          CertificateUtil.decodeCertificate(endpoint.getServerCertificate().bytesOrEmpty());
      if (!trusted.equals(Optional.of(shown))) {
        throw new IOException(
            "the server's certificate is not trusted ("
                + Text.show(shown.getSubjectX500Principal())
                + ", SHA-256 "
                + Hashing.sha256().hashBytes(shown.getEncoded())
                + "); get it from the server's operator and give it with --server-certificate");
      }
      shown.checkValidity();
    } catch (UaException | CertificateException | IndexOutOfBoundsException e) {
      throw new IOException(
          "the server's certificate is missing, broken or out of date ("
              + Text.show(e)
              + "); give the server a new one",
          e);
    }
  }
}
