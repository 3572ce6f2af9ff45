package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DemoTest {
  @Test
  void showsTheMethodsAndCommandsOnTwoScreens() {
    Run run = Run.of("demo");

    assertThat(run.exitCode()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .hasSizeLessThanOrEqualTo(60)
        .allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(120));
    assertThat(String.join("\n", run.out()))
        .containsSubsequence(
            "UtcTime that travels as DateTime",
            "ServerState that travels as Int32",
            "BuildInfo that travels as ExtensionObject",
            "String[]",
            "Bad_NodeIdUnknown [NODE-1]",
            "MINOR [VER-4]",
            "Bad_InvalidState [CALL-3]",
            "[Time, Build, Namespaces]",
            "MAJOR [VER-5]",
            "mapped to ns=2;s=Display.Clock",
            "Bad_TypeMismatch [TGT-6]",
            "Modify PubDataset Status",
            "PublishedData[1]: i=2259 -> none",
            "Add Writer Plant/Cyclic/Heartbeat",
            "New major version",
            "[Good, Good, Good]",
            "32768",
            "note  SET-32",
            "BLOCKS FIT-5",
            "Address.Url: \"opc.udp://127.0.0.1:4840\" -> \"opc.udp://127.0.0.1:4850\"");
  }
}
