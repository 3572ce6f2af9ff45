package io.github.pubsubrules.milo.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.junit.jupiter.api.Test;

class ClientOptionsTest {
  private static final ClientOptions DEFAULTS = ClientOptions.defaults();

  @Test
  void whatOnlySecurityNeedsSwitchesItOn() {
    ClientOptions withKeys = DEFAULTS.withClientKeys(Path.of("keys"));

    assertThat(DEFAULTS.securityMode()).isEqualTo(MessageSecurityMode.None);
    assertThat(withKeys.securityMode()).isEqualTo(MessageSecurityMode.SignAndEncrypt);
    assertThat(withKeys.withSecurityPolicy(SecurityPolicy.None).securityMode())
        .isEqualTo(MessageSecurityMode.None);
    assertThat(withKeys.withSecurityMode(MessageSecurityMode.Sign).securityMode())
        .isEqualTo(MessageSecurityMode.Sign);
  }

  @Test
  void aTimeOutThatCannotBeKeptIsRefused() {
    for (Duration timeout :
        List.of(Duration.ofNanos(1), Duration.ofSeconds(-1), Duration.ofSeconds(Long.MAX_VALUE))) {
      assertThatThrownBy(() -> DEFAULTS.withTimeout(timeout))
          .isInstanceOf(IllegalArgumentException.class);
    }
  }
}
