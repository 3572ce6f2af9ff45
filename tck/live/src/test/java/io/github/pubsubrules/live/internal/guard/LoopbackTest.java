package io.github.pubsubrules.live.internal.guard;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoopbackTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "opc.udp://127.0.0.1:4840",
        "mqtt://127.9.9.9",
        "opc.udp://[::1]:4840",
        "opc.tcp://LocalHost/path"
      })
  void loopbackByItsSpelling(String url) {
    assertThat(Loopback.isUrl(url)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "127.0.0.1",
        "//127.0.0.1",
        "opc.udp://0.0.0.0:4840",
        "opc.udp://192.0.2.1",
        "opc.udp://[::]",
        "opc.udp://127.0.0.1.example.invalid",
        "opc.udp://localhost.example.invalid",
        "opc.udp://127.0.0.1@example.invalid",
        "opc.udp://example.invalid@127.0.0.1",
        "opc.udp://0127.0.0.1",
        "opc.udp://2130706433",
        "opc.eth://01-00-5E-00-00-01"
      })
  void anythingElseIsNot(String url) {
    assertThat(Loopback.isUrl(url)).isFalse();
  }
}
