package io.github.pubsubrules.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our JSON against node-opcua-json, which is installed in the folder that the property names. */
@EnabledIfSystemProperty(named = "pubsubrules.nodejson", matches = ".+")
class IndependentJsonTest {
  @TempDir Path folder;

  /** Has the other codec read our JSON, and write each of its own forms for us to read. */
  private void exchange(UABinaryFileDataType file, String... results) throws Exception {
    PubSubFiles.write(folder.resolve("file.json"), file);
    PubSubFiles.write(folder.resolve("file.uabinary"), file);
    Process node =
        new ProcessBuilder("node", "--input-type=module", "-", folder.toString())
            .directory(Path.of(System.getProperty("pubsubrules.nodejson")).toFile())
            .redirectInput(Path.of("src/test/node/json.mjs").toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(node.getInputStream().readAllBytes(), UTF_8);

    assertThat(node.waitFor()).as(output).isZero();
    for (String result : results) {
      assertThat(PubSubFiles.read(folder.resolve("file." + result))).as(result).isEqualTo(file);
    }
  }

  @Test
  void aFileOfOurOwn() throws Exception {
    exchange(Samples.file(Samples.group()), "read", "Compact", "Verbose", "DeprecatedReversible");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "open62541-publisher.bin",
        "open62541-subscriber.bin",
        "dotnet-publisher.xml",
        "starterkit-connection.json"
      })
  @EnabledIfSystemProperty(named = "pubsubrules.shared", matches = ".+")
  void anotherToolsFile(String name) throws Exception {
    exchange(
        SampleFilesTest.sample(name).file(), "read", "Compact", "Verbose", "DeprecatedReversible");
  }

  /** It lists one URI twice. We write the second as an index, and the other codec cannot. */
  @Test
  @EnabledIfSystemProperty(named = "pubsubrules.shared", matches = ".+")
  void theFileOfTwinCat() throws Exception {
    exchange(SampleFilesTest.sample("twincat-udp.uabinary").file(), "read", "DeprecatedReversible");
  }

  /**
   * The other codec's binary has the null DateTime as a negative count, against OPC 10000-6,
   * 5.2.2.5.
   */
  @Test
  @EnabledIfSystemProperty(named = "pubsubrules.shared", matches = ".+")
  void theSubscriberOfTheDotNetStack() throws Exception {
    exchange(
        SampleFilesTest.sample("dotnet-subscriber.xml").file(),
        "Compact",
        "Verbose",
        "DeprecatedReversible");
  }
}
