package io.github.pubsubrules.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** The commands, flags and exit codes of release 0.1.0. Rows may be added, but never changed. */
class ReleasedCommandsTest {
  @TempDir Path folder;

  private static String[] words(String line) {
    return Iterables.toArray(Splitter.on(' ').omitEmptyStrings().split(line), String.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "demo",
        "serve",
        "serve --port 1 --config file",
        "serve --port=1 --config=file",
        "test",
        "test endpoint --yes --verbose --junit file --timeout 5",
        "test --variable a --variable b --cases a --cases b --rule PUB-9,TGT --rule VER",
        "test --user name --password-file file --server-certificate file --client-keys folder",
        "test --security-mode None --security-policy None",
        "test --security-mode Sign --security-policy Basic128Rsa15",
        "test --security-mode SignAndEncrypt --security-policy Basic256",
        "test --security-policy Basic256Sha256",
        "test --security-policy Aes128_Sha256_RsaOaep",
        "test --security-policy Aes256_Sha256_RsaPss",
        "check file",
        "diff old new"
      })
  void isUnderstood(String line) {
    String[] arguments = words(line);

    assertThat(Main.commandLine().parseArgs(arguments).subcommand().commandSpec().name())
        .isEqualTo(arguments[0]);
  }

  @Test
  void defaultsStay() {
    Map<String, CommandLine> commands = Main.commandLine().getSubcommands();

    assertThat(commands.get("serve").getCommandSpec().findOption("--port").defaultValue())
        .isEqualTo("4840");
    assertThat(commands.get("test").getCommandSpec().findOption("--timeout").defaultValue())
        .isEqualTo("10");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | --help
          0 | -h
          0 | --version
          0 | -V
          0 | help
          0 | help test
          0 | serve -h
          0 | demo
          0 | check SOUND
          1 | check UNSOUND
          2 | check MISSING
          0 | diff SOUND SOUND
          1 | diff SOUND OTHER
          2 | diff SOUND MISSING
          0 | test --rule PUB-10
          1 | test --cases FAILING
          2 | test --cases MISSING
          2 | serve --port 0 --config MISSING
          2 | ''
          2 | no-such-command
          2 | demo --no-such-flag
          """)
  void exitsWith(int exitCode, String line) throws IOException {
    Path released = Path.of("src/test/resources/release-0.1.0");
    Map<String, Object> files =
        Map.of(
            "SOUND", released.resolve("every-element.uabinary"),
            "OTHER", released.resolve("sound-1.uabinary"),
            "UNSOUND", released.resolve("unsound-1.uabinary"),
            "MISSING", folder.resolve("missing"),
            "FAILING",
                Reports.caseFile(
                    folder,
                    "{'call': 'openFile', 'mode': 1, 'expect': {'status': 'Bad_NotFound'}}"));

    Run run =
        Run.of(Arrays.stream(words(line)).map(word -> files.getOrDefault(word, word)).toArray());

    assertThat(run.exitCode()).as("%s", run).isEqualTo(exitCode);
    assertThat(run.err()).hasSize(exitCode == 2 ? 1 : 0);
  }
}
