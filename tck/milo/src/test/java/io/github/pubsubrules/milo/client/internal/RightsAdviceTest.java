package io.github.pubsubrules.milo.client.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.milo.client.ClientOptions;
import io.github.pubsubrules.ua.StatusCode;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;
import org.junit.jupiter.api.Test;

class RightsAdviceTest {
  private static final StatusCode DENIED = StatusCode.BAD_USER_ACCESS_DENIED;
  private static final StatusCode TOO_LITTLE_SECURITY = StatusCode.of(0x80E6_0000L);
  private static final EndpointDescription OPEN =
      endpoint(MessageSecurityMode.None, UserTokenType.Anonymous);
  private static final EndpointDescription SIGNED =
      endpoint(MessageSecurityMode.Sign, UserTokenType.UserName);

  private static EndpointDescription endpoint(MessageSecurityMode mode, UserTokenType login) {
    UserTokenPolicy[] logins = {new UserTokenPolicy("login", login, null, null, null)};
    return new EndpointDescription(null, null, null, mode, null, logins, null, null);
  }

  @Test
  void aUserIsAdvisedOnlyWhereOneCanHelp() {
    ClientOptions anonymous = ClientOptions.defaults();

    assertThat(new RightsAdvice(List.of(OPEN, SIGNED), anonymous).against(DENIED))
        .startsWith("give a --user");
    assertThat(new RightsAdvice(List.of(OPEN), anonymous).against(DENIED))
        .contains("takes no user names")
        .doesNotContain("--user");
    assertThat(
            new RightsAdvice(List.of(SIGNED), anonymous.withUser("guest", "hunter2"))
                .against(DENIED))
        .contains("\"guest\"")
        .doesNotContain("--user", "hunter2");
  }

  @Test
  void moreSecurityIsAdvisedOnlyWhereTheServerHasIt() {
    assertThat(
            new RightsAdvice(List.of(OPEN, SIGNED), ClientOptions.defaults())
                .against(TOO_LITTLE_SECURITY))
        .isEqualTo("give --security-mode Sign");
    assertThat(
            new RightsAdvice(List.of(OPEN), ClientOptions.defaults()).against(TOO_LITTLE_SECURITY))
        .contains("no endpoint with more security")
        .doesNotContain("--");
  }
}
