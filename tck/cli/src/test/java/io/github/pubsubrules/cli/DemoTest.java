package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DemoTest {
  @Test
  void showsEachMethodOnOneScreen() {
    Run run = Run.of("demo");

    assertThat(run.exitCode()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .hasSizeLessThanOrEqualTo(40)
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
            "Add Writer Plant/Cyclic/Heartbeat",
            "New major version",
            "[Good, Good, Good]",
            "32768");
  }
}
