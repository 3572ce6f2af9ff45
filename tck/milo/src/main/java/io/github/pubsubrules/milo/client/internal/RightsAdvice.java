package io.github.pubsubrules.milo.client.internal;

import static io.github.pubsubrules.internal.Text.quote;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.milo.client.ClientOptions;
import io.github.pubsubrules.ua.StatusCode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;

/** Says what would help against a refusal for rights, given what the server's endpoints offer. */
public final class RightsAdvice {
  private final List<EndpointDescription> offered;
  private final ClientOptions options;

  RightsAdvice(List<EndpointDescription> offered, ClientOptions options) {
    this.offered = ImmutableList.copyOf(offered);
    this.options = options;
  }

  /** Returns the advice for Bad_UserAccessDenied or Bad_SecurityModeInsufficient. */
  public String against(StatusCode refusal) {
    return refusal.equals(StatusCode.BAD_USER_ACCESS_DENIED) ? onUser() : onSecurity();
  }

  private String onUser() {
    if (options.user().isPresent()) {
      return "let the user " + quote(options.user().get()) + " configure PubSub on the server";
    }
    return offered.stream().anyMatch(RightsAdvice::takesUserNames)
        ? "give a --user who may configure PubSub"
        : "the server takes no user names, so let anonymous clients configure PubSub there";
  }

  private String onSecurity() {
    return offered.stream()
        .map(EndpointDescription::getSecurityMode)
        .filter(mode -> mode.getValue() > options.securityMode().getValue())
        .max(Comparator.comparing(MessageSecurityMode::getValue))
        .map(mode -> "give --security-mode " + mode.name())
        .orElse(
            "the server has no endpoint with more security, so give it one or have it ask for less");
  }

  private static boolean takesUserNames(EndpointDescription endpoint) {
    return Arrays.stream(
            Objects.requireNonNullElse(endpoint.getUserIdentityTokens(), new UserTokenPolicy[0]))
        .anyMatch(login -> login.getTokenType() == UserTokenType.UserName);
  }
}
